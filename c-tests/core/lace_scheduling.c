/* Stealing, frames, barriers and exclusive runs. Where a task waits in a loop, a fault is a hang. */

#include <sched.h>

#include "check.h"

#define AWAIT(condition) while (!(condition)) sched_yield()

static atomic_int counter, flag;

TASK_1(long, fibonacci, int, n)
{
    if (n < 2) return n;
    SPAWN(fibonacci, n - 1);
    long second = CALL(fibonacci, n - 2);
    YIELD_NEWFRAME();
    return SYNC(fibonacci) + second;
}

LACE_TYPEDEF_CB(long, Sequence, int)

static long from_plain_function(Sequence sequence)
{
    LACE_VARS;
    SPAWN(fibonacci, 10);
    long term = WRAP(sequence, 11);
    return term + SYNC(fibonacci);
}

TASK_0(int, own_id)
{
    counter++;
    return LACE_WORKER_ID;
}

VOID_TASK_0(test_worker_state)
{
    CHECK(LACE_WORKER_ID == 0 && LACE_WORKER_PU == -1 && lace_is_worker());
    CHECK(lace_get_worker() == __lace_worker && lace_get_head(__lace_worker) == __lace_dq_head);
    uint64_t first = LACE_TRNG;
    CHECK(LACE_TRNG != first);
    lace_suspend();
    CHECK(from_plain_function(TASK(fibonacci)) == 144);
    lace_resume();
}

VOID_TASK_0(test_theft_and_drop)
{
    Task *head = __lace_dq_head, *task = SPAWN(own_id);
    if (lace_workers() > 1) {
        LACE_MAKE_ALL_SHARED();
        AWAIT(TASK_IS_COMPLETED(task));
        CHECK(TASK_IS_STOLEN(task) && *(int *)TASK_RESULT(task) != LACE_WORKER_ID);
    }
    CHECK((SYNC(own_id) == LACE_WORKER_ID) == (lace_workers() == 1));

    counter = 0;
    SPAWN(fibonacci, 12);
    for (int i = 0; i < 100; i++) SPAWN(own_id);
    for (int i = 0; i < 100; i++) DROP();
    CHECK(SYNC(fibonacci) == 144 && __lace_dq_head == head);
    CHECK(lace_workers() > 1 || counter == 0);
}

/* The others are in a loop of their own, so only STEAL_RANDOM can run the first worker's task. */
VOID_TASK_0(steal_on_request)
{
    if (LACE_WORKER_ID > 0) {
        while (!flag) STEAL_RANDOM(), sched_yield();
        return;
    }
    Task *task = SPAWN(own_id);
    LACE_MAKE_ALL_SHARED();
    AWAIT(TASK_IS_COMPLETED(task));
    flag = 1;
    CHECK(SYNC(own_id) > 0);
}

VOID_TASK_1(march_in_step, atomic_int *, seen)
{
    *seen += 1 << LACE_WORKER_ID;
    for (int round = 1; round <= 20; round++) {
        counter++;
        lace_barrier();
        CHECK(counter == round * (int)lace_workers());
        lace_barrier();
    }
}

VOID_TASK_0(count_once)
{
    counter++;
}

/* Counts to the number of workers at each leaf of a tree of frames. */
VOID_TASK_1(nest, int, depth)
{
    CHECK(CALL(fibonacci, 12) == 144);
    if (depth == 0) return TOGETHER(count_once);
    SPAWN(nest, depth - 1);
    NEWFRAME(nest, depth - 1);
    SYNC(nest);
}

/* Goes on until a new frame has run, which can start only if the macro sees the library's flag. */
VOID_TASK_0(poll_for_frame)
{
    flag = 1;
    while (counter == 0) {
        YIELD_NEWFRAME();
        sched_yield();
    }
}

VOID_TASK_0(test_yield)
{
    counter = flag = 0;
    SPAWN(poll_for_frame);
    LACE_MAKE_ALL_SHARED();
    AWAIT(flag);
    NEWFRAME(count_once);
    SYNC(poll_for_frame);
}

VOID_TASK_1(occupy, int, is_exclusive)
{
    int weight = is_exclusive ? 100 : 1, present = counter += weight;
    CHECK(CALL(fibonacci, 10) == 55);
    sched_yield();
    CHECK(is_exclusive ? present == 100 && counter == 100 : present < 100 && counter < 100);
    counter -= weight;
}

static void *run_in_turns(void *unused)
{
    for (int round = 0; round < 60; round++) round % 3 ? RUN(occupy, 0) : RUNEX(occupy, 1);
    return unused;
}

static void test(unsigned workers)
{
    CHECK(lace_workers() == 0 && !lace_is_running());
    lace_start(workers, 0);
    CHECK(lace_workers() == workers && lace_is_running() && !lace_is_worker() && !lace_get_worker());
    RUN(test_worker_state);
    CHECK(RUN(fibonacci, 24) == 46368 && NEWFRAME(fibonacci, 20) == 6765);
    RUN(test_theft_and_drop);

    atomic_int seen = counter = flag = 0;
    TOGETHER(march_in_step, &seen);
    CHECK(seen == (1 << workers) - 1);
    counter = 0;
    RUN(nest, 4);
    CHECK(counter == 16 * (int)workers);
    counter = 0;
    TOGETHER(nest, 1);
    CHECK(counter == (int)(2 * workers * workers));
    if (workers > 1) TOGETHER(steal_on_request), RUN(test_yield);

    pthread_t threads[3];
    counter = 0;
    for (int i = 0; i < 3; i++) CHECK(pthread_create(&threads[i], NULL, run_in_turns, NULL) == 0);
    for (int i = 0; i < 3; i++) CHECK(pthread_join(threads[i], NULL) == 0);
    lace_stop();
}

static void test_settings(void)
{
    FILE *report = tmpfile();
    int errors = dup(STDERR_FILENO);
    CHECK(lace_get_stacksize() == 0 && report && dup2(fileno(report), STDERR_FILENO) >= 0);
    lace_set_stacksize(1 << 22);
    lace_count_reset(), lace_count_report(), lace_count_report_file(report);
    off_t when_quiet = lseek(STDERR_FILENO, 0, SEEK_CUR);
    lace_set_verbosity(1);
    lace_start(0, 0);
    off_t when_verbose = lseek(STDERR_FILENO, 0, SEEK_CUR);
    CHECK(dup2(errors, STDERR_FILENO) >= 0 && when_quiet == 0 && when_verbose > 0);
    CHECK(lace_get_stacksize() == 1 << 22 && lace_workers() == lace_get_pu_count() && lace_workers() > 0);
    lace_stop();
    fclose(report);
}

int main(void)
{
    test(1), test(2), test(4);
    test_settings();
}
