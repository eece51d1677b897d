/*
 * Zero-suppressed decision diagrams. A ZDD is a family of sets of variables; or, given a domain, the
 * function that is true where exactly one such set of variables is. A domain or set of variables is
 * the ZDD of all its subsets. The operations of set algebra take Boolean ZDDs only.
 */

/* The complement bit of a ZDD says that the empty set is a member. */
#define ZDD_COMPLEMENT_EDGES 1
#define zdd_complement UINT64_C(0x8000000000000000)
/* The family with no members. */
#define zdd_false UINT64_C(0)
/* The family whose one member is the empty set. */
#define zdd_true UINT64_C(0x8000000000000000)
#define zdd_invalid UINT64_C(0xffffffffffffffff)
