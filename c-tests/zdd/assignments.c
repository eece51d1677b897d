/* Cubes with leaves, enumeration, and covers. */

#include "families.h"

static int is_not_true(ZDD leaf)
{
    return leaf != zdd_true;
}

/* The point that comes `rank`th in an enumeration, which changes the last variable fastest. */
static unsigned point_of_rank(unsigned rank)
{
    unsigned point = 0;
    for (int v = 0; v < VARIABLES; v++) point |= (rank >> v & 1) << (VARIABLES - 1 - v);
    return point;
}

static void check_enumeration(ZDD dd, ZDD domain, const ZDD *leaves, zdd_enum_filter_cb filter)
{
    uint8_t values[VARIABLES];
    ZDD leaf = zdd_enum_first(dd, domain, values, filter);
    FOR_EACH_POINT(rank) {
        unsigned p = point_of_rank(rank);
        if (leaves[p] == zdd_false || (filter && !filter(leaves[p]))) continue;
        CHECK(leaf == leaves[p]);
        for (int v = 0; v < VARIABLES; v++) CHECK(values[v] == (p >> v & 1));
        leaf = zdd_enum_next(dd, domain, values, filter);
    }
    CHECK(leaf == zdd_false);
}

static void test_cubes(void)
{
    ZDD domain = zdd_refs_push(zdd_set_of(ALL)), dd = zdd_false, leaves[POINTS] = {zdd_false};
    ZDD choices[] = {zdd_false, zdd_true, zdd_true, zdd_refs_push(mtbdd_int64(7))};
    uint8_t values[VARIABLES];
    zdd_refs_pushptr(&dd);
    for (int round = 0; round < 20; round++) {
        unsigned free = random_below(POINTS), fixed = random_below(POINTS) & ~free;
        ZDD leaf = choices[random_below(COUNT_OF(choices))];
        for (int v = 0; v < VARIABLES; v++) values[v] = free >> v & 1 ? 2 : fixed >> v & 1;
        Table cube;
        FOR_EACH_POINT(p) cube.at[p] = (p & ~free) == fixed;
        CHECK(is_zdd_of(zdd_cube(domain, values, zdd_true), &cube));

        dd = zdd_union_cube(dd, domain, values, leaf);
        FOR_EACH_POINT(p) leaves[p] = cube.at[p] ? leaf : leaves[p];
        check_enumeration(dd, domain, leaves, NULL);
        check_enumeration(dd, domain, leaves, is_not_true);

        MTBDD converted = mtbdd_refs_push(zdd_to_mtbdd(dd, domain));
        FOR_EACH_POINT(p) CHECK(leaf_at(converted, p) == leaves[p]);
        CHECK(zdd_from_mtbdd(converted, set_of(ALL)) == dd);
        mtbdd_refs_pop(1);
    }
    values[3] = 3;
    CHECK(zdd_cube(domain, values, zdd_true) == zdd_invalid && zdd_union_cube(dd, domain, values, zdd_true) == zdd_invalid);
    zdd_refs_popptr(1);
    zdd_refs_pop(2);
}

typedef struct {
    unsigned mask, values;
} Product;

static int is_within(Product product, const Table *bound)
{
    FOR_EACH_POINT(p) if ((p & product.mask) == (product.values & product.mask) && !bound->at[p]) return 0;
    return 1;
}

static void test_covers(void)
{
    for (int round = 0; round < 5; round++) {
        Table lower = random_table(), upper = random_table(), covers = {{0}}, sum;
        FOR_EACH_POINT(p) upper.at[p] |= lower.at[p];
        BDD low = bdd_refs_push(bdd_of(&lower)), high = bdd_refs_push(bdd_of(&upper)), function;
        ZDD cover = zdd_refs_push(zdd_isop(low, high, &function));
        bdd_refs_push(function);
        CHECK(zdd_isop(low, high, NULL) == cover && zdd_cover_to_bdd(cover) == function);

        Product products[POINTS];
        int32_t literals[VARIABLES + 1];
        int count = 0;
        for (ZDD more = zdd_cover_enum_first(cover, literals); more == zdd_true; more = zdd_cover_enum_next(cover, literals)) {
            Product product = {0, 0};
            for (int32_t *l = literals; *l != -1; l++) product.mask |= 1u << *l / 2, product.values |= (*l % 2 == 0) << *l / 2;
            FOR_EACH_POINT(p) covers.at[p] += (p & product.mask) == product.values;
            products[count++] = product;
        }
        CHECK(count == zdd_satcount(cover));
        FOR_EACH_POINT(p) sum.at[p] = covers.at[p] > 0;
        FOR_EACH_POINT(p) CHECK(lower.at[p] <= sum.at[p] && sum.at[p] <= upper.at[p]);
        CHECK(is_bdd_of(function, &sum));

        for (Product *product = products; product < products + count; product++) {
            int is_needed = 0;
            FOR_EACH_POINT(p) is_needed |= (p & product->mask) == product->values && lower.at[p] && covers.at[p] == 1;
            CHECK(is_needed);
            for (unsigned bit = 1; bit < POINTS; bit <<= 1)
                CHECK(!(product->mask & bit) || !is_within((Product){product->mask ^ bit, product->values}, &upper));
        }
        bdd_refs_pop(3);
        zdd_refs_pop(1);
    }
}

static void cover_crossed_bounds(void)
{
    start_library(1);
    zdd_isop(sylvan_true, sylvan_ithvar(0), NULL);
}

int main(void)
{
    in_every_mode(test_cubes);
    in_every_mode(test_covers);
    CHECK(is_refused(cover_crossed_bounds, "lower bound"));
}
