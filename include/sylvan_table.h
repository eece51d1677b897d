/* Generated from src/capi/table by the build. Do not edit. */

#ifndef SYLVAN_TABLE_H
#define SYLVAN_TABLE_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

/** A table that gives each distinct 16-byte key a slot, which never moves. */
typedef struct llmsset {
    uint8_t *data; /* slot 0; the rest of the struct is private */
} *llmsset_t;

/** The table of all diagrams' nodes. It is valid from sylvan_init_package to sylvan_quit. */
extern llmsset_t nodes;

SYLVAN_END_DECLARATIONS

SYLVAN_BEGIN_DECLARATIONS

/**
 * Hashes a key's two words, starting from a seed.
 */
typedef uint64_t (*llmsset_hash_cb)(uint64_t a, uint64_t b, uint64_t seed);

/**
 * Whether two keys stand for the same thing.
 */
typedef int (*llmsset_equals_cb)(uint64_t a, uint64_t b, uint64_t other_a, uint64_t other_b);

/**
 * Replaces a new key by an equal one for the table to keep.
 */
typedef void (*llmsset_create_cb)(uint64_t *a, uint64_t *b);

/**
 * Called once for each key that was created.
 */
typedef void (*llmsset_destroy_cb)(uint64_t a, uint64_t b);

/**
 * Sets the functions for the keys of `llmsset_lookupc`. They run on any thread, and may not make
 * nodes. `create` and `destroy` may be null. On `nodes` they replace those of all custom leaf
 * types.
 *
 * Requires: `set` is `nodes`, or came from `llmsset_create` and has not been freed. The callbacks
 * are safe to call on several threads at once, for as long as the table has custom keys.
 */
void llmsset_set_custom(llmsset_t set, llmsset_hash_cb hash, llmsset_equals_cb equals, llmsset_create_cb create, llmsset_destroy_cb destroy);

/**
 * A new table with `size` slots, which `llmsset_set_size` can raise to `max_size`. Both are powers
 * of two. The library never collects or grows it. Free it with `llmsset_free`.
 */
llmsset_t llmsset_create(size_t size, size_t max_size);

/**
 * Frees a table from `llmsset_create`, and destroys the custom keys that it still has.
 *
 * Requires: `set` came from `llmsset_create`. No other thread is using it, and none uses it
 * afterwards.
 */
void llmsset_free(llmsset_t set);

/**
 * The address of the 16 bytes in slot `index`.
 */
void *llmsset_index_to_ptr(llmsset_t set, size_t index);

/**
 * The number of slots that may be used now.
 */
size_t llmsset_get_size(llmsset_t set);

/**
 * The number of slots that the table can grow to.
 */
size_t llmsset_get_max_size(llmsset_t set);

/**
 * Sets the number of slots that may be used, rounded down to a multiple of 64. A size of 128 or
 * less, or above the largest, is ignored. Nothing needs rehashing.
 */
void llmsset_set_size(llmsset_t set, size_t size);

/**
 * Finds or inserts the key `a`, `b`, and returns its slot, which is at least 2; or 0 if the key is
 * new and the table is full. `*created` says whether it was inserted. On `nodes` it starts no
 * collection: after a 0, protect the children, call `sylvan_gc` and try again.
 *
 * Requires: `set` is `nodes`, or came from `llmsset_create` and has not been freed. `created` is
 * null or writable.
 */
uint64_t llmsset_lookup(llmsset_t set, uint64_t a, uint64_t b, int *created);

/**
 * Like `llmsset_lookup`, with the functions given to `llmsset_set_custom`.
 *
 * Requires: `set` is `nodes`, or came from `llmsset_create` and has not been freed. `created` is
 * null or writable.
 */
uint64_t llmsset_lookupc(llmsset_t set, uint64_t a, uint64_t b, int *created);

/**
 * `llmsset_clear_data` and `llmsset_clear_hashes`. No thread may look up a key from here until
 * `llmsset_rehash`. On `nodes`, empty the operation cache too.
 * Also a Lace task.
 */
void llmsset_clear(llmsset_t set);

/**
 * Unmarks every slot. The keys stay where they are, so marking a slot again keeps its key.
 * Also a Lace task.
 */
void llmsset_clear_data(llmsset_t set);

/**
 * Empties the index that leads from keys to slots.
 * Also a Lace task.
 */
void llmsset_clear_hashes(llmsset_t set);

/**
 * Whether slot `index` is in use: it has been marked, or filled since the last clearing.
 */
int llmsset_is_marked(llmsset_t set, uint64_t index);

/**
 * Marks slot `index`, and not the children of its node. Returns 0 if it was marked already.
 */
int llmsset_mark(llmsset_t set, uint64_t index);

/**
 * The number of slots in use, with slots 0 and 1.
 * Also a Lace task.
 */
