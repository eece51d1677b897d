/* Generated from src/capi/zdd by the build. Do not edit. */

#ifndef SYLVAN_ZDD_H
#define SYLVAN_ZDD_H

#include "sylvan_types.h"

/*
 * Unless a function's comment says otherwise:
 * - A diagram that it returns is not protected. It is valid until the end of this thread's next
 *   call that can create nodes. See docs/memory.md.
 * - An error ends the program, or is returned after sylvan_return_errors(1). See docs/errors.md.
 * - An array belongs to the caller, and may be null if it has no elements.
 */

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

SYLVAN_BEGIN_DECLARATIONS

/**
 * Returns 0 for a leaf that is to be skipped.
 */
typedef int (*zdd_enum_filter_cb)(ZDD leaf);

/**
 * Called before the children of `dd`. Returns whether to visit them.
 */
typedef int (*zdd_visit_pre_cb)(WorkerP *worker, Task *head, ZDD dd, void *context);

/**
 * Called after the children of `dd`, whether or not they were visited.
 */
typedef void (*zdd_visit_post_cb)(WorkerP *worker, Task *head, ZDD dd, void *context);

/**
 * `leaf` on a cube, and false elsewhere. `values[i]` is for the i-th smallest variable of
 * `domain`: 0, 1, or 2 for don't care. Any other value gives `zdd_invalid`, without raising an
 * error.
 *
 * Requires: `values` has one element for each variable in `domain`.
 */
ZDD zdd_cube(ZDD domain, const uint8_t *values, ZDD leaf);

/**
 * `leaf` on the cube that `zdd_cube` describes, and `dd` elsewhere.
 * Also a Lace task.
 *
 * Requires: `values` has one element for each variable in `domain`.
 */
ZDD zdd_union_cube(ZDD dd, ZDD domain, const uint8_t *values, ZDD leaf);

/**
 * The number of members: assignments that lead to anything but false. Above 2^53 it is rounded.
 * Also a Lace task.
 */
double zdd_pathcount(ZDD dd);

/** Another name for `zdd_pathcount`. */
double zdd_satcount(ZDD dd);

/**
 * Writes to `values` the first assignment to `domain` whose leaf is not false and passes `filter`.
 * Returns that leaf, or `zdd_false` if there is none or the call fails.
 *
 * Requires: `values` has room for one element for each variable in `domain`. `filter` is null or
 * safe to call with any leaf of `dd`.
 */
ZDD zdd_enum_first(ZDD dd, ZDD domain, uint8_t *values, zdd_enum_filter_cb filter);

/**
 * Like `zdd_enum_first`, for the assignment after the one in `values`.
 *
 * Requires: `values` is writable, and holds what the previous call wrote for `dd` and `domain`.
 * `filter` is null or safe to call with any leaf of `dd`.
 */
ZDD zdd_enum_next(ZDD dd, ZDD domain, uint8_t *values, zdd_enum_filter_cb filter);

/**
 * An irredundant sum of prime products, for a function between the BDDs `lower` and `upper`.
 * Variable 2v of the result stands for v, and 2v + 1 for its negation. Unless `function` is null,
 * it gets that function's BDD. Neither result is protected. If BDDs have been reordered, this may
 * reorder ZDDs to match.
 * Also a Lace task.
 *
 * Requires: `function` is null or writable.
 */
ZDD zdd_isop(BDD lower, BDD upper, BDD *function);

/**
 * The BDD of a sum of products, written as `zdd_isop` writes it.
 * Also a Lace task.
 */
BDD zdd_cover_to_bdd(ZDD cover);

/**
 * Writes to `literals` the ZDD variables of the first product of `cover`, and then -1. Returns
 * `zdd_true`, or `zdd_false` if there is no product or the call fails.
 *
 * Requires: `literals` has room for the longest product of `cover` and the final -1.
 */
ZDD zdd_cover_enum_first(ZDD cover, int32_t *literals);

/**
 * Like `zdd_cover_enum_first`, for the product after the one in `literals`.
 *
 * Requires: `literals` has room for the longest product of `cover` and the final -1. It holds what
 * the previous call wrote.
 */
ZDD zdd_cover_enum_next(ZDD cover, int32_t *literals);

/**
 * The map with no entries.
 */
ZDDMAP zdd_map_empty(void);

/**
 * Whether `map` has no entries.
 */
int zdd_map_isempty(ZDDMAP map);

/**
 * Whether `map` has an entry for `key`.
 */
int zdd_map_contains(ZDDMAP map, uint32_t key);

/**
 * The number of entries.
 */
