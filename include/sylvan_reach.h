/* Generated from src/capi/reach by the build. Do not edit. */

#ifndef SYLVAN_REACH_H
#define SYLVAN_REACH_H

#include "sylvan_types.h"

#ifndef SYLVAN_NO_ADDITIONS
/*
 * Unless a function's comment says otherwise:
 * - A diagram that it returns is not protected. It is valid until the end of this thread's next
 *   call that can create nodes. See docs/memory.md.
 * - An error ends the program, or is returned after sylvan_return_errors(1). See docs/errors.md.
 * - An array belongs to the caller, and may be null if it has no elements.
 */

SYLVAN_BEGIN_DECLARATIONS

/**
 * The slots that a group of transitions reads, and those that it writes. Each list is increasing.
 */
typedef struct sylvan_group_t {
  const size_t *reads;
  size_t read_count;
  const size_t *writes;
  size_t write_count;
} sylvan_group_t;

/**
 * Gets the values of the slots that `group` reads, and calls `sylvan_add_successor` with
 * `successors` for each of the group's transitions from there. It returns 0, or anything else to
 * stop the search. It runs on the workers, several at once, and only ever gets values that some
 * reachable state has. Two workers may ask the same question, and must get the same answer.
 */
typedef int (*sylvan_next_state_cb)(void *context, size_t group, const uint32_t *source, void *successors);

/**
 * Gets its context and the rounds of work so far, every few milliseconds of a search, on any
 * worker but never on two at once. It returns 0 to go on, and anything else to stop the search.
 */
typedef int (*sylvan_progress_cb)(void *context, uint64_t rounds);

/**
 * A system whose states are vectors of `slots` values, and whose transitions come in groups.
 */
typedef struct sylvan_model_t {
  size_t slots;
  const struct sylvan_group_t *groups;
  size_t group_count;
  sylvan_next_state_cb next_state;
  /**
   * May be null.
   */
  sylvan_progress_cb progress;
  /**
   * For both callbacks.
   */
  void *context;
} sylvan_model_t;

/**
 * One part of a transition relation, with the arguments that `lddmc_relprod` takes.
 */
typedef struct lddmc_part_t {
  MDD relation;
  MDD meta;
} lddmc_part_t;

/**
 * One part of a transition relation, with the arguments that `sylvan_relnext` takes.
 */
typedef struct sylvan_part_t {
  BDD relation;
  BDDSET variables;
} sylvan_part_t;

/**
 * One part of a transition relation, with the arguments that `tbdd_relnext` takes.
 */
typedef struct tbdd_part_t {
  TBDD relation;
  TBDD variables;
} tbdd_part_t;

/**
 * A path. It holds no handles; free it with `sylvan_trace_free`.
 */
typedef struct sylvan_trace_t {
  /**
   * The number of states, which is one more than the number of steps.
   */
  size_t length;
  /**
   * The number of values in a state: an LDD's positions, or a BDD's variables in increasing
   * order.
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
 * Reports a transition. `target` has a value for each slot that the group writes. `copies` is
 * null, or has a flag for each that says to leave the slot as it is instead.
 *
 * Requires: `successors` was passed to a call of the next-state function that has not returned.
 * `target`, and `copies` unless null, have the group's `write_count` elements.
 */
void sylvan_add_successor(void *successors, const uint32_t *target, const int *copies);

/**
 * The states of `model` that are reachable from `initial`, by parallel saturation that learns the
 * transitions as it goes. If a callback stops the search, the result is some of them.
 *
 * Unless `learned` is null, it gets each group's transitions from those states. Like the result,
 * these must be protected before the next call that can create nodes.
 *
 * Requires: `model` is readable, its arrays have the lengths that it gives, and its callbacks are
 * safe to call with its context on the workers. `learned` is null or has room for `group_count`
 * elements.
 */
MDD lddmc_explore(MDD initial, const struct sylvan_model_t *model, struct lddmc_part_t *learned);

/**
 * `lddmc_explore` for BDDs. Each slot has `bits` bits, from 1 to 32, the most significant first.
 * Bit `i` of a state is variable `2 * i`. It fails on a value that does not fit.
 *
 * Requires: `model` is readable, its arrays have the lengths that it gives, and its callbacks are
 * safe to call with its context on the workers. `learned` is null or has room for `group_count`
 * elements.
 */
BDD sylvan_explore(BDD initial, const struct sylvan_model_t *model, uint32_t bits, struct sylvan_part_t *learned);

/**
 * `sylvan_explore` for tagged BDDs. The domain of a set of states is all the bits of a state.
 *
 * Requires: `model` is readable, its arrays have the lengths that it gives, and its callbacks are
 * safe to call with its context on the workers. `learned` is null or has room for `group_count`
 * elements.
 */
TBDD tbdd_explore(TBDD initial, const struct sylvan_model_t *model, uint32_t bits, struct tbdd_part_t *learned);

/**
 * The states reachable from `initial` by the `count` parts, found by parallel saturation, which is
 * usually the fastest way. `progress` may be null. If it stops the search, the result is `initial`
 * and some of the states reachable from it.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
BDD sylvan_saturate(BDD initial, const struct sylvan_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * Like `sylvan_saturate`, by the REACH algorithm on the union of the parts.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
BDD sylvan_reach(BDD initial, const struct sylvan_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * `sylvan_saturate` for LDDs.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
MDD lddmc_saturate(MDD initial, const struct lddmc_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * `sylvan_reach` for LDDs.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
MDD lddmc_reach(MDD initial, const struct lddmc_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * The states that are reachable from `initial` by a path whose states, the first and last too, are
 * all in `within`. If `progress`, which may be null, stops the search, the result is some of them.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
BDD sylvan_forward_within(BDD initial, BDD within, const struct sylvan_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * Like `sylvan_forward_within`, against the direction of the steps: the states from which such a
 * path leads to `initial`. `within` may be `sylvan_true`.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
BDD sylvan_backward_within(BDD initial, BDD within, const struct sylvan_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * `sylvan_forward_within` for LDDs.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
MDD lddmc_forward_within(MDD initial, MDD within, const struct lddmc_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * `sylvan_backward_within` for LDDs. `within` is usually the reachable states.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
MDD lddmc_backward_within(MDD initial, MDD within, const struct lddmc_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * A shortest path from `initial` to `targets`, over the state `variables`. Free it with
 * `sylvan_trace_free`. It is null if there is none, or if `progress` stops the search.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
struct sylvan_trace_t *sylvan_shortest_trace(BDD initial, BDD targets, BDDSET variables, const struct sylvan_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * `sylvan_shortest_trace` for LDDs.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
struct sylvan_trace_t *lddmc_shortest_trace(MDD initial, MDD targets, const struct lddmc_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * Like `sylvan_shortest_trace`, but the path may be longer. It is found by chaining, which often
 * finishes where a breadth-first search does not.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
struct sylvan_trace_t *sylvan_quick_trace(BDD initial, BDD targets, BDDSET variables, const struct sylvan_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * `sylvan_quick_trace` for LDDs.
 *
 * Requires: `parts` has `count` elements. `progress` is null or safe to call with `context` on any
 * worker.
 */
struct sylvan_trace_t *lddmc_quick_trace(MDD initial, MDD targets, const struct lddmc_part_t *parts, size_t count, sylvan_progress_cb progress, void *context);

/**
 * Frees a trace and its arrays.
 *
 * Requires: `trace` is null, or came from a `_trace` function and has not been freed.
 */
void sylvan_trace_free(struct sylvan_trace_t *trace);

SYLVAN_END_DECLARATIONS
#endif

#endif
