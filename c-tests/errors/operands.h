/* Random operands of every family, each beside its table of values. */

#ifndef OPERANDS_H
#define OPERANDS_H

#include "ldd/explicit.h"
#include "zdd/families.h"

#if HAVE_GMP
#include <sylvan_exact_gmp.h>
#include <sylvan_gmp.h>
#endif

/* What a table stands for. The first kinds are diagrams. */
typedef enum {
    BOOLEAN, FAMILY, TAGGED, VECTORS, INTEGERS, DOUBLES, RATIONALS,
    /* The sum of its values, and whether none is zero. */
    SUM, EVERYWHERE,
} Kind;

enum { DIAGRAM_KINDS = RATIONALS + HAVE_GMP, OLD_VARIABLES = 0x55 };

/* A, B and C are Boolean, or from 1 to 3 in MTBDDs. STEPS is a sparse relation. */
enum { A, B, C, STEPS, TABLES };

typedef struct {
    Table truths[TABLES], numbers[TABLES];
    uint64_t of[RATIONALS + 1][TABLES];
    /* Every variable, and those in `mask`, in each of the first three kinds. */
    uint64_t all[VECTORS], some[VECTORS];
    unsigned mask, point;
    /* The values of `point`. */
    uint8_t cube[VARIABLES];
    uint32_t vector[LONGEST];
    /* A where the odd variables are false; and the map of variable 2 to B and of 5 to C. */
    BDD states, map;
    /* The even variables, and those that are not in `mask`. */
    BDD old;
    TBDD tagged_old;
    ZDD others;
    /* A relation's meta with every code, and projections on all positions, the first two and the last two. */
    MDD meta, whole, front, back;
    size_t pushed[DIAGRAM_KINDS];
} Operands;

static uint64_t push(Operands *o, Kind kind, uint64_t dd)
{
    o->pushed[kind]++;
    return (kind == FAMILY ? zdd_refs_push : kind == TAGGED ? tbdd_refs_push : kind == VECTORS ? lddmc_refs_push : mtbdd_refs_push)(dd);
}

static void release_operands(Operands *o)
{
    for (Kind kind = 0; kind < (Kind)DIAGRAM_KINDS; kind++)
        (kind == FAMILY ? zdd_refs_pop : kind == TAGGED ? tbdd_refs_pop : kind == VECTORS ? lddmc_refs_pop : mtbdd_refs_pop)(o->pushed[kind]);
}

static MTBDD number_leaf(Kind kind, int value)
{
#if HAVE_GMP
    if (kind == RATIONALS) {
        mpq_t rational;
        mpq_init(rational);
        mpq_set_si(rational, value, 1);
        MTBDD leaf = mtbdd_gmp(rational);
        mpq_clear(rational);
        return leaf;
    }
#endif
    return kind == INTEGERS ? mtbdd_int64(value) : mtbdd_double(value);
}

static MTBDD numbers_below(Kind kind, const Table *table, unsigned variable, unsigned point)
{
    if (variable == VARIABLES) return number_leaf(kind, table->at[point]);
    MTBDD low = mtbdd_refs_push(numbers_below(kind, table, variable + 1, point));
    MTBDD result = mtbdd_makenode(variable, low, numbers_below(kind, table, variable + 1, point | 1u << variable));
    mtbdd_refs_pop(1);
    return result;
}

/* The canonical diagram of `table`. The caller protects it. */
static uint64_t diagram_of(const Operands *o, Kind kind, const Table *table)
{
    Set set = {LONGEST, {0}};
    switch (kind) {
    case BOOLEAN: return bdd_of(table);
    case FAMILY: return zdd_of(table);
    case TAGGED: return tbdd_from_mtbdd(bdd_of(table), o->all[BOOLEAN]);
    case VECTORS: return memcpy(set.has, table->at, POINTS), ldd_below(&set, 0, 0);
    default: return numbers_below(kind, table, 0, 0);
    }
}

static const Table *table_of(const Operands *o, Kind kind, int which)
{
    return kind < INTEGERS ? &o->truths[which] : &o->numbers[which];
}

static uint64_t push_vector(Operands *o, size_t length, uint32_t *values)
{
    return push(o, VECTORS, lddmc_cube(values, length));
}

static void make_operands(Operands *o)
{
    memset(o, 0, sizeof *o);
    /* With two variables at most, sums and products stay below 256. */
    o->mask = 1u << random_below(VARIABLES) | 1u << random_below(VARIABLES);
    o->point = random_below(POINTS);
    write_vector(o->point, LONGEST, o->vector);
    uint32_t every[VARIABLES], chosen[VARIABLES], count = 0;
    for (uint32_t v = 0; v < VARIABLES; v++) {
        every[v] = chosen[count] = v, count += o->mask >> v & 1;
        o->cube[v] = o->point >> v & 1;
    }
    o->all[BOOLEAN] = push(o, BOOLEAN, set_of(ALL)), o->some[BOOLEAN] = push(o, BOOLEAN, set_of(o->mask));
    o->all[FAMILY] = push(o, FAMILY, zdd_set_of(ALL)), o->some[FAMILY] = push(o, FAMILY, zdd_set_of(o->mask));
    o->all[TAGGED] = push(o, TAGGED, tbdd_from_array(every, VARIABLES));
    o->some[TAGGED] = push(o, TAGGED, tbdd_from_array(chosen, count));
    for (int which = 0; which < TABLES; which++) {
        o->truths[which] = random_table();
        FOR_EACH_POINT(p) {
            if (which == STEPS) o->truths[which].at[p] = random_below(12) == 0;
            o->numbers[which].at[p] = o->truths[which].at[p] ? 1 + random_below(3) : 1;
        }
        for (Kind kind = 0; kind < (Kind)DIAGRAM_KINDS; kind++)
            if (kind < INTEGERS || which <= B) o->of[kind][which] = push(o, kind, diagram_of(o, kind, table_of(o, kind, which)));
    }
    Table states;
    FOR_EACH_POINT(p) states.at[p] = o->truths[A].at[p & OLD_VARIABLES];
    o->others = push(o, FAMILY, zdd_set_of(ALL & ~o->mask));
    o->old = push(o, BOOLEAN, set_of(OLD_VARIABLES));
    o->tagged_old = push(o, TAGGED, tbdd_from_array((uint32_t[]){0, 2, 4, 6}, 4));
    o->states = push(o, BOOLEAN, bdd_of(&states));
    o->map = push(o, BOOLEAN, mtbdd_map_add(mtbdd_map_add(mtbdd_map_empty(), 2, o->of[BOOLEAN][B]), 5, o->of[BOOLEAN][C]));
    o->meta = push_vector(o, 6, (uint32_t[]){0, 1, 2, 3, 4, -1});
    o->whole = push_vector(o, 5, (uint32_t[]){1, 1, 1, 1, -2});
    o->front = push_vector(o, 3, (uint32_t[]){1, 1, -2});
    o->back = push_vector(o, 5, (uint32_t[]){0, 0, 1, 1, -2});
}

/* Building a diagram again finds the same handle only if all its nodes are whole and in the table. */
static int is_whole(const Operands *o, Kind kind)
{
    for (int which = 0; which < (kind < INTEGERS ? TABLES : C); which++)
        if (diagram_of(o, kind, table_of(o, kind, which)) != o->of[kind][which]) return 0;
    return 1;
}

#endif