size_t zdd_map_count(ZDDMAP map);

/**
 * `map` with `key` bound to `value`, in place of any earlier value.
 */
ZDDMAP zdd_map_add(ZDDMAP map, uint32_t key, ZDD value);

/**
 * The entries of both maps. Where both have a key, `second` wins.
 */
ZDDMAP zdd_map_addall(ZDDMAP first, ZDDMAP second);

/**
 * `map` without `key`.
 */
ZDDMAP zdd_map_remove(ZDDMAP map, uint32_t key);

/**
 * `map` without the keys that are in the set `variables`.
 */
ZDDMAP zdd_map_removeall(ZDDMAP map, ZDD variables);

/**
 * Checks that the package is initialised. ZDDs need nothing more.
 */
void sylvan_init_zdd(void);

/**
 * The reduced node with the sets of `low`, and those of `high` with `variable` added. It is an
 * error unless all variables of the children are larger. After ZDDs have been reordered, the
 * children may have any other variables, but it is fastest if they are at deeper levels.
 */
ZDD zdd_makenode(uint32_t variable, ZDD low, ZDD high);

/**
 * Like `zdd_makenode`, but it makes a node even if `high` is false. Such a node is not canonical:
 * use it only as an intermediate value within an operation of your own.
 */
ZDD _zdd_makenode(uint32_t variable, ZDD low, ZDD high);

/**
 * The family whose one member is the set of `variable` alone.
 */
ZDD zdd_ithvar(uint32_t variable);

/**
 * The negation of `variable`, in the domain of that variable alone. This is `zdd_true`.
 */
ZDD zdd_nithvar(uint32_t variable);

/**
 * Whether `dd` is true, false or a leaf with a value. The invalid handle counts as one.
 */
int zdd_isleaf(ZDD dd);

/**
 * Whether `dd` has a variable and two children.
 */
int zdd_isnode(ZDD dd);

/**
 * The topmost variable of `dd`, which is no leaf. Of a set, that is the first member; of a map,
 * the first key.
 */
uint32_t zdd_getvar(ZDD dd);

/** Another name for `zdd_getvar`. */
uint32_t zdd_set_first(ZDD dd);

/** Another name for `zdd_getvar`. */
uint32_t zdd_map_key(ZDD dd);

/**
 * The low child: the members without the top variable. For a map, the remaining entries. It lives
 * for as long as `dd` does.
 */
ZDD zdd_getlow(ZDD dd);

/** Another name for `zdd_getlow`. */
ZDD zdd_map_next(ZDD dd);

/**
 * The high child: the members with the top variable, with that variable removed. For a variable
 * set, the remaining variables; for a map, the first value. It lives for as long as `dd` does.
 */
ZDD zdd_gethigh(ZDD dd);

/** Another name for `zdd_gethigh`. */
ZDD zdd_set_next(ZDD dd);

/** Another name for `zdd_gethigh`. */
ZDD zdd_map_value(ZDD dd);

/**
 * The number of different nodes and leaves of `count` diagrams. True and false count as one.
 *
 * Requires: `dds` has `count` elements.
 */
size_t zdd_nodecount(const ZDD *dds, size_t count);

/**
 * `zdd_nodecount` of one diagram.
 */
size_t zdd_nodecount_one(ZDD dd);

/**
 * The intersection of the families `a` and `b`.
 * Also a Lace task.
 */
ZDD zdd_and(ZDD a, ZDD b);

/**
 * The union of the families `a` and `b`.
 * Also a Lace task.
 */
ZDD zdd_or(ZDD a, ZDD b);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * The symmetric difference of the families `a` and `b`.
 * Also a Lace task.
 */
ZDD zdd_xor(ZDD a, ZDD b);
#endif

/**
 * The members of `a` that are not members of `b`.
 * Also a Lace task.
 */
ZDD zdd_diff(ZDD a, ZDD b);

/**
 * The subsets of `domain` that are not members of `dd`, which may have no other variables.
 * Also a Lace task.
 */
ZDD zdd_not(ZDD dd, ZDD domain);

/**
 * The members of `g` that are in `f`, and those of `h` that are not. `domain` must be a valid
 * handle, but does not affect the result.
 * Also a Lace task.
 */
ZDD zdd_ite(ZDD f, ZDD g, ZDD h, ZDD domain);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * Whether every member of `a` is a member of `b`.
 * Also a Lace task.
 */
int zdd_subset(ZDD a, ZDD b);

/**
 * The members of `dd` that contain no other member.
 * Also a Lace task.
 */
