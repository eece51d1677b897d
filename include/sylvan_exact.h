/* Generated from src/capi/exact by the build. Do not edit. */

#ifndef SYLVAN_EXACT_H
#define SYLVAN_EXACT_H

#include "sylvan_types.h"

#ifndef SYLVAN_NO_ADDITIONS
SYLVAN_BEGIN_DECLARATIONS

/**
 * The exact number of assignments to `variables` that satisfy `f`, which may depend on no others,
 * as a decimal string. The caller must `free` it.
 */
char *sylvan_satcount_decimal(BDD f, BDDSET variables);

/**
 * The exact number of sets in `family`, as a decimal string. The caller must `free` it.
 */
char *zdd_satcount_decimal(ZDD family);

/**
 * The exact number of vectors in `set`, as a decimal string. The caller must `free` it.
 */
char *lddmc_satcount_decimal(MDD set);

/**
 * Draws `samples` independent, uniformly random assignments to `variables` that satisfy `f`, and
 * returns 1; or 0 if there are none. Each is a row of `rows`, with a 0 or 1 for each variable in
 * increasing order. The same seed and variable order give the same rows.
 *
 * Requires: `rows` has room for `samples` times the number of `variables` elements.
 */
int sylvan_sample(BDD f, BDDSET variables, uint64_t seed, size_t samples, uint8_t *rows);

/**
 * Like `sylvan_sample`, for the members of `family`. `variables` is a ZDD set of variables that
 * includes all of the family's.
 *
 * Requires: `rows` has room for `samples` times the number of `variables` elements.
 */
int zdd_sample(ZDD family, ZDD variables, uint64_t seed, size_t samples, uint8_t *rows);

/**
 * Like `sylvan_sample`, for the vectors of `set`, which have `length` positions.
 *
 * Requires: `rows` has room for `samples * length` elements.
 */
int lddmc_sample(MDD set, size_t length, uint64_t seed, size_t samples, uint32_t *rows);

/**
 * Sets `result` to the number of assignments to `variables` that satisfy `f`, and returns 1.
 * Returns 0 if that needs over 64 bits, or if `f` is invalid or has other variables.
 * Also a Lace task.
 *
 * Requires: `result` is null or writable.
 */
int sylvan_satcount_u64(BDD f, BDDSET variables, uint64_t *result);

/**
 * Sets `result` to the number of assignments where `dd` is neither false nor zero, and returns 1.
 * `variables` is the number of variables. Returns 0 if the count needs over 64 bits, or if `dd` is
 * invalid or has more variables.
 * Also a Lace task.
 *
 * Requires: `result` is null or writable.
 */
int mtbdd_satcount_u64(MTBDD dd, size_t variables, uint64_t *result);

/**
 * Sets `result` to the number of members of `family`, and returns 1. Returns 0 if that needs over
 * 64 bits, or if `family` is invalid.
 * Also a Lace task.
 *
 * Requires: `result` is null or writable.
 */
int zdd_satcount_u64(ZDD family, uint64_t *result);

/**
 * Sets `result` to the number of vectors in `set`, and returns 1. Returns 0 if that needs over 64
 * bits, or if `set` is invalid.
 * Also a Lace task.
 *
 * Requires: `result` is null or writable.
 */
int lddmc_satcount_u64(MDD set, uint64_t *result);

LACE_FUNCTION_AS_TASK(LACE_VALUE, int, sylvan_satcount_u64, 3, (BDD, BDDSET, uint64_t *), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, mtbdd_satcount_u64, 3, (MTBDD, size_t, uint64_t *), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, zdd_satcount_u64, 2, (ZDD, uint64_t *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, lddmc_satcount_u64, 2, (MDD, uint64_t *), (lace_arg_1, lace_arg_2))

SYLVAN_END_DECLARATIONS
#endif

#endif
