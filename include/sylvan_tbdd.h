/* Generated from src/capi/tbdd by the build. Do not edit. */

#ifndef SYLVAN_TBDD_H
#define SYLVAN_TBDD_H

#include "sylvan_types.h"

#ifndef SYLVAN_NO_ADDITIONS
/*
 * Unless a function's comment says otherwise:
 * - A diagram that it returns is not protected. It is valid until the end of this thread's next
 *   call that can create nodes. See docs/memory.md.
 * - An error ends the program, or is returned after sylvan_return_errors(1). See docs/errors.md.
 * - An array belongs to the caller, and may be null if it has no elements.
 */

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

SYLVAN_BEGIN_DECLARATIONS

/**
 * Gets the context, a value for each variable of the domain, and how many there are.
 */
typedef void (*tbdd_enum_cb)(WorkerP *worker, Task *head, void *context, uint8_t *values, size_t count);

/**
 * Like `tbdd_enum_cb`, and returns a set, which needs no protection.
 */
typedef TBDD (*tbdd_collect_cb)(WorkerP *worker, Task *head, void *context, uint8_t *values, size_t count);

/**
 * Called before the children of `dd`. Returns whether to visit them.
 */
typedef int (*tbdd_visit_pre_cb)(WorkerP *worker, Task *head, TBDD dd, void *context);

/**
 * Called after the children of `dd`, whether or not they were visited.
 */
typedef void (*tbdd_visit_post_cb)(WorkerP *worker, Task *head, TBDD dd, void *context);

/**
 * The cube with `values[i]` for the i-th variable of `domain`: 0, 1, or 2 for either.
 *
 * Requires: `values` has one element for each variable in `domain`.
 */
TBDD tbdd_cube(TBDD domain, const uint8_t *values);

/**
 * The disjunction of `dd` and the cube that `tbdd_cube` makes of `domain` and `values`.
 * Also a Lace task.
 *
 * Requires: `values` has one element for each variable in `domain`.
 */
TBDD tbdd_union_cube(TBDD dd, TBDD domain, const uint8_t *values);

/**
 * The number of assignments to `domain` that satisfy `dd`. Above 2^53 it is rounded.
 * Also a Lace task.
 */
double tbdd_satcount(TBDD dd, TBDD domain);

/**
 * Writes to `values` the first assignment to `domain` that satisfies `dd`. Returns `tbdd_true`, or
 * `tbdd_false` if there is none or the call fails.
 *
 * Requires: `values` has room for one element for each variable in `domain`.
 */
TBDD tbdd_enum_first(TBDD dd, TBDD domain, uint8_t *values);

/**
 * Like `tbdd_enum_first`, for the assignment after the one in `values`.
 *
 * Requires: `values` is writable, and holds what the previous call wrote for `dd` and `domain`.
 */
TBDD tbdd_enum_next(TBDD dd, TBDD domain, uint8_t *values);

/**
 * Calls `callback` with each assignment to `domain` that satisfies `dd`, on several workers at
 * once.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call with `context` on several workers at once, and neither
 * changes nor keeps the array that it is passed.
 */
void tbdd_enum(TBDD dd, TBDD domain, tbdd_enum_cb callback, void *context);

/**
 * Like `tbdd_enum`, with one call at a time, in increasing order.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call with `context` on a worker, and neither changes nor keeps
 * the array that it is passed.
 */
void tbdd_enum_seq(TBDD dd, TBDD domain, tbdd_enum_cb callback, void *context);

/**
 * The union of what `callback` returns, over `result_domain`, for each assignment to `domain` that
 * satisfies `dd`. Calls run on several workers at once.
 * Also a Lace task.
 *
 * Requires: `callback` is safe to call with `context` on several workers at once, and neither
 * changes nor keeps the array that it is passed. It returns a TBDD over `result_domain`.
 */
TBDD tbdd_collect(TBDD dd, TBDD domain, TBDD result_domain, tbdd_collect_cb callback, void *context);

/**
 * Checks that the package is initialised. Tagged BDDs need nothing more.
 */
void sylvan_init_tbdd(void);

/**
 * If `variable` then `high`, else `low`. Both are over the rest of the domain, which begins with
 * `next`; that is `tbdd_end` if `variable` is the last.
 */
TBDD tbdd_makenode(uint32_t variable, TBDD low, TBDD high, uint32_t next);

/**
 * The edge to the same node as `dd`, with the tag `tag`: the skipped variables from `tag` on are
 * zero-suppressed. It is an error if `tag` is past the variable of that node. The result lives for
 * as long as `dd` does.
 */
