/* Samples are solutions, equally frequent, and decided by the seed. */

#include <math.h>

#include "families.h"

enum { BDD_FAMILY, ZDD_FAMILY, LDD_FAMILY, FAMILIES, SAMPLES = 4000, DEEP = 300 };

static ZDD first_variables(uint32_t count)
{
    uint32_t variables[DEEP];
    for (uint32_t v = 0; v < count; v++) variables[v] = v;
    return zdd_set_from_array(variables, count);
}

/* Draws `count` rows of `width` bits, of which an LDD has `per_value` at each position. */
static int draw(int family, Families all, unsigned width, unsigned per_value, uint64_t seed, size_t count, uint8_t *bits)
{
    if (family == BDD_FAMILY) return sylvan_sample(all.bdd, all.variables, seed, count, bits);
    if (family == ZDD_FAMILY) return zdd_sample(all.zdd, first_variables(width), seed, count, bits);
    static uint32_t values[SAMPLES * VARIABLES];
    int has_any = lddmc_sample(all.ldd, width / per_value, seed, count, values);
    for (size_t i = 0; i < count * width; i++) bits[i] = values[i / per_value] >> i % per_value & 1;
    return has_any;
}

static uint8_t bits[SAMPLES * VARIABLES], again[SAMPLES * VARIABLES];

static void check_table(int family, Families all, const Table *table)
{
    unsigned solutions = solutions_of(table), seen[POINTS] = {0};
    uint64_t seed = random_word();
    CHECK(draw(family, all, VARIABLES, 2, seed, SAMPLES, bits) == (solutions > 0));
    if (solutions == 0) return;
    for (unsigned i = 0; i < SAMPLES; i++) {
        unsigned point = 0;
        for (unsigned v = 0; v < VARIABLES; v++) point |= bits[i * VARIABLES + v] << v;
        CHECK(point < POINTS && table->at[point]);
        seen[point]++;
    }
    /* Pearson's statistic, within eight standard deviations of its mean. */
    double mean = (double)SAMPLES / solutions, statistic = 0;
    FOR_EACH_POINT(p) statistic += table->at[p] * pow(seen[p] - mean, 2) / mean;
    CHECK(statistic < solutions + 8 * sqrt(2 * solutions));

    CHECK(draw(family, all, VARIABLES, 2, seed, 100, again) && memcmp(bits, again, 100 * VARIABLES) == 0);
    CHECK(draw(family, all, VARIABLES, 2, seed + 1, 100, again));
    CHECK((memcmp(bits, again, 100 * VARIABLES) == 0) == (solutions == 1));
}

/* With 2^300 - 1 solutions the weights are rounded. Each variable is true about half of the time. */
static void check_deep(int family, Families all)
{
    CHECK(draw(family, all, DEEP, 1, random_word(), 100, bits));
    for (unsigned v = 0; v < DEEP; v++) {
        unsigned ones = 0;
        for (unsigned i = 0; i < 100; i++) ones += bits[i * DEEP + v];
        CHECK(ones > 20 && ones < 80);
    }
}

static void all(void)
{
    for (unsigned round = 0; round < rounds(20); round++) {
        Table table = random_table();
        Families all = push_families(&table);
        for (int family = 0; family < FAMILIES; family++) check_table(family, all, &table);
        pop_families();
    }
    CHECK(sylvan_sample(sylvan_true, sylvan_set_empty(), 1, 5, NULL) && lddmc_sample(lddmc_true, 0, 1, 5, NULL));
}

static void bdd_over_too_few(void)
{
    start_library(1);
    sylvan_sample(push_not_all_zeros(4).bdd, sylvan_set_empty(), 1, 1, bits);
}

static void zdd_over_too_few(void)
{
    start_library(1);
    draw(ZDD_FAMILY, push_not_all_zeros(4), 3, 1, 1, 1, bits);
}

static void ldd_of_other_length(void)
{
    start_library(1);
    draw(LDD_FAMILY, push_not_all_zeros(4), 3, 1, 1, 1, bits);
}

static void too_many(void)
{
    start_library(1);
    draw(BDD_FAMILY, push_not_all_zeros(4), 4, 1, 1, SIZE_MAX / 2, bits);
}

int main(void)
{
    in_every_mode(all);
    start_library(2);
    Families deep = push_not_all_zeros(DEEP);
    for (int family = 0; family < FAMILIES; family++) check_deep(family, deep);
    stop_library();
    CHECK(is_refused(bdd_over_too_few, "variable 0") && is_refused(zdd_over_too_few, "variable 3"));
    CHECK(is_refused(ldd_of_other_length, "length") && is_refused(too_many, "ask for fewer"));
    return 0;
}
