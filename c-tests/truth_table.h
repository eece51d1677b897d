/* Boolean functions of a few variables as arrays, the oracle for BDD operations. */

#ifndef TRUTH_TABLE_H
#define TRUTH_TABLE_H

#include "check.h"

enum { VARIABLES = 8, POINTS = 1 << VARIABLES };

/* Bit v of a point is the value of variable v. */
typedef struct {
    uint8_t at[POINTS];
} Table;

#define FOR_EACH_POINT(p) for (unsigned p = 0; p < POINTS; p++)

/* Constants, sparse and dense functions, and functions of only some variables all come up. */
static inline Table random_table(void)
{
    static const uint32_t density[] = {0, 2, 10, 30, 50, 50, 50, 70, 90, 98, 100};
    uint32_t percent = density[random_below(COUNT_OF(density))];
    unsigned support = random_below(3) ? random_below(POINTS) | random_below(POINTS) : POINTS - 1;
    Table table;
    FOR_EACH_POINT(p) table.at[p] = (p & support) == p ? random_below(100) < percent : table.at[p & support];
    return table;
}

static inline BDD bdd_below(const Table *table, unsigned variable, unsigned point)
{
    if (variable == VARIABLES) return table->at[point] ? sylvan_true : sylvan_false;
    BDD low = bdd_refs_push(bdd_below(table, variable + 1, point));
    BDD high = bdd_below(table, variable + 1, point | 1u << variable);
    BDD result = sylvan_makenode(variable, low, high);
    bdd_refs_pop(1);
    return result;
}

/* The caller protects the result. */
static inline BDD bdd_of(const Table *table)
{
    return bdd_below(table, 0, 0);
}

/* The leaf that `point` leads to. */
static inline MTBDD leaf_at(MTBDD dd, unsigned point)
{
    while (!mtbdd_isleaf(dd)) dd = point >> mtbdd_getvar(dd) & 1 ? mtbdd_gethigh(dd) : mtbdd_getlow(dd);
    return dd;
}

/* Whether `dd` is the canonical BDD of `table`. */
static inline int is_bdd_of(BDD dd, const Table *table)
{
    bdd_refs_push(dd);
    int is_same = dd == bdd_of(table);
    bdd_refs_pop(1);
    return is_same;
}

/* The set of the variables whose bits are in `mask`. The caller protects the result. */
static inline BDDSET set_of(unsigned mask)
{
    uint32_t variables[32], count = 0;
    for (unsigned v = 0; v < 32; v++)
        if (mask >> v & 1) variables[count++] = v;
    return sylvan_set_fromarray(variables, count);
}

#endif
