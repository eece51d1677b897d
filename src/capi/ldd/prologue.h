/* What a failed call gives, in a thread that has asked for errors to return. */
#define lddmc_invalid UINT64_C(0xffffffffffffffff)
