/* One truth table as a BDD, a ZDD and an LDD, and counts that no machine word holds. */

#ifndef FAMILIES_H
#define FAMILIES_H

#include "truth_table.h"

static inline ZDD zdd_below(const Table *table, unsigned variable, unsigned point)
{
    if (variable == VARIABLES) return table->at[point] ? zdd_true : zdd_false;
    ZDD low = zdd_refs_push(zdd_below(table, variable + 1, point));
    ZDD high = zdd_below(table, variable + 1, point | 1u << variable);
    ZDD result = high == zdd_false ? low : zdd_makenode(variable, low, high);
    zdd_refs_pop(1);
    return result;
}

/* Each position holds two variables, so that lists have up to four values. */
static inline MDD ldd_below(const Table *table, unsigned variable, unsigned point)
{
    if (variable == VARIABLES) return table->at[point] ? lddmc_true : lddmc_false;
    MDD list = lddmc_false;
    lddmc_refs_pushptr(&list);
    for (unsigned value = 4; value-- > 0;) {
        MDD down = ldd_below(table, variable + 2, point | value << variable);
        if (down != lddmc_false) list = lddmc_makenode(value, down, list);
    }
    lddmc_refs_popptr(1);
    return list;
}

typedef struct {
    BDD bdd;
    BDDSET variables;
    ZDD zdd;
    MDD ldd;
} Families;

static inline Families push_families(const Table *table)
{
    Families all;
    all.bdd = bdd_refs_push(bdd_of(table));
    all.variables = bdd_refs_push(set_of(POINTS - 1));
    all.zdd = zdd_refs_push(zdd_below(table, 0, 0));
    all.ldd = lddmc_refs_push(ldd_below(table, 0, 0));
    return all;
}

/* The 2^n - 1 assignments to n variables that are not all zeros. */
static inline Families push_not_all_zeros(uint32_t n)
{
    Families all = {sylvan_false, sylvan_true, zdd_false, lddmc_false};
    ZDD any_members = zdd_true;
    MDD any_vector = lddmc_true;
    bdd_refs_pushptr(&all.bdd), bdd_refs_pushptr(&all.variables);
    zdd_refs_pushptr(&all.zdd), zdd_refs_pushptr(&any_members);
    lddmc_refs_pushptr(&all.ldd), lddmc_refs_pushptr(&any_vector);
    while (n-- > 0) {
        all.bdd = sylvan_makenode(n, all.bdd, sylvan_true);
        all.variables = sylvan_makenode(n, sylvan_false, all.variables);
        all.zdd = zdd_makenode(n, all.zdd, any_members);
        any_members = zdd_makenode(n, any_members, any_members);
        MDD one = lddmc_makenode(1, any_vector, lddmc_false);
        all.ldd = lddmc_makenode(0, all.ldd, one);
        any_vector = lddmc_makenode(0, any_vector, one);
    }
    bdd_refs_push(all.bdd), bdd_refs_push(all.variables), zdd_refs_push(all.zdd), lddmc_refs_push(all.ldd);
    bdd_refs_popptr(2), zdd_refs_popptr(2), lddmc_refs_popptr(2);
    return all;
}

static inline void pop_families(void)
{
    bdd_refs_pop(2), zdd_refs_pop(1), lddmc_refs_pop(1);
}

static inline unsigned solutions_of(const Table *table)
{
    unsigned count = 0;
    FOR_EACH_POINT(p) count += table->at[p];
    return count;
}

/* Fewer when nearly every call collects garbage. */
static inline unsigned rounds(unsigned normally)
{
    return atoi(getenv("SYLVAN_CHECK")) ? 2 : normally;
}

#endif
