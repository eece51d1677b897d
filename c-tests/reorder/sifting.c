/* What sifting finds, its blocks and limits, and what it refuses. */

#include <pthread.h>

#include "orders.h"

enum { PAIRS = 7, WORST = (2 << PAIRS) - 2, BEST = 2 * PAIRS };

static void restore_order(void)
{
    CHECK(sylvan_set_order(NULL, 0) == SYLVAN_REORDER_DONE);
}

static int was_refused(sylvan_reorder_status status, sylvan_reorder_status expected, const char *cause)
{
    sylvan_sift_result report = sylvan_sift_report();
    return status == expected && report.status == expected && strstr(report.reason, cause);
}

/* A function that is not small in any order. */
static Table product_bit(void)
{
    Table table;
    FOR_EACH_POINT(p) table.at[p] = (p & 15) * (p >> 4) >> 3 & 1;
    return table;
}

static void check_limits(BDD f)
{
    CHECK(sylvan_sift(&(sylvan_sift_config){.max_rounds = 9}) == SYLVAN_REORDER_DONE);
    sylvan_sift_result full = sylvan_sift_report();
    CHECK(full.nodes_before == WORST && full.nodes_after == BEST && full.reorderings == 1);
    CHECK(sylvan_nodecount(f) == BEST + 1 && is_far_pairs(f, PAIRS));
    restore_order();
    CHECK(sylvan_nodecount(f) == WORST + 1 && far_pairs(PAIRS) == f);

    CHECK(sylvan_sift(&(sylvan_sift_config){.max_seconds = 1e-300}) == SYLVAN_REORDER_STOPPED);
    CHECK(sylvan_sift_report().swaps == 0);
    CHECK(sylvan_sift(&(sylvan_sift_config){.max_swaps = 30}) == SYLVAN_REORDER_STOPPED);
    /* The variable that was moving still goes back, and then to its best place. */
    CHECK(sylvan_sift_report().swaps <= 30 + 4 * PAIRS && sylvan_nodecount(f) <= WORST && far_pairs(PAIRS) == f);

    /* Where no move gains, a variable that may not add nodes turns back sooner. */
    Table table = product_bit();
    bdd_refs_push(bdd_of(&table));
    CHECK(sylvan_sift(&(sylvan_sift_config){.max_growth = 100, .max_rounds = 99}) == SYLVAN_REORDER_DONE);
    uint64_t swaps[2];
    for (int i = 0; i < 2; i++) {
        CHECK(sylvan_sift(&(sylvan_sift_config){.max_growth = i ? 100 : 1}) == SYLVAN_REORDER_DONE);
        swaps[i] = sylvan_sift_report().swaps;
    }
    CHECK(swaps[0] < swaps[1]);
    bdd_refs_pop(1);
    restore_order();
}

static void check_blocks(BDD f)
{
    /* The first two overlap, and the last has variables without nodes. */
    static const uint32_t blocks[][2] = {{1, 2}, {2, 3}, {8, 2}, {13, 4}};
    for (size_t i = 0; i < COUNT_OF(blocks); i++) CHECK(sylvan_add_block(blocks[i][0], blocks[i][1]) == SYLVAN_REORDER_DONE);
    CHECK(was_refused(sylvan_set_order((uint32_t[]){1, 0, 2}, 3), SYLVAN_REORDER_SPLIT_BLOCK, "block"));
    for (int keep_pairs = 0; keep_pairs < 2; keep_pairs++) {
        CHECK(sylvan_sift(&(sylvan_sift_config){.keep_pairs = keep_pairs}) == SYLVAN_REORDER_DONE);
        CHECK(sylvan_nodecount(f) < WORST && far_pairs(PAIRS) == f);
        for (size_t i = 0; i < COUNT_OF(blocks); i++)
            for (uint32_t k = 0; k < blocks[i][1]; k++)
                CHECK(sylvan_var_to_level(blocks[i][0] + k) == sylvan_var_to_level(blocks[i][0]) + k);
        for (uint32_t v = 0; keep_pairs && v < 20; v += 2)
            CHECK(sylvan_var_to_level(v) % 2 == 0 && sylvan_var_to_level(v + 1) == sylvan_var_to_level(v) + 1);
        restore_order();
    }
    sylvan_clear_blocks();
    CHECK(sylvan_set_order((uint32_t[]){1, 0, 2}, 3) == SYLVAN_REORDER_DONE);
    CHECK(was_refused(sylvan_add_block(1, 2), SYLVAN_REORDER_SPLIT_BLOCK, "block"));
    CHECK(was_refused(sylvan_sift(&(sylvan_sift_config){.keep_pairs = 1}), SYLVAN_REORDER_SPLIT_BLOCK, "pair"));
    restore_order();
}

VOID_TASK_4(sift_in_callback, void *, status, BDDVAR *, variables, uint8_t *, values, int, count)
{
    (void)variables, (void)values, (void)count;
    *(sylvan_reorder_status *)status = CALL(sylvan_sift, NULL);
}

