/* Generated from src/capi/ldd by the build. Do not edit. */

#ifndef SYLVAN_LDD_H
#define SYLVAN_LDD_H

#include "sylvan_types.h"

/*
 * Unless a function's comment says otherwise:
 * - A diagram that it returns is not protected. It is valid until the end of this thread's next
 *   call that can create nodes. See docs/memory.md.
 * - An error ends the program, or is returned after sylvan_return_errors(1). See docs/errors.md.
 * - An array belongs to the caller, and may be null if it has no elements.
 */

/* What a failed call gives, in a thread that has asked for errors to return. */
#define lddmc_invalid UINT64_C(0xffffffffffffffff)

SYLVAN_BEGIN_DECLARATIONS

/**
 * Gets a vector, its length and the context. The array is valid only during the call.
 */
typedef void (*lddmc_enum_cb)(WorkerP *worker, Task *head, uint32_t *values, size_t count, void *context);

/**
 * Like `lddmc_enum_cb`, and returns a set, which needs no protection.
 */
typedef MDD (*lddmc_collect_cb)(WorkerP *worker, Task *head, uint32_t *values, size_t count, void *context);

/**
 * Gets a set and the context, and returns the set's replacement. Neither needs protection.
 */
typedef MDD (*lddmc_compose_cb)(WorkerP *worker, Task *head, MDD set, void *context);

/**
 * What `lddmc_satcount_cached` returns.
 */
typedef double lddmc_satcount_double_t;

/**
 * Gets a node or terminal and its context. Returns 0 to skip its children and its `post` call.
 */
typedef int (*lddmc_visit_pre_cb)(WorkerP *worker, Task *head, MDD node, void *context);

/**
 * Gets a node and its context after its children, whose contexts still exist.
 */
typedef void (*lddmc_visit_post_cb)(WorkerP *worker, Task *head, MDD node, void *context);

/**
 * Fills in a child's context from its parent's.
 */
typedef void (*lddmc_visit_init_context_cb)(WorkerP *worker, Task *head, void *context, void *parent, int is_down);

/**
 * What to call at each node. A null callback is left out.
 */
typedef struct lddmc_visit_node_callbacks {
  lddmc_visit_pre_cb lddmc_visit_pre;
  lddmc_visit_post_cb lddmc_visit_post;
  lddmc_visit_init_context_cb lddmc_visit_init_context;
} lddmc_visit_node_callbacks;

typedef struct lddmc_visit_node_callbacks lddmc_visit_callbacks_t;

/**
 * Calls `callback` with each vector of `set`, one at a time, in increasing order.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call with `context` on a worker, and neither changes nor keeps
 * the array that it is passed.
 */
void lddmc_sat_all_nopar(MDD set, lddmc_enum_cb callback, void *context);

/**
 * Calls `callback` with each vector of `set`, on several workers at once. As a Lace task it also
 * takes an array and its length, which are put in front of each vector.
 *
 * Requires: `callback` is safe to call with `context` on several workers at once, and neither
 * changes nor keeps the array that it is passed.
 */
void lddmc_sat_all_par(MDD set, lddmc_enum_cb callback, void *context);

/**
 * Like `lddmc_sat_all_par`, for the vectors of `lddmc_match(set, pattern, selection)`.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call with `context` on several workers at once, and neither
 * changes nor keeps the array that it is passed.
 */
void lddmc_match_sat_par(MDD set, MDD pattern, MDD selection, lddmc_enum_cb callback, void *context);

/**
 * The union of what `callback` returns for each vector of `set`. Calls run on several workers at
 * once. As a Lace task it also takes an array and its length, which are put in front of each
 * vector.
 *
 * Requires: `callback` is safe to call with `context` on several workers at once, and neither
 * changes nor keeps the array that it is passed. It returns an LDD.
 */
MDD lddmc_collect(MDD set, lddmc_collect_cb callback, void *context);

/**
 * Replaces each set that is `depth` positions below `set` by what `callback` returns for it, on
 * several workers at once. A set that is reached in several ways may be passed only once.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call with `context` on several workers at once, and returns an
 * LDD.
 */
MDD lddmc_compose(MDD set, lddmc_compose_cb callback, void *context, int depth);

