/* Exact counts against truth tables, and against arithmetic on decimal digits. */

#if HAVE_GMP
#include <sylvan_exact_gmp.h>
#endif

#include "families.h"

typedef struct {
    char digits[400];
} Decimal;

static Decimal decimal(unsigned number)
{
    Decimal result;
    sprintf(result.digits, "%u", number);
    return result;
}

/* Doubles `number` that many times, and adds `bit` after each. */
static Decimal doubled(Decimal number, unsigned times, int bit)
{
    while (times-- > 0) {
        int carry = bit, length = strlen(number.digits);
        for (int i = length; i-- > 0; carry /= 10) {
            carry += 2 * (number.digits[i] - '0');
            number.digits[i] = '0' + carry % 10;
        }
        if (carry) memmove(number.digits + 1, number.digits, length + 1), number.digits[0] = '1';
    }
    return number;
}

static int is_text(char *text, Decimal expected)
{
    int is_same = strcmp(text, expected.digits) == 0;
    free(text);
    return is_same;
}

static void check_counts(Families all, Decimal expected)
{
    CHECK(is_text(sylvan_satcount_decimal(all.bdd, all.variables), expected));
    CHECK(is_text(zdd_satcount_decimal(all.zdd), expected));
    CHECK(is_text(lddmc_satcount_decimal(all.ldd), expected));
#if HAVE_GMP
    mpz_t counts[3];
    for (int i = 0; i < 3; i++) mpz_init_set_si(counts[i], -5);
    sylvan_satcount_gmp(counts[0], all.bdd, all.variables);
    zdd_satcount_gmp(counts[1], all.zdd);
    lddmc_satcount_gmp(counts[2], all.ldd);
    for (int i = 0; i < 3; i++) {
        CHECK(is_text(mpz_get_str(NULL, 10, counts[i]), expected));
        mpz_clear(counts[i]);
    }
#endif
}

/* The table's variables are spread among free ones, which are above, between and below them. */
static void among_free_variables(const Table *table, BDD f)
{
    uint32_t stride = 1 + random_below(40), count = stride * VARIABLES, variables[40 * VARIABLES];
    for (uint32_t v = 0; v < count; v++) variables[v] = v;
    BDDMAP map = sylvan_map_empty();
    bdd_refs_pushptr(&map);
    for (uint32_t v = 0; v < VARIABLES; v++) map = sylvan_map_add(map, v, sylvan_ithvar(v * stride + random_below(stride)));
    BDD spread = bdd_refs_push(sylvan_compose(f, map));
    char *text = sylvan_satcount_decimal(spread, sylvan_set_fromarray(variables, count));
    CHECK(is_text(text, doubled(decimal(solutions_of(table)), count - VARIABLES, 0)));
    bdd_refs_pop(1), bdd_refs_popptr(1);
}

static void all(void)
{
    for (unsigned round = 0; round < rounds(100); round++) {
        Table table = random_table();
        Families all = push_families(&table);
        check_counts(all, decimal(solutions_of(&table)));
        among_free_variables(&table, all.bdd);
        pop_families();
    }
    static const uint32_t sizes[] = {129, 0, 1, 54, 64, 65, 127, 128, 1200};
    for (unsigned i = 0; i < rounds(COUNT_OF(sizes)); i++) {
        check_counts(push_not_all_zeros(sizes[i]), doubled(decimal(0), sizes[i], 1));
        pop_families();
    }
}

static void count_over_too_few(void)
{
    start_library(1);
    BDD f = sylvan_ref(sylvan_ithvar(3));
    sylvan_satcount_decimal(f, set_of(7));
}

int main(void)
{
    in_every_mode(all);
    CHECK(is_refused(count_over_too_few, "variable 3"));
    return 0;
}
