/* Generated from src/capi/reorder by the build. Do not edit. */

#ifndef SYLVAN_REORDER_H
#define SYLVAN_REORDER_H

#include "sylvan_types.h"

#ifndef SYLVAN_NO_ADDITIONS
SYLVAN_BEGIN_DECLARATIONS

/**
 * How a request ended. After a negative status the order is as it was, and `sylvan_sift_report`
 * has the reason in words.
 */
typedef enum sylvan_reorder_status {
  SYLVAN_REORDER_DONE = 0,
  /**
   * Sifting met its limit on time, swaps or room, and kept the best order that it had found.
   */
  SYLVAN_REORDER_STOPPED = 1,
  /**
   * Another thread stayed inside an operation, or the call came from a callback.
   */
  SYLVAN_REORDER_IN_OPERATION = -1,
  /**
   * Reordering collects garbage, which `sylvan_gc_disable` has forbidden.
   */
  SYLVAN_REORDER_GC_DISABLED = -2,
  /**
   * The variables of a block or pair are not, or would not be, next to each other.
   */
  SYLVAN_REORDER_SPLIT_BLOCK = -3,
  /**
   * The table's largest size, or the memory, is too small.
   */
  SYLVAN_REORDER_NO_ROOM = -4,
  SYLVAN_REORDER_BAD_ARGUMENT = -5,
} sylvan_reorder_status;

/**
 * How to sift. A field that is zero has its default, and a null pointer stands for all defaults.
 */
typedef struct sylvan_sift_config {
  /**
   * A variable turns back at this many times the nodes of its best place. At least 1; default
   * 1.2.
   */
  double max_growth;
  /**
   * After this time the moving variable goes to its best place, and sifting ends. Default none.
   */
  double max_seconds;
  /**
   * The same for about this many swaps of neighbouring variables. Default ten million.
   */
  uint64_t max_swaps;
  /**
   * Sifts all variables up to this many times, for as long as that gains. Default 1.
   */
  uint32_t max_rounds;
  /**
   * If not zero, each even variable stays at an even level with the next variable below it,
   * as the relational operations want.
   */
  int keep_pairs;
} sylvan_sift_config;

/**
 * What the latest reordering did, or why the latest request was refused.
 */
typedef struct sylvan_sift_result {
  enum sylvan_reorder_status status;
  /**
   * The status as a phrase, which is never freed.
   */
  const char *reason;
  /**
   * The live nodes of the reordered family, without leaves and maps. Zero after a refusal.
   */
  size_t nodes_before;
  size_t nodes_after;
  uint64_t swaps;
  double seconds;
  /**
   * How many reorderings have taken place since `sylvan_init_package`.
   */
  uint64_t reorderings;
} sylvan_sift_result;

/**
 * Collects garbage, and reorders the variables of BDDs and MTBDDs by sifting. A null `config`
 * means the defaults. Every protected handle keeps its value and its meaning. All others become
 * invalid, even the children of a protected node.
 * Also a Lace task.
 *
 * Requires: `config` is null or readable. No other thread is traversing nodes outside a library
 * call.
 */
enum sylvan_reorder_status sylvan_sift(const struct sylvan_sift_config *config);

/**
 * The outcome of the latest reordering, asked for or automatic, or of a later refusal.
 */
struct sylvan_sift_result sylvan_sift_report(void);

/**
 * Turns on automatic sifting: first when about `nodes` nodes are live, and then whenever their
 * number has doubled. Zero turns it off. `config` is copied. Sifting happens at the start of a
 * call that can make nodes, or aborts and restarts such a call. So protect every handle that must
 * outlast such a call, children included.
 *
 * Requires: `config` is null or readable.
 */
enum sylvan_reorder_status sylvan_gc_set_auto_sift(size_t nodes, const struct sylvan_sift_config *config);

/**
 * The `nodes` that `sylvan_gc_set_auto_sift` was given last, which is zero while automatic sifting
 * is off. While it is on, `config`, unless null, gets its settings, with the defaults filled in.
 *
 * Requires: `config` is null or writable.
 */
size_t sylvan_gc_get_auto_sift(struct sylvan_sift_config *config);

/**
 * Puts `variables[i]` at level i. The array is a permutation of 0 to `count - 1`; every other
 * variable goes to the level of its own number. Unprotected handles become invalid, as in
 * `sylvan_sift`.
 *
 * Requires: `variables` has `count` elements. No other thread is traversing nodes outside a library
 * call.
 */
enum sylvan_reorder_status sylvan_set_order(const uint32_t *variables, size_t count);

/**
 * The level of `variable`. Level 0 is the top.
 */
uint32_t sylvan_var_to_level(uint32_t variable);

/**
 * The variable at `level`.
 */
uint32_t sylvan_level_to_var(uint32_t level);

/**
 * Makes the `count` variables from `first` on move together, and keep their order among
 * themselves. They must be next to each other now. Blocks that overlap move as one.
 */
enum sylvan_reorder_status sylvan_add_block(uint32_t first, uint32_t count);

/**
 * Forgets all blocks.
 */
void sylvan_clear_blocks(void);

/**
 * Computes a static variable order from a hypergraph of `groups` groups of variables that occur
 * together, as in a clause, a gate or a transition. Group i is `members[starts[i]]` up to, but not
 * including, `members[starts[i + 1]]`. A permutation of 0 to `variables - 1` is written to
 * `order`, top level first, as `sylvan_set_order` takes it. The library need not be running.
 *
 * Several heuristics are tried, each refined by FORCE, and the order with the least total span is
 * chosen: the sum over the groups of the distance from the first member to the last. Returns that
 * sum, or -1 if `starts` decreases, a member is not below `variables`, or `variables` is over
 * 2^24.
 *
 * Requires: `starts` has `groups + 1` elements, `members` has `starts[groups]`, and `order` has
 * `variables`.
 */
int64_t sylvan_static_order(uint32_t variables, const uint32_t *members, const size_t *starts, size_t groups, uint32_t *order);

/**
 * Like `sylvan_sift`, for ZDDs, which have an order of their own. Blocks do not apply to them.
 * Also a Lace task.
 *
 * Requires: `config` is null or readable. No other thread is traversing nodes outside a library
 * call.
 */
enum sylvan_reorder_status zdd_sift(const struct sylvan_sift_config *config);

/**
 * Like `sylvan_gc_set_auto_sift`, for ZDDs.
 *
 * Requires: `config` is null or readable.
 */
enum sylvan_reorder_status zdd_gc_set_auto_sift(size_t nodes, const struct sylvan_sift_config *config);

/**
 * Like `sylvan_gc_get_auto_sift`, for ZDDs.
 *
 * Requires: `config` is null or writable.
 */
size_t zdd_gc_get_auto_sift(struct sylvan_sift_config *config);

/**
 * Like `sylvan_set_order`, for ZDDs.
 *
 * Requires: `variables` has `count` elements. No other thread is traversing nodes outside a library
 * call.
 */
enum sylvan_reorder_status zdd_set_order(const uint32_t *variables, size_t count);

/**
 * The level of `variable` in ZDDs. Level 0 is the top.
 */
uint32_t zdd_var_to_level(uint32_t variable);

/**
 * The variable at `level` in ZDDs.
 */
uint32_t zdd_level_to_var(uint32_t level);

LACE_FUNCTION_AS_TASK(LACE_VALUE, enum sylvan_reorder_status, sylvan_sift, 1, (const struct sylvan_sift_config *), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, enum sylvan_reorder_status, zdd_sift, 1, (const struct sylvan_sift_config *), (lace_arg_1))

SYLVAN_END_DECLARATIONS
#endif

#endif
