/* Images and closure against truth tables. Even variables are sources, and odd ones targets. */

#include "truth_table.h"

enum { SOURCES = 0x55, TARGETS = 0xaa };

#define FOR_EACH_STATE(s) FOR_EACH_POINT(s) if (!(s & TARGETS))

static Table without_targets(Table table)
{
    FOR_EACH_POINT(p) table.at[p] = table.at[p & SOURCES];
    return table;
}

/* Whether `relation` leads from `from` to `to`, if it speaks of only the sources in `spoken`. */
static int has_step(const Table *relation, unsigned spoken, unsigned from, unsigned to)
{
    unsigned pairs = spoken | spoken << 1, point = (from | to << 1) & pairs;
    if ((from ^ to) & ~spoken) return 0;
    FOR_EACH_POINT(p) if ((p & pairs) == point && relation->at[p]) return 1;
    return 0;
}

static void test_images(const Table *relation, BDD r)
{
    unsigned spoken = random_below(3) ? random_below(POINTS) & SOURCES : SOURCES;
    unsigned listed = spoken | (random_below(2) ? spoken << 1 : 0);
    BDDSET variables = bdd_refs_push(spoken == SOURCES && random_below(2) ? sylvan_false : set_of(listed));
    Table set = without_targets(random_table()), second = random_table(), next = {{0}}, previous = {{0}}, chained = {{0}};
    FOR_EACH_STATE(from) FOR_EACH_STATE(to) if (has_step(relation, spoken, from, to)) {
        next.at[to] |= set.at[from];
        previous.at[from] |= set.at[to];
        /* The second relation's targets are passed through, whether or not they are spoken of. */
        FOR_EACH_STATE(last) chained.at[from | last << 1] |= second.at[to | last << 1];
    }
    next = without_targets(next), previous = without_targets(previous);
    BDD s = bdd_refs_push(bdd_of(&set));
    CHECK(is_bdd_of(sylvan_relnext(s, r, variables), &next));
    CHECK(is_bdd_of(sylvan_relprev(r, s, variables), &previous));
    CHECK(is_bdd_of(sylvan_relprev(r, bdd_of(&second), variables), &chained));
    bdd_refs_pop(2);
}

static void test(void)
{
    for (int round = 0; round < 40; round++) {
        Table relation = random_table();
        BDD r = bdd_refs_push(bdd_of(&relation));
        test_images(&relation, r);
        FOR_EACH_STATE(via) FOR_EACH_STATE(from) FOR_EACH_STATE(to)
            relation.at[from | to << 1] |= relation.at[from | via << 1] & relation.at[via | to << 1];
        CHECK(is_bdd_of(sylvan_closure(r), &relation));
        bdd_refs_pop(1);
    }
}

int main(void)
{
    in_every_mode(test);
}
