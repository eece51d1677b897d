/* Generated from src/capi/mtbdd by the build. Do not edit. */

#ifndef SYLVAN_MTBDD_H
#define SYLVAN_MTBDD_H

#include "sylvan_types.h"

/*
 * Unless a function's comment says otherwise:
 * - A diagram that it returns is not protected. It is valid until the end of this thread's next
 *   call that can create nodes. See docs/memory.md.
 * - An error ends the program, or is returned after sylvan_return_errors(1). See docs/errors.md.
 * - An array belongs to the caller, and may be null if it has no elements.
 */

SYLVAN_BEGIN_DECLARATIONS

/**
 * The terminal case of `mtbdd_apply`. Returns the result for `*a` and `*b`, which needs no
 * protection, or `mtbdd_invalid` to recurse on their cofactors. For two leaves it must return a
 * result. It may replace the operands, such as by swapping them, to get more cache hits.
 */
typedef MTBDD (*mtbdd_apply_op)(WorkerP *worker, Task *head, MTBDD *a, MTBDD *b);

/**
 * Like `mtbdd_apply_op`, with a parameter.
 */
typedef MTBDD (*mtbdd_applyp_op)(WorkerP *worker, Task *head, MTBDD *a, MTBDD *b, size_t parameter);

/**
 * Like `mtbdd_applyp_op`, for one operand.
 */
typedef MTBDD (*mtbdd_uapply_op)(WorkerP *worker, Task *head, MTBDD dd, size_t parameter);

/**
 * If `skipped` is 0, returns the combination of the cofactors `a` and `b`. Otherwise `a` equals
 * `b` and does not depend on `skipped` of the abstracted variables; it then returns `a` after
 * applying `a = combine(a, a)` that many times.
 */
typedef MTBDD (*mtbdd_abstract_op)(WorkerP *worker, Task *head, MTBDD a, MTBDD b, int skipped);

/**
 * Returns what is to replace `dd`, which needs no protection.
 */
typedef MTBDD (*mtbdd_eval_compose_cb)(WorkerP *worker, Task *head, MTBDD dd);

/**
 * Returns 0 for a leaf that an enumeration is to skip.
 */
typedef int (*mtbdd_enum_filter_cb)(MTBDD leaf);

/**
 * A path, as a list from its last step back to its first.
 */
typedef struct mtbdd_enum_trace {
  struct mtbdd_enum_trace *prev;
  uint32_t var;
  int val;
} mtbdd_enum_trace;

/**
 * Null for the path with no steps.
 */
typedef struct mtbdd_enum_trace *mtbdd_enum_trace_t;

/**
 * Gets a path, which it may only read and only during the call, and the leaf at its end.
 */
typedef void (*mtbdd_enum_cb)(WorkerP *worker, Task *head, mtbdd_enum_trace_t trace, MTBDD leaf, void *context);

/**
 * Returns whether to visit the children of `dd`.
 */
typedef int (*mtbdd_visit_pre_cb)(WorkerP *worker, Task *head, MTBDD dd, void *context);

/**
 * Called once the children of `dd` have been visited or passed over.
 */
typedef void (*mtbdd_visit_post_cb)(WorkerP *worker, Task *head, MTBDD dd, void *context);

/**
 * The sum of `dd` over all assignments to `variables`, by the rules of `mtbdd_plus`.
 */
MTBDD mtbdd_abstract_plus(MTBDD dd, BDDSET variables);

/**
 * The product of `dd` over all assignments to `variables`, by the rules of `mtbdd_times`.
 */
MTBDD mtbdd_abstract_times(MTBDD dd, BDDSET variables);

/**
 * The minimum of `dd` over all assignments to `variables`, by the rules of `mtbdd_min`.
 */
MTBDD mtbdd_abstract_min(MTBDD dd, BDDSET variables);

/**
 * The maximum of `dd` over all assignments to `variables`, by the rules of `mtbdd_max`.
 */
MTBDD mtbdd_abstract_max(MTBDD dd, BDDSET variables);

/**
 * `mtbdd_abstract_plus` of `a * b`, without building that product: a matrix times a vector.
 * Also a Lace task.
 */
MTBDD mtbdd_and_abstract_plus(MTBDD a, MTBDD b, BDDSET variables);

/** Another name for `mtbdd_and_abstract_plus`. */
MTBDD mtbdd_and_exists(MTBDD a, MTBDD b, BDDSET variables);

/**
 * `mtbdd_abstract_max` of `a * b`, without building that product.
 * Also a Lace task.
 */
MTBDD mtbdd_and_abstract_max(MTBDD a, MTBDD b, BDDSET variables);

/**
 * The smallest leaf of `dd`. False is ignored if there is any number.
 * Also a Lace task.
 */
MTBDD mtbdd_minimum(MTBDD dd);

/**
 * The largest leaf of `dd`. False is ignored if there is any number.
 * Also a Lace task.
 */
MTBDD mtbdd_maximum(MTBDD dd);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * The argmin of `dd` over `variables`, as a BDD. For each assignment to the other variables it has
 * one assignment to `variables` where `dd` is smallest, or none if `dd` is false for all of them.
 * Ties go to the lexicographically smallest, in the variable order.
 * Also a Lace task.
 */
BDD mtbdd_min_abstract_representative(MTBDD dd, BDDSET variables);

/**
 * The argmax of `dd` over `variables`, as a BDD. For each assignment to the other variables it has
 * one assignment to `variables` where `dd` is largest, or none if `dd` is false for all of them.
 * Ties go to the lexicographically smallest, in the variable order.
 * Also a Lace task.
 */
