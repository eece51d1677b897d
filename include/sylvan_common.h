/* Generated from src/capi/common by the build. Do not edit. */

#ifndef SYLVAN_COMMON_H
#define SYLVAN_COMMON_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

#ifndef SYLVAN_NO_ADDITIONS
/**
 * The live diagrams fill the memory that the library may use.
 */
#define SYLVAN_ERROR_TABLE_FULL 1

/**
 * The limit of `sylvan_set_time_limit` or `sylvan_set_step_limit` has been reached.
 */
#define SYLVAN_ERROR_TIME_LIMIT 2

/**
 * `sylvan_interrupt` has been called.
 */
#define SYLVAN_ERROR_INTERRUPTED 3

/**
 * An argument is not what the function needs, or is an invalid handle.
 */
#define SYLVAN_ERROR_ARGUMENT 4

/**
 * The system has refused memory.
 */
#define SYLVAN_ERROR_MEMORY 5

/**
 * All the parts together.
 */
#define SYLVAN_MEMORY_TOTAL 0

/**
 * The slots of the node table that have been used, whether their nodes are live or not.
 */
#define SYLVAN_MEMORY_NODES 1

/**
 * The indexes that lead from a node to its slot.
 */
#define SYLVAN_MEMORY_INDEX 2

/**
 * The operation cache.
 */
#define SYLVAN_MEMORY_CACHE 3

/**
 * What GMP leaves hold, and those of types that have `sylvan_mt_set_size`.
 */
#define SYLVAN_MEMORY_LEAVES 4

/**
 * Working copies, such as that of sifting.
 */
#define SYLVAN_MEMORY_WORK 5

/**
 * What the total may reach: the cap less a margin, or `SIZE_MAX` if there is none.
 */
#define SYLVAN_MEMORY_LIMIT 6
#endif

/**
 * A task without arguments that runs during a collection, with all other work paused.
 */
typedef void (*gc_hook_cb)(WorkerP *worker, Task *head);

/**
 * Called by `sylvan_quit`.
 */
typedef void (*quit_cb)(void);

/**
 * Called on a worker when the table is full, with all other work paused.
 */
typedef void (*sylvan_table_full_cb)(void);

/**
 * Collects garbage now, and empties the cache. Only protected diagrams are sure to survive.
 * Also a Lace task.
 */
void sylvan_gc(void);

/**
 * Allows collections again. They are allowed from the start.
 */
void sylvan_gc_enable(void);

/**
 * Forbids collections, `sylvan_gc` included. The table still grows up to its limit.
 */
void sylvan_gc_disable(void);

/**
 * A safepoint: if another thread is waiting to collect garbage, lets it do so now. Call it
 * regularly in a task that runs for long without calling an operation.
 */
void sylvan_gc_test(void);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * Until the matching `sylvan_gc_release`, a collection can happen only while this thread is
 * inside an operation. Use it around moving a handle between protected variables, when other
 * threads use the library. Calls nest. Tasks are always in this state.
 */
void sylvan_gc_hold(void);

/**
 * Ends the latest `sylvan_gc_hold` of this thread.
 */
void sylvan_gc_release(void);
#endif

/**
 * Has `callback` run at the start of every collection.
 *
 * Requires: `callback` is safe to call on a worker, in any garbage collection until `sylvan_quit`.
 */
void sylvan_gc_hook_pregc(gc_hook_cb callback);

/**
 * Has `callback` run at the end of every collection.
 *
 * Requires: `callback` is safe to call on a worker, in any garbage collection until `sylvan_quit`.
 */
void sylvan_gc_hook_postgc(gc_hook_cb callback);

/**
 * Registers `callback` to mark further roots in every collection, by calling `mtbdd_gc_mark_rec`
 * or its counterpart for another kind of diagram.
 *
 * Requires: `callback` is safe to call on a worker, in any garbage collection until `sylvan_quit`.
 */
void sylvan_gc_add_mark(gc_hook_cb callback);

/**
 * Makes `callback` the resizing policy, in place of any earlier one. It runs in every collection,
 * after marking, and the table and cache then grow only when it resizes them.
 *
 * Requires: `callback` is safe to call on a worker, in any garbage collection until `sylvan_quit`.
 */
void sylvan_gc_hook_main(gc_hook_cb callback);

/**
 * A policy for `sylvan_gc_hook_main`: doubles the table and the cache, up to their limits.
 * Also a Lace task.
 */
void sylvan_gc_aggressive_resize(void);

/**
 * A policy for `sylvan_gc_hook_main`: doubles them only if over half of the table is in use.
 * Also a Lace task.
 */
void sylvan_gc_normal_resize(void);

/**
 * Empties the operation cache.
 * Also a Lace task.
 */
void sylvan_clear_cache(void);

/**
 * The marking phase alone: frees the slots of all unprotected nodes. No node may be made until
 * `sylvan_clear_cache` and `sylvan_rehash_all` have been called too.
 * Also a Lace task.
 */
void sylvan_clear_and_mark(void);

/**
 * The last phase alone: rebuilds the table's index from the marked nodes.
 * Also a Lace task.
 */
void sylvan_rehash_all(void);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * With 1, a call of this thread, or of a task that it runs, returns when it fails; with 0, the
 * default, it ends the program with a message. A failed call gives its family's invalid handle,
 * NaN, null or 0, unless it says otherwise, and a call that is given an invalid handle fails too.
 */
void sylvan_return_errors(int enable);

/**
 * The first error of this thread since the last call of this function, as a `SYLVAN_ERROR_` code,
 * or 0. Taking an error ends the effect of an interrupt, but not that of a time limit.
 */