size_t llmsset_count_marked(llmsset_t set);

/**
 * Destroys the custom keys whose slots are not marked.
 * Also a Lace task.
 */
void llmsset_destroy_unmarked(llmsset_t set);

/**
 * Destroys the custom keys that are still unmarked, and enters the marked slots in the index.
 * Returns how many found no room, which is always 0.
 * Also a Lace task.
 */
int llmsset_rehash(llmsset_t set);

/**
 * Enters one marked slot in the index, and returns 1.
 */
int llmsset_rehash_bucket(llmsset_t set, uint64_t index);

LACE_FUNCTION_AS_TASK(LACE_VOID, void, llmsset_clear, 1, (llmsset_t), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, llmsset_clear_data, 1, (llmsset_t), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, llmsset_clear_hashes, 1, (llmsset_t), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, size_t, llmsset_count_marked, 1, (llmsset_t), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, llmsset_destroy_unmarked, 1, (llmsset_t), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, llmsset_rehash, 1, (llmsset_t), (lace_arg_1))

#ifndef SYLVAN_NO_INLINE
SYLVAN_INLINE void *llmsset_index_to_ptr(llmsset_t set, size_t index) { return set->data + 16 * index; }
#endif

SYLVAN_END_DECLARATIONS

#if defined(__cplusplus) && !defined(SYLVAN_GLOBAL_API) && !defined(SYLVAN_INT_H)
using sylvan::llmsset_hash_cb;
using sylvan::llmsset_equals_cb;
using sylvan::llmsset_create_cb;
using sylvan::llmsset_destroy_cb;
using sylvan::llmsset_set_custom;
using sylvan::llmsset_create;
using sylvan::llmsset_free;
using sylvan::llmsset_index_to_ptr;
using sylvan::llmsset_get_size;
using sylvan::llmsset_get_max_size;
using sylvan::llmsset_set_size;
using sylvan::llmsset_lookup;
using sylvan::llmsset_lookupc;
using sylvan::llmsset_clear;
using sylvan::llmsset_clear_data;
using sylvan::llmsset_clear_hashes;
using sylvan::llmsset_is_marked;
using sylvan::llmsset_mark;
using sylvan::llmsset_count_marked;
using sylvan::llmsset_destroy_unmarked;
using sylvan::llmsset_rehash;
using sylvan::llmsset_rehash_bucket;
using sylvan::llmsset_t;
using sylvan::llmsset_clear_CALL;
using sylvan::llmsset_clear_SPAWN;
using sylvan::llmsset_clear_SYNC;
using sylvan::llmsset_clear_RUN;
using sylvan::llmsset_clear_RUNEX;
using sylvan::llmsset_clear_NEWFRAME;
using sylvan::llmsset_clear_TOGETHER;
using sylvan::llmsset_clear_data_CALL;
using sylvan::llmsset_clear_data_SPAWN;
using sylvan::llmsset_clear_data_SYNC;
using sylvan::llmsset_clear_data_RUN;
using sylvan::llmsset_clear_data_RUNEX;
using sylvan::llmsset_clear_data_NEWFRAME;
using sylvan::llmsset_clear_data_TOGETHER;
using sylvan::llmsset_clear_hashes_CALL;
using sylvan::llmsset_clear_hashes_SPAWN;
using sylvan::llmsset_clear_hashes_SYNC;
using sylvan::llmsset_clear_hashes_RUN;
using sylvan::llmsset_clear_hashes_RUNEX;
using sylvan::llmsset_clear_hashes_NEWFRAME;
using sylvan::llmsset_clear_hashes_TOGETHER;
using sylvan::llmsset_count_marked_CALL;
using sylvan::llmsset_count_marked_SPAWN;
using sylvan::llmsset_count_marked_SYNC;
using sylvan::llmsset_count_marked_RUN;
using sylvan::llmsset_count_marked_RUNEX;
using sylvan::llmsset_count_marked_NEWFRAME;
using sylvan::llmsset_count_marked_TOGETHER;
using sylvan::llmsset_destroy_unmarked_CALL;
using sylvan::llmsset_destroy_unmarked_SPAWN;
using sylvan::llmsset_destroy_unmarked_SYNC;
using sylvan::llmsset_destroy_unmarked_RUN;
using sylvan::llmsset_destroy_unmarked_RUNEX;
using sylvan::llmsset_destroy_unmarked_NEWFRAME;
using sylvan::llmsset_destroy_unmarked_TOGETHER;
using sylvan::llmsset_rehash_CALL;
using sylvan::llmsset_rehash_SPAWN;
using sylvan::llmsset_rehash_SYNC;
using sylvan::llmsset_rehash_RUN;
using sylvan::llmsset_rehash_RUNEX;
using sylvan::llmsset_rehash_NEWFRAME;
using sylvan::llmsset_rehash_TOGETHER;
#endif

#endif