BDD mtbdd_max_abstract_representative(MTBDD dd, BDDSET variables);
#endif

/**
 * `a + b`, where false counts as zero. On BDDs it is "or". As in all arithmetic, leaves of two
 * different types, a division by zero, and a result that the type cannot hold are errors.
 */
MTBDD mtbdd_plus(MTBDD a, MTBDD b);

/**
 * `a - b`, where false counts as zero.
 */
MTBDD mtbdd_minus(MTBDD a, MTBDD b);

/**
 * `a * b`. It is false where either is, and true counts as one. Zero times infinity is zero.
 */
MTBDD mtbdd_times(MTBDD a, MTBDD b);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * `a / b`, rounded towards zero for integers. It is false where either is. Division by zero is an
 * error, except for doubles: 0/x is 0 for every x, and any other x/0 is an infinity.
 */
MTBDD mtbdd_divide(MTBDD a, MTBDD b);

/**
 * The remainder of `a / b`, with the sign of `a`, as in C. It is false where either is.
 */
MTBDD mtbdd_mod(MTBDD a, MTBDD b);

/**
 * `a` to the power `b`, which must be whole unless both are doubles. It is false where either is.
 */
MTBDD mtbdd_pow(MTBDD a, MTBDD b);

/**
 * The logarithm of `a` to the base `b`, for doubles. It is false where either is.
 */
MTBDD mtbdd_logxy(MTBDD a, MTBDD b);
#endif

/**
 * The smaller of `a` and `b`, or the one that is a number. On BDDs it is "and".
 */
MTBDD mtbdd_min(MTBDD a, MTBDD b);

/**
 * The larger of `a` and `b`, or the one that is not false. On BDDs it is "or".
 */
MTBDD mtbdd_max(MTBDD a, MTBDD b);

/**
 * `-dd`. True and false stay as they are.
 */
MTBDD mtbdd_negate(MTBDD dd);

/**
 * One where `dd` is zero, and zero where it is another number. True and false stay as they are.
 */
MTBDD mtbdd_cmpl(MTBDD dd);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * `dd` rounded down to whole numbers of the same type. True and false stay as they are.
 */
MTBDD mtbdd_floor(MTBDD dd);

/**
 * `dd` rounded up to whole numbers of the same type. True and false stay as they are.
 */
MTBDD mtbdd_ceil(MTBDD dd);
#endif

/**
 * Applies `op` to `a` and `b` at every point. Calls run on several workers at once. Results are
 * cached under the address of `op`, so they may depend on nothing but the operands.
 * Also a Lace task.
 *
 * Requires: `op` is safe to call on several workers at once, and behaves as `mtbdd_apply_op`
 * describes.
 */
MTBDD mtbdd_apply(MTBDD a, MTBDD b, mtbdd_apply_op op);

/**
 * Like `mtbdd_apply`, with a parameter for `op`. Results are cached under `parameter` and `id`,
 * which is to come from `cache_next_opid` and serve this operator alone.
 * Also a Lace task.
 *
 * Requires: `op` is safe to call on several workers at once, and behaves as `mtbdd_applyp_op`
 * describes.
 */
MTBDD mtbdd_applyp(MTBDD a, MTBDD b, size_t parameter, mtbdd_applyp_op op, uint64_t id);

/**
 * Like `mtbdd_apply`, for one operand. Results are cached under `op` and `parameter`.
 * Also a Lace task.
 *
 * Requires: `op` is safe to call on several workers at once, and behaves as `mtbdd_uapply_op`
 * describes.
 */
MTBDD mtbdd_uapply(MTBDD dd, mtbdd_uapply_op op, size_t parameter);

/**
 * Removes `variables` from `dd`, combining the values for their assignments with `op`, whose
 * results may have only variables of its operands. A part of `dd` that is true or false stays so.
 * Also a Lace task.
 *
 * Requires: `op` is safe to call on several workers at once, and behaves as `mtbdd_abstract_op`
 * describes.
 */
MTBDD mtbdd_abstract(MTBDD dd, BDDSET variables, mtbdd_abstract_op op);

/**
 * Replaces each cofactor of `dd` with respect to all of `variables` by what `callback` returns for
 * it. Those variables must be smaller than all others in `dd`. Results are cached under the
 * address of `callback`.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call on several workers at once, and returns an MTBDD.
 */
MTBDD mtbdd_eval_compose(MTBDD dd, BDDSET variables, mtbdd_eval_compose_cb callback);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * The BDD of the points where neither is false and `a < b`.
 * Also a Lace task.
 */
BDD mtbdd_compare_lt(MTBDD a, MTBDD b);

/**
 * `mtbdd_true` if `a < b` at some point where neither is false, and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_any_lt(MTBDD a, MTBDD b);

/**
 * The BDD of the points where neither is false and `a <= b`.
 * Also a Lace task.
 */
BDD mtbdd_compare_leq(MTBDD a, MTBDD b);

/**
 * `mtbdd_true` if `a <= b` at some point where neither is false, and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_any_leq(MTBDD a, MTBDD b);

/**
 * The BDD of the points where neither is false and `a >= b`.
 * Also a Lace task.
 */
BDD mtbdd_compare_geq(MTBDD a, MTBDD b);

/**
 * `mtbdd_true` if `a >= b` at some point where neither is false, and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_any_geq(MTBDD a, MTBDD b);

/**
 * The BDD of the points where neither is false and `a > b`.
 * Also a Lace task.
 */
