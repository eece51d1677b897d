/* Client operators, enumeration, visitors and counting. */

#include "number_table.h"

/* a - factor * b, by operations that make nodes of their own. */
TASK_3(MTBDD, subtract_multiple, MTBDD *, a, MTBDD *, b, size_t, factor)
{
    if (!mtbdd_isleaf(*a) || !mtbdd_isleaf(*b)) return mtbdd_invalid;
    return mtbdd_minus(*a, mtbdd_times(*b, leaf_of(ratio(factor, 1))));
}

/* Its results have a variable that is above the leaf's place. */
TASK_2(MTBDD, only_where, MTBDD, dd, size_t, variable)
{
    return mtbdd_isleaf(dd) ? mtbdd_times(dd, mtbdd_ithvar(variable)) : mtbdd_invalid;
}

TASK_1(MTBDD, largest, MTBDD, dd)
{
    return CALL(mtbdd_maximum, dd);
}

static uint64_t subtraction_id;

static void operators(void)
{
    Table s = random_table(), t = random_table(), expected;
    MTBDD a = dd_of(s), b = dd_of(t);
    for (size_t n = 0; n < 3; n++) {
        FOR_EACH_POINT(p) expected.at[p] = minus(s.at[p], times(t.at[p], ratio(n, 1)));
        CHECK(is_dd_of(mtbdd_applyp(a, b, n, TASK(subtract_multiple), subtraction_id), expected));
        FOR_EACH_POINT(p) expected.at[p] = p >> n & 1 ? s.at[p] : undefined;
        CHECK(is_dd_of(mtbdd_uapply(a, TASK(only_where), n), expected));
    }
    unsigned upper = (1u << random_below(VARIABLES + 1)) - 1;
    CHECK(is_dd_of(mtbdd_eval_compose(a, set_of(upper), TASK(largest)), abstracted(larger, s, ~upper)));
}

static MTBDD unwanted;

static int is_wanted(MTBDD leaf)
{
    return leaf != unwanted;
}

typedef MTBDD (*Step)(MTBDD, BDDSET, uint8_t *, mtbdd_enum_filter_cb);

static void check_steps(MTBDD dd, Step first, Step next, unsigned largest_value, mtbdd_enum_filter_cb filter)
{
    BDDSET all = set_of(POINTS - 1);
    uint8_t values[VARIABLES], previous[VARIABLES], seen[POINTS] = {0};
    int count = 0;
    for (MTBDD leaf = first(dd, all, values, filter); leaf != mtbdd_false; leaf = next(dd, all, values, filter)) {
        CHECK(count++ == 0 || memcmp(previous, values, VARIABLES) < 0);
        memcpy(previous, values, VARIABLES);
        for (unsigned v = 0; v < VARIABLES; v++) CHECK(values[v] <= largest_value);
        FOR_EACH_POINT(p) {
            int matches = 1;
            for (unsigned v = 0; v < VARIABLES; v++) matches &= values[v] == 2 || values[v] == (p >> v & 1);
            CHECK(!matches || leaf_at(dd, p) == leaf);
            seen[p] += matches;
        }
    }
    FOR_EACH_POINT(p) CHECK(seen[p] == (leaf_at(dd, p) != mtbdd_false && (!filter || filter(leaf_at(dd, p)))));
}

/* Adds each path's leaf, and one, to the points that take the path. */
VOID_TASK_3(spread, mtbdd_enum_trace_t, trace, MTBDD, leaf, void *, sums)
{
    FOR_EACH_POINT(p) {
        mtbdd_enum_trace_t step = trace;
        while (step && (int)(p >> step->var & 1) == step->val) step = step->prev;
        if (!step) ((uint64_t *)sums)[p] += leaf + 1;
    }
}

static void enumeration(void)
{
    Table s = random_below(3) ? random_table() : random_condition();
    MTBDD dd = dd_of(s);
    unwanted = leaf_at(dd, random_below(POINTS));
    for (int filters = 0; filters < 2; filters++) {
        check_steps(dd, mtbdd_enum_first, mtbdd_enum_next, 2, filters ? is_wanted : NULL);
        check_steps(dd, mtbdd_enum_all_first, mtbdd_enum_all_next, 1, filters ? is_wanted : NULL);
    }
    uint64_t sums[POINTS] = {0};
    mtbdd_enum_par(dd, TASK(spread), sums);
    FOR_EACH_POINT(p) CHECK(sums[p] == leaf_at(dd, p) + 1);

    int count = 0;
    FOR_EACH_POINT(p) count += s.at[p].over && (s.at[p].top || type == BIG);
    CHECK(mtbdd_satcount(dd, VARIABLES) == count && mtbdd_satcount(dd, VARIABLES + 900) == ldexp(count, 900));
}

/* `order` depends on the order of the calls, and is kept only if `is_sequential`. */
typedef struct {
    int is_sequential;
    uint64_t order, sum;
} Record;

static int note(Record *record, MTBDD dd, int weight)
{
    if (record->is_sequential) record->order = record->order * 31 + dd * weight;
    __atomic_add_fetch(&record->sum, (dd + 1) * weight, __ATOMIC_RELAXED);
    return dd != unwanted;
}

TASK_2(int, before, MTBDD, dd, void *, record) { return note(record, dd, 1); }
VOID_TASK_2(after, MTBDD, dd, void *, record) { note(record, dd, 1001); }

static void walk(Record *record, MTBDD dd)
{
    if (note(record, dd, 1) && !mtbdd_isleaf(dd)) {
        walk(record, mtbdd_getlow(dd));
        walk(record, mtbdd_gethigh(dd));
    }
    note(record, dd, 1001);
}

static void visitors(void)
{
    MTBDD dd = dd_of(random_table());
    unwanted = mtbdd_isleaf(dd) ? dd : mtbdd_gethigh(dd);
    Record expected = {1, 0, 0}, sequential = {1, 0, 0}, parallel = {0, 0, 0};
    walk(&expected, dd);
    mtbdd_visit_seq(dd, TASK(before), TASK(after), &sequential);
    mtbdd_visit_par(dd, TASK(before), TASK(after), &parallel);
    mtbdd_visit_par(dd, NULL, NULL, NULL);
    CHECK(sequential.order == expected.order && parallel.sum == expected.sum);

    CHECK(mtbdd_test_isvalid(dd) && sylvan_test_isbdd(dd_of(random_condition())));
    CHECK(!mtbdd_test_isvalid(mtbdd_invalid) && !mtbdd_test_isvalid(UINT64_C(1) << 39));
    /* A map's values may have any variables, so this is a node out of order. */
    CHECK(!mtbdd_test_isvalid(mtbdd_map_add(mtbdd_map_empty(), 3, mtbdd_ithvar(2))));
}

static void test(void)
{
    subtraction_id = cache_next_opid();
    in_rounds(5, operators);
    in_rounds(8, enumeration);
    in_rounds(4, visitors);
}

int main(void)
{
    in_every_mode(test);
}
