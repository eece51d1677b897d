/* Each iterator gives every solution once, and keeps its diagram through collections. */

#include "zdd/families.h"

static Table seen;

static void note(const uint8_t *cube)
{
    FOR_EACH_POINT(p) {
        int matches = 1;
        for (int v = 0; v < VARIABLES; v++) matches &= cube[v] == 2 || cube[v] == (p >> v & 1);
        seen.at[p] += matches;
    }
}

static void collect(void)
{
    sylvan_ithvar(100);
    sylvan_gc();
    memset(&seen, 0, sizeof seen);
}

static int is_leaf(MTBDD leaf, void *wanted) { return leaf == *(MTBDD *)wanted; }

static void test_tables(void)
{
    BDDSET all = bdd_refs_push(set_of(ALL));
    MTBDD one = mtbdd_refs_push(mtbdd_int64(1)), two = mtbdd_refs_push(mtbdd_int64(2)), leaf;
    ZDD domain = zdd_refs_push(zdd_set_of(ALL));
    for (int round = 0; round < 16; round++) {
        Table table = random_table();
        sylvan_iterator_mode mode = round % 2 ? SYLVAN_ITERATOR_CUBES : SYLVAN_ITERATOR_MINTERMS;
        sylvan_iterator *iterator;
        uint8_t values[VARIABLES];
        int has_item, items = 0;

        CHECK(sylvan_iterator_create(bdd_of(&table), all, mode, &iterator));
        collect();
        CHECK(!sylvan_iterator_next(iterator, values, 3, &has_item) && !zdd_iterator_next(iterator, values, VARIABLES, &has_item));
        while (sylvan_iterator_next(iterator, values, VARIABLES, &has_item) && has_item) note(values), items++;
        CHECK(!memcmp(&seen, &table, sizeof seen) && sylvan_iterator_next(iterator, values, VARIABLES, &has_item) && !has_item);
        CHECK(items == (round % 2 ? sylvan_pathcount(bdd_of(&table)) : sylvan_satcount(bdd_of(&table), all)));
        sylvan_iterator_destroy(iterator);

        mtbdd_iterator_options options = {mode, is_leaf, &one};
        CHECK(mtbdd_iterator_create(mtbdd_ite(bdd_of(&table), one, two), all, &options, &iterator));
        collect();
        while (mtbdd_iterator_next(iterator, values, VARIABLES, &leaf, &has_item) && has_item) {
            CHECK(leaf == one);
            note(values);
        }
        CHECK(!memcmp(&seen, &table, sizeof seen));
        mtbdd_iterator_destroy(iterator);

        CHECK(zdd_iterator_create(zdd_of(&table), domain, &iterator));
        collect();
        while (zdd_iterator_next(iterator, values, VARIABLES, &has_item) && has_item) note(values);
        CHECK(!memcmp(&seen, &table, sizeof seen));
        zdd_iterator_destroy(iterator);
    }
    sylvan_iterator *none = NULL;
    CHECK(!sylvan_iterator_create(all, set_of(7), SYLVAN_ITERATOR_CUBES, &none) && !zdd_iterator_create(domain, zdd_true, &none));
    CHECK(none == NULL);
    sylvan_iterator_destroy(none);
    mtbdd_refs_pop(3), zdd_refs_pop(1);
}

static void test_vectors(void)
{
    MDD set = lddmc_false;
    for (uint32_t n = 999; n > 0; n -= 27) set = lddmc_union_cube(set, (uint32_t[]){n / 100, n / 10 % 10, n % 10}, 3);
    sylvan_iterator *iterator;
    uint32_t digits[3], expected = 0;
    int has_item;
    CHECK(lddmc_iterator_create(set, &iterator));
    collect();
    while (lddmc_iterator_next(iterator, digits, 3, &has_item) && has_item)
        CHECK(100 * digits[0] + 10 * digits[1] + digits[2] == (expected += 27));
    CHECK(expected == 999);
    lddmc_iterator_destroy(iterator);

    CHECK(lddmc_iterator_create(lddmc_false, &iterator) && lddmc_iterator_next(iterator, digits, 3, &has_item) && !has_item);
    lddmc_iterator_destroy(iterator);
    CHECK(lddmc_iterator_create(lddmc_true, &iterator) && lddmc_iterator_next(iterator, NULL, 0, &has_item) && has_item);
    CHECK(lddmc_iterator_next(iterator, NULL, 0, &has_item) && !has_item);
    lddmc_iterator_destroy(iterator);
}

int main(void)
{
    in_every_mode(test_tables);
    in_every_mode(test_vectors);
}