TBDD tbdd_settag(TBDD dd, uint32_t tag);

/**
 * The cofactor of `dd` for `variable` = `value`. `variable` and `next` are the first two variables
 * of the domain, and the result is over the domain from `next` on. It lives for as long as `dd`
 * does.
 */
TBDD tbdd_eval(TBDD dd, uint32_t variable, int value, uint32_t next);

/**
 * `variable` as a function, over any domain that has it.
 */
TBDD tbdd_ithvar(uint32_t variable);

/**
 * The negation of `variable`, over any domain that ends with it. For others, use `tbdd_not`.
 */
TBDD tbdd_nithvar(uint32_t variable);

/**
 * Whether `dd` leads straight to a terminal, whatever its tag.
 */
int tbdd_isleaf(TBDD dd);

/**
 * Whether `dd` leads to a node with a variable and two children.
 */
int tbdd_isnode(TBDD dd);

/**
 * The variable of the node that `dd` leads to, or `tbdd_end` for a terminal.
 */
uint32_t tbdd_getvar(TBDD dd);

/**
 * The low edge of the node that `dd` leads to. It lives for as long as `dd` does.
 */
TBDD tbdd_getlow(TBDD dd);

/**
 * The high edge of the node that `dd` leads to. It lives for as long as `dd` does.
 */
TBDD tbdd_gethigh(TBDD dd);

/**
 * The domain, or set, of `count` variables, given in any order.
 *
 * Requires: `variables` has `count` elements.
 */
TBDD tbdd_from_array(const uint32_t *variables, size_t count);

/**
 * The union of the domains `a` and `b`.
 */
TBDD tbdd_merge_domains(TBDD a, TBDD b);

/**
 * The number of nodes of `dd`, without the terminals.
 */
size_t tbdd_nodecount(TBDD dd);

/**
 * `tbdd_nodecount` of `count` diagrams together. What they share counts once.
 *
 * Requires: `dds` has `count` elements.
 */
size_t tbdd_nodecount_more(const TBDD *dds, size_t count);

/**
 * `a` and `b`.
 * Also a Lace task.
 */
TBDD tbdd_and(TBDD a, TBDD b, TBDD domain);

/**
 * `a` or `b`.
 * Also a Lace task.
 */
TBDD tbdd_or(TBDD a, TBDD b, TBDD domain);

/**
 * `a` implies `b`.
 */
TBDD tbdd_imp(TBDD a, TBDD b, TBDD domain);

/**
 * `b` implies `a`.
 */
TBDD tbdd_invimp(TBDD a, TBDD b, TBDD domain);

/**
 * `a` and not `b`.
 */
TBDD tbdd_diff(TBDD a, TBDD b, TBDD domain);

/**
 * `b` and not `a`.
 */
TBDD tbdd_less(TBDD a, TBDD b, TBDD domain);

/**
 * The negation of `dd`.
 * Also a Lace task.
 */
TBDD tbdd_not(TBDD dd, TBDD domain);

/**
 * If `f` then `g`, else `h`.
 * Also a Lace task.
 */
TBDD tbdd_ite(TBDD f, TBDD g, TBDD h, TBDD domain);

/**
 * `a` and `b`, each over its own domain. The result is over `tbdd_merge_domains` of the two.
 * Also a Lace task.
 */
TBDD tbdd_and_dom(TBDD a, TBDD domain_a, TBDD b, TBDD domain_b);

/**
 * Existential quantification of `variables`, which are part of the domain and stay in it.
 * Also a Lace task.
 */
TBDD tbdd_exists(TBDD dd, TBDD variables, TBDD domain);

/**
 * Universal quantification of `variables`, which are part of the domain and stay in it.
 * Also a Lace task.
 */
TBDD tbdd_forall(TBDD dd, TBDD variables, TBDD domain);

/**
 * `dd` over `kept`, a part of its domain. The other variables are quantified existentially.
 * Also a Lace task.
 */
TBDD tbdd_exists_dom(TBDD dd, TBDD kept);

/**
 * `dd`, which is over the domain `from`, over the larger domain `to`. The new variables are free.
 * Also a Lace task.
 */
TBDD tbdd_extend_domain(TBDD dd, TBDD from, TBDD to);

/**
 * The image of `set` under `relation`, whose domain is `pairs`: some even variables v of `domain`,
 * each with its next-state variable v + 1. The set's other variables keep their values.
 * Also a Lace task.
 */
TBDD tbdd_relnext(TBDD set, TBDD relation, TBDD pairs, TBDD domain);

