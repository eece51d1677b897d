/* Generated from src/capi/reach by the build. Do not edit. */

#ifndef SYLVAN_REACH_H
#define SYLVAN_REACH_H

#include "sylvan_types.h"

#ifndef SYLVAN_NO_ADDITIONS
SYLVAN_BEGIN_DECLARATIONS

/**
 * One part of a transition relation, with the arguments that `sylvan_relnext` takes.
 */
typedef struct sylvan_part_t {
  BDD relation;
  BDDSET variables;
} sylvan_part_t;

/**
 * Gets its context and the fixpoint rounds so far, now and then during a search, on any worker but
 * never on two at once. It returns 0 to go on, and anything else to stop the search.
 */
typedef int (*sylvan_progress_cb)(void *context, uint64_t rounds);

/**
 * One part of a transition relation, with the arguments that `lddmc_relprod` takes.
 */
typedef struct lddmc_part_t {
  MDD relation;
  MDD meta;
} lddmc_part_t;

/**
 * A path. It holds no handles; free it with `sylvan_trace_free`.
 */
typedef struct sylvan_trace_t {
  /**
   * The number of states, which is one more than the number of steps.
   */
  size_t length;
  /**
   * The number of values in a state: an LDD's positions, or a BDD's variables in increasing order.
   */
  size_t width;
  /**
   * `length` times `width` values, state after state.
   */
  uint32_t *states;
  /**
   * For each step, the index of the part that takes it.
   */
  size_t *parts;
} sylvan_trace_t;

/**
 * The states reachable from `initial` by the `count` parts, found by parallel saturation, which is
 * usually the fastest way. `progress` may be null. If it stops the search, the result is `initial`
 * and some of the states reachable from it.
 */
BDD sylvan_saturate(BDD initial, const struct sylvan_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * Like `sylvan_saturate`, by the REACH algorithm on the union of the parts.
 */
BDD sylvan_reach(BDD initial, const struct sylvan_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * `sylvan_saturate` for LDDs.
 */
MDD lddmc_saturate(MDD initial, const struct lddmc_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * `sylvan_reach` for LDDs.
 */
MDD lddmc_reach(MDD initial, const struct lddmc_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * A shortest path from `initial` to `targets`, over the state `variables`. It is null if there is
 * none, or if `progress`, which may be null, stops the search.
 */
struct sylvan_trace_t *sylvan_shortest_trace(BDD initial, BDD targets, BDDSET variables, const struct sylvan_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * `sylvan_shortest_trace` for LDDs.
 */
struct sylvan_trace_t *lddmc_shortest_trace(MDD initial, MDD targets, const struct lddmc_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * Frees a trace. Null is allowed.
 */
void sylvan_trace_free(struct sylvan_trace_t *trace);

SYLVAN_END_DECLARATIONS
#endif

#endif
