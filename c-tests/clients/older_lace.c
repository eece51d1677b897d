/* Before Lace 1.4 the main thread was a worker, or the whole run was one task. */

#include "check.h"

#define other_name ring

/* The conjunction of the variables from `first` up to `end`. */
TASK_2(BDD, ring, uint32_t, first, uint32_t, end)
{
    if (end - first == 1) return sylvan_ithvar(first);
    bdd_refs_spawn(SPAWN(ring, first, (first + end) / 2));
    BDD second = bdd_refs_push(CALL(other_name, (first + end) / 2, end));
    BDD result = sylvan_and(bdd_refs_sync(SYNC(ring)), second);
    bdd_refs_pop(1);
    return result;
}

VOID_TASK_1(whole_run, void *, count)
{
    *(unsigned *)count = lace_is_worker() ? lace_workers() : 0;
}

int main(void)
{
    setenv("SYLVAN_CHECK", "1", 1);
    lace_init(2, 0);
    lace_startup(0, NULL, NULL);
    sylvan_set_sizes(1 << 12, 1 << 20, 1 << 12, 1 << 12);
    sylvan_init_package();
    LACE_ME;
    BDD all = CALL(ring, 0, 300);
    CHECK(sylvan_set_count(all) == 300 && mtbdd_satcount(all, 300) == 1 && LACE_WORKER_ID == 0);
    SPAWN(ring, 0, 2);
    DROP();
    CHECK(lace_get_head(__lace_worker) == __lace_dq_head && !lace_is_worker());
    sylvan_quit();
    lace_exit();

    unsigned count = 0;
    lace_init(3, 0);
    lace_startup(0, TASK(whole_run), &count);
    CHECK(count == 3 && lace_workers() == 0);
}
