/* Arithmetic and comparisons at each point, directly and through the exported operators. */

#include "number_table.h"

#define BOTH(a, b) (a.over && b.over)

static Value divide(Value a, Value b) { return BOTH(a, b) ? ratio(a.top * b.over, a.over * b.top) : undefined; }
static Value modulo(Value a, Value b) { return BOTH(a, b) ? ratio(2 * fmod(real(a), real(b)), 2) : undefined; }
static Value power(Value a, Value b) { return BOTH(a, b) ? ratio(pow(a.top, b.top), pow(a.over, b.top)) : undefined; }
static Value less(Value a, Value b) { return truth(BOTH(a, b) && real(a) < real(b)); }
static Value at_most(Value a, Value b) { return truth(BOTH(a, b) && real(a) <= real(b)); }
static Value equal(Value a, Value b) { return truth(BOTH(a, b) && real(a) == real(b)); }

/* `expression` of each value `x` of `source` that is not false. */
#define MAPPED(source, expression) \
    ({ \
        Table mapped = source; \
        FOR_EACH_POINT(p) { \
            Value x = mapped.at[p]; \
            if (x.over) mapped.at[p] = expression; \
        } \
        mapped; \
    })

#define CHECK_BINARY(name, oracle) \
    expected = dd_of(combined(oracle, s, t)); \
    CHECK(mtbdd_##name(a, b) == expected && mtbdd_apply(a, b, TASK(mtbdd_op_##name)) == expected); \
    CHECK_GMP(gmp_##name(a, b) == expected && mtbdd_apply(a, b, TASK(gmp_op_##name)) == expected)

static void binary(void)
{
    Table s = random_table(), t = random_table();
    MTBDD a = dd_of(s), b = dd_of(t), expected;
    CHECK_BINARY(plus, plus);
    CHECK_BINARY(minus, minus);
    CHECK_BINARY(times, times);
    CHECK_BINARY(min, smaller);
    CHECK_BINARY(max, larger);

    Table divisors = MAPPED(t, x.top ? x : ratio(5, 1)), exponents = MAPPED(t, ratio(llabs(x.top), 1));
    MTBDD divisor = dd_of(divisors);
    expected = dd_of(combined(divide, s, divisors));
    CHECK(mtbdd_divide(a, divisor) == expected);
    CHECK_GMP(gmp_divide(a, divisor) == expected && mtbdd_apply(a, divisor, TASK(gmp_op_divide)) == expected);
    CHECK(is_dd_of(mtbdd_mod(a, divisor), combined(modulo, s, divisors)));
    CHECK(is_dd_of(mtbdd_pow(a, dd_of(exponents)), combined(power, s, exponents)));
    if (type != INTEGER) {
        MTBDD minus_one = keep(leaf_of(ratio(-1, 1)));
        CHECK(is_dd_of(mtbdd_pow(divisor, minus_one), MAPPED(divisors, ratio(x.over, x.top))));
    }
    if (type == DOUBLE) {
        MTBDD base = keep(mtbdd_double(4));
        CHECK(mtbdd_equal_norm_d(keep(mtbdd_logxy(keep(mtbdd_pow(base, a)), base)), a, 1e-12) == mtbdd_true);
    }
}

static void unary(void)
{
    Table s = random_table();
    MTBDD a = dd_of(s), expected = dd_of(MAPPED(s, negate(x)));
    CHECK(mtbdd_negate(a) == expected && mtbdd_uapply(a, TASK(mtbdd_op_negate), 0) == expected);
    CHECK_GMP(gmp_neg(a) == expected && mtbdd_uapply(a, TASK(gmp_op_neg), 0) == expected);
    expected = dd_of(MAPPED(s, ratio(!x.top, 1)));
    CHECK(mtbdd_cmpl(a) == expected && mtbdd_uapply(a, TASK(mtbdd_op_cmpl), 0) == expected);
    expected = dd_of(MAPPED(s, ratio(llabs(x.top), x.over)));
    CHECK_GMP(gmp_abs(a) == expected && mtbdd_uapply(a, TASK(gmp_op_abs), 0) == expected);
    CHECK(is_dd_of(mtbdd_floor(a), MAPPED(s, ratio(floor(real(x)), 1))));
    CHECK(is_dd_of(mtbdd_ceil(a), MAPPED(s, ratio(ceil(real(x)), 1))));

    union { double value; size_t bits; } bound = {random_below(9) / 2.0 - 2};
    expected = dd_of(MAPPED(s, truth(real(x) >= bound.value)));
    CHECK(mtbdd_threshold_double(a, bound.value) == expected);
    CHECK(mtbdd_uapply(a, TASK(mtbdd_op_threshold_double), bound.bits) == expected);
    CHECK_GMP(gmp_threshold_d(a, bound.value) == expected);
    expected = dd_of(MAPPED(s, truth(real(x) > bound.value)));
    CHECK(mtbdd_strict_threshold_double(a, bound.value) == expected);
    CHECK(mtbdd_uapply(a, TASK(mtbdd_op_strict_threshold_double), bound.bits) == expected);
    CHECK_GMP(gmp_strict_threshold_d(a, bound.value) == expected);
}

static void comparisons(void)
{
    Table s = random_table(), t = random_table();
    int shift = random_below(2) * random_below(7);
    t = MAPPED(t, plus(x, ratio(shift, 1)));
    MTBDD a = dd_of(s), b = dd_of(t);
    MTBDD below = dd_of(combined(less, s, t)), not_above = dd_of(combined(at_most, s, t));
    CHECK(is_dd_of(mtbdd_equals(a, b), combined(equal, s, t)));
    CHECK(mtbdd_less_as_bdd(a, b) == below && mtbdd_greater_as_bdd(b, a) == below);
    CHECK(mtbdd_less_or_equal_as_bdd(a, b) == not_above && mtbdd_greater_or_equal_as_bdd(b, a) == not_above);
    CHECK_GMP(gmp_strict_threshold(b, a) == below && mtbdd_apply(b, a, TASK(gmp_op_strict_threshold)) == below);
    CHECK_GMP(gmp_threshold(b, a) == not_above && mtbdd_apply(b, a, TASK(gmp_op_threshold)) == not_above);

    MTBDD is_less = mtbdd_true, is_at_most = mtbdd_true;
    FOR_EACH_POINT(p) {
        if (at_most(t.at[p], s.at[p]).over) is_less = mtbdd_false;
        if (less(t.at[p], s.at[p]).over) is_at_most = mtbdd_false;
    }
    CHECK(mtbdd_less(a, b) == is_less && mtbdd_greater(b, a) == is_less);
    CHECK(mtbdd_leq(a, b) == is_at_most && mtbdd_geq(b, a) == is_at_most);
}

static void norms(void)
{
    type = DOUBLE;
    Table s = random_table(), t = MAPPED(s, plus(x, ratio(random_below(POINTS) ? 0 : 1, 4)));
    if (!random_below(4)) t.at[random_below(POINTS)] = undefined;
    double epsilon = random_below(6) / 8.0;
    MTBDD absolute = mtbdd_true, relative = mtbdd_true, a = dd_of(s), b = dd_of(t);
    FOR_EACH_POINT(p) {
        if (!memcmp(&s.at[p], &t.at[p], sizeof(Value))) continue;
        double distance = fabs(real(s.at[p]) - real(t.at[p]));
        if (!(distance < epsilon)) absolute = mtbdd_false;
        if (!(distance < epsilon * fabs(real(s.at[p])))) relative = mtbdd_false;
    }
    CHECK(mtbdd_equal_norm_d(a, b, epsilon) == absolute && mtbdd_equal_norm_rel_d(a, b, epsilon) == relative);
}

static void booleans(void)
{
    BDD f = dd_of(random_condition()), g = dd_of(random_condition());
    BDD both = keep(sylvan_and(f, g)), either = keep(sylvan_or(f, g)), difference = keep(sylvan_diff(f, g));
    CHECK(mtbdd_times(f, g) == both && mtbdd_min(f, g) == both);
    CHECK(mtbdd_plus(f, g) == either && mtbdd_max(f, g) == either);
    CHECK(mtbdd_minus(f, g) == difference);
}

static void edges_of_the_range(void)
{
    MTBDD zero = keep(mtbdd_double(0)), infinite = keep(mtbdd_double(INFINITY)), nan = keep(mtbdd_double(NAN));
    CHECK(mtbdd_times(infinite, zero) == zero && mtbdd_plus(infinite, zero) == infinite);
    CHECK(mtbdd_min(nan, zero) == nan && mtbdd_max(zero, nan) == nan && mtbdd_equals(nan, nan) == mtbdd_false);
    MTBDD lowest = keep(mtbdd_int64(INT64_MIN)), minus_one = keep(mtbdd_int64(-1));
    CHECK(mtbdd_getint64(mtbdd_mod(lowest, minus_one)) == 0 && mtbdd_getint64(mtbdd_pow(minus_one, lowest)) == 1);
    MTBDD large = keep(mtbdd_fraction(INT32_MAX, UINT32_MAX));
    CHECK(mtbdd_getvalue(mtbdd_divide(large, large)) == (UINT64_C(1) << 32 | 1));
    CHECK(mtbdd_threshold_double(mtbdd_fraction(1, 10), 0.1) == mtbdd_true);
}

static void test(void)
{
    in_rounds(1, edges_of_the_range);
    const Test rounds[] = {binary, unary, comparisons, norms, booleans};
    for (size_t i = 0; i < COUNT_OF(rounds); i++) in_rounds(4, rounds[i]);
}

int main(void)
{
    in_every_mode(test);
}
