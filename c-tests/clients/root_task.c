/* A client shaped like LTSmin: its whole run is one task, with thread-local state on each worker. */

/* It includes this first, and counts on the headers for `assert`. */
#include <sylvan_cache.h>
#include <sylvan.h>

#include "check.h"

/* Names that it takes for itself. */
int lace_n_workers = 4, lace_dqsize = 40960000, lace_stacksize, lace_options, sylvan_options, cache_options;
struct statistics {
    long nodes;
};

enum { SIDE = 40 };

static __thread int worker_state;
static _Atomic int visited;

VOID_TASK_0(set_up_worker)
{
    worker_state = 1 + LACE_WORKER_ID;
}

VOID_TASK_3(visit, uint32_t *, values, size_t, count, void *, context)
{
    CHECK(worker_state == 1 + LACE_WORKER_ID && count == 2 && values[1] <= values[0] && context == &visited);
    visited++;
}

/* The pairs (a, b) with b <= a, for a from `first` on. It caches under operation number 0. */
TASK_2(MDD, triangle, uint32_t, first, uint32_t, count)
{
    MDD result = lddmc_false;
    if (cache_get(first, count, 0, &result)) return result;
    if (count == 1) {
        for (uint32_t b = 0; b <= first; b++) result = lddmc_union_cube(result, (uint32_t[]){first, b}, 2);
    } else {
        lddmc_refs_spawn(SPAWN(triangle, first, count / 2));
        /* RUN inside a task, with a spawn pending. */
        MDD upper = lddmc_refs_push(RUN(triangle, first + count / 2, count - count / 2));
        result = lddmc_union(lddmc_refs_sync(SYNC(triangle)), upper);
        lddmc_refs_pop(1);
    }
    cache_put(first, count, 0, result);
    return result;
}

VOID_TASK_0(whole_run)
{
    CHECK(LACE_WORKER_ID == 0);
    sylvan_set_limits(1 << 26, 1, 8);
    sylvan_init_package();
    sylvan_init_ldd();
    TOGETHER(set_up_worker);

    /* Work goes on while it is "suspended". */
    lace_suspend();
    MDD set = CALL(triangle, 0, SIDE);
    lace_resume();

    /* It pushes without ever popping. */
    for (int i = 0; i < 1000000; i++) lddmc_refs_push(set);
    sylvan_gc();

    lddmc_sat_all_par(set, TASK(visit), (void *)&visited);
    _Static_assert(_Generic(lddmc_satcount(set), long double: 1, default: 0), "counts are long");
    CHECK(visited == SIDE * (SIDE + 1) / 2 && lddmc_satcount(set) == visited);
    CHECK(lddmc_getdown(lddmc_false) == lddmc_false && lddmc_getdown(lddmc_true) <= lddmc_true);
    struct statistics statistics = {.nodes = lddmc_nodecount(set)};
    assert(statistics.nodes > SIDE);
}

int main(void)
{
    CHECK(lace_workers() == 0);
    lace_set_stacksize(lace_stacksize);
    lace_start(lace_n_workers, lace_dqsize);
    RUN(whole_run);

    /* Its game solver makes nodes on the main thread. */
    CHECK(lddmc_getvalue(lddmc_makenode(7, lddmc_true, lddmc_false)) == 7);
    stop_library();
}
