/* Cofactors, evaluation, unique quantification and representatives against truth tables. */

#include "truth_table.h"

/* The bits of `point` in `mask` as a number, with variable 0 as the highest digit. */
static unsigned rank(unsigned point, unsigned mask)
{
    unsigned number = 0;
    for (int v = 0; v < VARIABLES; v++) number = number << 1 | ((point & mask) >> v & 1);
    return number;
}

static void test(void)
{
    BDDSET all = bdd_refs_push(set_of(POINTS - 1));
    for (int round = 0; round < 40; round++) {
        Table table = random_table(), expected;
        unsigned mask = random_below(POINTS) & (round % 2 ? random_below(POINTS) : ~0u), point = random_below(POINTS);
        BDD f = bdd_refs_push(bdd_of(&table)), variables = bdd_refs_push(set_of(mask));

        uint8_t values[VARIABLES], literals[VARIABLES];
        for (int v = 0; v < VARIABLES; v++) values[v] = point >> v & 1, literals[v] = mask >> v & 1 ? values[v] : 2;
        CHECK(sylvan_eval(f, all, values) == (table.at[point] ? sylvan_true : sylvan_false));
        FOR_EACH_POINT(p) expected.at[p] = table.at[(p & ~mask) | (point & mask)];
        CHECK(is_bdd_of(sylvan_cofactor(f, sylvan_cube(all, literals)), &expected));

        FOR_EACH_POINT(p) {
            expected.at[p] = 0;
            FOR_EACH_POINT(q) expected.at[p] ^= !((p ^ q) & ~mask) && table.at[q];
        }
        CHECK(is_bdd_of(sylvan_unique(f, variables), &expected));

        FOR_EACH_POINT(p) {
            expected.at[p] = table.at[p];
            FOR_EACH_POINT(q) if (!((p ^ q) & ~mask) && table.at[q] && rank(q, mask) < rank(p, mask)) expected.at[p] = 0;
        }
        CHECK(is_bdd_of(sylvan_pick_representatives(f, variables), &expected));
        bdd_refs_pop(2);
    }
    bdd_refs_pop(1);
}

static void cofactor_by_a_disjunction(void)
{
    start_library(1);
    sylvan_cofactor(sylvan_true, sylvan_not(set_of(3)));
}

static void evaluate_with_too_few_variables(void)
{
    start_library(1);
    sylvan_eval(bdd_refs_push(set_of(3)), set_of(2), (uint8_t[]){1});
}

int main(void)
{
    in_every_mode(test);
    CHECK(is_refused(cofactor_by_a_disjunction, "conjunction of literals"));
    CHECK(is_refused(evaluate_with_too_few_variables, "variable 0"));
}