int sylvan_take_error(void);

/**
 * What `sylvan_take_error` would return. The error stays.
 */
int sylvan_peek_error(void);

/**
 * One line on the error that waits to be taken, or else on the one that this thread took last;
 * empty if there has been none. The library owns the text, which lasts until this thread's next
 * call of this function, `sylvan_take_error` or `sylvan_peek_error`.
 */
const char *sylvan_error_message(void);

/**
 * Makes this thread's operations fail from `seconds` after now, until the next call of this
 * function. 0 lifts the limit. Protecting, reading nodes and collecting still work past it.
 */
void sylvan_set_time_limit(double seconds);

/**
 * Like `sylvan_set_time_limit`, but it counts operations and their recursive steps, so with one
 * worker a run repeats exactly. Counting makes operations several times slower. 0 lifts the limit.
 */
void sylvan_set_step_limit(uint64_t steps);

/**
 * Makes the present and next operations of every thread that returns errors fail, until that
 * thread takes the error. If no thread has ever asked for errors to return, the present or next
 * operation ends the program. Any thread may call this, and so may a signal handler.
 */
void sylvan_interrupt(void);

/**
 * The bytes of `part`, which is a `SYLVAN_MEMORY_` constant.
 */
size_t sylvan_memory_usage(int part);

/**
 * The nodes that the last collection kept, without the terminals. Call `sylvan_gc` first to have
 * the present number.
 */
size_t sylvan_live_nodes(void);
#endif

/**
 * Sets the initial and largest number of nodes, and of cache entries, for `sylvan_init_package`.
 * All must be powers of two. Memory is used only as it is needed.
 */
void sylvan_set_sizes(size_t table, size_t max_table, size_t cache, size_t max_cache);

/**
 * Limits the memory of nodes, indexes, cache, leaves and working copies to `memory_cap` bytes. It
 * takes the largest table and cache sizes that fit, as powers of two, with 2^`table_ratio` nodes
 * for each cache entry. That cache size is the cache's maximum. The table starts at that table
 * size divided by 2^`initial_ratio`, and may grow until live nodes take the whole cap. The
 * environment variable `SYLVAN_MEMORY` overrides this and `sylvan_set_sizes`.
 */
void sylvan_set_limits(size_t memory_cap, int table_ratio, int initial_ratio);

/**
 * Creates the node table and the cache. Call it after `lace_start`. If no sizes have been set,
 * they follow from the memory of the machine and of the control group.
 *
 * Requires: No other thread is using, starting or quitting the library.
 */
void sylvan_init_package(void);

/**
 * Frees every diagram, and removes all protections and hooks. The library can then be started
 * again.
 *
 * Requires: No other thread is using the library, and this thread is not inside an operation or one
 * of its callbacks.
 */
void sylvan_quit(void);

/**
 * Registers `callback` for `sylvan_quit` to call before it frees any diagram. Callbacks run in
 * reverse order of registration.
 *
 * Requires: `callback` is safe to call on the thread that calls `sylvan_quit`.
 */
void sylvan_register_quit(quit_cb callback);

/**
 * Has `handler` called when the table is full, just before the program ends with a message and
 * status 1. It may read and save protected diagrams, but not make nodes. Null removes it.
 * It may also be a `sylvan_table_report_cb`.
 *
 * Requires: `handler` is null, or safe to call on a worker until it is replaced or the library
 * quits.
 */
void sylvan_set_table_full_handler(sylvan_table_full_cb handler);

/**
 * Sets `filled` to the number of node table slots in use, including garbage and the two terminals,
 * and `total` to the table's current size.
 * Also a Lace task.
 *
 * Requires: `filled` and `total` are each null or writable.
 */
void sylvan_table_usage(size_t *filled, size_t *total);

LACE_FUNCTION_AS_TASK(LACE_VOID, void, sylvan_gc, 0, (), ())
LACE_FUNCTION_AS_TASK(LACE_VOID, void, sylvan_gc_aggressive_resize, 0, (), ())
LACE_FUNCTION_AS_TASK(LACE_VOID, void, sylvan_gc_normal_resize, 0, (), ())
LACE_FUNCTION_AS_TASK(LACE_VOID, void, sylvan_clear_cache, 0, (), ())
LACE_FUNCTION_AS_TASK(LACE_VOID, void, sylvan_clear_and_mark, 0, (), ())
LACE_FUNCTION_AS_TASK(LACE_VOID, void, sylvan_rehash_all, 0, (), ())
LACE_FUNCTION_AS_TASK(LACE_VOID, void, sylvan_table_usage, 2, (size_t *, size_t *), (lace_arg_1, lace_arg_2))

/** Sylvan 1.12's handler. `kind` is "BDD", "MDD", "ZDD" or "TBDD", and the counts are of slots. */
typedef void (*sylvan_table_report_cb)(const char *kind, size_t filled, size_t total);

#ifdef __cplusplus
/* A template, so that a null pointer goes to the other function. */
extern "C++" template <class = void> void sylvan_set_table_full_handler(sylvan_table_report_cb handler)
{
    sylvan_set_table_full_handler(reinterpret_cast<sylvan_table_full_cb>(handler));
}
#else
#define sylvan_set_table_full_handler(handler) \
    sylvan_set_table_full_handler(__extension__ _Generic((handler), \
        sylvan_table_report_cb: (sylvan_table_full_cb)(uintptr_t)(handler), default: (handler)))
#endif

SYLVAN_END_DECLARATIONS

#endif
