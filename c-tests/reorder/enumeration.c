/* Loops and callbacks see each path and assignment once, whenever the order changes. */

#include "orders.h"

typedef MTBDD (*Step)(MTBDD, BDDSET, uint8_t *, mtbdd_enum_filter_cb);

static int is_in_cube(unsigned point, const uint8_t *values, unsigned count)
{
    for (unsigned v = 0; v < count; v++)
        if (values[v] != 2 && values[v] != (point >> v & 1)) return 0;
    return 1;
}

/* Over the first `count` variables. Now and then the body has the same loop inside. */
static void check_loop(BDD f, const Table *table, unsigned count, Step first, Step next, int may_nest)
{
    BDDSET variables = bdd_refs_push(set_of((1u << count) - 1));
    Table seen = {{0}};
    uint8_t values[VARIABLES];
    for (BDD rest = first(f, variables, values, NULL); rest != mtbdd_false; rest = next(f, variables, values, NULL)) {
        FOR_EACH_POINT(p) seen.at[p] += is_in_cube(p, values, count) && leaf_at(rest, p) == sylvan_true;
        if (random_below(25) == 0) reorder_somehow(0);
        if (may_nest && random_below(60) == 0) check_loop(f, table, count, first, next, 0);
    }
    CHECK(!memcmp(&seen, table, sizeof seen));
    bdd_refs_pop(1);
}

static void check_iterator(BDD f, const Table *table, sylvan_iterator_mode mode)
{
    sylvan_iterator *iterator;
    Table seen = {{0}};
    uint8_t values[VARIABLES];
    CHECK(sylvan_iterator_create(f, set_of(POINTS - 1), mode, &iterator));
    for (int has_item; sylvan_iterator_next(iterator, values, VARIABLES, &has_item) && has_item;) {
        FOR_EACH_POINT(p) seen.at[p] += is_in_cube(p, values, VARIABLES);
        if (random_below(25) == 0) reorder_somehow(0);
    }
    CHECK(!memcmp(&seen, table, sizeof seen));
    sylvan_iterator_destroy(iterator);
}

/* Negates what is left of a function of variables from 3 on. */
TASK_1(MTBDD, negate_rest, MTBDD, rest)
{
    BDDSET support = mtbdd_support(rest);
    for (uint32_t v = 0; v < 3; v++) CHECK(!sylvan_set_in(support, v));
    return sylvan_not(rest);
}

static void test(void)
{
    for (int round = 0; round < 6; round++) {
        Table table = random_table();
        BDD f = bdd_refs_push(bdd_of(&table));
        unsigned count = round % 2 ? 5 : VARIABLES;
        check_loop(f, &table, count, mtbdd_enum_first, mtbdd_enum_next, 1);
        check_loop(f, &table, count, mtbdd_enum_all_first, mtbdd_enum_all_next, 1);
        check_iterator(f, &table, round % 3 ? SYLVAN_ITERATOR_CUBES : SYLVAN_ITERATOR_MINTERMS);
        reorder_somehow(0);
        CHECK(mtbdd_eval_compose(f, set_of(7), TASK(negate_rest)) == sylvan_not(f));
        bdd_refs_pop(1);
    }
}

int main(void)
{
    in_every_mode(test);
}
