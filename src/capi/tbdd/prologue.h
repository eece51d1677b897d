/*
 * Tagged BDDs, which skip both free and false variables. docs/tbdd.md explains them.
 *
 * A handle has a meaning only in a domain, which tbdd_from_array makes. Unless a function says
 * otherwise, its operands and its result are all over the domain that it is given.
 */

/* Variables are below this. It is the tag of an edge that skips only free variables, and the
 * "next variable" after a domain's last. */
#define tbdd_end UINT32_C(0xfffff)

/* A handle has a node's index in bits 0 to 39, and its tag in bits 40 to 59. */
#define tbdd_false UINT64_C(0x0fffff0000000000)
#define tbdd_true UINT64_C(0x0fffff0000000001)
#define tbdd_invalid UINT64_C(0xffffffffffffffff)
