/* Generated from src/capi/lace by build.rs. Do not edit. */

#ifndef SYLVAN_LACE_H
#define SYLVAN_LACE_H

#include "lace_types.h"

LACE_BEGIN_DECLARATIONS

/**
 * Starts `workers` threads, or one for each processor if that is 0. Each has room for `tasks`
 * pending spawns, or a default if that is 0; the room costs memory only as it is used.
 */
void lace_start(unsigned int workers, size_t tasks);

/**
 * Ends the workers. Call it from outside any task.
 */
void lace_stop(void);

/**
 * Does nothing: workers that have no work go to sleep by themselves.
 */
void lace_suspend(void);

/**
 * Does nothing: workers wake by themselves when there is work.
 */
void lace_resume(void);

/**
 * With a level other than 0, `lace_start` reports on standard error.
 */
void lace_set_verbosity(int level);

/**
 * Asks for a stack of at least this many bytes for each worker of the next `lace_start`. Workers
 * get 1 GiB in any case, which costs memory only as it is used.
 */
void lace_set_stacksize(size_t bytes);

/**
 * What was given to `lace_set_stacksize`, or 0.
 */
size_t lace_get_stacksize(void);

/**
 * The number of processors that this process may use.
 */
unsigned int lace_get_pu_count(void);

/**
 * The number of workers, which is 0 before `lace_start` and after `lace_stop`.
 */
unsigned int lace_workers(void);

/**
 * Whether there are workers.
 */
int lace_is_running(void);

/**
 * Does nothing, as in a Lace built without event counters.
 */
void lace_count_reset(void);

/**
 * Prints nothing, as in a Lace built without event counters.
 */
void lace_count_report_file(FILE *_file);

/**
 * Prints nothing, as in a Lace built without event counters.
 */
void lace_count_report(void);

/**
 * The calling thread, if it is a worker, and otherwise null.
 */
WorkerP *lace_get_worker(void);

/**
 * Whether the calling thread is a worker.
 */
int lace_is_worker(void);

/**
 * The first free slot of the calling worker's task stack, or null for a null `worker`.
 */
Task *lace_get_head(WorkerP *worker);

/**
 * The next number of the calling worker's pseudo-random sequence.
 */
uint64_t lace_rng(WorkerP *_worker);

/**
 * Runs a filled-in task on a worker, and waits for it. This is `RUN`.
 */
void lace_run_task(Task *task);

/**
 * Like `lace_run_task`, while no other thread is inside that. This is `RUNEX`.
 */
void lace_run_task_exclusive(Task *task);

/**
 * Pauses all other work and runs the task, with every worker helping. This is `NEWFRAME`.
 */
void lace_run_newframe(Task *task);

/**
 * Pauses all other work and runs a copy of the task on every worker. This is `TOGETHER`.
 */
void lace_run_together(Task *task);

/**
 * Waits until every worker has called this, as the copies of a `TOGETHER` can.
 */
void lace_barrier(void);

/**
 * Lets a collection, `TOGETHER` or `NEWFRAME` that another thread has asked for take place here.
 */
void lace_yield(WorkerP *_worker, Task *_head);

/**
 * Runs one task of another worker, if any is on offer.
 */
void lace_steal_random(void);

/**
 * Offers all of the calling worker's spawned tasks at once.
 */
void lace_make_all_shared(WorkerP *_worker, Task *_head);

/**
 * For `SPAWN` only: offers tasks to a worker that has asked.
 */
void lace_share(WorkerP *worker);

/**
 * For `SYNC` only: says whether a thief has run `task`, after waiting for it.
 */
int lace_sync(WorkerP *worker, Task *task);

/**
 * For `SPAWN` only: reports that there is no room for another task, and exits.
 */
void lace_abort_stack_overflow(void) __attribute__((noreturn));

LACE_END_DECLARATIONS

#endif
