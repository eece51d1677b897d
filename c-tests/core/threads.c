/* What one application thread is promised while another collects. */

#include <sched.h>

#include "truth_table.h"

#define AWAIT(condition) while (!(condition)) sched_yield()

static atomic_int collections, is_started;

VOID_TASK_0(count_collection)
{
    collections++;
}

static pthread_t start_thread(void *(*body)(void *))
{
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, body, NULL) == 0);
    return thread;
}

static void *collect(void *unused)
{
    sylvan_gc();
    return unused;
}

static void latest_result_survives(void)
{
    Table table;
    FOR_EACH_POINT(p) table.at[p] = random_below(2);
    BDD dd = bdd_of(&table);
    CHECK(pthread_join(start_thread(collect), NULL) == 0);
    CHECK(llmsset_count_marked(nodes) == sylvan_nodecount(dd) + 1 && is_bdd_of(dd, &table));
}

static void hold_delays_collection(void)
{
    sylvan_gc_hold(), sylvan_gc_hold();
    collections = 0;
    pthread_t collector = start_thread(collect);
    AWAIT(lace_newframe.t != NULL);
    sylvan_gc_release();
    for (int i = 0; i < 100; i++) sched_yield();
    CHECK(collections == 0);
    sylvan_gc_release();
    CHECK(pthread_join(collector, NULL) == 0 && collections == 1);
}

VOID_TASK_0(collect_once_started)
{
    is_started = 1;
    sylvan_gc();
}

static void *collect_exclusively(void *unused)
{
    RUNEX(collect_once_started);
    return unused;
}

static void run_under_hold_lets_an_exclusive_run_collect(void)
{
    collections = 0;
    sylvan_gc_hold();
    pthread_t collector = start_thread(collect_exclusively);
    AWAIT(is_started);
    RUN(count_collection);
    sylvan_gc_release();
    CHECK(pthread_join(collector, NULL) == 0 && collections == 2);
}

int main(void)
{
    start_library(2);
    sylvan_gc_hook_postgc(TASK(count_collection));
    latest_result_survives();
    hold_delays_collection();
    run_under_hold_lets_an_exclusive_run_collect();
    stop_library();
}