/**
 * Converts the BDD `dd` to a TBDD. `domain` is a BDD variable set that includes the support of
 * `dd`.
 * Also a Lace task.
 */
TBDD tbdd_from_mtbdd(BDD dd, BDDSET domain);

/**
 * The reverse of `tbdd_from_mtbdd`, for a `domain` from `tbdd_from_array`.
 * Also a Lace task.
 */
BDD tbdd_to_mtbdd(TBDD dd, TBDD domain);

/**
 * Keeps alive whatever `*variable` holds at each collection, until `tbdd_unprotect`. It may be
 * called before the library is initialised.
 *
 * Requires: `variable` is initialised, and stays readable until `tbdd_unprotect` or `sylvan_quit`.
 */
void tbdd_protect(const TBDD *variable);

/**
 * Undoes one `tbdd_protect`. It may be called after `sylvan_quit`.
 */
void tbdd_unprotect(const TBDD *variable);

/**
 * The number of protected variables.
 */
size_t tbdd_count_protected(void);

/**
 * Keeps `dd` alive on this thread's stack of handles, and returns it.
 */
TBDD tbdd_refs_push(TBDD dd);

/**
 * Undoes the latest `count` calls of `tbdd_refs_push`.
 */
void tbdd_refs_pop(long count);

/**
 * Like `tbdd_protect`, on this thread's stack of variables, which is faster.
 *
 * Requires: `variable` is initialised, and stays readable until `tbdd_refs_popptr` removes it.
 */
void tbdd_refs_pushptr(const TBDD *variable);

/**
 * Undoes the latest `count` calls of `tbdd_refs_pushptr`.
 */
void tbdd_refs_popptr(size_t count);

/**
 * Keeps a spawned task's result alive until `tbdd_refs_sync`. Pass it `SPAWN(...)`.
 *
 * Requires: `task` is what this thread's `SPAWN` just gave, for a task that returns a TBDD. It is
 * not checked for null.
 */
void tbdd_refs_spawn(const Task *task);

/**
 * Undoes the latest `tbdd_refs_spawn`. Pass it `SYNC(...)`, which it returns unprotected.
 */
TBDD tbdd_refs_sync(TBDD result);

/**
 * Keeps `dd` alive in the present collection. For callbacks given to `sylvan_gc_add_mark`.
 * Also a Lace task.
 */
void tbdd_gc_mark_rec(TBDD dd);

/**
 * Visits `dd` and all below it, leaves included: low edges first, and once for each path. Either
 * callback may be null.
 * Also a Lace task.
 *
 * Requires: `before` and `after` are each null, or safe to call with `context` on a worker.
 */
void tbdd_visit_seq(TBDD dd, tbdd_visit_pre_cb before, tbdd_visit_post_cb after, void *context);

/**
 * Like `tbdd_visit_seq`, with calls on several workers at once.
 * Also a Lace task.
 *
 * Requires: `before` and `after` are each null, or safe to call with `context` on several workers
 * at once.
 */
void tbdd_visit_par(TBDD dd, tbdd_visit_pre_cb before, tbdd_visit_post_cb after, void *context);

LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_union_cube, 3, (TBDD, TBDD, const uint8_t *), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, double, tbdd_satcount, 2, (TBDD, TBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, tbdd_enum, 4, (TBDD, TBDD, tbdd_enum_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, tbdd_enum_seq, 4, (TBDD, TBDD, tbdd_enum_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_collect, 5, (TBDD, TBDD, TBDD, tbdd_collect_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4, lace_arg_5))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_and, 3, (TBDD, TBDD, TBDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_or, 3, (TBDD, TBDD, TBDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_not, 2, (TBDD, TBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_ite, 4, (TBDD, TBDD, TBDD, TBDD), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_and_dom, 4, (TBDD, TBDD, TBDD, TBDD), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_exists, 3, (TBDD, TBDD, TBDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_forall, 3, (TBDD, TBDD, TBDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_exists_dom, 2, (TBDD, TBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_extend_domain, 3, (TBDD, TBDD, TBDD), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_relnext, 4, (TBDD, TBDD, TBDD, TBDD), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, TBDD, tbdd_from_mtbdd, 2, (BDD, BDDSET), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, tbdd_to_mtbdd, 2, (TBDD, TBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, tbdd_gc_mark_rec, 1, (TBDD), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, tbdd_visit_seq, 4, (TBDD, tbdd_visit_pre_cb, tbdd_visit_post_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, tbdd_visit_par, 4, (TBDD, tbdd_visit_pre_cb, tbdd_visit_post_cb, void *), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))

SYLVAN_END_DECLARATIONS
#endif

#endif
