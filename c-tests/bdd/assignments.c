/* Counting, cubes, picking and enumerating, against truth tables. */

#include "truth_table.h"

static unsigned point_of(const uint8_t *values)
{
    unsigned point = 0;
    for (unsigned v = 0; v < VARIABLES; v++) {
        CHECK(values[v] <= 1);
        point |= values[v] << v;
    }
    return point;
}

VOID_TASK_4(tally, void *, visits, BDDVAR *, variables, uint8_t *, values, int, count)
{
    CHECK(count == VARIABLES && lace_is_worker());
    for (unsigned v = 0; v < VARIABLES; v++) CHECK(variables[v] == v);
    ((atomic_int *)visits)[point_of(values)]++;
}

TASK_2(BDD, opposite_point, void *, all, uint8_t *, values)
{
    uint8_t opposite[VARIABLES];
    for (unsigned v = 0; v < VARIABLES; v++) opposite[v] = !values[v];
    return sylvan_cube(*(BDDSET *)all, opposite);
}

static double paths(BDD dd)
{
    return sylvan_isconst(dd) ? dd == sylvan_true : paths(sylvan_low(dd)) + paths(sylvan_high(dd));
}

/* The number of points of `cube`, which must be one path inside `f`. */
static int points_inside(BDD cube, const Table *f)
{
    int count = 0;
    FOR_EACH_POINT(p) if (leaf_at(cube, p) == sylvan_true) {
        CHECK(f->at[p]);
        count++;
    }
    CHECK(paths(cube) == (count > 0));
    return count;
}

static void test_cubes(const Table *f, BDD a)
{
    unsigned mask = random_below(POINTS), fixed = 0, ones = 0, count = 0;
    uint8_t values[VARIABLES];
    for (unsigned bit = 1; bit < POINTS; bit *= 2) {
        if (!(mask & bit)) continue;
        uint8_t value = values[count++] = random_below(3);
        fixed |= value < 2 ? bit : 0, ones |= value == 1 ? bit : 0;
    }
    Table expected;
    BDDSET set = bdd_refs_push(set_of(mask));
    FOR_EACH_POINT(p) expected.at[p] = (p & fixed) == ones;
    CHECK(is_bdd_of(sylvan_cube(set, values), &expected));
    FOR_EACH_POINT(p) expected.at[p] |= f->at[p];
    CHECK(is_bdd_of(sylvan_union_cube(a, set, values), &expected));
    bdd_refs_pop(1);
}

static void test(void)
{
    BDDSET all = bdd_refs_push(set_of(POINTS - 1)), more = bdd_refs_push(set_of(8 * POINTS - 1));
    for (int round = 0; round < 25; round++) {
        Table f = random_table(), mirrored;
        BDD a = bdd_refs_push(bdd_of(&f));
        int ones = 0;
        FOR_EACH_POINT(p) ones += f.at[p];
        CHECK(sylvan_satcount(a, all) == ones && sylvan_satcount(a, more) == 8 * ones);
        CHECK(sylvan_pathcount(a) == paths(a));
        test_cubes(&f, a);

        uint8_t values[VARIABLES];
        CHECK(sylvan_sat_one(a, all, values) == (ones > 0));
        CHECK(ones == 0 || f.at[point_of(values)]);
        CHECK((points_inside(sylvan_sat_one_bdd(a), &f) > 0) == (ones > 0));
        CHECK((points_inside(sylvan_pick_cube(a), &f) > 0) == (ones > 0));
        CHECK(points_inside(sylvan_sat_single(a, all), &f) == (ones > 0));
        CHECK(points_inside(sylvan_pick_single_cube(a, all), &f) == (ones > 0));

        atomic_int serial[POINTS] = {0}, parallel[POINTS] = {0};
        sylvan_enum(a, all, TASK(tally), serial);
        sylvan_enum_par(a, all, TASK(tally), parallel);
        FOR_EACH_POINT(p) CHECK(serial[p] == f.at[p] && parallel[p] == f.at[p]);
        FOR_EACH_POINT(p) mirrored.at[p] = f.at[POINTS - 1 - p];
        if (round % 3 == 0) CHECK(is_bdd_of(sylvan_collect(a, all, TASK(opposite_point), &all), &mirrored));
        bdd_refs_pop(1);
    }
    bdd_refs_pop(2);
}

int main(void)
{
    in_every_mode(test);
}
