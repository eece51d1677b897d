/* MTBDDs through random operations, reorderings and collections, and the families that stay as they are. */

#include "orders.h"

#if HAVE_GMP
#include <sylvan_gmp.h>
#endif

/* A table's values are the leaves' numbers. */
static Table random_values(void)
{
    Table table = random_table(), twos = random_table(), fours = random_table();
    FOR_EACH_POINT(p) table.at[p] += 2 * twos.at[p] + 4 * fours.at[p];
    return table;
}

static MTBDD mtbdd_below(const Table *table, unsigned variable, unsigned point)
{
    if (variable == VARIABLES) return mtbdd_int64(table->at[point]);
    MTBDD low = mtbdd_refs_push(mtbdd_below(table, variable + 1, point));
    MTBDD result = mtbdd_makenode(variable, low, mtbdd_below(table, variable + 1, point | 1u << variable));
    mtbdd_refs_pop(1);
    return result;
}

static int has_values(MTBDD dd, const Table *table)
{
    FOR_EACH_POINT(p) if (mtbdd_getint64(leaf_at(dd, p)) != table->at[p]) return 0;
    mtbdd_refs_push(dd);
    int is_canonical = is_ordered(dd, 0) && mtbdd_test_isvalid(dd) && dd == mtbdd_below(table, 0, 0);
    mtbdd_refs_pop(1);
    return is_canonical;
}

static void check_reading(MTBDD dd, const Table *table)
{
    BDDSET all = mtbdd_refs_push(set_of(POINTS - 1));
    uint8_t values[VARIABLES];
    Table seen = {{0}};
    int nonzero = 0;
    for (MTBDD leaf = mtbdd_enum_all_first(dd, all, values, NULL); leaf != mtbdd_false; leaf = mtbdd_enum_all_next(dd, all, values, NULL)) {
        unsigned point = 0;
        for (unsigned v = 0; v < VARIABLES; v++) point |= (unsigned)values[v] << v;
        CHECK(mtbdd_getint64(leaf) == table->at[point] && sylvan_eval(dd, all, values) == leaf);
        seen.at[point]++;
        nonzero += table->at[point] != 0;
    }
    FOR_EACH_POINT(p) CHECK(seen.at[p] == 1);
    CHECK(mtbdd_satcount(dd, VARIABLES) == nonzero);
    mtbdd_refs_pop(1);
}

static void take_step(unsigned kind)
{
    Table f = random_values(), g = random_values(), h = random_table(), expected = f;
    unsigned mask = random_below(POINTS), point = random_below(POINTS), v = random_below(VARIABLES), count = 0;
    uint8_t values[VARIABLES];
    for (unsigned i = 0; i < VARIABLES; i++)
        if (mask >> i & 1) values[count++] = point >> i & 1;
    MTBDD a = mtbdd_refs_push(mtbdd_below(&f, 0, 0)), b = mtbdd_refs_push(mtbdd_below(&g, 0, 0)), result;
    BDD c = mtbdd_refs_push(bdd_of(&h)), set = mtbdd_refs_push(set_of(mask));
    MTBDDMAP map = mtbdd_refs_push(mtbdd_map_add(mtbdd_map_empty(), v, c));
    FILE *file = tmpfile();
    mtbdd_writer_tobinary(file, &a, 1);
    rewind(file);
    reorder_somehow(0);
    check_reading(a, &f);
    switch (kind) {
    case 0:
        FOR_EACH_POINT(p) expected.at[p] = h.at[p] ? f.at[p] + g.at[p] : g.at[p];
        result = mtbdd_ite(c, mtbdd_plus(a, b), b);
        break;
    case 1:
        FOR_EACH_POINT(p) expected.at[p] *= g.at[p];
        FOR_EACH_POINT(p) if (expected.at[p] > expected.at[p & ~mask]) expected.at[p & ~mask] = expected.at[p];
        FOR_EACH_POINT(p) expected.at[p] = expected.at[p & ~mask];
        result = mtbdd_and_abstract_max(a, b, set);
        break;
    case 2:
        FOR_EACH_POINT(p) expected.at[p] = f.at[p & ~(1u << v)] + f.at[p | 1u << v];
        result = mtbdd_abstract_plus(a, set_of(1u << v));
        break;
    case 3:
        FOR_EACH_POINT(p) expected.at[p] = f.at[(p & ~(1u << v)) | h.at[p] << v];
        result = mtbdd_compose(a, map);
        break;
    case 4:
        FOR_EACH_POINT(p) if (!((p ^ point) & mask)) expected.at[p] = 9;
        result = mtbdd_union_cube(a, set, values, mtbdd_int64(9));
        break;
    case 5:
        FOR_EACH_POINT(p) expected.at[p] = f.at[(p & ~mask) | (point & mask)];
        result = sylvan_cofactor(a, sylvan_cube(set, values));
        break;
    case 6:
        FOR_EACH_POINT(p) if (p >> v & 1) expected.at[p] = g.at[p];
        if (random_below(2)) sylvan_gc();
        result = mtbdd_makenode(v, a, b);
        break;
    default:
        CHECK(mtbdd_reader_frombinary(file, &result, 1) == 0);
    }
    CHECK(has_values(result, &expected));
    fclose(file);
    mtbdd_refs_pop(5);
}

/* In a cube, 3 makes a variable equal to the next larger one of the set. */
static void check_equal_neighbours(void)
{
    Table expected;
    FOR_EACH_POINT(p) expected.at[p] = (p & 1) == (p >> 2 & 1) && p >> 5 & 1;
    set_random_order(1);
    CHECK(means(mtbdd_cube(set_of(0x25), (uint8_t[]){3, 2, 1}, mtbdd_true), &expected));
}

static void check_other_families(void)
{
    sylvan_init_zdd();
    Table table = random_table();
    BDD f = mtbdd_refs_push(bdd_of(&table)), all = mtbdd_refs_push(set_of(POINTS - 1));
    ZDD family = zdd_refs_push(zdd_from_mtbdd(f, all));
    set_random_order(1);
    CHECK(sylvan_set_order(NULL, 0) == SYLVAN_REORDER_DONE && zdd_from_mtbdd(f, all) == family);
    zdd_refs_pop(1);
    mtbdd_refs_pop(2);
#if HAVE_GMP
    mpq_t third;
    gmp_init();
    mpq_init(third);
    mpq_set_ui(third, 1, 3);
    MTBDD dd = mtbdd_refs_push(mtbdd_makenode(0, mtbdd_false, mtbdd_makenode(1, mtbdd_gmp(third), mtbdd_false)));
    CHECK(sylvan_set_order((uint32_t[]){1, 0}, 2) == SYLVAN_REORDER_DONE);
    CHECK(mtbdd_getvar(dd) == 1 && leaf_at(dd, 1) == mtbdd_gmp(third));
    mpq_clear(third);
    mtbdd_refs_pop(1);
#endif
}

static void test(void)
{
    check_other_families();
    for (int step = 0; step < 24; step++) {
        take_step(step % 8);
        check_equal_neighbours();
    }
}

int main(void)
{
    in_every_mode(test);
}
