/* What the tests of very wide and very deep LDDs share. They run on the main thread's small stack. */

#ifndef LARGE_H
#define LARGE_H

#include "check.h"

enum { N = 1000000 };

#define CUBE(...) lddmc_ref(lddmc_cube((uint32_t[]){__VA_ARGS__}, COUNT_OF(((uint32_t[]){__VA_ARGS__}))))

static uint64_t tally;

static inline void add_to_tally(uint64_t amount)
{
    __atomic_fetch_add(&tally, amount, __ATOMIC_RELAXED);
}

static inline uint64_t take_tally(void)
{
    return __atomic_exchange_n(&tally, 0, __ATOMIC_RELAXED);
}

VOID_TASK_3(add_last, uint32_t *, vector, size_t, length, void *, context)
{
    (void)context;
    add_to_tally(vector[length - 1]);
}

TASK_3(MDD, same_vector, uint32_t *, vector, size_t, length, void *, context)
{
    (void)context;
    return lddmc_cube(vector, length);
}

TASK_2(MDD, same_set, MDD, set, void *, context)
{
    (void)context;
    return set;
}

TASK_2(int, count_paths, MDD, dd, void *, context)
{
    (void)context;
    if (dd == lddmc_true) add_to_tally(1);
    return dd > lddmc_true;
}

static inline void start_large(void)
{
    lace_start(2, 0);
    sylvan_set_sizes(1 << 22, 1 << 26, 1 << 20, 1 << 22);
    sylvan_init_package();
    sylvan_init_ldd();
}

/* The operations that need nothing but the set. `sum` is that of the vectors' last values. */
static inline void check_walks(MDD set, size_t length, uint64_t vectors, uint64_t sum, size_t node_count)
{
    CHECK(lddmc_satcount(set) == vectors && lddmc_satcount_cached(set) == vectors);
    CHECK(lddmc_test_ismdd(set) == length + 1 && lddmc_nodecount(set) == node_count);
    size_t *at = calloc(length, sizeof *at);
    lddmc_nodecount_levels(set, at);
    for (size_t i = 0; i < length; i++) node_count -= at[i];
    CHECK(node_count == 0);
    free(at);
    lddmc_sat_all_nopar(set, TASK(add_last), NULL);
    CHECK(take_tally() == sum);
    lddmc_sat_all_par(set, TASK(add_last), NULL);
    CHECK(take_tally() == sum);
    CHECK(lddmc_collect(set, TASK(same_vector), NULL) == set);
    CHECK(lddmc_compose(set, TASK(same_set), NULL, length) == set);
    lddmc_visit_callbacks_t callbacks = {TASK(count_paths), NULL, NULL};
    lddmc_visit_seq(set, &callbacks, 0, NULL);
    CHECK(take_tally() == vectors);
    lddmc_visit_par(set, &callbacks, 0, NULL);
    CHECK(take_tally() == vectors);
}

#endif
