/* Generated from src/capi/bdd by the build. Do not edit. */

#ifndef SYLVAN_BDD_H
#define SYLVAN_BDD_H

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
 * Gets the context, the variables, their values, and how many there are.
 */
typedef void (*enum_cb)(WorkerP *worker, Task *head, void *context, BDDVAR *variables, uint8_t *values, int count);

/**
 * Gets the context and a value for each variable, and returns a set, which needs no protection.
 */
typedef BDD (*sylvan_collect_cb)(WorkerP *worker, Task *head, void *context, uint8_t *values);

/**
 * The number of assignments to `variables` that satisfy `f`, which may depend on no others. Above
 * 2^53 it is rounded.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
double sylvan_satcount(BDD f, BDDSET variables);

/**
 * The number of paths from `f` to true.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
double sylvan_pathcount(BDD f);

/**
 * The cube in which the i-th smallest of `variables` has `values[i]`: 0, 1, or 2 for don't care.
 *
 * Requires: `values` has one element for each variable in `variables`.
 */
BDD sylvan_cube(BDDSET variables, const uint8_t *values);

/**
 * The disjunction of `f` and the cube that `sylvan_cube` makes of `variables` and `values`.
 * Also a Lace task.
 *
 * Requires: `values` has one element for each variable in `variables`.
 */
BDD sylvan_union_cube(BDD f, BDDSET variables, const uint8_t *values);

/**
 * Writes one satisfying assignment of `f` to `values` and returns 1, or returns 0 if `f` is false.
 * `values[i]` is for the i-th smallest of `variables`; a don't-care is written as 0.
 *
 * Requires: `values` has room for one element for each variable in `variables`.
 */
int sylvan_sat_one(BDD f, BDDSET variables, uint8_t *values);

/**
 * A random path of `f` to true, as a cube; or false if there is none.
 */
BDD sylvan_sat_one_bdd(BDD f);

/** Another name for `sylvan_sat_one_bdd`. */
BDD sylvan_pick_cube(BDD f);

/**
 * One assignment to all of `variables` that satisfies `f`, as a cube; or false if there is none.
 */
BDD sylvan_sat_single(BDD f, BDDSET variables);

/** Another name for `sylvan_sat_single`. */
BDD sylvan_pick_single_cube(BDD f, BDDSET variables);

/**
 * Calls `callback` with each assignment to `variables` that satisfies `f`, one at a time. With no
 * variables it calls nothing.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call with `context` on a worker, and neither changes nor keeps
 * the arrays that it is passed.
 */
void sylvan_enum(BDD f, BDDSET variables, enum_cb callback, void *context);

/**
 * Like `sylvan_enum`, with calls on several workers at once.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call with `context` on several workers at once, and neither
 * changes nor keeps the arrays that it is passed.
 */
void sylvan_enum_par(BDD f, BDDSET variables, enum_cb callback, void *context);

/**
 * The union of what `callback` returns for each assignment to `variables` that satisfies `f`.
 * Calls run on several workers at once.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call with `context` on several workers at once, and neither
 * changes nor keeps the array that it is passed. It returns a BDD.
 */
BDD sylvan_collect(BDD f, BDDSET variables, sylvan_collect_cb callback, void *context);

/**
 * Whether `f` is `sylvan_true` or `sylvan_false`.
 */
int sylvan_isconst(BDD f);

/**
 * Whether `f` is neither `sylvan_true` nor `sylvan_false`.
 */
int sylvan_isnode(BDD f);

/**
 * Not `f`. It shares the node of `f`, and is protected whenever `f` is.
 */
BDD sylvan_not(BDD f);

/**
 * If `f` then `g`, else `h`.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_ite(BDD f, BDD g, BDD h);

/**
 * `a` and `b`.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_and(BDD a, BDD b);

/**
 * `a` or `b`.
 */
BDD sylvan_or(BDD a, BDD b);

/**
 * Exactly one of `a` and `b`.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_xor(BDD a, BDD b);

/**
 * Both or neither of `a` and `b`.
 */
BDD sylvan_equiv(BDD a, BDD b);

/** Another name for `sylvan_equiv`. */
BDD sylvan_biimp(BDD a, BDD b);

/**
 * Not both `a` and `b`.
 */
BDD sylvan_nand(BDD a, BDD b);

/**
 * Neither `a` nor `b`.
 */
BDD sylvan_nor(BDD a, BDD b);

/**
 * `a` implies `b`.
 */
BDD sylvan_imp(BDD a, BDD b);

/**
 * `b` implies `a`.
 */
BDD sylvan_invimp(BDD a, BDD b);

/**
 * `a` but not `b`.
 */
BDD sylvan_diff(BDD a, BDD b);

/**
 * `b` but not `a`.
 */
BDD sylvan_less(BDD a, BDD b);

/**
 * Whether no assignment satisfies both. It makes no nodes.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
char sylvan_disjoint(BDD a, BDD b);

/**
 * Whether every assignment that satisfies `a` satisfies `b`. It makes no nodes.
 */
char sylvan_subset(BDD a, BDD b);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * The cofactor of `f` with respect to `cube`. It is an error if `cube` is not a conjunction of
 * literals.
 * Also a Lace task.
 */
BDD sylvan_cofactor(BDD f, BDD cube);

/**
 * The value of `f` where the i-th smallest of `variables` is `values[i]`: true, false, or for an
 * MTBDD a leaf, which lives for as long as `f` does. `f` may depend on no other variables.
 *
 * Requires: `values` has one element for each variable in `variables`.
 */
BDD sylvan_eval(BDD f, BDDSET variables, const uint8_t *values);

