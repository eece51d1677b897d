/* ZDDs in any order of their own, beside BDDs in another. */

#include "orders.h"
#include "zdd/families.h"

static int has_member(ZDD dd, unsigned point)
{
    for (uint32_t top = 0; zdd_isnode(dd);) {
        uint32_t variable = zdd_getvar(dd);
        CHECK(zdd_var_to_level(variable) >= top && zdd_gethigh(dd) != zdd_false);
        top = zdd_var_to_level(variable) + 1;
        dd = point >> variable & 1 ? zdd_gethigh(dd) : zdd_getlow(dd);
        point &= ~(1u << variable);
    }
    return dd == zdd_true && point == 0;
}

static int has_members(ZDD dd, const Table *table)
{
    FOR_EACH_POINT(p) if (has_member(dd, p) != table->at[p]) return 0;
    return 1;
}

static unsigned point_of(const uint8_t *values)
{
    unsigned point = 0;
    for (unsigned v = 0; v < VARIABLES; v++) point |= (unsigned)values[v] << v;
    return point;
}

static void check_arrays(ZDD family, ZDD all, const Table *table)
{
    Table seen = {{0}};
    uint8_t values[VARIABLES];
    for (ZDD leaf = zdd_enum_first(family, all, values, NULL); leaf != zdd_false; leaf = zdd_enum_next(family, all, values, NULL)) {
        seen.at[point_of(values)]++;
        if (random_below(60) == 0) reorder_zdds();
    }
    CHECK(!memcmp(&seen, table, sizeof seen));
    sylvan_iterator *iterator;
    CHECK(zdd_iterator_create(family, all, &iterator));
    for (int has_item; zdd_iterator_next(iterator, values, VARIABLES, &has_item) && has_item;) {
        seen.at[point_of(values)] += 2;
        if (random_below(60) == 0) reorder_zdds();
    }
    zdd_iterator_destroy(iterator);
    FOR_EACH_POINT(p) CHECK(seen.at[p] == 3 * table->at[p]);
    seen = *table;
    CHECK(zdd_sample(family, all, random_word(), 1, values) ? table->at[point_of(values)] : family == zdd_false);
    for (unsigned v = 0; v < VARIABLES; v++) values[v] = random_below(2);
    seen.at[point_of(values)] = 1;
    CHECK(has_members(zdd_union_cube(family, all, values, zdd_true), &seen));
}

static void check_cover(BDD f, const Table *table)
{
    ZDD cover = zdd_refs_push(zdd_isop(f, f, NULL));
    CHECK(zdd_cover_to_bdd(cover) == f);
    Table covered = {{0}};
    int32_t literals[VARIABLES + 1];
    double products = 0;
    for (ZDD more = zdd_cover_enum_first(cover, literals); more != zdd_false; more = zdd_cover_enum_next(cover, literals)) {
        unsigned ones = 0, zeros = 0;
        for (int32_t *literal = literals; *literal >= 0; literal++) *(*literal % 2 ? &zeros : &ones) |= 1u << *literal / 2;
        FOR_EACH_POINT(p) covered.at[p] |= (p & ones) == ones && !(p & zeros);
        products++;
        if (random_below(15) == 0) reorder_zdds();
    }
    CHECK(!memcmp(&covered, table, sizeof covered) && products == zdd_pathcount(cover));
    zdd_refs_pop(1);
}

static void check_operations(void)
{
    Table table = random_family(), expected;
    unsigned mask = random_below(POINTS), variable = random_below(VARIABLES);
    ZDD family = zdd_refs_push(zdd_of(&table)), all = zdd_refs_push(zdd_set_of(ALL)), set = zdd_refs_push(zdd_set_of(mask));
    BDD f = bdd_refs_push(bdd_of(&table)), domain = bdd_refs_push(set_of(ALL));
    FILE *file = tmpfile();
    zdd_writer_tobinary(file, &family, 1);
    reorder_zdds();
    reorder_somehow(0);

    CHECK(has_members(family, &table) && zdd_of(&table) == family);
    CHECK(zdd_from_mtbdd(f, domain) == family && zdd_to_mtbdd(family, all) == f);
    CHECK(zdd_set_from_mtbdd(set_of(mask)) == set && zdd_set_contains(set, variable) == (int)(mask >> variable & 1));
    FOR_EACH_POINT(p) expected.at[p] = !(p >> variable & 1) && table.at[p | 1u << variable];
    CHECK(has_members(zdd_eval(family, variable, 1), &expected));
    FOR_EACH_POINT(p) expected.at[p] = p == 1u << variable;
    CHECK(has_members(zdd_ithvar(variable), &expected));
    expected = table;
    FOR_EACH_POINT(p) FOR_EACH_POINT(q) if (q != p && (q & p) == q && table.at[q]) expected.at[p] = 0;
    CHECK(has_members(zdd_minimal(family), &expected));
    ZDD read;
    rewind(file);
    CHECK(zdd_reader_frombinary(file, &read, 1) == 0 && read == family);
    fclose(file);
    check_arrays(family, all, &table);
    check_cover(f, &table);
    zdd_refs_pop(3), bdd_refs_pop(2);
}

static void test(void)
{
    for (int round = 0; round < 12; round++) check_operations();
}

enum { PAIRS = 40 };

/* In the natural order each of these diagrams would have 2^40 nodes. */
static void test_large(void)
{
    start_library(2);
    uint32_t order[2 * PAIRS];
    for (unsigned level = 0; level < 2 * PAIRS; level++) order[level] = level / 2 + level % 2 * PAIRS;
    CHECK(sylvan_set_order(order, 2 * PAIRS) == SYLVAN_REORDER_DONE);
    BDD fails = sylvan_ref(far_pairs(PAIRS)), parts = sylvan_ref(sylvan_set_fromarray(order, 2 * PAIRS));
    ZDD cut_sets = zdd_refs_push(zdd_minimal(zdd_from_mtbdd(fails, parts)));
    CHECK(zdd_pathcount(cut_sets) == PAIRS && zdd_nodecount_one(cut_sets) == 2 * PAIRS + 1);
    ZDD cover = zdd_isop(sylvan_not(fails), sylvan_not(fails), NULL);
    CHECK(zdd_pathcount(cover) == (double)(UINT64_C(1) << PAIRS) && zdd_cover_to_bdd(cover) == sylvan_not(fails));
    stop_library();

    /* One of each pair. */
    start_library(2);
    sylvan_sift_config config;
    CHECK(zdd_gc_set_auto_sift(500, NULL) == SYLVAN_REORDER_DONE && zdd_gc_get_auto_sift(&config) == 500);
    CHECK(config.max_growth == 1.2 && sylvan_gc_get_auto_sift(NULL) == 0);
    ZDD choices = zdd_true;
    zdd_protect(&choices);
    for (uint32_t i = 0; i < PAIRS; i++) {
        ZDD first = zdd_refs_push(zdd_extend_domain(choices, zdd_set_from_array(&i, 1), 1));
        choices = zdd_or(first, zdd_extend_domain(choices, zdd_set_from_array((uint32_t[]){i + PAIRS}, 1), 1));
        zdd_refs_pop(1);
    }
    CHECK(zdd_pathcount(choices) == (double)(UINT64_C(1) << PAIRS) && sylvan_level_to_var(1) == 1);
    stop_library();
}

int main(void)
{
    in_every_mode(test);
    test_large();
}
