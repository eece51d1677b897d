/* Generated from src/capi/mt by the build. Do not edit. */

#ifndef SYLVAN_MT_H
#define SYLVAN_MT_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

/**
 * Hashes `value`, starting from `seed`. Equal values must have equal hashes.
 */
typedef uint64_t (*sylvan_mt_hash_cb)(uint64_t value, uint64_t seed);

/**
 * Returns whether two values are the same leaf.
 */
typedef int (*sylvan_mt_equals_cb)(uint64_t a, uint64_t b);

/**
 * Replaces `*value` by an equal copy for the library to keep.
 */
typedef void (*sylvan_mt_create_cb)(uint64_t *value);

/**
 * Frees a value that was created or read.
 */
typedef void (*sylvan_mt_destroy_cb)(uint64_t value);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * Returns the bytes that a created value holds outside the table, the same each time.
 */
typedef size_t (*sylvan_mt_size_cb)(uint64_t value);
#endif

/**
 * Returns the value as text: in `buffer` if it fits in `size` bytes, or else from `malloc`.
 */
typedef char *(*sylvan_mt_to_str_cb)(int complement, uint64_t value, char *buffer, size_t size);

/**
 * Writes the value to `out`, and returns 0 if that worked.
 */
typedef int (*sylvan_mt_write_binary_cb)(FILE *out, uint64_t value);

/**
 * Reads a new value into `*value`, and returns 0 if that worked.
 */
typedef int (*sylvan_mt_read_binary_cb)(FILE *file, uint64_t *value);

/**
 * Checks that the package is initialised. Leaf types need nothing more.
 */
void sylvan_init_mt(void);

/**
 * A new leaf type, which lasts until `sylvan_quit`. The first is 3. Set its callbacks before making
 * a leaf of it. They run on any thread, several at once, and may not make nodes.
 */
uint32_t sylvan_mt_create_type(void);

/**
 * Sets how values are hashed. Without this, a leaf is its 64 bits, and the callbacks that compare,
 * create and destroy are not used for it.
 */
void sylvan_mt_set_hash(uint32_t leaf_type, sylvan_mt_hash_cb callback);

/**
 * Sets how values are compared.
 */
void sylvan_mt_set_equals(uint32_t leaf_type, sylvan_mt_equals_cb callback);

/**
 * Sets how the value of a new leaf is copied.
 */
void sylvan_mt_set_create(uint32_t leaf_type, sylvan_mt_create_cb callback);

/**
 * Sets how a value is freed. That happens once for each copy, at the latest in `sylvan_quit`.
 */
void sylvan_mt_set_destroy(uint32_t leaf_type, sylvan_mt_destroy_cb callback);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * Sets how much memory a value holds. That then counts against the cap of `sylvan_set_limits`, and
 * dead leaves are collected before they pile up.
 */
void sylvan_mt_set_size(uint32_t leaf_type, sylvan_mt_size_cb callback);
#endif

/**
 * Sets how a value is printed.
 */
void sylvan_mt_set_to_str(uint32_t leaf_type, sylvan_mt_to_str_cb callback);

/**
 * Sets how a value is written to a binary file, if its 64 bits do not describe it.
 */
void sylvan_mt_set_write_binary(uint32_t leaf_type, sylvan_mt_write_binary_cb callback);

/**
 * Sets how a value is read from a binary file.
 */
void sylvan_mt_set_read_binary(uint32_t leaf_type, sylvan_mt_read_binary_cb callback);

/**
 * Whether the type has a hash callback.
 */
int sylvan_mt_has_custom_hash(uint32_t leaf_type);

/**
 * The hash of a value of this type, by its callback if it has one.
 */
uint64_t sylvan_mt_hash(uint32_t leaf_type, uint64_t value, uint64_t seed);

/**
 * A value as text: in `buffer` if it fits in `size` bytes, or else in memory that the caller must
 * `free`. Null if the type cannot be printed.
 */
char *sylvan_mt_to_str(int complement, uint32_t leaf_type, uint64_t value, char *buffer, size_t size);

/**
 * Writes a value with its type's callback, if there is one. Returns 0 if that worked.
 */
int sylvan_mt_write_binary(uint32_t leaf_type, uint64_t value, FILE *out);

/**
 * Reads a value with its type's callback, if there is one. Returns 0 if that worked, and the caller
 * then owns the value.
 */
int sylvan_mt_read_binary(uint32_t leaf_type, uint64_t *value, FILE *file);

SYLVAN_END_DECLARATIONS

#endif
