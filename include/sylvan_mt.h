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
 * A new leaf type, which lasts until `sylvan_quit`. The first is 3. Set its callbacks before
 * making a leaf of it. They run on any thread, several at once, and may not make nodes.
 */
uint32_t sylvan_mt_create_type(void);

/**
 * Sets how values are hashed. Without a hash callback, leaves are compared by their 64 bits, and
 * the equals, create and destroy callbacks are not used for them.
 *
 * Requires: `callback` is null, or safe to call on any thread, several at once, until
 * `sylvan_quit`. It gives equal values equal hashes.
 */
void sylvan_mt_set_hash(uint32_t leaf_type, sylvan_mt_hash_cb callback);

/**
 * Sets how values are compared.
 *
 * Requires: `callback` is null, or safe to call on any thread, several at once, until
 * `sylvan_quit`. It accepts any two values of the type.
 */
void sylvan_mt_set_equals(uint32_t leaf_type, sylvan_mt_equals_cb callback);

/**
 * Sets how the value of a new leaf is copied.
 *
 * Requires: `callback` is null, or safe to call on any thread, several at once, until
 * `sylvan_quit`. It leaves an equal value in place.
 */
void sylvan_mt_set_create(uint32_t leaf_type, sylvan_mt_create_cb callback);

/**
 * Sets how a value is freed. That happens once for each copy, at the latest in `sylvan_quit`.
 *
 * Requires: `callback` is null, or safe to call on any thread, several at once, until
 * `sylvan_quit`. It accepts any value that was created or read.
 */
void sylvan_mt_set_destroy(uint32_t leaf_type, sylvan_mt_destroy_cb callback);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * Sets the callback that reports how much memory a value holds. That memory then counts against
 * the cap of `sylvan_set_limits`, and can trigger garbage collection.
 *
 * Requires: `callback` is null, or safe to call on any thread, several at once, until
 * `sylvan_quit`. It gives the same size for a value each time.
 */
void sylvan_mt_set_size(uint32_t leaf_type, sylvan_mt_size_cb callback);
#endif

/**
 * Sets how a value is printed.
 *
 * Requires: `callback` is null, or safe to call on any thread, several at once, until
 * `sylvan_quit`. It returns null, or a NUL-terminated string in the buffer or from `malloc`.
 */
void sylvan_mt_set_to_str(uint32_t leaf_type, sylvan_mt_to_str_cb callback);

/**
 * Sets how a value is written to a binary file, if its 64 bits do not describe it.
 *
 * Requires: `callback` is null, or safe to call on any thread, several at once, until
 * `sylvan_quit`. It leaves the file open.
 */
void sylvan_mt_set_write_binary(uint32_t leaf_type, sylvan_mt_write_binary_cb callback);

/**
 * Sets how a value is read from a binary file.
 *
 * Requires: `callback` is null, or safe to call on any thread, several at once, until
 * `sylvan_quit`. It leaves the file open, and stores a valid value if it returns 0.
 */
void sylvan_mt_set_read_binary(uint32_t leaf_type, sylvan_mt_read_binary_cb callback);

/**
 * Whether the type has a hash callback.
 */
int sylvan_mt_has_custom_hash(uint32_t leaf_type);

/**
 * The hash of a value of this type, by its callback if it has one.
 *
 * Requires: That callback accepts `value`.
 */
uint64_t sylvan_mt_hash(uint32_t leaf_type, uint64_t value, uint64_t seed);

/**
 * A value as a string: in `buffer` if it fits in `size` bytes, or else in memory that the caller
 * must `free`. Null if the type cannot be printed. `complement` is passed to the type's callback.
 *
 * Requires: `value` is a valid value of the type. `buffer` has room for `size` bytes.
 */
char *sylvan_mt_to_str(int complement, uint32_t leaf_type, uint64_t value, char *buffer, size_t size);

/**
 * Writes a value with its type's callback, if there is one. Returns 0 if that worked.
 *
 * Requires: `value` is a valid value of the type, and `out` is open for writing.
 */
int sylvan_mt_write_binary(uint32_t leaf_type, uint64_t value, FILE *out);

/**
 * Reads a value with its type's callback, if there is one. Returns 0 if that worked, and the
 * caller then owns the value.
 *
 * Requires: `value` is writable, and `file` is open for reading.
 */
int sylvan_mt_read_binary(uint32_t leaf_type, uint64_t *value, FILE *file);

SYLVAN_END_DECLARATIONS

#endif
