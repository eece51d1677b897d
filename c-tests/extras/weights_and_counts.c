/* Cardinality, probability and 64-bit counts, against truth tables. */

#include <math.h>

#include "zdd/families.h"
#if HAVE_GMP
#include <sylvan_gmp.h>
#endif

static void test_against_tables(void)
{
    for (int round = 0; round < 40; round++) {
        unsigned mask = random_below(POINTS), least = random_below(7), most = random_below(10);
        Table expected, table = random_table();
        FOR_EACH_POINT(p) {
            unsigned ones = __builtin_popcount(p & mask);
            expected.at[p] = least <= ones && ones <= most;
        }
        CHECK(is_bdd_of(sylvan_cardinality(set_of(mask), least, most), &expected));

        double chances[VARIABLES], sum = 0, probability;
        uint64_t ones = 0, count;
        for (int v = 0; v < VARIABLES; v++) chances[v] = random_below(11) / 10.0;
        FOR_EACH_POINT(p) {
            double weight = table.at[p];
            for (int v = 0; v < VARIABLES; v++) weight *= p >> v & 1 ? chances[v] : 1 - chances[v];
            sum += weight, ones += table.at[p];
        }
        BDD f = bdd_refs_push(bdd_of(&table)), all = bdd_refs_push(set_of(ALL));
        CHECK(sylvan_probability(f, all, chances, VARIABLES, &probability) && fabs(probability - sum) < 1e-12);
        CHECK(sylvan_satcount_u64(f, all, &count) && count == ones);
        CHECK(zdd_satcount_u64(zdd_of(&table), &count) && count == ones);
        MTBDD zero = mtbdd_refs_push(mtbdd_int64(0)), numbers = mtbdd_refs_push(mtbdd_ite(f, mtbdd_int64(7), zero));
        CHECK(mtbdd_satcount_u64(numbers, VARIABLES + 3, &count) && count == 8 * ones);
#if HAVE_GMP
        mpz_t large;
        mpz_init(large);
        CHECK(mtbdd_satcount_gmp(numbers, VARIABLES + 200, large));
        mpz_tdiv_q_2exp(large, large, 200);
        CHECK(mpz_cmp_ui(large, ones) == 0);
        mpz_clear(large);
#endif
        mtbdd_refs_pop(4);
    }
}

static void test_edges(void)
{
    uint32_t variables[65];
    double chances[65], probability = -1;
    uint64_t count = 0;
    for (int v = 0; v < 65; v++) variables[v] = 2 * v, chances[v] = 1e-3;
    BDDSET word = bdd_refs_push(sylvan_set_fromarray(variables, 64)), more = bdd_refs_push(sylvan_set_fromarray(variables, 65));
    CHECK(sylvan_satcount_u64(sylvan_not(word), word, &count) && count == UINT64_MAX);
    CHECK(!sylvan_satcount_u64(sylvan_true, word, &count) && !sylvan_satcount_u64(more, word, &count));
    CHECK(!mtbdd_satcount_u64(more, 64, &count) && !mtbdd_satcount_u64(mtbdd_invalid, 1, &count) && count == UINT64_MAX);
    CHECK(sylvan_satcount_u64(sylvan_cardinality(word, 32, 32), word, &count) && count == UINT64_C(1832624140942590534));
    CHECK(sylvan_cardinality(word, 0, SIZE_MAX) == sylvan_true);
    CHECK(lddmc_satcount_u64(lddmc_union_cube(lddmc_cube(variables, 3), variables + 1, 3), &count) && count == 2);

    CHECK(sylvan_probability(word, word, chances, 64, &probability) && fabs(probability / 1e-192 - 1) < 1e-9);
    CHECK(!sylvan_probability(more, word, chances, 64, &probability) && !sylvan_probability(word, word, chances, 65, &probability));
    chances[3] = NAN;
    CHECK(!sylvan_probability(word, word, chances, 64, &probability));
    bdd_refs_pop(2);
}

int main(void)
{
    in_every_mode(test_against_tables);
    in_every_mode(test_edges);
}