BDD mtbdd_compare_gt(MTBDD a, MTBDD b);

/**
 * `mtbdd_true` if `a > b` at some point where neither is false, and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_any_gt(MTBDD a, MTBDD b);

/**
 * The BDD of the points where both are doubles, and are equal or have `|a - b| < tolerance`.
 * Also a Lace task.
 */
BDD mtbdd_compare_equal_abs_double(MTBDD a, MTBDD b, double tolerance);

/**
 * `mtbdd_true` if `mtbdd_compare_equal_abs_double` has any point, and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_any_equal_abs_double(MTBDD a, MTBDD b, double tolerance);

/**
 * `mtbdd_true` if `mtbdd_compare_equal_abs_double` has every point where neither is false, and
 * otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_all_equal_abs_double(MTBDD a, MTBDD b, double tolerance);

/**
 * The BDD of the points where both are doubles, and are equal or have `|(a - b) / a| < tolerance`.
 * Also a Lace task.
 */
BDD mtbdd_compare_equal_rel_double(MTBDD a, MTBDD b, double tolerance);

/**
 * `mtbdd_true` if `mtbdd_compare_equal_rel_double` has any point, and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_any_equal_rel_double(MTBDD a, MTBDD b, double tolerance);

/**
 * `mtbdd_true` if `mtbdd_compare_equal_rel_double` has every point where neither is false, and
 * otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_all_equal_rel_double(MTBDD a, MTBDD b, double tolerance);
#endif

/**
 * `mtbdd_true` if `a < b` at every point where neither is false, and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_less(MTBDD a, MTBDD b);

#ifndef SYLVAN_NO_ADDITIONS
/** Another name for `mtbdd_less`. */
MTBDD mtbdd_all_lt(MTBDD a, MTBDD b);
#endif

/**
 * `mtbdd_true` if `a <= b` at every point where neither is false, and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_leq(MTBDD a, MTBDD b);

#ifndef SYLVAN_NO_ADDITIONS
/** Another name for `mtbdd_leq`. */
MTBDD mtbdd_all_leq(MTBDD a, MTBDD b);
#endif

/**
 * `mtbdd_true` if `a >= b` at every point where neither is false, and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_geq(MTBDD a, MTBDD b);

#ifndef SYLVAN_NO_ADDITIONS
/** Another name for `mtbdd_geq`. */
MTBDD mtbdd_all_geq(MTBDD a, MTBDD b);
#endif

/**
 * `mtbdd_true` if `a > b` at every point where neither is false, and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_greater(MTBDD a, MTBDD b);

#ifndef SYLVAN_NO_ADDITIONS
/** Another name for `mtbdd_greater`. */
MTBDD mtbdd_all_gt(MTBDD a, MTBDD b);

/**
 * The BDD of the points where neither is false and `a == b`.
 */
BDD mtbdd_equals(MTBDD a, MTBDD b);

/**
 * The BDD of the points where neither is false and `a < b`.
 */
BDD mtbdd_less_as_bdd(MTBDD a, MTBDD b);

/**
 * The BDD of the points where neither is false and `a <= b`.
 */
BDD mtbdd_less_or_equal_as_bdd(MTBDD a, MTBDD b);

/**
 * The BDD of the points where neither is false and `a >= b`.
 */
BDD mtbdd_greater_or_equal_as_bdd(MTBDD a, MTBDD b);

/**
 * The BDD of the points where neither is false and `a > b`.
 */
BDD mtbdd_greater_as_bdd(MTBDD a, MTBDD b);
#endif

/**
 * The BDD of the points where `dd` is a number of at least `bound`.
 * Also a Lace task.
 */
BDD mtbdd_threshold_double(MTBDD dd, double bound);

/**
 * The BDD of the points where `dd` is a number above `bound`.
 * Also a Lace task.
 */
BDD mtbdd_strict_threshold_double(MTBDD dd, double bound);

/**
 * `mtbdd_true` if at every point `a` and `b` are the same leaf, or doubles with `|a - b| <
 * epsilon`; and otherwise `mtbdd_false`.
 * Also a Lace task.
 */
MTBDD mtbdd_equal_norm_d(MTBDD a, MTBDD b, double epsilon);

/**
 * Like `mtbdd_equal_norm_d`, with `|(a - b) / a| < epsilon`.
 * Also a Lace task.
 */
MTBDD mtbdd_equal_norm_rel_d(MTBDD a, MTBDD b, double epsilon);

/**
 * `then` where the BDD `condition` holds, and `otherwise` elsewhere.
 * Also a Lace task.
 */
MTBDD mtbdd_ite(BDD condition, MTBDD then, MTBDD otherwise);

/**
 * `dd` with each variable that is a key of `map` replaced by its value, a BDD, all at once.
 * Also a Lace task.
 */
MTBDD mtbdd_compose(MTBDD dd, MTBDDMAP map);

/**
 * `terminal` on a cube, and false elsewhere. `values[i]` is for the i-th smallest of `variables`:
 * 0, 1, 2 for don't care, or 3 for equal to the next variable, whose own element is ignored.
 *
 * Requires: `values` has one element for each variable in `variables`.
 */
MTBDD mtbdd_cube(BDDSET variables, const uint8_t *values, MTBDD terminal);

/**
 * `terminal` on the cube that `mtbdd_cube` describes, and `dd` elsewhere.
 * Also a Lace task.
 *
 * Requires: `values` has one element for each variable in `variables`.
 */
