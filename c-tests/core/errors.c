/* Errors that return: their causes, what callbacks and tasks see, and what is left afterwards. */

#include <math.h>
#include <signal.h>
#include <sys/time.h>

#include "check.h"

/* Bits from..to of two words are equal. All of one word is above the other, so it is exponential. */
static BDD equal_bits(uint32_t from, uint32_t to)
{
    BDD all = sylvan_true;
    bdd_refs_pushptr(&all);
    for (uint32_t bit = from; bit < to; bit++) {
        BDD first = bdd_refs_push(sylvan_ithvar(bit));
        all = sylvan_and(all, sylvan_equiv(first, sylvan_ithvar(64 + bit)));
        bdd_refs_pop(1);
    }
    bdd_refs_popptr(1);
    return all;
}

static void expect_error(int code, const char *text)
{
    CHECK(sylvan_peek_error() == code && strstr(sylvan_error_message(), text));
    CHECK(sylvan_take_error() == code && strstr(sylvan_error_message(), text));
    CHECK(sylvan_take_error() == 0);
}

static void expect_working_library(void)
{
    CHECK(mtbdd_satcount(equal_bits(0, 8), 16) == 256 && sylvan_take_error() == 0);
}

static void test_invalid_handles_pass_through(void)
{
    sylvan_return_errors(1);
    BDD bad = sylvan_ithvar(1 << 24);
    CHECK(bad == sylvan_invalid && sylvan_not(bad) == bad && mtbdd_not(bad) == bad && sylvan_low(bad) == bad);
    CHECK(sylvan_forall(bad, sylvan_true) == bad && sylvan_ite(sylvan_true, sylvan_true, bad) == bad);
    CHECK(isnan(mtbdd_satcount(bad, 1)) && sylvan_var(bad) == UINT32_MAX && mtbdd_isleaf(bad) && zdd_isleaf(bad));
    CHECK(lddmc_union(lddmc_invalid, lddmc_true) == lddmc_invalid && zdd_or(zdd_invalid, zdd_true) == zdd_invalid);
    CHECK(sylvan_ithvar(1) != bad);
    expect_error(SYLVAN_ERROR_ARGUMENT, "variable 16777216");
    sylvan_set_time_limit(-1);
    expect_error(SYLVAN_ERROR_ARGUMENT, "sylvan_set_time_limit");
    expect_working_library();
    sylvan_return_errors(0);
}

static atomic_long vectors_seen;

VOID_TASK_3(count_vector, uint32_t *, values, size_t, count, void *, context)
{
    (void)values, (void)count, (void)context;
    atomic_fetch_add_explicit(&vectors_seen, 1, memory_order_relaxed);
}

/* It makes no nodes, and would take centuries. */
static void enumerate_for_ever(void)
{
    MDD set = lddmc_true;
    for (int slot = 0; slot < 64; slot++) set = lddmc_makenode(0, set, lddmc_makenode(1, set, lddmc_false));
    lddmc_sat_all_par(set, TASK(count_vector), NULL);
}

static void on_timer(int signal_number)
{
    (void)signal_number;
    sylvan_interrupt();
}

static void test_limits_and_interrupts(void)
{
    sylvan_return_errors(1);
    BDD kept = sylvan_ref(equal_bits(0, 6));
    sylvan_set_time_limit(0.02);
    enumerate_for_ever();
    CHECK(sylvan_ithvar(0) == sylvan_invalid);
    expect_error(SYLVAN_ERROR_TIME_LIMIT, "time limit");
    sylvan_gc();
    CHECK(sylvan_ref(kept) == kept && sylvan_var(kept) == 0 && sylvan_take_error() == 0);
    sylvan_set_time_limit(0);

    sylvan_set_step_limit(100);
    CHECK(equal_bits(0, 12) == sylvan_invalid);
    sylvan_set_step_limit(0);
    expect_error(SYLVAN_ERROR_TIME_LIMIT, "step limit");

    signal(SIGALRM, on_timer);
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value = {.tv_usec = 20000}}, NULL);
    enumerate_for_ever();
    CHECK(sylvan_ithvar(0) == sylvan_invalid);
    expect_error(SYLVAN_ERROR_INTERRUPTED, "interrupted");
    CHECK(equal_bits(0, 6) == kept);
    expect_working_library();
    sylvan_return_errors(0);
}

static uint32_t bad_variable;

/* It ignores the failure of its own call, and gives a wrong answer. */
TASK_2(MTBDD, careless, MTBDD, dd, size_t, unused)
{
    (void)unused;
    if (!mtbdd_isleaf(dd)) return mtbdd_invalid;
    return sylvan_ithvar(bad_variable) == sylvan_invalid ? sylvan_false : dd;
}

/* A client's own cached operation, which goes on after a failure as if nothing had happened. */
TASK_2(BDD, own_copy, BDD, f, uint64_t, id)
{
    BDD result;
    if (sylvan_isconst(f)) return f;
    if (cache_get3(id, f, 0, 0, &result)) return result;
    bdd_refs_spawn(SPAWN(own_copy, sylvan_low(f), id));
    BDD high = bdd_refs_push(CALL(own_copy, sylvan_high(f), id));
    BDD low = bdd_refs_sync(SYNC(own_copy));
    bdd_refs_pop(1);
    result = sylvan_makenode(sylvan_var(f), low, high);
    if (result == sylvan_invalid) result = sylvan_false;
    cache_put3(id, f, 0, 0, result);
    return result;
}

