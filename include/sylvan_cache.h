/* Generated from src/capi/cache by the build. Do not edit. */

#ifndef SYLVAN_CACHE_H
#define SYLVAN_CACHE_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

/**
 * Looks up the key `a`, `b`, `c`. On a hit, writes the cached value to `result` and returns 1;
 * otherwise returns 0. An entry can be evicted at any time, and garbage collection evicts all, so
 * handles in the cache need no protection.
 *
 * Requires: `result` is writable. It is not checked for null.
 */
int cache_get(uint64_t a, uint64_t b, uint64_t c, uint64_t *result);

/**
 * Stores `result` under the key `a`, `b`, `c`. Returns 1, or 0 if nothing was stored because
 * another thread was writing the same entry.
 */
int cache_put(uint64_t a, uint64_t b, uint64_t c, uint64_t result);

/**
 * `cache_get` for an operation number, a handle and two more words.
 *
 * Requires: `result` is writable. It is not checked for null.
 */
int cache_get3(uint64_t opid, uint64_t dd, uint64_t b, uint64_t c, uint64_t *result);

/**
 * `cache_put` for an operation number, a handle and two more words.
 */
int cache_put3(uint64_t opid, uint64_t dd, uint64_t b, uint64_t c, uint64_t result);

/**
 * `cache_get` for an operation number and four handles.
 *
 * Requires: `result` is writable. It is not checked for null.
 */
int cache_get4(uint64_t opid, uint64_t dd, uint64_t b, uint64_t c, uint64_t d, uint64_t *result);

/**
 * `cache_put` for an operation number and four handles.
 */
int cache_put4(uint64_t opid, uint64_t dd, uint64_t b, uint64_t c, uint64_t d, uint64_t result);

/**
 * `cache_get` for a key of six words and two results, which go to `first` and `second`.
 *
 * Requires: `first` and `second` are each null or writable.
 */
int cache_get6(uint64_t a, uint64_t b, uint64_t c, uint64_t d, uint64_t e, uint64_t f, uint64_t *first, uint64_t *second);

/**
 * `cache_put` for six words and two results.
 */
int cache_put6(uint64_t a, uint64_t b, uint64_t c, uint64_t d, uint64_t e, uint64_t f, uint64_t first, uint64_t second);

/**
 * A new operation number for `cache_get3` and the like. It is shifted into bits that a handle
 * leaves clear. Take one for each operation, not for each call: there are about 2^23.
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
 * Empties the cache and sets its number of entries, a power of two. The library may use only part
 * of the cache while that is faster.
 */
void cache_setsize(size_t size);

/**
 * The number of occupied cache entries.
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

/*
 * The numbers that Sylvan gives its operations. The library's own entries are kept apart, so under
 * these a client finds only what it has put there itself.
 */
