/* Quantifiers, composition and simplification against truth tables. */

#include "truth_table.h"

static Table exists(Table table, unsigned mask)
{
    for (unsigned bit = 1; bit < POINTS; bit *= 2)
        if (mask & bit) FOR_EACH_POINT(p) table.at[p] |= table.at[p ^ bit];
    return table;
}

static Table negation(Table table)
{
    FOR_EACH_POINT(p) table.at[p] ^= 1;
    return table;
}

static int is(BDD dd, Table table)
{
    return is_bdd_of(dd, &table);
}

static unsigned support_of(const Table *table)
{
    unsigned mask = 0;
    for (unsigned bit = 1; bit < POINTS; bit *= 2) FOR_EACH_POINT(p) mask |= table->at[p] != table->at[p ^ bit] ? bit : 0;
    return mask;
}

static void test_quantifiers(const Table *f, BDD a, const Table *g, BDD b)
{
    unsigned mask = random_below(POINTS);
    BDDSET set = bdd_refs_push(set_of(mask));
    Table both;
    FOR_EACH_POINT(p) both.at[p] = f->at[p] & g->at[p];
    CHECK(is(sylvan_exists(a, set), exists(*f, mask)));
    CHECK(is(sylvan_forall(a, set), negation(exists(negation(*f), mask))));
    CHECK(is(sylvan_project(a, set), exists(*f, ~mask)));
    CHECK(is(sylvan_and_exists(a, b, set), exists(both, mask)));
    CHECK(is(sylvan_and_project(a, b, set), exists(both, ~mask)));
    BDDSET support = bdd_refs_push(set_of(support_of(f)));
    CHECK(sylvan_support(a) == support && mtbdd_support(sylvan_not(a)) == support);
    bdd_refs_pop(2);
}

static void test_compose(const Table *f, BDD a)
{
    Table values[VARIABLES], expected;
    BDDMAP map = sylvan_map_empty();
    bdd_refs_pushptr(&map);
    for (unsigned v = 0; v < VARIABLES; v++) {
        unsigned choice = random_below(4), other = choice == 0 ? v : random_below(VARIABLES);
        FOR_EACH_POINT(p) values[v].at[p] = (p >> other & 1) ^ (choice == 2);
        if (choice == 1) map = sylvan_map_add(map, v, sylvan_ithvar(other));
        if (choice == 2) map = sylvan_map_add(map, v, sylvan_nithvar(other));
        if (choice == 3) values[v] = random_table(), map = sylvan_map_add(map, v, bdd_of(&values[v]));
    }
    FOR_EACH_POINT(p) {
        unsigned image = 0;
        for (unsigned v = 0; v < VARIABLES; v++) image |= values[v].at[p] << v;
        expected.at[p] = f->at[image];
    }
    CHECK(is(sylvan_compose(a, map), expected));
    bdd_refs_popptr(1);
}

/* The point of `care` that agrees with `point` on the earliest variables. */
static unsigned nearest(const Table *care, unsigned point)
{
    FOR_EACH_POINT(distance) {
        unsigned flips = 0;
        for (unsigned v = 0; v < VARIABLES; v++) flips |= (distance >> (VARIABLES - 1 - v) & 1) << v;
        if (care->at[point ^ flips]) return point ^ flips;
    }
    return POINTS;
}

static void test_simplification(const Table *f, BDD a, const Table *care, BDD b)
{
    Table constrained, restricted;
    FOR_EACH_POINT(p) constrained.at[p] = b != sylvan_false && f->at[nearest(care, p)];
    CHECK(is(sylvan_constrain(a, b), constrained));
    BDD result = sylvan_restrict(a, b);
    FOR_EACH_POINT(p) restricted.at[p] = leaf_at(result, p) == sylvan_true;
    FOR_EACH_POINT(p) CHECK(!care->at[p] || restricted.at[p] == f->at[p]);
    CHECK(is(result, restricted) && (support_of(&restricted) & ~support_of(f)) == 0);
}

static void test(void)
{
    for (int round = 0; round < 30; round++) {
        Table f = random_table(), g = round % 8 ? random_table() : round % 16 ? f : negation(f);
        BDD a = bdd_refs_push(bdd_of(&f)), b = bdd_refs_push(bdd_of(&g));
        sylvan_set_granularity(round + 1);
        CHECK(sylvan_get_granularity() == round + 1);
        test_quantifiers(&f, a, &g, b);
        test_compose(&f, a);
        test_simplification(&f, a, &g, b);
        bdd_refs_pop(2);
    }
}

int main(void)
{
    in_every_mode(test);
}
