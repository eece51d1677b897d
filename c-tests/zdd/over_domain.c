/* The connectives that need a domain, and their like, against truth tables. */

#include "families.h"

#define EXPECT(result, value) \
    do { \
        FOR_EACH_POINT(p) expected.at[p] = (value); \
        CHECK(is_zdd_of(result, &expected)); \
    } while (0)

static int has_odd_count(const Table *table, unsigned mask, unsigned point)
{
    int parity = 0;
    FOR_EACH_POINT(other) parity ^= table->at[other] && !((other ^ point) & ~mask);
    return parity;
}

static void test(void)
{
    for (int round = 0; round < 30; round++) {
        Table s = random_family(), t = random_family(), expected;
        unsigned mask = random_below(POINTS), point = random_below(POINTS);
        ZDD a = zdd_refs_push(zdd_of(&s)), b = zdd_refs_push(zdd_of(&t)), domain = zdd_refs_push(zdd_set_of(ALL));
        EXPECT(zdd_equiv(a, b, domain), s.at[p] == t.at[p]);
        EXPECT(zdd_nand(a, b, domain), !(s.at[p] && t.at[p]));
        EXPECT(zdd_nor(a, b, domain), !(s.at[p] || t.at[p]));
        EXPECT(zdd_imp(a, b, domain), !s.at[p] || t.at[p]);
        EXPECT(zdd_unique(a, zdd_set_of(mask)), has_odd_count(&s, mask, p));

        int shared = 0;
        FOR_EACH_POINT(p) shared |= s.at[p] && t.at[p];
        CHECK(zdd_disjoint(a, b) == !shared && zdd_disjoint(zdd_diff(a, b), b) == 1 && zdd_disjoint(a, zdd_invalid) == -1);

        uint8_t values[VARIABLES];
        for (int v = 0; v < VARIABLES; v++) values[v] = point >> v & 1;
        CHECK(zdd_eval_assignment(a, domain, values, VARIABLES) == (s.at[point] ? zdd_true : zdd_false));
        CHECK(zdd_eval_assignment(a, domain, values, VARIABLES - 1) == zdd_invalid);
        zdd_refs_pop(3);
    }
}

int main(void)
{
    in_every_mode(test);
}