/**
 * The number of vectors in `set`. Above 2^53 it is rounded, and from 2^1024 it is infinite.
 * Also a Lace task.
 */
lddmc_satcount_double_t lddmc_satcount_cached(MDD set);

/**
 * The number of vectors in `set`. Above 2^64 it may be rounded, and from 2^16384 it is infinite.
 * Also a Lace task.
 */
long double lddmc_satcount(MDD set);

/**
 * The number of nodes of `set`, without the terminals.
 */
size_t lddmc_nodecount(MDD set);

/**
 * Adds the number of nodes at each position of `set` to that element of `counts`.
 *
 * Requires: `counts` has one initialised element for each position of the vectors of `set`.
 */
void lddmc_nodecount_levels(MDD set, size_t *counts);

/**
 * Checks `set`, and returns the length of its vectors plus one, or 0 if it is empty. It is an
 * error if the vectors differ in length, or if the values along right edges do not increase.
 */
size_t lddmc_test_ismdd(MDD set);

/**
 * Checks that the package is initialised. LDDs need nothing more.
 */
void sylvan_init_ldd(void);

/**
 * The node with `value` and the edges `down` and `right`: the vectors of `down` prefixed with
 * `value`, and the vectors of `right`. It is an error unless `right` is false or starts with a
 * larger value.
 */
MDD lddmc_makenode(uint32_t value, MDD down, MDD right);

/**
 * Like `lddmc_makenode`, for a copy node. In a relation it matches any value and leaves it
 * unchanged. It comes before all values in a list.
 */
MDD lddmc_make_copynode(MDD down, MDD right);

/**
 * The value of the root node of `dd`, or 0 for a terminal or a copy node.
 */
uint32_t lddmc_getvalue(MDD dd);

/**
 * The down edge of `dd`, or false for a terminal. It lives for as long as `dd` does.
 */
MDD lddmc_getdown(MDD dd);

/**
 * The right edge of `dd`, or false for a terminal. It lives for as long as `dd` does.
 */
MDD lddmc_getright(MDD dd);

/**
 * Whether `dd` starts with a copy node.
 */
int lddmc_iscopy(MDD dd);

/**
 * The down edge for `value` in the list `dd`, or false if it has no such value. A terminal gives
 * itself. The result lives for as long as `dd` does.
 */
MDD lddmc_follow(MDD dd, uint32_t value);

/**
 * What is below the copy node that `dd` starts with, or false if it starts with none.
 */
MDD lddmc_followcopy(MDD dd);

/**
 * The list `dd` with the down edge for `value` set to `down`, in place of any earlier one. If
 * `down` is false, the value is removed.
 */
MDD lddmc_extendnode(MDD dd, uint32_t value, MDD down);

/**
 * The vectors that are in `a` or `b`.
 * Also a Lace task.
 */
MDD lddmc_union(MDD a, MDD b);

/**
 * The vectors that are in `a` and not in `b`.
 * Also a Lace task.
 */
MDD lddmc_minus(MDD a, MDD b);

/**
 * The vectors that are in both `a` and `b`.
 * Also a Lace task.
 */
MDD lddmc_intersect(MDD a, MDD b);

/**
 * The successors of `set`. `meta` is one vector that says what each level of the relation is: 0
 * skips a position of the state, 1 and then 2 read and write one, 3 only reads, 4 only writes, 5
 * is an action label, and -1 leaves all further positions alone.
 * Also a Lace task.
 */
MDD lddmc_relprod(MDD set, MDD relation, MDD meta);

/**
 * The union of `lddmc_relprod` and `others`.
 * Also a Lace task.
 */
MDD lddmc_relprod_union(MDD set, MDD relation, MDD meta, MDD others);

/**
 * The vectors of `universe` that have a successor in `set`. `meta` is as for `lddmc_relprod`.
 * Also a Lace task.
 */
MDD lddmc_relprev(MDD set, MDD relation, MDD meta, MDD universe);

/**
 * Returns the union of `a` and `b`, and stores `b` minus `a` in `*added`, which may be the
 * variable that `b` came from. Both results need protection. A failure leaves `*added` alone.
 * Also a Lace task.
 *
 * Requires: `added` is writable.
 */