MTBDD mtbdd_union_cube(MTBDD dd, BDDSET variables, const uint8_t *values, MTBDD terminal);

/**
 * The leaf with this type and value. The types 0, 1 and 2 are integers, doubles and fractions. If
 * the type has a create callback, `value` stays the caller's.
 *
 * Requires: The type's callbacks, if it has any, accept `value`.
 */
MTBDD mtbdd_makeleaf(uint32_t leaf_type, uint64_t value);

/**
 * An integer leaf.
 */
MTBDD mtbdd_int64(int64_t value);

/**
 * A double leaf. 0.0 and -0.0 are the same leaf.
 */
MTBDD mtbdd_double(double value);

/**
 * A fraction leaf, reduced to lowest terms. It is an error if the denominator is 0, or if the
 * reduced numerator does not fit an `int32_t` or the reduced denominator a `uint32_t`.
 */
MTBDD mtbdd_fraction(int64_t numerator, uint64_t denominator);

/**
 * The type of a leaf.
 */
uint32_t mtbdd_gettype(MTBDD leaf);

/**
 * The 64 bits of a leaf. What they point to, if anything, lives for as long as the leaf does.
 */
uint64_t mtbdd_getvalue(MTBDD leaf);

/**
 * The value of an integer leaf.
 */
int64_t mtbdd_getint64(MTBDD leaf);

/**
 * The value of a double leaf.
 */
double mtbdd_getdouble(MTBDD leaf);

/**
 * The numerator of a fraction leaf, which has the sign.
 */
int32_t mtbdd_getnumer(MTBDD leaf);

/**
 * The denominator of a fraction leaf.
 */
uint32_t mtbdd_getdenom(MTBDD leaf);

/**
 * A leaf as text: in `buffer` if it fits in `size` bytes, or else in memory that the caller must
 * `free`. Null if its type cannot be printed.
 *
 * Requires: `leaf` is a leaf, and `buffer` has room for `size` bytes.
 */
char *mtbdd_leaf_to_str(MTBDD leaf, char *buffer, size_t size);

/**
 * Writes a leaf's text to `out`, with no newline. A failed write shows only in `ferror(out)`.
 *
 * Requires: `leaf` is a leaf, and `out` is open for writing.
 */
void mtbdd_fprint_leaf(FILE *out, MTBDD leaf);

/**
 * Writes a leaf's text to standard output, with no newline.
 */
void mtbdd_print_leaf(MTBDD leaf);

/**
 * The map with no entries.
 */
MTBDDMAP mtbdd_map_empty(void);

/** Another name for `mtbdd_map_empty`. */
MTBDDMAP sylvan_map_empty(void);

/**
 * Whether `map` has no entries.
 */
int mtbdd_map_isempty(MTBDDMAP map);

/** Another name for `mtbdd_map_isempty`. */
int sylvan_map_isempty(MTBDDMAP map);

/**
 * The smallest key of `map`, which is not empty.
 */
uint32_t mtbdd_map_key(MTBDDMAP map);

/** Another name for `mtbdd_map_key`. */
uint32_t sylvan_map_key(MTBDDMAP map);

/**
 * The value of the smallest key. It lives for as long as `map` does.
 */
MTBDD mtbdd_map_value(MTBDDMAP map);

/** Another name for `mtbdd_map_value`. */
MTBDD sylvan_map_value(MTBDDMAP map);

/**
 * `map` without its smallest key. It lives for as long as `map` does.
 */
MTBDDMAP mtbdd_map_next(MTBDDMAP map);

/** Another name for `mtbdd_map_next`. */
MTBDDMAP sylvan_map_next(MTBDDMAP map);

/**
 * Whether `map` has an entry for `key`.
 */
int mtbdd_map_contains(MTBDDMAP map, uint32_t key);

/** Another name for `mtbdd_map_contains`. */
int sylvan_map_contains(MTBDDMAP map, uint32_t key);

/**
 * The number of entries.
 */
size_t mtbdd_map_count(MTBDDMAP map);

/** Another name for `mtbdd_map_count`. */
size_t sylvan_map_count(MTBDDMAP map);

/**
 * `map` with `key` bound to `value`, in place of any earlier value.
 */
MTBDDMAP mtbdd_map_add(MTBDDMAP map, uint32_t key, MTBDD value);

/** Another name for `mtbdd_map_add`. */
MTBDDMAP sylvan_map_add(MTBDDMAP map, uint32_t key, MTBDD value);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * The map `next` with `key` bound to `value`, as `mtbdd_map_add` gives it.
 */
MTBDDMAP mtbdd_makemapnode(uint32_t key, MTBDDMAP next, MTBDD value);
#endif

/** Another name for `mtbdd_makemapnode`. */
MTBDDMAP sylvan_makemapnode(uint32_t key, MTBDDMAP next, MTBDD value);

/**
 * The entries of both maps. Where both have a key, `second` wins.
 */
MTBDDMAP mtbdd_map_update(MTBDDMAP first, MTBDDMAP second);

/** Another name for `mtbdd_map_update`. */
MTBDDMAP mtbdd_map_addall(MTBDDMAP first, MTBDDMAP second);

/** Another name for `mtbdd_map_update`. */
MTBDDMAP sylvan_map_addall(MTBDDMAP first, MTBDDMAP second);

/**
 * `map` without `key`.
 */
MTBDDMAP mtbdd_map_remove(MTBDDMAP map, uint32_t key);

