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
   * A variable turns back at this many times the nodes of its best place. At least 1; default 1.2.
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
 * Collects garbage, and looks for an order in which the BDDs and MTBDDs have fewer nodes. Every
 * protected handle keeps its value and its meaning. All others become invalid, even the children
 * of a protected node. No other thread may be walking nodes by itself meanwhile.
 * Also a Lace task.
 */
enum sylvan_reorder_status sylvan_sift(const struct sylvan_sift_config *config);

/**
 * The outcome of the latest reordering, asked for or automatic, or of a later refusal.
 */
struct sylvan_sift_result sylvan_sift_report(void);

/**
 * Has the library sift by itself when about `nodes` are live, and then whenever their number has
 * doubled; zero turns that off. It sifts at the start of a call that can make nodes, or ends such
 * a call and starts it again. So protect every handle that must outlast such a call, children included.
 */
enum sylvan_reorder_status sylvan_gc_set_auto_sift(size_t nodes, const struct sylvan_sift_config *config);

/**
 * The `nodes` that `sylvan_gc_set_auto_sift` was given last, which is zero while automatic sifting
 * is off. While it is on, `config`, unless null, gets its settings, with the defaults filled in.
 *
 * # Safety
 * `config` is null or writable.
 */
size_t sylvan_gc_get_auto_sift(struct sylvan_sift_config *config);

/**
 * Puts `variables[i]` at level i. The array has each number below `count` once; all other
 * variables go to the level of their own number. Handles fare as in `sylvan_sift`.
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
 * Finds an order to start from, given `groups` groups of variables that occur together, as those
 * of a clause, a gate or a transition do. Group i is `members[starts[i]]` up to, and without,
 * `members[starts[i + 1]]`. The variables below `variables` are written to `order`, from the top,
 * as `sylvan_set_order` takes them. The library need not be running.
 *
 * Several heuristics are tried, each refined by FORCE, and the order with the least total span is
 * chosen: the sum over the groups of the distance from the first member to the last. Returns that
 * sum, or -1 if `starts` decreases, a member is not below `variables`, or those are over 2^24.
 *
 * # Safety
 * `starts` has `groups + 1` elements, `members` has `starts[groups]`, and `order` has `variables`.
 */
int64_t sylvan_static_order(uint32_t variables, const uint32_t *members, const size_t *starts, size_t groups, uint32_t *order);

/**
 * Like `sylvan_sift`, for ZDDs, which have an order of their own. Blocks do not apply to them.
 *
 * # Safety
 * `config` is null or readable.
 * Also a Lace task.
 */
enum sylvan_reorder_status zdd_sift(const struct sylvan_sift_config *config);

/**
 * Like `sylvan_gc_set_auto_sift`, for ZDDs.
 *
 * # Safety
 * `config` is null or readable.
 */
enum sylvan_reorder_status zdd_gc_set_auto_sift(size_t nodes, const struct sylvan_sift_config *config);

/**
 * Like `sylvan_gc_get_auto_sift`, for ZDDs.
 *
 * # Safety
 * `config` is null or writable.
 */
size_t zdd_gc_get_auto_sift(struct sylvan_sift_config *config);

/**
 * Like `sylvan_set_order`, for ZDDs.
 *
 * # Safety
 * `variables` has `count` elements.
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