/**
 * Unique quantification: replaces `f` by the XOR of its two cofactors, for each of `variables`.
 * Also a Lace task.
 */
BDD sylvan_unique(BDD f, BDDSET variables);

/**
 * For each assignment to the other variables, keeps only the lexicographically smallest assignment
 * to `variables` that satisfies `f`. The topmost variable is the most significant.
 * Also a Lace task.
 */
BDD sylvan_pick_representatives(BDD f, BDDSET variables);
#endif

/**
 * The BDD of the negative literal of `variable`.
 */
BDD sylvan_nithvar(BDDVAR variable);

/**
 * Existential quantification of `variables` in `f`.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_exists(BDD f, BDDSET variables);

/**
 * Universal quantification of `variables` in `f`.
 */
BDD sylvan_forall(BDD f, BDDSET variables);

/**
 * `sylvan_exists` over all variables that are not in `kept`.
 * Also a Lace task.
 */
BDD sylvan_project(BDD f, BDDSET kept);

/**
 * The relational product: `sylvan_exists` of the conjunction of `a` and `b`, in one pass.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_and_exists(BDD a, BDD b, BDDSET variables);

/**
 * `sylvan_project` of the conjunction of `a` and `b`, in one pass.
 * Also a Lace task.
 */
BDD sylvan_and_project(BDD a, BDD b, BDDSET kept);

/**
 * The image of `set` under `relation`. Even variables are current-state variables, and variable v
 * + 1 is the next-state copy of v. `variables` has the state variables that the relation is
 * defined on, or is `sylvan_false` for all. The set's other variables keep their values, and the
 * relation's other variables are quantified existentially.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_relnext(BDD set, BDD relation, BDDSET variables);

/**
 * The preimage of the set `after` under `relation`, with the conventions of `sylvan_relnext`. If
 * `after` is a relation, the result is the composition: a step of `relation`, then one of `after`.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_relprev(BDD relation, BDD after, BDDSET variables);

/**
 * The transitive closure of `relation`, which may have only current-state and next-state
 * variables, paired as for `sylvan_relnext`.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_closure(BDD relation);

/**
 * The generalised cofactor: equal to `f` wherever `care` holds, and often smaller.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_constrain(BDD f, BDD care);

/**
 * The restrict operator: equal to `f` wherever `care` holds. Unlike `sylvan_constrain`, it adds no
 * variable to the support of `f`.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_restrict(BDD f, BDD care);

/**
 * `f` with every variable that is a key of `map` replaced by its value, all at once.
 * Also a Lace task, with a last `BDDVAR` that is ignored.
 */
BDD sylvan_compose(BDD f, BDDMAP map);

/**
 * Has no effect on speed or results: the library decides for itself what to cache.
 */
void sylvan_set_granularity(int granularity);

/**
 * What was given to `sylvan_set_granularity`, or 1.
 */
int sylvan_get_granularity(void);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * True where at least `least` and at most `most` of `variables` are true.
 * Also a Lace task.
 */
BDD sylvan_cardinality(BDDSET variables, size_t least, size_t most);

/**
 * Sets `result` to the probability that `f` is true, if the i-th smallest of `variables` is true
 * with `probabilities[i]`, independently, and returns 1. Returns 0 if `count` is not the number of
 * variables, a probability is not from 0 to 1, or `f` is no BDD over `variables`.
 * Also a Lace task.
 *
 * Requires: `probabilities` has `count` elements, and `result` is null or writable.
 */
int sylvan_probability(BDD f, BDDSET variables, const double *probabilities, size_t count, double *result);
#endif

LACE_FUNCTION_AS_TASK(LACE_VALUE, double, sylvan_satcount, 3, (BDD, BDDSET, BDDVAR), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, double, sylvan_pathcount, 2, (BDD, BDDVAR), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_union_cube, 3, (BDD, BDDSET, const uint8_t *), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, sylvan_enum, 4, (BDD, BDDSET, enum_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, sylvan_enum_par, 4, (BDD, BDDSET, enum_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_collect, 4, (BDD, BDDSET, sylvan_collect_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_ite, 4, (BDD, BDD, BDD, BDDVAR), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_and, 3, (BDD, BDD, BDDVAR), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_xor, 3, (BDD, BDD, BDDVAR), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, char, sylvan_disjoint, 3, (BDD, BDD, BDDVAR), (lace_arg_1, lace_arg_2))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_cofactor, 2, (BDD, BDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_unique, 2, (BDD, BDDSET), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_pick_representatives, 2, (BDD, BDDSET), (lace_arg_1, lace_arg_2))
#endif
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_exists, 3, (BDD, BDDSET, BDDVAR), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_project, 2, (BDD, BDDSET), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_and_exists, 4, (BDD, BDD, BDDSET, BDDVAR), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_and_project, 3, (BDD, BDD, BDDSET), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_relnext, 4, (BDD, BDD, BDDSET, BDDVAR), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_relprev, 4, (BDD, BDD, BDDSET, BDDVAR), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_closure, 2, (BDD, BDDVAR), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_constrain, 3, (BDD, BDD, BDDVAR), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_restrict, 3, (BDD, BDD, BDDVAR), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_compose, 3, (BDD, BDDMAP, BDDVAR), (lace_arg_1, lace_arg_2))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, sylvan_cardinality, 3, (BDDSET, size_t, size_t), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, sylvan_probability, 5, (BDD, BDDSET, const double *, size_t, double *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4, lace_arg_5))
#endif

#ifndef SYLVAN_NO_INLINE
SYLVAN_INLINE BDD sylvan_not(BDD f) { return f == UINT64_MAX ? f : f ^ UINT64_C(1) << 63; }
#endif

SYLVAN_END_DECLARATIONS

#endif