ZDD zdd_minimal(ZDD dd);
#endif

/**
 * The cofactor of `dd` for `variable` = `value`, over its domain without `variable`.
 */
ZDD zdd_eval(ZDD dd, uint32_t variable, int value);

/**
 * Existential quantification of `variables`, which stay in the domain.
 * Also a Lace task.
 */
ZDD zdd_exists(ZDD dd, ZDD variables);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * Universal quantification of `variables`, which stay in the domain.
 * Also a Lace task.
 */
ZDD zdd_forall(ZDD dd, ZDD variables);
#endif

/**
 * The family of the intersections of each member of `dd` with `domain`.
 * Also a Lace task.
 */
ZDD zdd_project(ZDD dd, ZDD domain);

/**
 * `dd` in a domain that also has the new `variables`: all false if `value` is 0, all true if it is
 * 1, and free if it is 2. Any other value gives `zdd_invalid`.
 * Also a Lace task.
 */
ZDD zdd_extend_domain(ZDD dd, ZDD variables, int value);

/**
 * The set of variables that occur in some member of `dd`.
 * Also a Lace task.
 */
ZDD zdd_support(ZDD dd);

/**
 * The ZDD of `dd`, with the same leaves. `domain` has all the variables of `dd`. If BDDs have
 * been reordered, this may reorder ZDDs to match.
 * Also a Lace task.
 */
ZDD zdd_from_mtbdd(MTBDD dd, BDDSET domain);

/**
 * The reverse of `zdd_from_mtbdd`, for a `domain` that is a ZDD's set of variables.
 * Also a Lace task.
 */
MTBDD zdd_to_mtbdd(ZDD dd, ZDD domain);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * The subsets of `domain` that are members of both or of neither.
 * Also a Lace task.
 */
ZDD zdd_equiv(ZDD a, ZDD b, ZDD domain);

/**
 * The subsets of `domain` that are not members of both.
 * Also a Lace task.
 */
ZDD zdd_nand(ZDD a, ZDD b, ZDD domain);

/**
 * The subsets of `domain` that are members of neither.
 * Also a Lace task.
 */
ZDD zdd_nor(ZDD a, ZDD b, ZDD domain);

/**
 * The subsets of `domain` that are members of `b`, or are not members of `a`.
 * Also a Lace task.
 */
ZDD zdd_imp(ZDD a, ZDD b, ZDD domain);

/**
 * 1 if no set is a member of both, 0 if one is, and -1 if either is `zdd_invalid`.
 * Also a Lace task.
 */
int zdd_disjoint(ZDD a, ZDD b);

/**
 * Unique quantification: replaces `dd` by the XOR of its two cofactors, for each of `variables`.
 * They stay in the domain.
 * Also a Lace task.
 */
ZDD zdd_unique(ZDD dd, ZDD variables);

/**
 * The leaf of `dd` where the i-th smallest variable of `domain` is `values[i]`. It is
 * `zdd_invalid` unless `count` is the number of variables, each value is 0 or 1, and no other
 * variable is met.
 * Also a Lace task.
 *
 * Requires: `values` has `count` elements.
 */
ZDD zdd_eval_assignment(ZDD dd, ZDD domain, const uint8_t *values, size_t count);
#endif

/**
 * Keeps alive whatever `*variable` holds at each collection, until `zdd_unprotect`. It may be
 * called before the library is initialised.
 *
 * Requires: `variable` is initialised, and stays readable until `zdd_unprotect` or `sylvan_quit`.
 */
void zdd_protect(const ZDD *variable);

/**
 * Undoes one `zdd_protect`. It may be called after `sylvan_quit`.
 */
void zdd_unprotect(const ZDD *variable);

/**
 * The number of protected variables.
 */
size_t zdd_count_protected(void);

/**
 * Keeps `dd` alive on this thread's stack of handles, and returns it.
 */
ZDD zdd_refs_push(ZDD dd);

/**
 * Undoes the latest `count` calls of `zdd_refs_push`.
 */
void zdd_refs_pop(long count);

/**
 * Like `zdd_protect`, on this thread's stack of variables, which is faster.
 *
 * Requires: `variable` is initialised, and stays readable until `zdd_refs_popptr` removes it.
 */
void zdd_refs_pushptr(const ZDD *variable);

/**
 * Undoes the latest `count` calls of `zdd_refs_pushptr`.
 */
void zdd_refs_popptr(size_t count);

/**
 * Keeps a spawned task's result alive until `zdd_refs_sync`. Pass it `SPAWN(...)`.
 *
 * Requires: `task` is what this thread's `SPAWN` just gave, for a task that returns a ZDD. It is
 * not checked for null.
 */