/** Another name for `mtbdd_map_remove`. */
MTBDDMAP sylvan_map_remove(MTBDDMAP map, uint32_t key);

/**
 * `map` without the keys that are in the set `variables`.
 */
MTBDDMAP mtbdd_map_removeall(MTBDDMAP map, MTBDD variables);

/** Another name for `mtbdd_map_removeall`. */
MTBDDMAP sylvan_map_removeall(MTBDDMAP map, MTBDD variables);

/**
 * Checks that the package is initialised. BDDs and MTBDDs need nothing more.
 */
void sylvan_init_mtbdd(void);

/** Another name for `sylvan_init_mtbdd`. */
void sylvan_init_bdd(void);

/**
 * The reduced node "if `variable` then `high`, else `low`". It is an error unless all variables of
 * the children are larger. After a reordering any children are allowed, but it is fastest if they
 * are at deeper levels.
 */
MTBDD mtbdd_makenode(uint32_t variable, MTBDD low, MTBDD high);

/** Another name for `mtbdd_makenode`. */
MTBDD sylvan_makenode(uint32_t variable, MTBDD low, MTBDD high);

/**
 * Like `mtbdd_makenode`, but it makes a node even if the children are equal. Such a node is not
 * canonical: use it only as an intermediate value within an operation of your own.
 */
MTBDD _mtbdd_makenode(uint32_t variable, MTBDD low, MTBDD high);

/**
 * The BDD of the positive literal of `variable`.
 */
MTBDD mtbdd_ithvar(uint32_t variable);

/** Another name for `mtbdd_ithvar`. */
MTBDD sylvan_ithvar(uint32_t variable);

/**
 * Whether `dd` is a leaf, true or false. The invalid handle counts as one.
 */
int mtbdd_isleaf(MTBDD dd);

/**
 * Whether `dd` has a variable and two children.
 */
int mtbdd_isnode(MTBDD dd);

/**
 * The variable at the top of `dd`, which is no leaf. The invalid handle gives `UINT32_MAX`.
 */
uint32_t mtbdd_getvar(MTBDD dd);

/** Another name for `mtbdd_getvar`. */
uint32_t sylvan_var(MTBDD dd);

/**
 * `dd` with its top variable false. It lives for as long as `dd` does.
 */
MTBDD mtbdd_getlow(MTBDD dd);

/** Another name for `mtbdd_getlow`. */
MTBDD sylvan_low(MTBDD dd);

/**
 * `dd` with its top variable true. It lives for as long as `dd` does.
 */
MTBDD mtbdd_gethigh(MTBDD dd);

/** Another name for `mtbdd_gethigh`. */
MTBDD sylvan_high(MTBDD dd);

/**
 * Whether the edge `dd` is complemented.
 */
int mtbdd_hascomp(MTBDD dd);

/**
 * `dd` with its complement toggled, which negates a BDD.
 */
MTBDD mtbdd_not(MTBDD dd);

/** Another name for `mtbdd_not`. */
MTBDD mtbdd_comp(MTBDD dd);

/**
 * The set of variables that `dd` depends on.
 * Also a Lace task.
 */
MTBDD mtbdd_support(MTBDD dd);

/** Another name for `mtbdd_support`. */
MTBDD sylvan_support(MTBDD dd);

/**
 * The number of nodes and leaves of `dd`. True and false together count as one.
 */
size_t mtbdd_nodecount(MTBDD dd);

/** Another name for `mtbdd_nodecount`. */
size_t sylvan_nodecount(MTBDD dd);

/**
 * `mtbdd_nodecount` of `count` diagrams together. What they share counts once.
 *
 * Requires: `dds` has `count` elements.
 */
size_t mtbdd_nodecount_more(const MTBDD *dds, size_t count);

/**
 * The number of different leaves of `dd`, without true and false.
 */
size_t mtbdd_leafcount(MTBDD dd);

/**
 * `mtbdd_leafcount` of `count` diagrams together. What they share counts once.
 *
 * Requires: `dds` has `count` elements.
 */
size_t mtbdd_leafcount_more(const MTBDD *dds, size_t count);

/**
 * The operator of `mtbdd_plus`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD mtbdd_op_plus(MTBDD *a, MTBDD *b);

/**
 * The operator of `mtbdd_times`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD mtbdd_op_times(MTBDD *a, MTBDD *b);

/**
 * The operator of `mtbdd_min`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD mtbdd_op_min(MTBDD *a, MTBDD *b);

/**
 * The operator of `mtbdd_max`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD mtbdd_op_max(MTBDD *a, MTBDD *b);

/**
 * The operator of `mtbdd_minus`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD mtbdd_op_minus(MTBDD *a, MTBDD *b);

/**
 * The operator of `mtbdd_negate`, for `mtbdd_uapply`. It ignores the parameter.
 * Also a Lace task.
 */
MTBDD mtbdd_op_negate(MTBDD dd, size_t _parameter);

/**
 * The operator of `mtbdd_cmpl`, for `mtbdd_uapply`. It ignores the parameter.
 * Also a Lace task.
 */
MTBDD mtbdd_op_cmpl(MTBDD dd, size_t _parameter);

/**
 * The operator of `mtbdd_threshold_double`, for `mtbdd_uapply`. `bound` has the bits of a double.
 * Also a Lace task.
 */
MTBDD mtbdd_op_threshold_double(MTBDD dd, size_t bound);

/**
 * The operator of `mtbdd_strict_threshold_double`, for `mtbdd_uapply`. `bound` has the bits of a
 * double.
 * Also a Lace task.
 */
