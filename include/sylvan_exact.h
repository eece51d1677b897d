/* Generated from src/capi/exact by the build. Do not edit. */

#ifndef SYLVAN_EXACT_H
#define SYLVAN_EXACT_H

#include "sylvan_types.h"

#ifndef SYLVAN_NO_ADDITIONS
SYLVAN_BEGIN_DECLARATIONS

/**
 * The exact number of assignments to `variables` that satisfy `f`, which may depend on no others.
 * The caller must `free` the digits.
 */
char *sylvan_satcount_decimal(BDD f, BDDSET variables);

/**
 * The exact number of members of `family`. The caller must `free` the digits.
 */
char *zdd_satcount_decimal(ZDD family);

/**
 * The exact number of vectors in `set`. The caller must `free` the digits.
 */
char *lddmc_satcount_decimal(MDD set);

/**
 * Draws `samples` independent, uniformly random assignments to `variables` that satisfy `f`, and
 * returns 1; or 0 if there are none. Each is a row of `rows`, with a 0 or 1 for each variable in
 * increasing order. The same seed and variable order give the same rows.
 */
int sylvan_sample(BDD f, BDDSET variables, uint64_t seed, size_t samples, uint8_t *rows);

/**
 * Like `sylvan_sample`, for the members of `family`. `variables` is a ZDD set of variables that
 * includes all of the family's.
 */
int zdd_sample(ZDD family, ZDD variables, uint64_t seed, size_t samples, uint8_t *rows);

/**
 * Like `sylvan_sample`, for the vectors of `set`, which have `length` positions.
 */
int lddmc_sample(MDD set, size_t length, uint64_t seed, size_t samples, uint32_t *rows);

SYLVAN_END_DECLARATIONS
#endif

#endif