#define SYLVAN_OPID_(NAME, NUMBER) static const uint64_t CACHE_##NAME LACE_UNUSED = UINT64_C(NUMBER) << 40;
SYLVAN_OPID_(BDD_ITE, 0)
SYLVAN_OPID_(BDD_AND, 1)
SYLVAN_OPID_(BDD_XOR, 2)
SYLVAN_OPID_(BDD_EXISTS, 3)
SYLVAN_OPID_(BDD_PROJECT, 4)
SYLVAN_OPID_(BDD_AND_EXISTS, 5)
SYLVAN_OPID_(BDD_AND_PROJECT, 6)
SYLVAN_OPID_(BDD_RELNEXT, 7)
SYLVAN_OPID_(BDD_RELPREV, 8)
SYLVAN_OPID_(BDD_SATCOUNT, 9)
SYLVAN_OPID_(BDD_COMPOSE, 10)
SYLVAN_OPID_(BDD_RESTRICT, 11)
SYLVAN_OPID_(BDD_CONSTRAIN, 12)
SYLVAN_OPID_(BDD_CLOSURE, 13)
SYLVAN_OPID_(BDD_ISBDD, 14)
SYLVAN_OPID_(BDD_SUPPORT, 15)
SYLVAN_OPID_(BDD_PATHCOUNT, 16)
SYLVAN_OPID_(BDD_DISJOINT, 17)
SYLVAN_OPID_(MDD_RELPROD, 20)
SYLVAN_OPID_(MDD_MINUS, 21)
SYLVAN_OPID_(MDD_UNION, 22)
SYLVAN_OPID_(MDD_INTERSECT, 23)
SYLVAN_OPID_(MDD_PROJECT, 24)
SYLVAN_OPID_(MDD_JOIN, 25)
SYLVAN_OPID_(MDD_MATCH, 26)
SYLVAN_OPID_(MDD_RELPREV, 27)
SYLVAN_OPID_(MDD_SATCOUNT, 28)
SYLVAN_OPID_(MDD_SATCOUNTL1, 29)
SYLVAN_OPID_(MDD_SATCOUNTL2, 30)
SYLVAN_OPID_(MTBDD_APPLY, 40)
SYLVAN_OPID_(MTBDD_UAPPLY, 41)
SYLVAN_OPID_(MTBDD_ABSTRACT, 42)
SYLVAN_OPID_(MTBDD_ITE, 43)
SYLVAN_OPID_(MTBDD_AND_ABSTRACT_PLUS, 44)
SYLVAN_OPID_(MTBDD_AND_ABSTRACT_MAX, 45)
SYLVAN_OPID_(MTBDD_SUPPORT, 46)
SYLVAN_OPID_(MTBDD_COMPOSE, 47)
SYLVAN_OPID_(MTBDD_EQUAL_NORM, 48)
SYLVAN_OPID_(MTBDD_EQUAL_NORM_REL, 49)
SYLVAN_OPID_(MTBDD_MINIMUM, 50)
SYLVAN_OPID_(MTBDD_MAXIMUM, 51)
SYLVAN_OPID_(MTBDD_LEQ, 52)
SYLVAN_OPID_(MTBDD_LESS, 53)
SYLVAN_OPID_(MTBDD_GEQ, 54)
SYLVAN_OPID_(MTBDD_GREATER, 55)
SYLVAN_OPID_(MTBDD_EVAL_COMPOSE, 56)
SYLVAN_OPID_(ZDD_FROM_MTBDD, 80)
SYLVAN_OPID_(ZDD_TO_MTBDD, 81)
SYLVAN_OPID_(ZDD_EXTEND_DOMAIN, 82)
SYLVAN_OPID_(ZDD_SUPPORT, 83)
SYLVAN_OPID_(ZDD_PATHCOUNT, 84)
SYLVAN_OPID_(ZDD_AND, 85)
SYLVAN_OPID_(ZDD_OR, 86)
SYLVAN_OPID_(ZDD_ITE, 87)
SYLVAN_OPID_(ZDD_NOT, 88)
SYLVAN_OPID_(ZDD_DIFF, 89)
SYLVAN_OPID_(ZDD_EXISTS, 90)
SYLVAN_OPID_(ZDD_PROJECT, 91)
SYLVAN_OPID_(ZDD_ISOP, 92)
SYLVAN_OPID_(ZDD_COVER_TO_BDD, 93)
#undef SYLVAN_OPID_

SYLVAN_END_DECLARATIONS

#if defined(__cplusplus) && !defined(SYLVAN_GLOBAL_API) && !defined(SYLVAN_INT_H)
using sylvan::cache_get;
using sylvan::cache_put;
using sylvan::cache_get3;
using sylvan::cache_put3;
using sylvan::cache_get4;
using sylvan::cache_put4;
using sylvan::cache_get6;
using sylvan::cache_put6;
using sylvan::cache_next_opid;
using sylvan::cache_create;
using sylvan::cache_free;
using sylvan::cache_clear;
using sylvan::cache_setsize;
using sylvan::cache_getused;
using sylvan::cache_getsize;
using sylvan::cache_getmaxsize;
using sylvan::cache_entry_t;
#endif

#endif
