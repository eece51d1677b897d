/* Generated from src/capi/ldd by the build. Do not edit. */

#ifndef SYLVAN_LDD_H
#define SYLVAN_LDD_H

#include "sylvan_types.h"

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
 */
void lddmc_sat_all_nopar(MDD set, lddmc_enum_cb callback, void *context);

/**
 * Calls `callback` with each vector of `set`, on several workers at once. As a Lace task it also
 * takes an array and its length, which are put in front of each vector.
 */
void lddmc_sat_all_par(MDD set, lddmc_enum_cb callback, void *context);

/**
 * `lddmc_sat_all_par` of `lddmc_match`.
 * Also a Lace task.
 */
void lddmc_match_sat_par(MDD set, MDD pattern, MDD selection, lddmc_enum_cb callback, void *context);

/**
 * The union of what `callback` returns for each vector of `set`. Calls run on several workers at
 * once. As a Lace task it also takes an array and its length, which are put in front of each vector.
 */
MDD lddmc_collect(MDD set, lddmc_collect_cb callback, void *context);

/**
 * Replaces each set that is `depth` positions below `set` by what `callback` returns for it, on
 * several workers at once. A set that is reached in several ways may be passed only once.
 * Also a Lace task.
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
 */
void lddmc_nodecount_levels(MDD set, size_t *counts);

/**
 * The length of the vectors of `set` plus one, or 0 if there are none. Ends the program if they
 * differ in length, or if a list is not sorted.
 */
size_t lddmc_test_ismdd(MDD set);

/**
 * Checks that the package is initialised. LDDs need nothing more.
 */
void sylvan_init_ldd(void);

/**
 * The vectors of `down` with `value` in front, and those of `right`, which start with more.
 */
MDD lddmc_makenode(uint32_t value, MDD down, MDD right);

/**
 * Like `lddmc_makenode`, for a relation's "any value, unchanged", which comes first in a list.
 */
MDD lddmc_make_copynode(MDD down, MDD right);

/**
 * The smallest first value of `dd`.
 */
uint32_t lddmc_getvalue(MDD dd);

/**
 * What follows the smallest first value. It lives for as long as `dd` does.
 */
MDD lddmc_getdown(MDD dd);

/**
 * The vectors with a larger first value. They live for as long as `dd` does.
 */
MDD lddmc_getright(MDD dd);

/**
 * Whether `dd` starts with a copy node.
 */
int lddmc_iscopy(MDD dd);

/**
 * The rest of the vectors that start with `value`. It lives for as long as `dd` does. A terminal
 * gives itself.
 */
MDD lddmc_follow(MDD dd, uint32_t value);

/**
 * What is below the copy node that `dd` starts with, or false if it starts with none.
 */
MDD lddmc_followcopy(MDD dd);

/**
 * `dd` with `down` after `value`, instead of whatever was there. False removes the value.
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
 */
void lddmc_refs_pushptr(const MDD *variable);

/**
 * Undoes the latest `count` calls of `lddmc_refs_pushptr`.
 */
void lddmc_refs_popptr(size_t count);

/**
 * Keeps a spawned task's result alive until `lddmc_refs_sync`. Pass it `SPAWN(...)`.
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
 */
MDD lddmc_cube(const uint32_t *values, size_t count);

/**
 * Like `lddmc_cube`, with a copy node wherever `is_copy` is not zero.
 */
MDD lddmc_cube_copy(const uint32_t *values, const int *is_copy, size_t count);

/**
 * `set` and the vector `values` together.
 */
MDD lddmc_union_cube(MDD set, const uint32_t *values, size_t count);

/**
 * Like `lddmc_union_cube`, with a copy node wherever `is_copy` is not zero.
 */
MDD lddmc_union_cube_copy(MDD set, const uint32_t *values, const int *is_copy, size_t count);

/**
 * Whether `set` has the vector `values`.
 */
int lddmc_member_cube(MDD set, const uint32_t *values, size_t count);

/**
 * Like `lddmc_member_cube`, but asks for a copy node wherever `is_copy` is not zero.
 */
int lddmc_member_cube_copy(MDD set, const uint32_t *values, const int *is_copy, size_t count);

/**
 * Writes the smallest vector of `set` to `values`, which has room for `count`, and returns 1. If
 * there is none, returns 0.
 */
int lddmc_sat_one(MDD set, uint32_t *values, size_t count);

/**
 * The set of only the smallest vector of `set`, or false if there is none.
 */
MDD lddmc_sat_one_mdd(MDD set);

/** Another name for `lddmc_sat_one_mdd`. */
MDD lddmc_pick_cube(MDD set);

/**
 * Walks every path from `set`, down before right, until `pre` returns 0. The root has `context`,
 * and each other node gets `context_size` bytes of its own.
 * Also a Lace task.
 */
void lddmc_visit_seq(MDD set, const lddmc_visit_callbacks_t *callbacks, size_t context_size, void *context);

/**
 * Like `lddmc_visit_seq`, with a node's two children visited in parallel.
 * Also a Lace task.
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