MTBDD mtbdd_op_strict_threshold_double(MTBDD dd, size_t bound);

/**
 * The operator of `mtbdd_abstract_plus`, for `mtbdd_abstract`.
 * Also a Lace task.
 */
MTBDD mtbdd_abstract_op_plus(MTBDD a, MTBDD b, int skipped);

/**
 * The operator of `mtbdd_abstract_times`, for `mtbdd_abstract`.
 * Also a Lace task.
 */
MTBDD mtbdd_abstract_op_times(MTBDD a, MTBDD b, int skipped);

/**
 * The operator of `mtbdd_abstract_min`, for `mtbdd_abstract`.
 * Also a Lace task.
 */
MTBDD mtbdd_abstract_op_min(MTBDD a, MTBDD b, int skipped);

/**
 * The operator of `mtbdd_abstract_max`, for `mtbdd_abstract`.
 * Also a Lace task.
 */
MTBDD mtbdd_abstract_op_max(MTBDD a, MTBDD b, int skipped);

/**
 * Keeps alive whatever `*variable` holds at each collection, until `mtbdd_unprotect`. It may be
 * called before the library is initialised.
 *
 * Requires: `variable` is initialised, and stays readable until `mtbdd_unprotect` or `sylvan_quit`.
 */
void mtbdd_protect(const MTBDD *variable);

/** Another name for `mtbdd_protect`. */
void sylvan_protect(const MTBDD *variable);

/**
 * Undoes one `mtbdd_protect`. It may be called after `sylvan_quit`.
 */
void mtbdd_unprotect(const MTBDD *variable);

/** Another name for `mtbdd_unprotect`. */
void sylvan_unprotect(const MTBDD *variable);

/**
 * The number of protected variables.
 */
size_t mtbdd_count_protected(void);

/** Another name for `mtbdd_count_protected`. */
size_t sylvan_count_protected(void);

/**
 * Keeps `dd` alive until a matching `mtbdd_deref`, and returns it.
 */
MTBDD mtbdd_ref(MTBDD dd);

/** Another name for `mtbdd_ref`. */
MTBDD sylvan_ref(MTBDD dd);

/**
 * Undoes one `mtbdd_ref`.
 */
void mtbdd_deref(MTBDD dd);

/** Another name for `mtbdd_deref`. */
void sylvan_deref(MTBDD dd);

/**
 * The number of different nodes that have references.
 */
size_t mtbdd_count_refs(void);

/** Another name for `mtbdd_count_refs`. */
size_t sylvan_count_refs(void);

/**
 * Keeps `dd` alive on this thread's stack of handles, and returns it.
 */
MTBDD mtbdd_refs_push(MTBDD dd);

/** Another name for `mtbdd_refs_push`. */
MTBDD bdd_refs_push(MTBDD dd);

/**
 * Undoes the latest `count` calls of `mtbdd_refs_push`.
 */
void mtbdd_refs_pop(long count);

/** Another name for `mtbdd_refs_pop`. */
void bdd_refs_pop(long count);

/**
 * Like `mtbdd_protect`, on this thread's stack of variables, which is faster.
 *
 * Requires: `variable` is initialised, and stays readable until `mtbdd_refs_popptr` removes it.
 */
void mtbdd_refs_pushptr(const MTBDD *variable);

/** Another name for `mtbdd_refs_pushptr`. */
void bdd_refs_pushptr(const MTBDD *variable);

/**
 * Undoes the latest `count` calls of `mtbdd_refs_pushptr`.
 */
void mtbdd_refs_popptr(size_t count);

/** Another name for `mtbdd_refs_popptr`. */
void bdd_refs_popptr(size_t count);

/**
 * Keeps a spawned task's result alive until `mtbdd_refs_sync`. Pass it `SPAWN(...)`.
 *
 * Requires: `task` is what this thread's `SPAWN` just gave, for a task that returns an MTBDD or a
 * BDD. It is not checked for null.
 */
void mtbdd_refs_spawn(const Task *task);

/** Another name for `mtbdd_refs_spawn`. */
void bdd_refs_spawn(const Task *task);

/**
 * Undoes the latest `mtbdd_refs_spawn`. Pass it `SYNC(...)`, which it returns unprotected.
 */
MTBDD mtbdd_refs_sync(MTBDD result);

/** Another name for `mtbdd_refs_sync`. */
MTBDD bdd_refs_sync(MTBDD result);

/**
 * Keeps `dd` alive in the present collection. For callbacks given to `sylvan_gc_add_mark`.
 * Also a Lace task.
 */
void mtbdd_gc_mark_rec(MTBDD dd);

/** Another name for `mtbdd_gc_mark_rec`. */
void sylvan_gc_mark_rec(MTBDD dd);

/**
 * The set with no variables.
 */
MTBDD mtbdd_set_empty(void);

/** Another name for `mtbdd_set_empty`. */
MTBDD sylvan_set_empty(void);

/**
 * Whether `set` has no variables.
 */
int mtbdd_set_isempty(MTBDD set);

/** Another name for `mtbdd_set_isempty`. */
int sylvan_set_isempty(MTBDD set);

/**
 * The topmost variable of `set`, which is not empty.
 */
uint32_t mtbdd_set_first(MTBDD set);

/** Another name for `mtbdd_set_first`. */
uint32_t sylvan_set_first(MTBDD set);

/**
 * `set` without its topmost variable. It lives for as long as `set` does.
 */
MTBDD mtbdd_set_next(MTBDD set);

