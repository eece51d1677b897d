/* Abstraction, matrix products, extremes, and putting diagrams together. */

#include "number_table.h"

#define CHECK_ABSTRACTION(name, oracle) \
    expected = dd_of(abstracted(oracle, s, mask)); \
    CHECK(mtbdd_abstract_##name(a, set) == expected); \
    CHECK(mtbdd_abstract(a, set, TASK(mtbdd_abstract_op_##name)) == expected); \
    CHECK_GMP(gmp_abstract_##name(a, set) == expected); \
    CHECK_GMP(mtbdd_abstract(a, set, TASK(gmp_abstract_op_##name)) == expected)

static void abstraction(void)
{
    Table s = random_table();
    unsigned mask = random_below(POINTS - 1);
    MTBDD a = dd_of(s), set = set_of(mask), expected;
    CHECK_ABSTRACTION(plus, plus);
    CHECK_ABSTRACTION(times, times);
    CHECK_ABSTRACTION(min, smaller);
    CHECK_ABSTRACTION(max, larger);
    CHECK(is_dd_of(mtbdd_minimum(a), abstracted(smaller, s, POINTS - 1)));
    CHECK(is_dd_of(mtbdd_maximum(a), abstracted(larger, s, POINTS - 1)));
}

static void products(void)
{
    Table s = random_table(), t = random_table(), product = combined(times, s, t);
    unsigned mask = random_below(POINTS);
    MTBDD a = dd_of(s), b = dd_of(t), set = set_of(mask);
    MTBDD sum = dd_of(abstracted(plus, product, mask)), best = dd_of(abstracted(larger, product, mask));
    CHECK(mtbdd_and_abstract_plus(a, b, set) == sum && mtbdd_and_exists(b, a, set) == sum);
    CHECK_GMP(gmp_and_abstract_plus(a, b, set) == sum && gmp_and_exists(b, a, set) == sum);
    CHECK(mtbdd_and_abstract_max(a, b, set) == best);
    CHECK_GMP(gmp_and_abstract_max(b, a, set) == best);

    Table condition = random_condition();
    FOR_EACH_POINT(p) if (!condition.at[p].over) s.at[p] = undefined;
    CHECK(is_dd_of(mtbdd_and_abstract_plus(dd_of(condition), a, set), abstracted(plus, s, mask)));
}

/* Whether `p` has a zero at the first variable where it differs from `q`. */
static int is_before(unsigned p, unsigned q)
{
    return (q & (p ^ q) & -(p ^ q)) != 0;
}

static Table argument(Value (*op)(Value, Value), Table s, unsigned mask)
{
    Table best = abstracted(op, s, mask), chosen;
    FOR_EACH_POINT(p) {
        int is_first = s.at[p].over && real(s.at[p]) == real(best.at[p]);
        FOR_EACH_POINT(q) is_first &= (p ^ q) & ~mask || !is_before(q, p) || real(s.at[q]) != real(best.at[p]);
        chosen.at[p] = truth(is_first);
    }
    return chosen;
}

static void arguments(void)
{
    Table s = random_table();
    unsigned mask = random_below(POINTS);
    MTBDD a = dd_of(s), set = set_of(mask);
    CHECK(is_dd_of(mtbdd_min_abstract_representative(a, set), argument(smaller, s, mask)));
    CHECK(is_dd_of(mtbdd_max_abstract_representative(a, set), argument(larger, s, mask)));
}

static void composition(void)
{
    Table s = random_table(), t = random_table(), condition = random_condition(), expected;
    MTBDD a = dd_of(s), b = dd_of(t);
    FOR_EACH_POINT(p) expected.at[p] = condition.at[p].over ? s.at[p] : t.at[p];
    CHECK(is_dd_of(mtbdd_ite(dd_of(condition), a, b), expected));

    unsigned source[POINTS];
    MTBDDMAP map = mtbdd_map_empty();
    FOR_EACH_POINT(p) source[p] = p;
    for (unsigned v = 0; v < VARIABLES; v++) {
        if (random_below(2)) continue;
        condition = random_condition();
        map = keep(mtbdd_map_add(map, v, dd_of(condition)));
        FOR_EACH_POINT(p) source[p] = (source[p] & ~(1u << v)) | (condition.at[p].over != 0) << v;
    }
    FOR_EACH_POINT(p) expected.at[p] = s.at[source[p]];
    CHECK(is_dd_of(mtbdd_compose(a, map), expected));
}

static void cubes(void)
{
    Table s = random_table(), alone, added;
    unsigned mask = random_below(POINTS), variables[VARIABLES], count = 0;
    uint8_t values[VARIABLES];
    for (unsigned v = 0; v < VARIABLES; v++)
        if (mask >> v & 1) variables[count++] = v;
    for (unsigned i = 0; i < count; i++) values[i] = random_below(i + 1 < count ? 4 : 3);
    FOR_EACH_POINT(p) {
        int is_inside = 1;
        for (unsigned i = 0; i < count; i++) {
            unsigned bit = p >> variables[i] & 1;
            if (values[i] < 2) is_inside &= bit == values[i];
            if (values[i] == 3) is_inside &= bit == (p >> variables[++i] & 1);
        }
        alone.at[p] = is_inside ? ratio(7, 1) : undefined;
        added.at[p] = is_inside ? ratio(7, 1) : s.at[p];
    }
    MTBDD a = dd_of(s), set = set_of(mask), seven = keep(leaf_of(ratio(7, 1)));
    CHECK(is_dd_of(mtbdd_cube(set, values, seven), alone));
    CHECK(is_dd_of(mtbdd_union_cube(a, set, values, seven), added));
}

static void test(void)
{
    const Test rounds[] = {abstraction, products, arguments, composition, cubes};
    for (size_t i = 0; i < COUNT_OF(rounds); i++) in_rounds(5, rounds[i]);
}

int main(void)
{
    in_every_mode(test);
}
