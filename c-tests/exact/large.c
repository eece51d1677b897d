/* Counts and samples of diagrams with a million levels or values, from the main thread. */

#include "check.h"

enum { N = 1000000 };

static uint32_t values[N];
static uint8_t bits[N];

/* Whether `text`, which is freed, is 2^N: its length, and its remainder by a prime. */
static int is_two_to_the_n(char *text)
{
    uint64_t prime = 1000000007, expected = 1, remainder = 0;
    for (int i = 0; i < N; i++) expected = expected * 2 % prime;
    for (char *digit = text; *digit; digit++) remainder = (remainder * 10 + *digit - '0') % prime;
    int is_right = strlen(text) == 301030 && remainder == expected;
    free(text);
    return is_right;
}

int main(void)
{
    lace_start(2, 0);
    sylvan_set_sizes(1 << 22, 1 << 24, 1 << 20, 1 << 22);
    sylvan_init_package();
    MDD wide = lddmc_false;
    BDDSET variables = sylvan_true;
    ZDD any = zdd_true;
    lddmc_protect(&wide), sylvan_protect(&variables), zdd_protect(&any);
    for (uint32_t i = N; i-- > 0;) wide = lddmc_makenode(i, lddmc_true, wide);
    for (uint32_t i = N; i-- > 0;) variables = sylvan_makenode(i, sylvan_false, variables);
    for (uint32_t i = N; i-- > 0;) any = zdd_makenode(i, any, any);

    char *text = lddmc_satcount_decimal(wide);
    CHECK(strcmp(text, "1000000") == 0);
    free(text);
    CHECK(lddmc_sample(wide, 1, 7, 2, values) && values[0] < N && values[0] != values[1]);
    CHECK(is_two_to_the_n(zdd_satcount_decimal(any)));
    CHECK(sylvan_sample(variables, variables, 7, 1, bits) && memchr(bits, 0, N) == NULL);
    stop_library();
    return 0;
}
