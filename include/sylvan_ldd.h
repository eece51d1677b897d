/* Generated from src/capi/ldd by build.rs. Do not edit. */

#ifndef SYLVAN_LDD_H
#define SYLVAN_LDD_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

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

LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_union, 2, (MDD, MDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_minus, 2, (MDD, MDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_intersect, 2, (MDD, MDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_relprod, 3, (MDD, MDD, MDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_relprod_union, 4, (MDD, MDD, MDD, MDD), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, lddmc_gc_mark_rec, 1, (MDD), (lace_arg_1))

SYLVAN_END_DECLARATIONS

#endif
