/* lddmc_satcount over the whole range of a long double. */

#include <math.h>

#include "check.h"

/* Each position takes `values` values. */
static MDD power(unsigned values, unsigned length)
{
    MDD set = lddmc_true;
    while (length-- > 0) {
        MDD down = set;
        set = lddmc_false;
        for (unsigned value = values; value-- > 0;) set = lddmc_makenode(value, down, set);
    }
    return set;
}

/* Has 2^length + 1 vectors. */
static MDD power_and_one(unsigned length)
{
    uint32_t extra[128] = {2};
    return lddmc_union_cube(power(2, length), extra, length);
}

TASK_1(long double, count_twice, MDD, set)
{
    SPAWN(lddmc_satcount, set);
    long double count = CALL(lddmc_satcount, set);
    return count + SYNC(lddmc_satcount);
}

int main(void)
{
    start_library(4);
    CHECK(lddmc_satcount(lddmc_false) == 0 && lddmc_satcount(lddmc_true) == 1);
    for (unsigned length = 1; length < 128; length++) CHECK(lddmc_satcount(power_and_one(length)) == ldexpl(1, length) + 1);
    for (unsigned length = 40; length < 10000; length += 997) CHECK(fabsl(lddmc_satcount(power(3, length)) / powl(3, length) - 1) < 1e-18L);
    CHECK(lddmc_satcount(power(2, 16383)) == ldexpl(1, 16383));
    CHECK(lddmc_satcount(power(2, 16384)) == HUGE_VALL && lddmc_satcount(power(3, 50000)) == HUGE_VALL);
    CHECK(lddmc_satcount_cached(power(2, 1023)) == ldexp(1, 1023) && lddmc_satcount_cached(power(2, 1024)) == HUGE_VAL);
    CHECK(RUN(count_twice, power(2, 5000)) == ldexpl(1, 5001));
    long double (*volatile symbol)(MDD) = lddmc_satcount;
    CHECK(symbol(power(7, 3)) == 343);
    stop_library();
    return 0;
}