MDD lddmc_zip(MDD a, MDD b, MDD *added);

/**
 * The vectors of `set` with only some of their positions. `projection` is one vector: 1 keeps a
 * position, 0 drops it, -1 keeps all further positions, and -2 drops them.
 * Also a Lace task.
 */
MDD lddmc_project(MDD set, MDD projection);

/**
 * `lddmc_project` minus `avoid`, in one pass.
 * Also a Lace task.
 */
MDD lddmc_project_minus(MDD set, MDD projection, MDD avoid);

/**
 * The vectors of `set` whose selected positions form a vector of `pattern`. `selection` is one
 * vector: 1 selects a position, 0 does not, and -1 selects no further ones.
 * Also a Lace task.
 */
MDD lddmc_match(MDD set, MDD pattern, MDD selection);

/**
 * Combines each vector of `a` with each of `b` that agrees on the positions that both have.
 * `of_a` and `of_b` say which positions each has, in the codes of `lddmc_project`.
 * Also a Lace task.
 */
MDD lddmc_join(MDD a, MDD b, MDD of_a, MDD of_b);

/**
 * Keeps alive whatever `*variable` holds at each collection, until `lddmc_unprotect`. It may be
 * called before the library is initialised.
 *
 * Requires: `variable` is initialised, and stays readable until `lddmc_unprotect` or `sylvan_quit`.
 */
void lddmc_protect(const MDD *variable);

/**
 * Undoes one `lddmc_protect`. It may be called after `sylvan_quit`.
 */
void lddmc_unprotect(const MDD *variable);

/**
 * The number of protected variables.
 */
size_t lddmc_count_protected(void);

/**
 * Keeps `dd` alive until a matching `lddmc_deref`, and returns it.
 */
MDD lddmc_ref(MDD dd);

/**
 * Undoes one `lddmc_ref`.
 */
void lddmc_deref(MDD dd);

/**
 * The number of different nodes that have references.
 */
size_t lddmc_count_refs(void);

/**
 * Keeps `dd` alive on this thread's stack of handles, and returns it.
 */
MDD lddmc_refs_push(MDD dd);

/**
 * Undoes the latest `count` calls of `lddmc_refs_push`.
 */
void lddmc_refs_pop(long count);

/**
 * Like `lddmc_protect`, on this thread's stack of variables, which is faster.
 *
 * Requires: `variable` is initialised, and stays readable until `lddmc_refs_popptr` removes it.
 */
void lddmc_refs_pushptr(const MDD *variable);

/**
 * Undoes the latest `count` calls of `lddmc_refs_pushptr`.
 */
void lddmc_refs_popptr(size_t count);

/**
 * Keeps a spawned task's result alive until `lddmc_refs_sync`. Pass it `SPAWN(...)`.
 *
 * Requires: `task` is what this thread's `SPAWN` just gave, for a task that returns an LDD. It is
 * not checked for null.
 */
void lddmc_refs_spawn(const Task *task);

/**
 * Undoes the latest `lddmc_refs_spawn`. Pass it `SYNC(...)`, which it returns unprotected.
 */
MDD lddmc_refs_sync(MDD result);

/**
 * Keeps `dd` alive in the present collection. For callbacks given to `sylvan_gc_add_mark`.
 * Also a Lace task.
 */
void lddmc_gc_mark_rec(MDD dd);

/**
 * The set of the one vector `values`.
 *
 * Requires: `values` has `count` elements.
 */
MDD lddmc_cube(const uint32_t *values, size_t count);

/**
 * Like `lddmc_cube`, with a copy node wherever `is_copy` is not zero.
 *
 * Requires: `values` and `is_copy` each have `count` elements.
 */
MDD lddmc_cube_copy(const uint32_t *values, const int *is_copy, size_t count);

/**
 * The union of `set` and the one vector `values`.
 *
 * Requires: `values` has `count` elements.
 */
MDD lddmc_union_cube(MDD set, const uint32_t *values, size_t count);

/**
 * Like `lddmc_union_cube`, with a copy node wherever `is_copy` is not zero.
 *
 * Requires: `values` and `is_copy` each have `count` elements.
 */