void zdd_refs_spawn(const Task *task);

/**
 * Undoes the latest `zdd_refs_spawn`. Pass it `SYNC(...)`, which it returns unprotected.
 */
ZDD zdd_refs_sync(ZDD result);

/**
 * Keeps `dd` alive in the present collection. For callbacks given to `sylvan_gc_add_mark`.
 * Also a Lace task.
 */
void zdd_gc_mark_rec(ZDD dd);

/**
 * Only checks that `dd` is valid. The destroy callback of a custom leaf type is called for every
 * dead leaf in any case.
 */
void zdd_notify_ondead(ZDD dd);

/**
 * The set of no variables.
 */
ZDD zdd_set_empty(void);

/**
 * Whether `set` has no variables.
 */
int zdd_set_isempty(ZDD set);

/**
 * The set of `count` variables, given in any order.
 *
 * Requires: `variables` has `count` elements.
 */
ZDD zdd_set_from_array(const uint32_t *variables, size_t count);

/**
 * Writes the variables of `set` to `variables`, in increasing order.
 *
 * Requires: `variables` has room for one element for each variable in `set`.
 */
void zdd_set_to_array(ZDD set, uint32_t *variables);

/**
 * The number of variables in `set`.
 */
size_t zdd_set_count(ZDD set);

/**
 * Whether `variable` is in `set`.
 */
int zdd_set_contains(ZDD set, uint32_t variable);

/**
 * The variables of either set.
 */
ZDD zdd_set_union(ZDD a, ZDD b);

/**
 * The variables of `a` that are not in `b`.
 */
ZDD zdd_set_minus(ZDD a, ZDD b);

/**
 * `set` with `variable`.
 */
ZDD zdd_set_add(ZDD set, uint32_t variable);

/**
 * `set` without `variable`.
 */
ZDD zdd_set_remove(ZDD set, uint32_t variable);

/**
 * Converts a BDD variable set to a ZDD variable set.
 */
ZDD zdd_set_from_mtbdd(BDDSET set);

/**
 * Converts a ZDD variable set to a BDD variable set.
 */
BDDSET zdd_set_to_mtbdd(ZDD set);

/**
 * Visits `dd` and all below it, leaves included: low edges first, and once for each path. Either
 * callback may be null.
 * Also a Lace task.
 *
 * Requires: `before` and `after` are each null, or safe to call with `context` on a worker.
 */
void zdd_visit_seq(ZDD dd, zdd_visit_pre_cb before, zdd_visit_post_cb after, void *context);

/**
 * Like `zdd_visit_seq`, with calls on several workers at once.
 * Also a Lace task.
 *
 * Requires: `before` and `after` are each null, or safe to call with `context` on several workers
 * at once.
 */
void zdd_visit_par(ZDD dd, zdd_visit_pre_cb before, zdd_visit_post_cb after, void *context);

LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_union_cube, 4, (ZDD, ZDD, const uint8_t *, ZDD), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, double, zdd_pathcount, 1, (ZDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, double, zdd_satcount, 1, (ZDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_isop, 3, (BDD, BDD, BDD *), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, zdd_cover_to_bdd, 1, (ZDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_and, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_or, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_xor, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
#endif
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_diff, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_not, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_ite, 4, (ZDD, ZDD, ZDD, ZDD), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, zdd_subset, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_minimal, 1, (ZDD), (lace_arg_1))
#endif
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_exists, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_forall, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
#endif
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_project, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_extend_domain, 3, (ZDD, ZDD, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_support, 1, (ZDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_from_mtbdd, 2, (MTBDD, BDDSET), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, zdd_to_mtbdd, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_equiv, 3, (ZDD, ZDD, ZDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_nand, 3, (ZDD, ZDD, ZDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_nor, 3, (ZDD, ZDD, ZDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_imp, 3, (ZDD, ZDD, ZDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, zdd_disjoint, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_unique, 2, (ZDD, ZDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, ZDD, zdd_eval_assignment, 4, (ZDD, ZDD, const uint8_t *, size_t), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
#endif
LACE_FUNCTION_AS_TASK(LACE_VOID, void, zdd_gc_mark_rec, 1, (ZDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, zdd_visit_seq, 4, (ZDD, zdd_visit_pre_cb, zdd_visit_post_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, zdd_visit_par, 4, (ZDD, zdd_visit_pre_cb, zdd_visit_post_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))

SYLVAN_END_DECLARATIONS

#endif
