/* Partial functions from a few variables to rationals as arrays, the oracle for MTBDD operations. */

#ifndef NUMBER_TABLE_H
#define NUMBER_TABLE_H

#include <math.h>

#include "check.h"

#if HAVE_GMP
#include <sylvan_gmp.h>
#endif

enum { VARIABLES = 5, POINTS = 1 << VARIABLES };
enum { INTEGER, DOUBLE, FRACTION, BIG, TYPES = BIG + HAVE_GMP };

#define FOR_EACH_POINT(p) for (unsigned p = 0; p < POINTS; p++)

/* `over` is positive, or 0 where the function is false. */
typedef struct {
    int64_t top, over;
} Value;

static const Value undefined = {0, 0};
/* Stands for true. */
static const Value yes = {1, -1};

/* Bit v of a point is the value of variable v. */
typedef struct {
    Value at[POINTS];
} Table;

/* The type of the leaves that are made. */
static int type;

static inline Value ratio(int64_t top, int64_t over)
{
    int64_t divisor = llabs(over);
    for (int64_t rest = llabs(top), next; rest; divisor = rest, rest = next) next = divisor % rest;
    if (over < 0) divisor = -divisor;
    return (Value){top / divisor, over / divisor};
}

static inline Value truth(int holds) { return holds ? yes : undefined; }
static inline double real(Value a) { return (double)a.top / a.over; }

static inline Value plus(Value a, Value b)
{
    return !a.over ? b : !b.over ? a : ratio(a.top * b.over + b.top * a.over, a.over * b.over);
}

static inline Value times(Value a, Value b)
{
    return !a.over || !b.over ? undefined : ratio(a.top * b.top, a.over * b.over);
}

static inline Value negate(Value a) { return (Value){-a.top, a.over}; }
static inline Value minus(Value a, Value b) { return plus(a, negate(b)); }
static inline Value smaller(Value a, Value b) { return !a.over || (b.over && real(b) < real(a)) ? b : a; }
static inline Value larger(Value a, Value b) { return !a.over || (b.over && real(b) > real(a)) ? b : a; }

static inline MTBDD leaf_of(Value a)
{
    if (a.over <= 0) return a.over ? mtbdd_true : mtbdd_false;
#if HAVE_GMP
    if (type == BIG) {
        mpq_t value;
        mpq_init(value);
        mpq_set_si(value, 3 * a.top, 3 * a.over);
        MTBDD leaf = mtbdd_gmp(value);
        mpq_clear(value);
        return leaf;
    }
#endif
    if (type == INTEGER) return mtbdd_int64(a.top / a.over);
    return type == DOUBLE ? mtbdd_double(real(a)) : mtbdd_fraction(a.top, a.over);
}

/* Small integers or halves, so that doubles are exact. Total, partial and sparse functions come up. */
static inline Table random_table(void)
{
    uint32_t gaps = random_below(2) * random_below(60), zeros = random_below(2) * 70;
    unsigned support = random_below(POINTS) | random_below(POINTS);
    Table table;
    FOR_EACH_POINT(p) {
        int top = random_below(100) < zeros ? 0 : (int)random_below(7) - 3;
        Value value = random_below(100) < gaps ? undefined : ratio(top, type == INTEGER ? 1 : 2);
        table.at[p] = (p & support) == p ? value : table.at[p & support];
    }
    return table;
}

static inline Table random_condition(void)
{
    Table table = random_table();
    FOR_EACH_POINT(p) table.at[p] = truth(table.at[p].top & 1);
    return table;
}

static inline Table combined(Value (*op)(Value, Value), Table a, Table b)
{
    FOR_EACH_POINT(p) a.at[p] = op(a.at[p], b.at[p]);
    return a;
}

static inline Table abstracted(Value (*op)(Value, Value), Table a, unsigned mask)
{
    for (unsigned bit = 1; bit < POINTS; bit *= 2)
        FOR_EACH_POINT(p)
            if (mask & bit & ~p) a.at[p] = a.at[p | bit] = op(a.at[p], a.at[p | bit]);
    return a;
}

static size_t kept;

/* Protects `dd` until the end of the round. */
static inline MTBDD keep(MTBDD dd)
{
    kept++;
    return mtbdd_refs_push(dd);
}

static inline MTBDD dd_below(const Table *table, unsigned variable, unsigned point)
{
    if (variable == VARIABLES) return keep(leaf_of(table->at[point]));
    MTBDD low = dd_below(table, variable + 1, point);
    return keep(mtbdd_makenode(variable, low, dd_below(table, variable + 1, point | 1u << variable)));
}

static inline MTBDD dd_of(Table table) { return dd_below(&table, 0, 0); }

static inline int is_dd_of(MTBDD dd, Table table)
{
    keep(dd);
    return dd == dd_of(table);
}

static inline MTBDD leaf_at(MTBDD dd, unsigned point)
{
    while (!mtbdd_isleaf(dd)) dd = point >> mtbdd_getvar(dd) & 1 ? mtbdd_gethigh(dd) : mtbdd_getlow(dd);
    return dd;
}

static inline BDDSET set_of(unsigned mask)
{
    uint32_t variables[VARIABLES], count = 0;
    for (unsigned v = 0; v < VARIABLES; v++)
        if (mask >> v & 1) variables[count++] = v;
    return keep(mtbdd_set_from_array(variables, count));
}

/* Runs `round` `count` times for each leaf type. */
static inline void in_rounds(int count, Test round)
{
#if HAVE_GMP
    gmp_init();
#endif
    for (int i = 0; i < count * TYPES; i++) {
        type = i % TYPES;
        round();
        mtbdd_refs_pop(kept);
        kept = 0;
    }
}

/* The names with gmp_ are there only with GMP. */
#if HAVE_GMP
#define CHECK_GMP CHECK
#else
#define CHECK_GMP(condition) (void)0
#endif

#endif
