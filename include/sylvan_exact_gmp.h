/* Generated from src/capi/exact_gmp by the build. Do not edit. */

#ifndef SYLVAN_EXACT_GMP_H
#define SYLVAN_EXACT_GMP_H

#include "sylvan_types.h"

#ifndef SYLVAN_NO_ADDITIONS
#include <gmp.h>

SYLVAN_BEGIN_DECLARATIONS

/**
 * Sets the initialised `result` to the exact number of assignments to `variables` that satisfy
 * `f`, which may depend on no others.
 *
 * Requires: `result` is an initialised `mpz_t`.
 */
void sylvan_satcount_gmp(mpz_ptr result, BDD f, BDDSET variables);

/**
 * Sets the initialised `result` to the exact number of members of `family`.
 *
 * Requires: `result` is an initialised `mpz_t`.
 */
void zdd_satcount_gmp(mpz_ptr result, ZDD family);

/**
 * Sets the initialised `result` to the exact number of vectors in `set`.
 *
 * Requires: `result` is an initialised `mpz_t`.
 */
void lddmc_satcount_gmp(mpz_ptr result, MDD set);

/**
 * Sets `result` to the exact number of assignments where `dd` is neither false nor zero, and
 * returns 1. `variables` is the number of variables. Returns 0 if `dd` is invalid or has more
 * variables, or if `result` is null.
 *
 * Requires: `result` is null or initialised.
 */
int mtbdd_satcount_gmp(MTBDD dd, size_t variables, mpz_ptr result);

SYLVAN_END_DECLARATIONS
#endif

#endif
