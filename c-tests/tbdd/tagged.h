/* Random functions over random domains, as BDDs and as tagged BDDs. BDDs are the oracle. */

#ifndef TAGGED_H
#define TAGGED_H

#include "truth_table.h"

/* A set of variables below 32. Its diagrams stay alive until `release`. */
typedef struct {
    unsigned mask, count;
    uint32_t variables[32];
    BDDSET plain;
    TBDD tagged;
} Domain;

static size_t kept_plain, kept_tagged;

static inline BDD keep_plain(BDD dd)
{
    return kept_plain++, bdd_refs_push(dd);
}

static inline TBDD keep(TBDD dd)
{
    return kept_tagged++, tbdd_refs_push(dd);
}

static inline void release(void)
{
    bdd_refs_pop(kept_plain);
    tbdd_refs_pop(kept_tagged);
    kept_plain = kept_tagged = 0;
}

static inline Domain domain_of(unsigned mask)
{
    Domain domain = {.mask = mask, .plain = keep_plain(set_of(mask))};
    for (unsigned v = 0; v < 32; v++)
        if (mask >> v & 1) domain.variables[domain.count++] = v;
    domain.tagged = keep(tbdd_from_array(domain.variables, domain.count));
    return domain;
}

static inline TBDD tagged(BDD dd, const Domain *domain)
{
    return keep(tbdd_from_mtbdd(dd, domain->plain));
}

/* Runs of zeros and of free variables, which are what tags are for, and some ones. */
static inline void random_cube(uint8_t *values, unsigned count)
{
    uint8_t run = 0;
    for (unsigned i = 0; i < count; i++) {
        if (random_below(3) == 0) run = 2 * (random_below(3) == 0);
        values[i] = random_below(5) ? run : 1;
    }
}

/* A few such cubes, or all but them. */
static inline BDD random_function(const Domain *domain)
{
    BDD sum = sylvan_false;
    for (int cubes = random_below(7); cubes > 0; cubes--) {
        uint8_t values[32];
        random_cube(values, domain->count);
        sum = sylvan_union_cube(sum, domain->plain, values);
    }
    return keep_plain(random_below(5) ? sum : sylvan_not(sum));
}

#endif
