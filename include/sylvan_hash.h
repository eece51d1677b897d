/* Generated from src/capi/hash by the build. Do not edit. */

#ifndef SYLVAN_HASH_H
#define SYLVAN_HASH_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

/**
 * The random words of `sylvan_tabhash16`: 256 for each byte of its key.
 */
extern uint64_t sylvan_tabhash_table[4096];

/**
 * Does nothing: `sylvan_tabhash_table` is filled from the start.
 */
void sylvan_init_hash(void);

/**
 * The tabulation hash of two words.
 */
uint64_t sylvan_tabhash16(uint64_t a, uint64_t b, uint64_t seed);

/** Another name for `sylvan_tabhash16`. */
uint64_t llmsset_hash(uint64_t a, uint64_t b, uint64_t seed);

/**
 * The FNV-1a hash of two words, taken a word at a time.
 */
uint64_t sylvan_fnvhash16(uint64_t a, uint64_t b, uint64_t seed);

/** Another name for `sylvan_fnvhash16`. */
uint64_t llmsset_fnvhash(uint64_t a, uint64_t b, uint64_t seed);

/**
 * `sylvan_fnvhash16` of one word and a rotation of it.
 */
uint64_t sylvan_fnvhash8(uint64_t a, uint64_t seed);

SYLVAN_END_DECLARATIONS

#if defined(__cplusplus) && !defined(SYLVAN_GLOBAL_API) && !defined(SYLVAN_INT_H)
using sylvan::sylvan_tabhash_table;
using sylvan::sylvan_init_hash;
using sylvan::sylvan_tabhash16;
using sylvan::llmsset_hash;
using sylvan::sylvan_fnvhash16;
using sylvan::llmsset_fnvhash;
using sylvan::sylvan_fnvhash8;
#endif

#endif
