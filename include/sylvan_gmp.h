/* Generated from src/capi/gmp by the build. Do not edit. */

#ifndef SYLVAN_GMP_H
#define SYLVAN_GMP_H

#include "sylvan_types.h"

/*
 * Unless a function's comment says otherwise:
 * - A diagram that it returns is not protected. It is valid until the end of this thread's next
 *   call that can create nodes. See docs/memory.md.
 * - An error ends the program, or is returned after sylvan_return_errors(1). See docs/errors.md.
 * - An array belongs to the caller, and may be null if it has no elements.
 */

#include <gmp.h>

#include "sylvan.h"
#include "sylvan_exact_gmp.h"

SYLVAN_BEGIN_DECLARATIONS

/**
 * The same as `mtbdd_plus`.
 */
MTBDD gmp_plus(MTBDD a, MTBDD b);

/**
 * The same as `mtbdd_times`.
 */
MTBDD gmp_times(MTBDD a, MTBDD b);

/**
 * The same as `mtbdd_min`.
 */
MTBDD gmp_min(MTBDD a, MTBDD b);

/**
 * The same as `mtbdd_max`.
 */
MTBDD gmp_max(MTBDD a, MTBDD b);

/**
 * The same as `mtbdd_minus`.
 */
MTBDD gmp_minus(MTBDD a, MTBDD b);

/**
 * The same as `mtbdd_divide`.
 */
MTBDD gmp_divide(MTBDD a, MTBDD b);

/**
 * The same as `mtbdd_negate`.
 */
MTBDD gmp_neg(MTBDD dd);

/**
 * The absolute value of `dd`. True and false stay as they are.
 */
MTBDD gmp_abs(MTBDD dd);

/**
 * The same as `mtbdd_abstract_plus`.
 */
MTBDD gmp_abstract_plus(MTBDD dd, BDDSET variables);

/**
 * The same as `mtbdd_abstract_times`.
 */
MTBDD gmp_abstract_times(MTBDD dd, BDDSET variables);

/**
 * The same as `mtbdd_abstract_min`.
 */
MTBDD gmp_abstract_min(MTBDD dd, BDDSET variables);

/**
 * The same as `mtbdd_abstract_max`.
 */
MTBDD gmp_abstract_max(MTBDD dd, BDDSET variables);

/**
 * The same as `mtbdd_and_abstract_plus`.
 * Also a Lace task.
 */
MTBDD gmp_and_abstract_plus(MTBDD a, MTBDD b, BDDSET variables);

/** Another name for `gmp_and_abstract_plus`. */
MTBDD gmp_and_exists(MTBDD a, MTBDD b, BDDSET variables);

/**
 * The same as `mtbdd_and_abstract_max`.
 * Also a Lace task.
 */
MTBDD gmp_and_abstract_max(MTBDD a, MTBDD b, BDDSET variables);

/**
 * The same as `mtbdd_greater_or_equal_as_bdd`.
 */
MTBDD gmp_threshold(MTBDD a, MTBDD b);

/**
 * The same as `mtbdd_greater_as_bdd`.
 */
MTBDD gmp_strict_threshold(MTBDD a, MTBDD b);

/**
 * The BDD of the points where `dd` is at least the exact value of `bound`.
 * Also a Lace task.
 */
BDD gmp_threshold_d(MTBDD dd, double bound);

/**
 * The BDD of the points where `dd` is above the exact value of `bound`.
 * Also a Lace task.
 */
BDD gmp_strict_threshold_d(MTBDD dd, double bound);

/**
 * Creates the type of GMP leaves, which lasts until `sylvan_quit`. Calling it again does nothing.
 */
void gmp_init(void);

/**
 * Reduces `value` to lowest terms in place, and returns a leaf with a copy of it; `value` stays
 * the caller's. `mtbdd_getvalue` gives the copy's address, to be read as an `mpq_srcptr` while the
 * leaf lives. A zero denominator is an error.
 *
 * Requires: `value` is an initialised, writable `mpq_t`.
 */
MTBDD mtbdd_gmp(mpq_ptr value);

/**
 * The operator of `gmp_plus`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD gmp_op_plus(MTBDD *a, MTBDD *b);

/**
 * The operator of `gmp_times`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD gmp_op_times(MTBDD *a, MTBDD *b);

/**
 * The operator of `gmp_min`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD gmp_op_min(MTBDD *a, MTBDD *b);

/**
 * The operator of `gmp_max`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD gmp_op_max(MTBDD *a, MTBDD *b);

/**
 * The operator of `gmp_minus`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD gmp_op_minus(MTBDD *a, MTBDD *b);

/**
 * The operator of `gmp_divide`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD gmp_op_divide(MTBDD *a, MTBDD *b);

/**
 * The operator of `gmp_threshold`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD gmp_op_threshold(MTBDD *a, MTBDD *b);

/**
 * The operator of `gmp_strict_threshold`, for `mtbdd_apply`.
 * Also a Lace task.
 *
 * Requires: `a` and `b` point to writable handles, which it may replace.
 */
MTBDD gmp_op_strict_threshold(MTBDD *a, MTBDD *b);

/**
 * The operator of `gmp_neg`, for `mtbdd_uapply`. It ignores the parameter.
 * Also a Lace task.
 */
MTBDD gmp_op_neg(MTBDD dd, size_t _parameter);

/**
 * The operator of `gmp_abs`, for `mtbdd_uapply`. It ignores the parameter.
 * Also a Lace task.
 */
MTBDD gmp_op_abs(MTBDD dd, size_t _parameter);

/**
 * The operator of `gmp_abstract_plus`, for `mtbdd_abstract`.
 * Also a Lace task.
 */
MTBDD gmp_abstract_op_plus(MTBDD a, MTBDD b, int skipped);

/**
 * The operator of `gmp_abstract_times`, for `mtbdd_abstract`.
 * Also a Lace task.
 */
MTBDD gmp_abstract_op_times(MTBDD a, MTBDD b, int skipped);

/**
 * The operator of `gmp_abstract_min`, for `mtbdd_abstract`.
 * Also a Lace task.
 */
MTBDD gmp_abstract_op_min(MTBDD a, MTBDD b, int skipped);

/**
 * The operator of `gmp_abstract_max`, for `mtbdd_abstract`.
 * Also a Lace task.
 */
MTBDD gmp_abstract_op_max(MTBDD a, MTBDD b, int skipped);

LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_and_abstract_plus, 3, (MTBDD, MTBDD, BDDSET), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_and_exists, 3, (MTBDD, MTBDD, BDDSET), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_and_abstract_max, 3, (MTBDD, MTBDD, BDDSET), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, gmp_threshold_d, 2, (MTBDD, double), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, BDD, gmp_strict_threshold_d, 2, (MTBDD, double), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_op_plus, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_op_times, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_op_min, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_op_max, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_op_minus, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_op_divide, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_op_threshold, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_op_strict_threshold, 2, (MTBDD *, MTBDD *), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_op_neg, 2, (MTBDD, size_t), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_op_abs, 2, (MTBDD, size_t), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_abstract_op_plus, 3, (MTBDD, MTBDD, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_abstract_op_times, 3, (MTBDD, MTBDD, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_abstract_op_min, 3, (MTBDD, MTBDD, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MTBDD, gmp_abstract_op_max, 3, (MTBDD, MTBDD, int), (lace_arg_1, lace_arg_2, lace_arg_3))

SYLVAN_END_DECLARATIONS

#endif