static void check_refusals(BDD f)
{
    sylvan_reorder_status status = SYLVAN_REORDER_DONE;
    BDD x = sylvan_ithvar(0);
    sylvan_enum(x, x, TASK(sift_in_callback), &status);
    CHECK(was_refused(status, SYLVAN_REORDER_IN_OPERATION, "between operations"));
    sylvan_gc_disable();
    CHECK(was_refused(sylvan_sift(NULL), SYLVAN_REORDER_GC_DISABLED, "sylvan_gc_enable"));
    sylvan_gc_enable();
    CHECK(was_refused(sylvan_sift(&(sylvan_sift_config){.max_growth = 0.5}), SYLVAN_REORDER_BAD_ARGUMENT, "max_growth"));
    CHECK(was_refused(sylvan_gc_set_auto_sift(1, &(sylvan_sift_config){.max_seconds = -1}), SYLVAN_REORDER_BAD_ARGUMENT, "max_seconds"));
    CHECK(was_refused(sylvan_set_order((uint32_t[]){1, 1}, 2), SYLVAN_REORDER_BAD_ARGUMENT, "once"));
    CHECK(was_refused(sylvan_set_order((uint32_t[]){0, 2}, 2), SYLVAN_REORDER_BAD_ARGUMENT, "once"));
    CHECK(was_refused(sylvan_add_block(UINT32_MAX, 2), SYLVAN_REORDER_BAD_ARGUMENT, "below"));
    CHECK(sylvan_nodecount(f) == WORST + 1);
}

/* In the natural order the sum would have 2^17 nodes. */
static void check_automatic(void)
{
    CHECK(sylvan_gc_set_auto_sift(200, NULL) == SYLVAN_REORDER_DONE);
    BDD f = far_pairs(16);
    CHECK(sylvan_nodecount(f) < 1 << 14 && is_far_pairs(f, 16));
    CHECK(sylvan_gc_set_auto_sift(0, NULL) == SYLVAN_REORDER_DONE);
    restore_order();
    CHECK(sylvan_nodecount(far_pairs(11)) == (1 << 12) - 1);
}

static void test(void)
{
    CHECK(sylvan_var_to_level(3) == 3 && sylvan_sift_report().reorderings == 0);
    MDD vector = lddmc_refs_push(lddmc_cube((uint32_t[]){4, 2, 9}, 3));
    BDD f = sylvan_ref(far_pairs(PAIRS));
    check_limits(f);
    check_blocks(f);
    check_refusals(f);
    sylvan_deref(f);
    check_automatic();
    CHECK(lddmc_cube((uint32_t[]){4, 2, 9}, 3) == vector);
    lddmc_refs_pop(1);
    CHECK(sylvan_sift(NULL) == SYLVAN_REORDER_DONE && sylvan_sift_report().nodes_before == 0);
}

/* Neighbours that belong together fit in the table; the natural order does not. */
static void test_small_table(void)
{
    enum { MANY = 14 };
    uint32_t order[2 * MANY];
    for (unsigned level = 0; level < 2 * MANY; level++) order[level] = level / 2 + level % 2 * MANY;
    lace_start(2, 0);
    sylvan_set_sizes(1 << 12, 1 << 12, 1 << 12, 1 << 12);
    sylvan_init_package();
    CHECK(sylvan_set_order(order, 2 * MANY) == SYLVAN_REORDER_DONE);
    BDD f = sylvan_ref(far_pairs(MANY));
    CHECK(was_refused(sylvan_set_order(NULL, 0), SYLVAN_REORDER_NO_ROOM, "larger table"));
    CHECK(sylvan_level_to_var(1) == MANY && far_pairs(MANY) == f && is_far_pairs(f, MANY));

    /* With the table nearly full, a search soon has too many nodes. */
    Table table = product_bit();
    BDD g = sylvan_ref(bdd_of(&table));
    CHECK(sylvan_sift(&(sylvan_sift_config){.max_growth = 100, .max_rounds = 99}) == SYLVAN_REORDER_DONE);
    size_t filled;
    sylvan_table_usage(&filled, NULL);
    for (size_t value = filled + 1; value < 4096; value++) mtbdd_ref(mtbdd_int64(value));
    CHECK(sylvan_sift(&(sylvan_sift_config){.max_growth = 100}) == SYLVAN_REORDER_STOPPED);
    CHECK(is_far_pairs(f, MANY) && is_ordered(g, 0));
    FOR_EACH_POINT(p) CHECK(leaf_at(g, p) == (table.at[p] ? sylvan_true : sylvan_false));
    stop_library();
}

static void *build_again_and_again(void *expected)
{
    for (int round = 0; round < 300; round++) CHECK(far_pairs(PAIRS) == *(BDD *)expected);
    __atomic_store_n((BDD *)expected + 1, sylvan_true, __ATOMIC_RELEASE);
    return NULL;
}

/* A reordering waits for no operation: it comes between two, or is refused. */
static void test_beside_a_thread(void)
{
    start_library(4);
    BDD shared[2] = {sylvan_ref(far_pairs(PAIRS)), sylvan_false};
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, build_again_and_again, shared) == 0);
    for (int round = 0; round < 200 && __atomic_load_n(&shared[1], __ATOMIC_ACQUIRE) == sylvan_false; round++) {
        sylvan_reorder_status status = round % 2 ? sylvan_set_order(NULL, 0) : sylvan_sift(NULL);
        CHECK(status == SYLVAN_REORDER_DONE || status == SYLVAN_REORDER_IN_OPERATION);
    }
    CHECK(pthread_join(thread, NULL) == 0);
    stop_library();
}

int main(void)
{
    in_every_mode(test);
    test_small_table();
    test_beside_a_thread();
}
