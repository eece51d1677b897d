/* Every operation against brute force, under automatic sifting that comes every few nodes and restarts it. */

#include "errors/calls.h"
#include "orders.h"

enum { OPERATIONS_A_ROUND = 12 };

/* These or their oracles assume the natural order. */
static int follows_the_order(const char *call)
{
    static const char *const names[] = {"_representative", "sylvan_pathcount", "mtbdd_enum_par", "mtbdd_enum_first", "mtbdd_visit_", "own_and"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strstr(call, names[i])) return 1;
    return 0;
}

/* Returns how often the library sifted by itself. */
static uint64_t check_call(size_t number, Operands *operands)
{
    /* From a random order, sifting has something to change. */
    set_random_order(1);
    reorder_zdds();
    uint64_t before = sylvan_sift_report().reorderings;
    sylvan_gc_set_auto_sift(1, NULL);
    zdd_gc_set_auto_sift(1, NULL);
    /* Garbage, so that sifting falls due at a random point of the call or its check. */
    for (uint32_t left = random_below(200); left > 0; left--) mtbdd_int64(random_word());
    Kind kind = descriptions[number].result;
    uint64_t result = perform(number, operands, NULL);
    if (kind < SUM) push(operands, kind, result);
    REQUIRE(is_right(number, operands, result) && is_whole(operands, descriptions[number].operands));
    return sylvan_sift_report().reorderings - before;
}

static void test(void)
{
    uint64_t siftings = 0;
    for (size_t first = 0; first < COUNT_OF(descriptions); first += OPERATIONS_A_ROUND) {
        Operands operands;
        make_operands(&operands);
        for (size_t number = first; number < first + OPERATIONS_A_ROUND && number < COUNT_OF(descriptions); number++)
            if (!follows_the_order(descriptions[number].call)) siftings += check_call(number, &operands);
        release_operands(&operands);
    }
    printf("%s: %d automatic siftings\n", current_mode, (int)siftings);
    CHECK(siftings > COUNT_OF(descriptions) / 2);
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
        if (in_task) RUN(run_seeded, test, 2);
        else test();
        stop_library();
    }
}