/** Another name for `mtbdd_set_next`. */
MTBDD sylvan_set_next(MTBDD set);

/**
 * The set of `count` variables, given in any order.
 *
 * Requires: `variables` has `count` elements.
 */
MTBDD mtbdd_set_from_array(const uint32_t *variables, size_t count);

/** Another name for `mtbdd_set_from_array`. */
MTBDD mtbdd_fromarray(const uint32_t *variables, size_t count);

/** Another name for `mtbdd_set_from_array`. */
MTBDD mtbdd_set_fromarray(const uint32_t *variables, size_t count);

/** Another name for `mtbdd_set_from_array`. */
MTBDD sylvan_set_fromarray(const uint32_t *variables, size_t count);

/**
 * Writes the variables of `set` to `variables`, in increasing order.
 *
 * Requires: `variables` has room for one element for each variable in `set`.
 */
void mtbdd_set_to_array(MTBDD set, uint32_t *variables);

/** Another name for `mtbdd_set_to_array`. */
void mtbdd_set_toarray(MTBDD set, uint32_t *variables);

/** Another name for `mtbdd_set_to_array`. */
void sylvan_set_toarray(MTBDD set, uint32_t *variables);

/**
 * The number of variables in `set`.
 */
size_t mtbdd_set_count(MTBDD set);

/** Another name for `mtbdd_set_count`. */
size_t sylvan_set_count(MTBDD set);

/**
 * Whether `variable` is in `set`.
 */
int mtbdd_set_contains(MTBDD set, uint32_t variable);

/** Another name for `mtbdd_set_contains`. */
int mtbdd_set_in(MTBDD set, uint32_t variable);

/** Another name for `mtbdd_set_contains`. */
int sylvan_set_in(MTBDD set, uint32_t variable);

/**
 * `set` with `variable`.
 */
MTBDD mtbdd_set_add(MTBDD set, uint32_t variable);

/** Another name for `mtbdd_set_add`. */
MTBDD sylvan_set_add(MTBDD set, uint32_t variable);

/**
 * `set` without `variable`.
 */
MTBDD mtbdd_set_remove(MTBDD set, uint32_t variable);

/** Another name for `mtbdd_set_remove`. */
MTBDD sylvan_set_remove(MTBDD set, uint32_t variable);

/**
 * The variables that are in `a` or `b`.
 */
MTBDD mtbdd_set_union(MTBDD a, MTBDD b);

/** Another name for `mtbdd_set_union`. */
MTBDD mtbdd_set_addall(MTBDD a, MTBDD b);

/** Another name for `mtbdd_set_union`. */
MTBDD sylvan_set_addall(MTBDD a, MTBDD b);

/**
 * The variables that are in `a` and not in `b`.
 * Also a Lace task.
 */
MTBDD mtbdd_set_minus(MTBDD a, MTBDD b);

/** Another name for `mtbdd_set_minus`. */
MTBDD mtbdd_set_removeall(MTBDD a, MTBDD b);

/** Another name for `mtbdd_set_minus`. */
MTBDD sylvan_set_removeall(MTBDD a, MTBDD b);

/**
 * Raises an error unless `set` is a set of variables: a conjunction of positive literals.
 */
void mtbdd_test_isset(MTBDD set);

/** Another name for `mtbdd_test_isset`. */
void sylvan_test_isset(MTBDD set);

/**
 * The number of assignments to `variable_count` variables, among them all that `dd` depends on,
 * that lead neither to false nor to an integer, double or fraction zero. Above 2^53 it is rounded.
 * Also a Lace task.
 */
double mtbdd_satcount(MTBDD dd, size_t variable_count);

/**
 * Writes to `values` the first path of `dd` to a leaf that is not false and that `filter`, unless
 * null, accepts. Returns that leaf, or false if there is none or the call fails. `values[i]` is
 * for the i-th smallest of `variables`: 0, 1, or 2 if the path skips it. If `dd` has further
 * variables below these, the remaining subdiagram takes the place of the leaf.
 *
 * Requires: `values` has room for one element for each variable in `variables`. `filter` is null or
 * safe to call with any leaf of `dd`.
 */
MTBDD mtbdd_enum_first(MTBDD dd, BDDSET variables, uint8_t *values, mtbdd_enum_filter_cb filter);

/**
 * Like `mtbdd_enum_first`, for the path after the one in `values`. Keep `dd` and `variables`
 * protected between calls.
 *
 * Requires: `values` is writable, and holds what the previous call wrote for `dd` and `variables`.
 * `filter` is null or safe to call with any leaf of `dd`.
 */
MTBDD mtbdd_enum_next(MTBDD dd, BDDSET variables, uint8_t *values, mtbdd_enum_filter_cb filter);

/**
 * Like `mtbdd_enum_first`, for whole assignments: every value is 0 or 1.
 *
 * Requires: `values` has room for one element for each variable in `variables`. `filter` is null or
 * safe to call with any leaf of `dd`.
 */
MTBDD mtbdd_enum_all_first(MTBDD dd, BDDSET variables, uint8_t *values, mtbdd_enum_filter_cb filter);

/**
 * Like `mtbdd_enum_next`, for whole assignments.
 *
 * Requires: `values` is writable, and holds what the previous call wrote for `dd` and `variables`.
 * `filter` is null or safe to call with any leaf of `dd`.
 */
MTBDD mtbdd_enum_all_next(MTBDD dd, BDDSET variables, uint8_t *values, mtbdd_enum_filter_cb filter);

