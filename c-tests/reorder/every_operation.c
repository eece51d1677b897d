/* Every operation against brute force, under automatic sifting that comes every few nodes and restarts it. */

#include "errors/calls.h"
#include "orders.h"

enum { OPERATIONS_A_ROUND = 12 };

/* Their oracles assume the natural order. */
static int follows_the_order(const char *call)
{
    static const char *const names[] = {"sylvan_pick_representatives", "sylvan_pathcount", "mtbdd_enum_par", "mtbdd_enum_first", "mtbdd_visit_"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strstr(call, names[i])) return 1;
    return 0;
}

VOID_TASK_0(lower_the_thresholds)
{
    sylvan_gc_set_auto_sift(1, NULL);
    zdd_gc_set_auto_sift(1, NULL);
}

static void test(void)
{
    for (size_t first = 0; first < COUNT_OF(descriptions); first += OPERATIONS_A_ROUND) {
        Operands operands;
        sylvan_gc_disable();
        make_operands(&operands);
        sylvan_gc_enable();
        for (size_t number = first; number < first + OPERATIONS_A_ROUND && number < COUNT_OF(descriptions); number++) {
            if (follows_the_order(descriptions[number].call)) continue;
            /* From a random order, sifting has something to change. */
            set_random_order(1);
            reorder_zdds();
            Kind kind = descriptions[number].result;
            uint64_t result = perform(number, &operands, NULL);
            if (kind < SUM) push(&operands, kind, result);
            sylvan_gc_disable();
            REQUIRE(is_right(number, &operands, result) && is_whole(&operands, descriptions[number].operands));
            sylvan_gc_enable();
        }
        release_operands(&operands);
    }
    /* Each round above asks for three at most. */
    CHECK(sylvan_sift_report().reorderings > 4 * COUNT_OF(descriptions));
}

int main(void)
{
    setenv("SYLVAN_CHECK", "1", 1);
    for (int in_task = 0; in_task < 2; in_task++) {
        snprintf(current_mode, sizeof current_mode, in_task ? "4 workers, in a task" : "1 worker, main thread");
        start_library(in_task ? 4 : 1);
#if HAVE_GMP
        gmp_init();
#endif
        sylvan_gc_hook_postgc(TASK(lower_the_thresholds));
        if (in_task) RUN(run_seeded, test, 2);
        else test();
        stop_library();
    }
}
