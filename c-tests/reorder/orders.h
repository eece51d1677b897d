/* Random reorderings, and the size of a forest in any order by brute force. */

#ifndef ORDERS_H
#define ORDERS_H

#include "truth_table.h"

/* Shuffles runs of `run` variables. */
static inline void shuffle(uint32_t order[VARIABLES], unsigned run)
{
    uint32_t starts[VARIABLES];
    for (unsigned i = 0; i < VARIABLES / run; i++) {
        unsigned other = random_below(i + 1);
        starts[i] = i * run;
        uint32_t displaced = starts[other];
        starts[other] = starts[i];
        starts[i] = displaced;
    }
    for (unsigned level = 0; level < VARIABLES; level++) order[level] = starts[level / run] + level % run;
}

static inline void reorder_zdds(void)
{
    uint32_t order[VARIABLES];
    shuffle(order, 1);
    CHECK(zdd_set_order(order, VARIABLES) == SYLVAN_REORDER_DONE);
    for (unsigned level = 0; level < VARIABLES; level++)
        CHECK(zdd_level_to_var(level) == order[level] && zdd_var_to_level(order[level]) == level);
    if (random_below(2)) CHECK(zdd_sift(NULL) == SYLVAN_REORDER_DONE);
}

static inline void set_random_order(unsigned run)
{
    uint32_t order[VARIABLES];
    shuffle(order, run);
    CHECK(sylvan_set_order(order, VARIABLES) == SYLVAN_REORDER_DONE);
    for (unsigned level = 0; level < VARIABLES; level++)
        CHECK(sylvan_level_to_var(level) == order[level] && sylvan_var_to_level(order[level]) == level);
}

static inline void reorder_somehow(int keep_pairs)
{
    sylvan_sift_config config = {.max_growth = 1 + random_below(3) * 0.4, .max_rounds = random_below(3), .keep_pairs = keep_pairs};
    if (random_below(2)) return set_random_order(keep_pairs ? 2 : 1);
    CHECK(sylvan_sift(&config) == SYLVAN_REORDER_DONE);
    CHECK(sylvan_sift_report().nodes_after <= sylvan_sift_report().nodes_before);
}

/* Whether every node of `dd` is above its children. */
static inline int is_ordered(MTBDD dd, uint32_t top)
{
    if (mtbdd_isleaf(dd)) return 1;
    uint32_t level = sylvan_var_to_level(mtbdd_getvar(dd));
    return level >= top && is_ordered(mtbdd_getlow(dd), level + 1) && is_ordered(mtbdd_gethigh(dd), level + 1);
}

/* Whether `dd` is the canonical BDD of `table` in the present order, by two independent ways. */
static inline int means(BDD dd, const Table *table)
{
    FOR_EACH_POINT(p) if (leaf_at(dd, p) != (table->at[p] ? sylvan_true : sylvan_false)) return 0;
    return is_ordered(dd, 0) && is_bdd_of(dd, table);
}

/* The disjunction of x[i] and x[i + pairs]: 2^(pairs + 1) - 2 nodes at first, and 2 * pairs at best. */
static inline BDD far_pairs(unsigned pairs)
{
    BDD sum = sylvan_false;
    bdd_refs_pushptr(&sum);
    for (unsigned i = 0; i < pairs; i++) sum = sylvan_or(sum, sylvan_set_fromarray((uint32_t[]){i, i + pairs}, 2));
    bdd_refs_popptr(1);
    return sum;
}

static inline int is_far_pairs(BDD dd, unsigned pairs)
{
    for (int round = 0; round < 500; round++) {
        unsigned point = random_word() & random_word() & ((UINT64_C(1) << 2 * pairs) - 1);
        if (leaf_at(dd, point) != (point & point >> pairs ? sylvan_true : sylvan_false)) return 0;
    }
    return 1;
}

#endif