/**
 * Calls `callback` for every path of `dd`, even those to false, on several workers at once.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call with `context` on several workers at once, and neither
 * changes nor keeps the trace that it is passed.
 */
void mtbdd_enum_par(MTBDD dd, mtbdd_enum_cb callback, void *context);

/**
 * Walks `dd`, low edges first, and calls `before` and `after`, unless null, at each node and leaf.
 * One that several paths reach is visited for each, unless `before` cuts the walk short.
 * Also a Lace task.
 *
 * Requires: `before` and `after` are each null, or safe to call with `context` on a worker.
 */
void mtbdd_visit_seq(MTBDD dd, mtbdd_visit_pre_cb before, mtbdd_visit_post_cb after, void *context);

/**
 * Like `mtbdd_visit_seq`, with calls on several workers at once.
 * Also a Lace task.
 *
 * Requires: `before` and `after` are each null, or safe to call with `context` on several workers
 * at once.
 */
void mtbdd_visit_par(MTBDD dd, mtbdd_visit_pre_cb before, mtbdd_visit_post_cb after, void *context);

/**
 * Whether `dd`, which may be any 64 bits, is a BDD or MTBDD whose nodes are all in the table and
 * in order. A stale handle whose slot is in use again can pass.
 * Also a Lace task.
 */
int mtbdd_test_isvalid(MTBDD dd);

/** Another name for `mtbdd_test_isvalid`. */
int sylvan_test_isbdd(MTBDD dd);

LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_and_abstract_plus, 3, (MTBDD, MTBDD, BDDSET), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_and_exists, 3, (MTBDD, MTBDD, BDDSET), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_and_abstract_max, 3, (MTBDD, MTBDD, BDDSET), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_minimum, 1, (MTBDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_maximum, 1, (MTBDD), (lace_arg_1))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, mtbdd_min_abstract_representative, 2, (MTBDD, BDDSET), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, mtbdd_max_abstract_representative, 2, (MTBDD, BDDSET), (lace_arg_1, lace_arg_2))
#endif
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_apply, 3, (MTBDD, MTBDD, mtbdd_apply_op), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_applyp, 5, (MTBDD, MTBDD, size_t, mtbdd_applyp_op, uint64_t), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4, lace_arg_5))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_uapply, 3, (MTBDD, mtbdd_uapply_op, size_t), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_abstract, 3, (MTBDD, BDDSET, mtbdd_abstract_op), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_eval_compose, 3, (MTBDD, BDDSET, mtbdd_eval_compose_cb), (lace_arg_1, lace_arg_2, lace_arg_3))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, mtbdd_compare_lt, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_any_lt, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, mtbdd_compare_leq, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_any_leq, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, mtbdd_compare_geq, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_any_geq, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, mtbdd_compare_gt, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_any_gt, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, mtbdd_compare_equal_abs_double, 3, (MTBDD, MTBDD, double), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_any_equal_abs_double, 3, (MTBDD, MTBDD, double), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_all_equal_abs_double, 3, (MTBDD, MTBDD, double), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, mtbdd_compare_equal_rel_double, 3, (MTBDD, MTBDD, double), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_any_equal_rel_double, 3, (MTBDD, MTBDD, double), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_all_equal_rel_double, 3, (MTBDD, MTBDD, double), (lace_arg_1, lace_arg_2, lace_arg_3))
#endif
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_less, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_all_lt, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
#endif
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_leq, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_all_leq, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
#endif
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_geq, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_all_geq, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
#endif
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_greater, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_all_gt, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
#endif
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, mtbdd_threshold_double, 2, (MTBDD, double), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, mtbdd_strict_threshold_double, 2, (MTBDD, double), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_equal_norm_d, 3, (MTBDD, MTBDD, double), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_equal_norm_rel_d, 3, (MTBDD, MTBDD, double), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_ite, 3, (BDD, MTBDD, MTBDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_compose, 2, (MTBDD, MTBDDMAP), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_union_cube, 4, (MTBDD, BDDSET, const uint8_t *, MTBDD), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_support, 1, (MTBDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, sylvan_support, 1, (MTBDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_op_plus, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_op_times, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_op_min, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_op_max, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_op_minus, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_op_negate, 2, (MTBDD, size_t), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_op_cmpl, 2, (MTBDD, size_t), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_op_threshold_double, 2, (MTBDD, size_t), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_op_strict_threshold_double, 2, (MTBDD, size_t), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_abstract_op_plus, 3, (MTBDD, MTBDD, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_abstract_op_times, 3, (MTBDD, MTBDD, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_abstract_op_min, 3, (MTBDD, MTBDD, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_abstract_op_max, 3, (MTBDD, MTBDD, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, mtbdd_gc_mark_rec, 1, (MTBDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, sylvan_gc_mark_rec, 1, (MTBDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_set_minus, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, mtbdd_set_removeall, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, sylvan_set_removeall, 2, (MTBDD, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, double, mtbdd_satcount, 2, (MTBDD, size_t), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, mtbdd_enum_par, 3, (MTBDD, mtbdd_enum_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, mtbdd_visit_seq, 4, (MTBDD, mtbdd_visit_pre_cb, mtbdd_visit_post_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, mtbdd_visit_par, 4, (MTBDD, mtbdd_visit_pre_cb, mtbdd_visit_post_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, mtbdd_test_isvalid, 1, (MTBDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, sylvan_test_isbdd, 1, (MTBDD), (lace_arg_1))

SYLVAN_END_DECLARATIONS

#endif
