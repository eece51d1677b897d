/* Making, reading and counting nodes, under all of the functions' names. */

#include "truth_table.h"

typedef struct {
    MTBDD plain[2 * POINTS];
    size_t nodes, leaves;
} Census;

/* Counts what `dd` leads to, and checks each node on the way. */
static void visit(Census *census, MTBDD dd)
{
    MTBDD plain = dd & ~mtbdd_complement;
    CHECK(mtbdd_hascomp(dd) == (dd != plain) && mtbdd_isnode(dd) == !mtbdd_isleaf(dd));
    CHECK(mtbdd_not(dd) == (dd ^ mtbdd_complement) && mtbdd_comp(dd) == mtbdd_not(dd));
    for (size_t i = 0; i < census->nodes; i++)
        if (census->plain[i] == plain) return;
    census->plain[census->nodes++] = plain;
    if (mtbdd_isleaf(dd)) {
        census->leaves += plain != mtbdd_false;
        return;
    }
    uint32_t variable = mtbdd_getvar(dd);
    MTBDD low = mtbdd_getlow(dd), high = mtbdd_gethigh(dd);
    CHECK(sylvan_var(dd) == variable && sylvan_low(dd) == low && sylvan_high(dd) == high && low != high);
    CHECK(mtbdd_makenode(variable, low, high) == dd && _mtbdd_makenode(variable, low, high) == dd);
    CHECK(mtbdd_makenode(variable, low, low) == low);
    visit(census, low), visit(census, high);
}

static MTBDD random_mtbdd(uint32_t variable)
{
    if (variable == 5) return mtbdd_int64(random_below(9));
    MTBDD low = mtbdd_refs_push(random_mtbdd(variable + 1));
    MTBDD result = mtbdd_makenode(variable, low, random_mtbdd(variable + 1));
    mtbdd_refs_pop(1);
    return result;
}

static void test(void)
{
    sylvan_init_bdd();
    for (int round = 0; round < 20; round++) {
        Table f = random_table();
        MTBDD dds[2] = {mtbdd_refs_push(bdd_of(&f)), 0};
        dds[1] = mtbdd_refs_push(random_mtbdd(0));
        Census together = {{0}, 0, 0};
        for (int i = 0; i < 2; i++) {
            Census alone = {{0}, 0, 0};
            visit(&alone, dds[i]), visit(&together, dds[i]);
            CHECK(mtbdd_nodecount(dds[i]) == alone.nodes && sylvan_nodecount(dds[i]) == alone.nodes);
            CHECK(mtbdd_leafcount(dds[i]) == alone.leaves);
        }
        CHECK(mtbdd_nodecount_more(dds, 2) == together.nodes && mtbdd_leafcount_more(dds, 2) == together.leaves);
        mtbdd_refs_pop(2);

        uint32_t variable = round ? random_below(1 << 24) : (1 << 24) - 1;
        MTBDD literal = mtbdd_ithvar(variable);
        CHECK(mtbdd_getvar(literal) == variable && mtbdd_getlow(literal) == mtbdd_false && mtbdd_gethigh(literal) == mtbdd_true);
    }
}

int main(void)
{
    in_every_mode(test);
}
