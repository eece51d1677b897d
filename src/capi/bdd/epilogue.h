#ifndef SYLVAN_NO_INLINE
SYLVAN_INLINE BDD sylvan_not(BDD f) { return f == UINT64_MAX ? f : f ^ UINT64_C(1) << 63; }
#endif
