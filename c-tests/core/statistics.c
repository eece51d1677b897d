/* The counters count what happened if SYLVAN_STATS is 1, and otherwise stay 0. */

#include "check.h"

static sylvan_stats_t snapshot(void)
{
    sylvan_stats_t totals;
    memset(&totals, 0xff, sizeof totals);
    sylvan_stats_snapshot(&totals);
    return totals;
}

static int is_all_zero(void)
{
    sylvan_stats_t totals = snapshot(), zero = {{0}, {0}, {0}};
    return memcmp(&totals, &zero, sizeof zero) == 0;
}

#define COUNTED(counter, amount) (snapshot().counters[counter] == SYLVAN_STATS * (amount))

VOID_TASK_0(count_on_each_worker)
{
    sylvan_stats_count(ZDD_ISOP);
    sylvan_stats_add(ZDD_ISOP_CACHED, 10);
}

static void test_report(uint64_t expected_puts)
{
    char text[4096] = "";
    FILE *file = fmemopen(text, sizeof text - 1, "w");
    sylvan_stats_report(file);
    fclose(file);
    unsigned steps, puts, hits;
    const char *row = strstr(text, "BDD_AND ");
    if (SYLVAN_STATS) CHECK(row && sscanf(row, "BDD_AND %u %u %u", &steps, &puts, &hits) == 3 && steps == 5 && puts == expected_puts && hits == 2);
    CHECK(!strstr(text, SYLVAN_STATS ? "BDD_XOR" : "\n"));
}

int main(void)
{
    start_library(3);
    CHECK(is_all_zero());
    BDD a = sylvan_ref(sylvan_ithvar(0)), b = sylvan_ref(sylvan_ithvar(1));
    sylvan_ithvar(0), lddmc_makenode(1, lddmc_true, lddmc_false);
    sylvan_and(a, b);
    CHECK(COUNTED(BDD_NODES_CREATED, 3) && COUNTED(BDD_NODES_REUSED, 1) && COUNTED(LDD_NODES_CREATED, 1) && COUNTED(LLMSSET_LOOKUP, 5));
    CHECK(COUNTED(BDD_AND, 1) && COUNTED(BDD_AND_CACHED, 0));

    /* Only a step that branches is sure to use the cache. This one branches into two that do not. */
    BDD c = sylvan_ref(sylvan_ithvar(2)), d = sylvan_ref(sylvan_ithvar(3));
    BDD f = sylvan_ref(sylvan_makenode(0, b, c)), g = sylvan_ref(sylvan_makenode(0, d, sylvan_not(d)));
    sylvan_stats_reset();
    sylvan_and(f, g), sylvan_and(f, g), sylvan_and(g, f);
    uint64_t puts = snapshot().counters[BDD_AND_CACHEDPUT];
    CHECK(COUNTED(BDD_AND, 5) && COUNTED(BDD_AND_CACHED, 2) && (puts > 0) == SYLVAN_STATS && puts <= 3);
    sylvan_gc();
    TOGETHER(count_on_each_worker);
    CHECK(COUNTED(SYLVAN_GC_COUNT, 1) && COUNTED(ZDD_ISOP, 3) && COUNTED(ZDD_ISOP_CACHED, 30));
    test_report(puts);

    sylvan_stats_reset();
    CHECK(is_all_zero());
    sylvan_timer_start(SYLVAN_GC);
    usleep(1);
    sylvan_timer_stop(SYLVAN_GC);
    CHECK((snapshot().timers[SYLVAN_GC] > 0) == SYLVAN_STATS);
    sylvan_stats_init();
    CHECK(is_all_zero());
    stop_library();
}
