/* The searches do work in step with their input. Work is counted in nodes, with collection off. */

#include "check.h"

static size_t nodes_made(void)
{
    size_t filled;
    sylvan_table_usage(&filled, NULL);
    return filled;
}

/* Each part sets one bit of its own. */
static void test_reach_on_independent_parts(void)
{
    enum { PARTS = 3000 };
    static sylvan_part_t parts[PARTS];
    BDD initial = sylvan_true;
    for (uint32_t i = PARTS; i-- > 0;) {
        parts[i].variables = sylvan_set_fromarray((uint32_t[]){2 * i, 2 * i + 1}, 2);
        parts[i].relation = sylvan_cube(parts[i].variables, (uint8_t[]){0, 1});
        initial = sylvan_makenode(2 * i, initial, sylvan_false);
    }
    size_t before = nodes_made();
    CHECK(sylvan_reach(initial, parts, PARTS, NULL, NULL) == sylvan_true);
    CHECK(nodes_made() - before < 50 * PARTS);
}

enum { LAST = 20000 };

static int count_up(void *context, size_t group, const uint32_t *source, void *successors)
{
    (void)context, (void)group;
    if (source[0] < LAST) sylvan_add_successor(successors, (uint32_t[]){source[0] + 1}, NULL);
    return 0;
}

static void test_many_values(void)
{
    sylvan_group_t group = {(size_t[]){0}, 1, (size_t[]){0}, 1};
    sylvan_model_t model = {1, &group, 1, count_up, NULL, NULL};
    MDD zero = lddmc_cube((uint32_t[]){0}, 1);
    lddmc_part_t part;
    size_t before = nodes_made();
    MDD all = lddmc_explore(zero, &model, &part);
    CHECK(lddmc_satcount(all) == LAST + 1);
    CHECK(lddmc_saturate(zero, &part, 1, NULL, NULL) == all && lddmc_reach(zero, &part, 1, NULL, NULL) == all);
    CHECK(nodes_made() - before < 50 * LAST);
}

static int stop_early(void *latest, uint64_t rounds)
{
    *(uint64_t *)latest = rounds;
    return rounds >= 8;
}

/* The whole trace is one layer, so only a report from inside that layer can stop it. */
static void test_a_trace_reports_within_a_layer(void)
{
    enum { PARTS = 64 };
    lddmc_part_t parts[PARTS];
    for (uint32_t i = 0; i < PARTS; i++)
        parts[i] = (lddmc_part_t){lddmc_cube((uint32_t[]){0, i + 1}, 2), lddmc_cube((uint32_t[]){1, 2, -1}, 3)};
    MDD first = lddmc_cube((uint32_t[]){0}, 1), last = lddmc_cube((uint32_t[]){PARTS}, 1);
    uint64_t rounds = 0;
    CHECK(lddmc_shortest_trace(first, last, parts, PARTS, stop_early, &rounds) == NULL && rounds == 8);
}

static void count_in_two_bits(void)
{
    start_library(1);
    sylvan_group_t group = {(size_t[]){0}, 1, (size_t[]){0}, 1};
    sylvan_explore(sylvan_true, &(sylvan_model_t){1, &group, 1, count_up, NULL, NULL}, 2, NULL);
}

static void name_a_missing_slot(void)
{
    start_library(1);
    sylvan_group_t group = {(size_t[]){1}, 1, NULL, 0};
    lddmc_explore(lddmc_cube((uint32_t[]){0}, 1), &(sylvan_model_t){1, &group, 1, count_up, NULL, NULL}, NULL);
}

int main(void)
{
    CHECK(is_refused(count_in_two_bits, "the value 4 does not fit in 2 bits"));
    CHECK(is_refused(name_a_missing_slot, "the slots of group 0 must increase and be below 1"));
    lace_start(1, 0);
    sylvan_set_sizes(1 << 22, 1 << 22, 1 << 18, 1 << 18);
    sylvan_init_package();
    sylvan_init_mtbdd();
    sylvan_init_ldd();
    sylvan_gc_disable();
    test_reach_on_independent_parts();
    test_many_values();
    test_a_trace_reports_within_a_layer();
    stop_library();
}
