/* Generated from src/capi/cache by build.rs. Do not edit. */

#ifndef SYLVAN_CACHE_H
#define SYLVAN_CACHE_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

/**
 * Looks up three words. If they are there, writes their value to `result` and returns 1. Entries
 * can vanish at any time, and all do in a collection, so their handles need no protection.
 */
int cache_get(uint64_t a, uint64_t b, uint64_t c, uint64_t *result);

/**
 * Stores `result` under three words. Returns 0 if another thread was writing the same place.
 */
int cache_put(uint64_t a, uint64_t b, uint64_t c, uint64_t result);

/**
 * `cache_get` for an operation number, a handle and two more words.
 */
int cache_get3(uint64_t opid, uint64_t dd, uint64_t b, uint64_t c, uint64_t *result);

/**
 * `cache_put` for an operation number, a handle and two more words.
 */
int cache_put3(uint64_t opid, uint64_t dd, uint64_t b, uint64_t c, uint64_t result);

/**
 * `cache_get` for an operation number and four handles.
 */
int cache_get4(uint64_t opid, uint64_t dd, uint64_t b, uint64_t c, uint64_t d, uint64_t *result);

/**
 * `cache_put` for an operation number and four handles.
 */
int cache_put4(uint64_t opid, uint64_t dd, uint64_t b, uint64_t c, uint64_t d, uint64_t result);

/**
 * `cache_get` for six words and two results. Either result pointer may be null.
 */
int cache_get6(uint64_t a, uint64_t b, uint64_t c, uint64_t d, uint64_t e, uint64_t f, uint64_t *first, uint64_t *second);

/**
 * `cache_put` for six words and two results.
 */
int cache_put6(uint64_t a, uint64_t b, uint64_t c, uint64_t d, uint64_t e, uint64_t f, uint64_t first, uint64_t second);

/**
 * A fresh operation number, in the bits that a handle leaves clear.
 */
uint64_t cache_next_opid(void);

/**
 * Empties the cache and sets its size and largest size, both in entries. The largest size given
 * to `sylvan_init_package` cannot be exceeded.
 */
void cache_create(size_t size, size_t max_size);

/**
 * Empties the cache and gives back its memory. It works again after `cache_create`.
 */
void cache_free(void);

/**
 * Empties the cache.
 */
void cache_clear(void);

/**
 * Empties the cache and sets its size, a power of two. It uses less while that is faster.
 */
void cache_setsize(size_t size);

/**
 * The number of entries that hold something.
 */
size_t cache_getused(void);

/**
 * The size that was set, or the size that the cache has grown to if that is larger.
 */
size_t cache_getsize(void);

/**
 * The number of entries that the cache may grow to.
 */
size_t cache_getmaxsize(void);

/** Opaque: entries are reached only through the functions above. */
typedef struct cache_entry *cache_entry_t;

SYLVAN_END_DECLARATIONS

#endif
