/* Generated from src/capi/iterator by the build. Do not edit. */

#ifndef SYLVAN_ITERATOR_H
#define SYLVAN_ITERATOR_H

#include "sylvan_types.h"

#ifndef SYLVAN_NO_ADDITIONS
/*
 * Iterators, which give a diagram's solutions one call at a time.
 *
 * An iterator keeps its diagram alive. It is for one thread at a time, and must be destroyed before
 * sylvan_quit. Reordering meanwhile does not change what it gives, but makes it slower.
 *
 * The functions return 1, or 0 for bad arguments, and then change nothing. A `_next` function sets
 * `*has_item` to whether there was another solution. Its `count` must be the number of variables,
 * or for an LDD the length of the vectors, and `values[i]` is for the i-th smallest variable.
 */

SYLVAN_BEGIN_DECLARATIONS

typedef struct sylvan_iterator sylvan_iterator;

SYLVAN_END_DECLARATIONS

SYLVAN_BEGIN_DECLARATIONS

/**
 * What a solution of a BDD or MTBDD is.
 */
typedef enum sylvan_iterator_mode {
  /**
   * A path, with the value 2 for each variable that it skips.
   */
  SYLVAN_ITERATOR_CUBES = 0,
  /**
   * A value of 0 or 1 for every variable.
   */
  SYLVAN_ITERATOR_MINTERMS = 1,
} sylvan_iterator_mode;

/**
 * Gets a leaf other than false, and returns whether its solutions are wanted.
 */
typedef int (*mtbdd_iterator_leaf_filter_cb)(MTBDD leaf, void *context);

/**
 * What `mtbdd_iterator_create` iterates over.
 */
typedef struct mtbdd_iterator_options {
  enum sylvan_iterator_mode mode;
  /**
   * Null accepts every leaf.
   */
  mtbdd_iterator_leaf_filter_cb accept_leaf;
  void *context;
} mtbdd_iterator_options;

/**
 * Sets `result` to an iterator over the solutions of `f`, which may depend only on `variables`.
 * Also a Lace task.
 *
 * Requires: `mode` is one of the enumerators, and `result` is null or writable.
 */
int sylvan_iterator_create(BDD f, BDDSET variables, enum sylvan_iterator_mode mode, sylvan_iterator **result);

/**
 * Writes the next solution of a BDD to `values`.
 *
 * Requires: `iterator` is null or has not been destroyed, `values` has `count` elements, and the
 * other pointers are null or writable.
 */
int sylvan_iterator_next(sylvan_iterator *iterator, uint8_t *values, size_t count, int *has_item);

/**
 * Sets `result` to an iterator over the assignments to `variables` where `dd` is not false. It
 * copies `options`, and returns 0 if that is null.
 * Also a Lace task.
 *
 * Requires: `result` is null or writable. `options` is null or readable, with a valid mode, and its
 * callback is safe to call with its context until the iterator is destroyed.
 */
int mtbdd_iterator_create(MTBDD dd, BDDSET variables, const struct mtbdd_iterator_options *options, sylvan_iterator **result);

/**
 * Writes the next point of an MTBDD to `values`, and its leaf to `leaf`.
 *
 * Requires: `iterator` is null or has not been destroyed, `values` has `count` elements, and the
 * other pointers are null or writable.
 */
int mtbdd_iterator_next(sylvan_iterator *iterator, uint8_t *values, size_t count, MTBDD *leaf, int *has_item);

/**
 * Sets `result` to an iterator over the members of `family`, which are subsets of `domain`.
 * Also a Lace task.
 *
 * Requires: `result` is null or writable.
 */
int zdd_iterator_create(ZDD family, ZDD domain, sylvan_iterator **result);

/**
 * Writes the next member of a ZDD to `values`, as a 1 for each variable that it has.
 *
 * Requires: `iterator` is null or has not been destroyed, `values` has `count` elements, and the
 * other pointers are null or writable.
 */
int zdd_iterator_next(sylvan_iterator *iterator, uint8_t *values, size_t count, int *has_item);

/**
 * Sets `result` to an iterator over the vectors of `set`, in increasing order.
 * Also a Lace task.
 *
 * Requires: `result` is null or writable.
 */
int lddmc_iterator_create(MDD set, sylvan_iterator **result);

/**
 * Writes the next vector of an LDD to `values`. For the empty set, any `count` will do.
 *
 * Requires: `iterator` is null or has not been destroyed, `values` has `count` elements, and the
 * other pointers are null or writable.
 */
int lddmc_iterator_next(sylvan_iterator *iterator, uint32_t *values, size_t count, int *has_item);

/**
 * Frees an iterator over any kind of diagram, and ends the protection of its diagram.
 *
 * Requires: `iterator` is null or has not been destroyed.
 */
void sylvan_iterator_destroy(sylvan_iterator *iterator);

/** Another name for `sylvan_iterator_destroy`. */
void mtbdd_iterator_destroy(sylvan_iterator *iterator);

/** Another name for `sylvan_iterator_destroy`. */
void zdd_iterator_destroy(sylvan_iterator *iterator);

/** Another name for `sylvan_iterator_destroy`. */
void lddmc_iterator_destroy(sylvan_iterator *iterator);

LACE_FUNCTION_AS_TASK(LACE_VALUE, int, sylvan_iterator_create, 4, (BDD, BDDSET, enum sylvan_iterator_mode, sylvan_iterator **), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, mtbdd_iterator_create, 4, (MTBDD, BDDSET, const struct mtbdd_iterator_options *, sylvan_iterator **), (lace_arg_1, lace_arg_2, lace_arg_3, lace_arg_4))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, zdd_iterator_create, 3, (ZDD, ZDD, sylvan_iterator **), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, lddmc_iterator_create, 2, (MDD, sylvan_iterator **), (lace_arg_1, lace_arg_2))

SYLVAN_END_DECLARATIONS
#endif

#endif
