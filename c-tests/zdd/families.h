/* ZDDs from truth tables. A point is also a set of variables, so a table is a family of sets. */

#ifndef FAMILIES_H
#define FAMILIES_H

#include "truth_table.h"

enum { ALL = POINTS - 1 };

static inline ZDD zdd_below(const Table *table, unsigned variable, unsigned point)
{
    if (variable == VARIABLES) return table->at[point] ? zdd_true : zdd_false;
    ZDD low = zdd_refs_push(zdd_below(table, variable + 1, point));
    ZDD high = zdd_below(table, variable + 1, point | 1u << variable);
    ZDD result = high == zdd_false ? low : zdd_makenode(variable, low, high);
    zdd_refs_pop(1);
    return result;
}

/* The caller protects the result. */
static inline ZDD zdd_of(const Table *table)
{
    return zdd_below(table, 0, 0);
}

static inline int agrees_below(ZDD dd, const Table *table, unsigned variable, unsigned point)
{
    if (variable == VARIABLES) return dd == (table->at[point] ? zdd_true : zdd_false);
    int is_here = zdd_isnode(dd) && zdd_getvar(dd) == variable;
    if (is_here && zdd_gethigh(dd) == zdd_false) return 0;
    return agrees_below(is_here ? zdd_getlow(dd) : dd, table, variable + 1, point)
        && agrees_below(is_here ? zdd_gethigh(dd) : zdd_false, table, variable + 1, point | 1u << variable);
}

/* Whether `dd` is the ordered and reduced ZDD of `table`. */
static inline int is_zdd_of(ZDD dd, const Table *table)
{
    return agrees_below(dd, table, 0, 0);
}

/* The set of the variables in `mask`, built as the family of its subsets. The caller protects it. */
static inline ZDD zdd_set_of(unsigned mask)
{
    ZDD set = zdd_true;
    for (int v = VARIABLES; v-- > 0;)
        if (mask >> v & 1) set = zdd_makenode(v, set, set);
    return set;
}

/* Like `random_table`, but often without the sets that have certain variables. */
static inline Table random_family(void)
{
    Table table = random_table();
    unsigned absent = random_below(2) ? random_below(POINTS) : 0;
    FOR_EACH_POINT(p) table.at[p] &= !(p & absent);
    return table;
}

#endif