MDD lddmc_union_cube_copy(MDD set, const uint32_t *values, const int *is_copy, size_t count);

/**
 * Whether `set` has the vector `values`.
 *
 * Requires: `values` has `count` elements.
 */
int lddmc_member_cube(MDD set, const uint32_t *values, size_t count);

/**
 * Like `lddmc_member_cube`, but asks for a copy node wherever `is_copy` is not zero.
 *
 * Requires: `values` and `is_copy` each have `count` elements.
 */
int lddmc_member_cube_copy(MDD set, const uint32_t *values, const int *is_copy, size_t count);

/**
 * Writes the lexicographically smallest vector of `set` to `values` and returns 1, or returns 0 if
 * `set` is empty. It is an error if the vector is longer than `count`.
 *
 * Requires: `values` has room for `count` elements.
 */
int lddmc_sat_one(MDD set, uint32_t *values, size_t count);

/**
 * The set of only the smallest vector of `set`, or false if there is none.
 */
MDD lddmc_sat_one_mdd(MDD set);

/** Another name for `lddmc_sat_one_mdd`. */
MDD lddmc_pick_cube(MDD set);

/**
 * Walks `set` depth first, down edges before right edges, and visits a shared node once for each
 * path to it. The root has `context`. Each other node gets `context_size` zeroed bytes, which the
 * library owns.
 * Also a Lace task.
 *
 * Requires: `callbacks` is readable. Each callback in it is null, or safe to call on a worker with
 * `context` and with contexts of `context_size` bytes.
 */
void lddmc_visit_seq(MDD set, const lddmc_visit_callbacks_t *callbacks, size_t context_size, void *context);

/**
 * Like `lddmc_visit_seq`, with a node's two children visited in parallel.
 * Also a Lace task.
 *
 * Requires: `callbacks` is readable. Each callback in it is null, or safe to call on several
 * workers at once with `context` and with contexts of `context_size` bytes.
 */
void lddmc_visit_par(MDD set, const lddmc_visit_callbacks_t *callbacks, size_t context_size, void *context);

LACE_FUNCTION_AS_TASK(LACE_VOID, void, lddmc_sat_all_nopar, 3, (MDD, lddmc_enum_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, lddmc_match_sat_par, 5, (MDD, MDD, MDD, lddmc_enum_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4, lace_arg_5))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_compose, 4, (MDD, lddmc_compose_cb, void *, int), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, lddmc_satcount_double_t, lddmc_satcount_cached, 1, (MDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, long double, lddmc_satcount, 1, (MDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_union, 2, (MDD, MDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_minus, 2, (MDD, MDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_intersect, 2, (MDD, MDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_relprod, 3, (MDD, MDD, MDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_relprod_union, 4, (MDD, MDD, MDD, MDD), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_relprev, 4, (MDD, MDD, MDD, MDD), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_zip, 3, (MDD, MDD, MDD *), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_project, 2, (MDD, MDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_project_minus, 3, (MDD, MDD, MDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_match, 3, (MDD, MDD, MDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_join, 4, (MDD, MDD, MDD, MDD), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, lddmc_gc_mark_rec, 1, (MDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, lddmc_visit_seq, 4, (MDD, const lddmc_visit_callbacks_t *, size_t, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, lddmc_visit_par, 4, (MDD, const lddmc_visit_callbacks_t *, size_t, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))

/* For the two tasks below, and not for clients. */
static inline MDD lddmc_with_prefix_(MDD set, const uint32_t *prefix, size_t count)
{
    while (count > 0) set = lddmc_makenode(prefix[--count], set, lddmc_false);
    return set;
}

LACE_FUNCTION_AS_TASK(LACE_VOID, void, lddmc_sat_all_par, 5, (MDD, lddmc_enum_cb, void *, uint32_t *, size_t),
                      (lddmc_with_prefix_(lace_arg_1, lace_arg_4, lace_arg_5), lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_collect, 5, (MDD, lddmc_collect_cb, void *, uint32_t *, size_t),
                      (lddmc_with_prefix_(lace_arg_1, lace_arg_4, lace_arg_5), lace_arg_2, lace_arg_3))

SYLVAN_END_DECLARATIONS

#endif