static void test_nothing_wrong_is_cached(void)
{
    sylvan_return_errors(1);
    BDD f = sylvan_ref(equal_bits(0, 7));
    bad_variable = 1 << 24;
    CHECK(mtbdd_uapply(f, TASK(careless), 0) == mtbdd_invalid);
    expect_error(SYLVAN_ERROR_ARGUMENT, "out of range");
    bad_variable = 0;
    CHECK(mtbdd_uapply(f, TASK(careless), 0) == f);

    /* Without a cache, the parity's 2^60 paths would all be walked. */
    BDD parity = sylvan_false;
    for (uint32_t variable = 60; variable-- > 0;) parity = sylvan_makenode(variable, parity, sylvan_not(parity));
    uint64_t id = cache_next_opid();
    sylvan_ref(parity);
    sylvan_set_step_limit(20);
    CHECK(RUN(own_copy, parity, id) != parity);
    sylvan_set_step_limit(0);
    expect_error(SYLVAN_ERROR_TIME_LIMIT, "step limit");
    CHECK(RUN(own_copy, parity, id) == parity);
    sylvan_return_errors(0);
}

static atomic_int is_done;

static void *fail_often(void *unused)
{
    sylvan_return_errors(1);
    while (!is_done) {
        sylvan_set_step_limit(3000);
        CHECK(equal_bits(20, 60) == sylvan_invalid && sylvan_take_error() == SYLVAN_ERROR_TIME_LIMIT);
    }
    return unused;
}

static void test_other_threads_are_untouched(void)
{
    pthread_t other;
    start_library(3);
    CHECK(pthread_create(&other, NULL, fail_often, NULL) == 0);
    for (uint32_t round = 0; round < 40; round++) {
        CHECK(mtbdd_satcount(equal_bits(round, round + 13), 26) == 1 << 13);
    }
    is_done = 1;
    pthread_join(other, NULL);
    stop_library();
}

static atomic_int is_looping, has_collected;

VOID_TASK_0(loop_on_terminal_cases)
{
    for (is_looping = 1; !has_collected;) sylvan_and(sylvan_true, sylvan_false);
}

static void *occupy_the_workers(void *unused)
{
    sylvan_return_errors(1);
    enumerate_for_ever();
    CHECK(sylvan_take_error() == SYLVAN_ERROR_INTERRUPTED);
    return unused;
}

static void *run_the_loop(void *unused)
{
    RUN(loop_on_terminal_cases);
    return unused;
}

static void test_no_thread_waits_for_the_work_of_another(void)
{
    pthread_t other;
    start_library(2);
    CHECK(pthread_create(&other, NULL, run_the_loop, NULL) == 0);
    while (!is_looping) usleep(100);
    sylvan_gc();
    has_collected = 1;
    pthread_join(other, NULL);

    vectors_seen = 0;
    CHECK(pthread_create(&other, NULL, occupy_the_workers, NULL) == 0);
    while (vectors_seen < 2000000) usleep(1000);
    CHECK(mtbdd_satcount(equal_bits(0, 12), 24) == 1 << 12);
    sylvan_interrupt();
    pthread_join(other, NULL);
    stop_library();
}

static int channel[2];
static BDD received;

VOID_TASK_0(read_from_the_pipe)
{
    FILE *in = fdopen(channel[0], "r");
    is_looping = 1;
    CHECK(mtbdd_reader_frombinary(in, &received, 1) == 0);
    fclose(in);
}

static void *run_the_reader(void *unused)
{
    RUN(read_from_the_pipe);
    return unused;
}

static void test_a_task_that_waits_for_input_holds_up_no_collection(void)
{
    pthread_t reader;
    start_library(2);
    sylvan_protect(&received);
    BDD sent = sylvan_ref(equal_bits(0, 5));
    is_looping = 0;
    CHECK(pipe(channel) == 0 && pthread_create(&reader, NULL, run_the_reader, NULL) == 0);
    while (!is_looping) usleep(100);
    for (int round = 0; round < 20; round++) sylvan_gc();
    FILE *out = fdopen(channel[1], "w");
    mtbdd_writer_tobinary(out, &sent, 1);
    fclose(out);
    CHECK(pthread_join(reader, NULL) == 0 && received == sent);
    stop_library();
}

static void go_on_in_both_processes(void)
{
    int status;
    BDD inherited = sylvan_ref(equal_bits(0, 6));
    pid_t child = fork();
    CHECK(child >= 0);
    sylvan_gc();
    CHECK(mtbdd_satcount(sylvan_and(equal_bits(6, 12), inherited), 24) == 1 << 12);
    if (child == 0) _exit(0);
    CHECK(waitpid(child, &status, 0) == child && status == 0);
}

/* With one worker, the calling thread is the only one that can be busy. */
static void test_fork_in_a_task(void)
{
    start_library(1);
    RUN(run_seeded, go_on_in_both_processes, 1);
    stop_library();
}

static void pass_the_time_limit(void)
{
    start_library(2);
    sylvan_set_time_limit(0.01);
    enumerate_for_ever();
}

static void test_report_before_initialising(void)
{
    sylvan_return_errors(1);
    CHECK(sylvan_sift_report().status == SYLVAN_REORDER_BAD_ARGUMENT);
    expect_error(SYLVAN_ERROR_ARGUMENT, "sylvan_sift_report");
    sylvan_return_errors(0);
}

int main(void)
{
    CHECK(is_refused(pass_the_time_limit, "time limit"));
    test_report_before_initialising();
    in_every_mode(test_invalid_handles_pass_through);
    in_every_mode(test_limits_and_interrupts);
    in_every_mode(test_nothing_wrong_is_cached);
    test_other_threads_are_untouched();
    test_fork_in_a_task();
    test_a_task_that_waits_for_input_holds_up_no_collection();
    test_no_thread_waits_for_the_work_of_another();
}
