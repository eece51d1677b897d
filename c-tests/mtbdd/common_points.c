/* Comparisons on the points where both operands have a value, against arrays of doubles. */

#include <math.h>

#include "truth_table.h"

enum { DEPTH = 3, CELLS = 1 << DEPTH, UNDEFINED = -1 };

static MTBDD build(const double *cells, unsigned variable, unsigned point)
{
    if (variable == DEPTH) return cells[point] == UNDEFINED ? mtbdd_false : mtbdd_double(cells[point]);
    MTBDD low = mtbdd_refs_push(build(cells, variable + 1, point));
    MTBDD result = mtbdd_makenode(variable, low, build(cells, variable + 1, point | 1u << variable));
    mtbdd_refs_pop(1);
    return result;
}

#define COMPARE(name, holds, ...) \
    do { \
        Table expected; \
        int any = 0, all = 1; \
        FOR_EACH_POINT(p) { \
            double x = s[p % CELLS], y = t[p % CELLS]; \
            int is_common = x != UNDEFINED && y != UNDEFINED; \
            any |= expected.at[p] = is_common && (holds); \
            all &= !is_common || (holds); \
        } \
        CHECK(is_bdd_of(mtbdd_compare_##name(__VA_ARGS__), &expected)); \
        CHECK(mtbdd_any_##name(__VA_ARGS__) == (any ? mtbdd_true : mtbdd_false)); \
        CHECK(mtbdd_all_##name(__VA_ARGS__) == (all ? mtbdd_true : mtbdd_false)); \
    } while (0)

static void test(void)
{
    for (int round = 0; round < 60; round++) {
        double s[CELLS], t[CELLS], bound = random_below(4) / 2.0;
        for (int i = 0; i < CELLS; i++) {
            s[i] = random_below(2) ? (double)UNDEFINED : random_below(4);
            t[i] = random_below(2) ? s[i] : random_below(5) - 1.0;
        }
        MTBDD a = mtbdd_refs_push(build(s, 0, 0)), b = mtbdd_refs_push(build(t, 0, 0));
        COMPARE(lt, x < y, a, b);
        COMPARE(leq, x <= y, a, b);
        COMPARE(geq, x >= y, a, b);
        COMPARE(gt, x > y, a, b);
        COMPARE(equal_abs_double, x == y || fabs(x - y) < bound, a, b, bound);
        COMPARE(equal_rel_double, x == y || fabs((x - y) / x) < bound, a, b, bound);
        mtbdd_refs_pop(2);
    }
}

int main(void)
{
    in_every_mode(test);
}
