/*
 * Lace: fork and join on a pool of workers that steal each other's tasks.
 *
 *     TASK_1(long, fibonacci, int, n)
 *     {
 *         if (n < 2) return n;
 *         SPAWN(fibonacci, n - 1);
 *         long second = CALL(fibonacci, n - 2);
 *         return SYNC(fibonacci) + second;
 *     }
 *
 *     lace_start(0, 0);
 *     long answer = RUN(fibonacci, 40);
 *
 * lace_tasks.h has the macros that define tasks, and sylvan_lace.h the functions.
 */

#ifndef LACE_H
#define LACE_H

/* Clients count on getting these from here. */
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#ifdef __cplusplus
extern "C++" {
#include <atomic>
}
#ifndef _Atomic
#define _Atomic(T) std::atomic<T>
#endif
using std::memory_order_acquire;
using std::memory_order_relaxed;
using std::memory_order_release;
using std::memory_order_seq_cst;
#else
#include <stdatomic.h>
#endif

#include "lace_tasks.h"

LACE_BEGIN_DECLARATIONS

/** `t` is not null while some thread waits for all workers to call lace_yield. */
typedef struct {
    _Atomic(Task *) t;
} lace_newframe_t;
extern lace_newframe_t lace_newframe;

LACE_FUNCTION_AS_TASK(LACE_VOID, void, lace_steal_random, 0, (), ())

LACE_INLINE LACE_NORETURN void lace_abort_stack_overflow(void) { lace_task_stack_is_full(); }

/* A size that overflows stays too large to allocate. */
LACE_INLINE size_t lace_array_bytes(size_t lace_size, size_t lace_count)
{
    return lace_count > SIZE_MAX / lace_size ? SIZE_MAX : lace_size * lace_count;
}

LACE_END_DECLARATIONS

/* Inside a task. Every SPAWN needs one SYNC or DROP, the latest first. */

/** Offers a call to other workers, and yields its `Task *`. */
#define SPAWN(f, ...) (WRAP(f##_SPAWN, ##__VA_ARGS__), __lace_dq_head++)
/** The result of the latest SPAWN, which is computed now unless a thief took it. */
#define SYNC(f) (__lace_dq_head--, WRAP(f##_SYNC))
/** Cancels the latest SPAWN, or waits for the thief that took it. */
#define DROP() (__lace_dq_head--, WRAP(lace_drop))
/** Calls a task like a function. Its name may be a macro. */
#define CALL(f, ...) WRAP(LACE_JOIN(f, _CALL), ##__VA_ARGS__)
/** Calls a function whose first two arguments are the worker and its head, such as a callback. */
#define WRAP(f, ...) (f(__lace_worker, __lace_dq_head, ##__VA_ARGS__))

/* From any thread. */

/** Runs a task on a worker and waits for its result. */
#define RUN(f, ...) (f##_RUN(__VA_ARGS__))
/** Like RUN, while no other thread is inside a RUN. */
#define RUNEX(f, ...) (f##_RUNEX(__VA_ARGS__))
/** Pauses all other work, and runs a copy of the task on every worker. */
#define TOGETHER(f, ...) (f##_TOGETHER(__VA_ARGS__))
/** Pauses all other work, and runs the task with every worker helping. */
#define NEWFRAME(f, ...) (f##_NEWFRAME(__VA_ARGS__))

/** Lets a plain function use SPAWN, SYNC and CALL. Outside a worker, SPAWN waits for its task. */
#define LACE_VARS \
    WorkerP *__lace_worker LACE_UNUSED = lace_get_spawner(); \
    Task *__lace_dq_head LACE_UNUSED = lace_get_head(__lace_worker);
#define LACE_ME LACE_VARS

/** The type `name` of a pointer to a task, such as TASK(f). */
#define LACE_TYPEDEF_CB(result, name, ...) typedef result (*name)(WorkerP *, Task *, ##__VA_ARGS__);

#define LACE_WORKER_ID (__lace_worker->worker)
#define LACE_WORKER_PU (__lace_worker->pu)
/** The next number of this worker's pseudo-random sequence. */
#define LACE_TRNG lace_rng(__lace_worker)
/** Offers all of this worker's spawned tasks at once. */
#define LACE_MAKE_ALL_SHARED() lace_make_all_shared(__lace_worker, __lace_dq_head)
#define STEAL_RANDOM() lace_steal_random()
/** Lets a collection, TOGETHER or NEWFRAME that another thread has asked for take place here. */
#define YIELD_NEWFRAME() \
    { \
        if (LACE_UNLIKELY(lace_newframe.t != NULL)) lace_yield(__lace_worker, __lace_dq_head); \
    }

/* The worker's scratch area: memory that is freed in the reverse order of its allocation. */
#define LACE_SCRATCH_ALLOC(bytes) lace_scratch_alloc(__lace_worker, (bytes))
#define LACE_SCRATCH_ARRAY(type, count) ((type *)LACE_SCRATCH_ALLOC(lace_array_bytes(sizeof(type), (count))))
#define LACE_SCRATCH_MARK() lace_scratch_mark(__lace_worker)
#define LACE_SCRATCH_RESET(mark) lace_scratch_reset(__lace_worker, (mark))

#define TASK_IS_STOLEN(t) (__atomic_load_n(&(t)->thief, __ATOMIC_RELAXED) > 1)
#define TASK_IS_COMPLETED(t) (__atomic_load_n(&(t)->thief, __ATOMIC_ACQUIRE) == 2)
/** Where a completed task has its result. */
#define TASK_RESULT(t) (&(t)->d[0])

#ifndef likely
#define likely(x) LACE_LIKELY(x)
#endif
#ifndef unlikely
#define unlikely(x) LACE_UNLIKELY(x)
#endif

#endif
