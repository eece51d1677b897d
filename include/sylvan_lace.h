/* Generated from src/capi/lace by the build. Do not edit. */

#ifndef SYLVAN_LACE_H
#define SYLVAN_LACE_H

#include "lace_types.h"

LACE_BEGIN_DECLARATIONS

/**
 * What each worker may run on, among the processors of the thread that calls `lace_start`.
 */
typedef enum lace_pin_mode {
  /**
   * Anything. This is the default.
   */
  LACE_PIN_OFF = 0,
  /**
   * `LACE_PIN_CPU` if there is a worker for every core, and otherwise `LACE_PIN_ALL`.
   */
  LACE_PIN_AUTO = 1,
  /**
   * The first hardware thread of any core.
   */
  LACE_PIN_ALL = 2,
  /**
   * One hardware thread. Every core gets a worker before any gets two.
   */
  LACE_PIN_CPU = 3,
  /**
   * The cores that share one level 3 cache.
   */
  LACE_PIN_L3 = 4,
  /**
   * The cores of one NUMA node.
   */
  LACE_PIN_NUMA = 5,
  /**
   * One core.
   */
  LACE_PIN_CORE = 6,
  /**
   * The cores that share one level 2 cache.
   */
  LACE_PIN_L2 = 7,
} lace_pin_mode;

/**
 * The task that is a program's whole run.
 */
typedef void (*lace_startup_cb)(WorkerP *worker, Task *head, void *argument);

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
 * Records the arguments of `lace_start` for `lace_startup`, as in Lace before 1.4.
 */
void lace_init(unsigned int workers, size_t tasks);

/**
 * Starts the workers that `lace_init` asked for, with stacks of `stack_bytes` unless that is 0.
 * If `root` is not null, it runs that on a worker, and then stops the workers.
 *
 * Requires: `root` is null, or safe to call with `argument` on a worker.
 */
void lace_startup(size_t stack_bytes, lace_startup_cb root, void *argument);

/**
 * `lace_stop` in Lace before 1.4.
 */
void lace_exit(void);

/**
 * Sleeps for at least this long.
 */
void lace_sleep_us(int64_t microseconds);

/**
 * A monotonic clock, in nanoseconds.
 */
uint64_t lace_gethrtime(void);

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
 * What was given to `lace_set_stacksize`. If nothing was, the size of a worker's stack, or 0 while
 * there are no workers.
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
 * Sets how many bytes each worker of the next `lace_start` may have in its scratch area. The
 * default is 1 GiB, which costs memory only as it is used.
 */
void lace_set_scratch_size(size_t bytes);

/**
 * Sets how many freed bytes of a scratch area keep their memory for reuse. The default is 1 MiB.
 */
void lace_set_scratch_band(size_t bytes);

/**
 * Takes `bytes` from the top of the calling worker's scratch area, aligned to 16. They are valid
 * until `lace_scratch_reset` frees them. It is an error if the area is too small.
 */
void *lace_scratch_alloc(WorkerP *_worker, size_t bytes);

/**
 * The top of the calling worker's scratch area, for `lace_scratch_reset`.
 */
void *lace_scratch_mark(WorkerP *_worker);

/**
 * Frees all that this worker has taken from its scratch area since `mark`.
 */
void lace_scratch_reset(WorkerP *_worker, void *mark);

/**
 * Has the workers give back the memory of the unused parts of their stacks, task stacks and
 * scratch areas. It does nothing inside a task.
 */
void lace_release_memory(void);

/**
 * For `SPAWN` only: 128 bytes that belong to `slot`, for a task that is too large for the slot.
 */
void *lace_room_for(Task *slot);

/**
 * Chooses how the next `lace_start` binds its workers, in place of the environment variable
 * `LACE_PIN`: `off`, `auto`, `all`, `cpu`, `core`, `l2`, `l3`, `numa`, or such as `list:0,2,4-7`.
 * Workers are not bound if there are more of them than places, nor on other systems than Linux.
 */
void lace_set_pinning(enum lace_pin_mode mode);

/**
 * Has the next `lace_start` bind worker i to `cpus[i % count]`, whatever the mode. Processors that
 * the thread may not use are left out of the list, and a count of 0 undoes this.
 *
 * Requires: `cpus` has `count` elements.
 */
void lace_set_pin_cpus(const int *cpus, unsigned int count);

/**
 * The calling thread, if it is a worker, and otherwise null.
 */
WorkerP *lace_get_worker(void);

/**
 * For `LACE_VARS` only: the calling worker or, on any other thread, a substitute through which
 * that thread can spawn tasks.
 */
WorkerP *lace_get_spawner(void);

/**
 * Whether the calling thread is a worker.
 */
int lace_is_worker(void);

/**
 * The first free slot of the calling worker's task stack, or null for a null `worker`.
 *
 * Requires: `worker` is null, or what `lace_get_worker` or `lace_get_spawner` gave this thread.
 */
Task *lace_get_head(WorkerP *worker);

/**
 * The next number of the calling worker's pseudo-random sequence.
 */
uint64_t lace_rng(WorkerP *_worker);

/**
 * Runs a filled-in task on a worker, and waits for it. This is `RUN`.
 *
 * Requires: `task` points to a whole, writable `Task` with its function and arguments filled in.
 * The result is stored there.
 */
void lace_run_task(Task *task);

/**
 * Like `lace_run_task`, but excludes the `RUN` and `RUNEX` of all other threads that are not
 * workers. On a worker it is the same as `lace_run_task`. This is `RUNEX`.
 *
 * Requires: `task` points to a whole, writable `Task` with its function and arguments filled in.
 * The result is stored there.
 */
void lace_run_task_exclusive(Task *task);

/**
 * Pauses all other work and runs the task, with every worker helping. This is `NEWFRAME`.
 *
 * Requires: `task` points to a whole, writable `Task` with its function and arguments filled in.
 * The result is stored there.
 */
void lace_run_newframe(Task *task);

/**
 * Pauses all other work and runs a copy of the task on every worker. This is `TOGETHER`.
 *
 * Requires: `task` points to a whole, writable `Task` with its function and arguments filled in.
 * The function is safe to run on all workers at once.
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
 * Steals and runs one task of another worker, if one is available.
 */
void lace_steal_random(void);

/**
 * Makes all of the calling worker's spawned tasks available for stealing.
 */
void lace_make_all_shared(WorkerP *_worker, Task *_head);

/**
 * For `SPAWN` only: makes tasks available for stealing, after another worker has asked for work.
 *
 * Requires: `worker` is what `lace_get_spawner` gave this thread, and its newest task is filled in.
 */
void lace_share(WorkerP *worker);

/**
 * For `SYNC` only: if `task` was stolen, waits until it is done and returns 1. Otherwise returns
 * 0, and the caller runs it.
 *
 * Requires: `worker` is what `lace_get_spawner` gave this thread, and `task` is its newest spawned
 * task that has not been synced.
 */
int lace_sync(WorkerP *worker, Task *task);

/**
 * For `SPAWN` only: reports that there is no room for another task, and exits.
 */
void lace_task_stack_is_full(void) __attribute__((noreturn));

LACE_END_DECLARATIONS

#endif
