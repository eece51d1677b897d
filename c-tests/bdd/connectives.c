/* The Boolean connectives against truth tables. */

#include "truth_table.h"

/* Bit 2a + b of `values` is the result for the inputs a and b. */
static const struct {
    BDD (*apply)(BDD, BDD);
    unsigned values;
} connectives[] = {
    {sylvan_and, 0x8},  {sylvan_or, 0xe},  {sylvan_xor, 0x6}, {sylvan_equiv, 0x9},  {sylvan_biimp, 0x9},
    {sylvan_nand, 0x7}, {sylvan_nor, 0x1}, {sylvan_imp, 0xb}, {sylvan_invimp, 0xd}, {sylvan_diff, 0x4},
    {sylvan_less, 0x2},
};

/* Often an earlier operand or its negation, so that the terminal cases come up. */
static Table related_table(Table earlier)
{
    unsigned choice = random_below(6);
    FOR_EACH_POINT(p) earlier.at[p] ^= choice;
    return choice < 2 ? earlier : random_table();
}

static void test(void)
{
    for (int round = 0; round < 40; round++) {
        Table f = random_table(), g = related_table(f), h = related_table(round % 2 ? f : g), expected;
        BDD a = bdd_refs_push(bdd_of(&f)), b = bdd_refs_push(bdd_of(&g)), c = bdd_refs_push(bdd_of(&h));
        FOR_EACH_POINT(p) CHECK(leaf_at(a, p) == (f.at[p] ? sylvan_true : sylvan_false));

        for (size_t i = 0; i < COUNT_OF(connectives); i++) {
            FOR_EACH_POINT(p) expected.at[p] = connectives[i].values >> (2 * f.at[p] + g.at[p]) & 1;
            CHECK(is_bdd_of(connectives[i].apply(a, b), &expected));
        }
        FOR_EACH_POINT(p) expected.at[p] = f.at[p] ? g.at[p] : h.at[p];
        CHECK(is_bdd_of(sylvan_ite(a, b, c), &expected));
        FOR_EACH_POINT(p) expected.at[p] = !f.at[p];
        CHECK(is_bdd_of(sylvan_not(a), &expected));

        int overlap = 0, sticks_out = 0, ones = 0;
        FOR_EACH_POINT(p) overlap |= f.at[p] & g.at[p], sticks_out |= f.at[p] & !g.at[p], ones += f.at[p];
        CHECK(sylvan_disjoint(a, b) == !overlap);
        CHECK(sylvan_subset(a, b) == !sticks_out);
        CHECK(sylvan_isconst(a) == (ones == 0 || ones == POINTS));
        CHECK(sylvan_isnode(a) == !sylvan_isconst(a));
        bdd_refs_pop(3);
    }
}

int main(void)
{
    in_every_mode(test);
}
