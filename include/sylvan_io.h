/* Generated from src/capi/io by the build. Do not edit. */

#ifndef SYLVAN_IO_H
#define SYLVAN_IO_H

#include "sylvan_types.h"

/*
 * Unless a function's comment says otherwise:
 * - A diagram that it returns is not protected. It is valid until the end of this thread's next
 *   call that can create nodes. See docs/memory.md.
 * - An error ends the program, or is returned after sylvan_return_errors(1). See docs/errors.md.
 * - An array belongs to the caller, and may be null if it has no elements.
 */

/*
 * Files, text, pictures and digests. docs/file-formats.md describes them.
 *
 * A reader takes no more from its file than the format holds, so a client may keep its own data
 * around it. A writer flushes its file, and ends the program if writing fails.
 */

SYLVAN_BEGIN_DECLARATIONS

/* The numbered nodes of a writer. */
typedef struct sylvan_skiplist *sylvan_skiplist_t;

SYLVAN_END_DECLARATIONS

SYLVAN_BEGIN_DECLARATIONS

#ifndef SYLVAN_NO_ADDITIONS
/**
 * The contents of a DDDMP file.
 */
typedef struct sylvan_dddmp {
  size_t root_count;
  const MTBDD *roots;
  /**
   * A name for each root, or null.
   */
  const char *const *root_names;
  /**
   * The number of variables that the writer had. If there are no names, it may be left zero.
   */
  uint32_t variable_count;
  /**
   * A name for each of those variables, or null. An element is null for a variable without a
   * name; the writer calls that `_` and its number.
   */
  const char *const *variable_names;
} sylvan_dddmp;
#endif

/**
 * Adds the nodes of `dd` to the global BDD serialiser, and returns the key that identifies `dd` in
 * the file. Added nodes are protected until `sylvan_serialize_reset`.
 */
size_t sylvan_serialize_add(BDD dd);

/**
 * The key of `dd`, which must have been added or read.
 */
size_t sylvan_serialize_get(BDD dd);

/**
 * The BDD that has `key`. An unknown key is an error.
 */
BDD sylvan_serialize_get_reversed(size_t key);

/**
 * Forgets all keys of BDDs, as `sylvan_quit` does. Call it before starting on another file.
 */
void sylvan_serialize_reset(void);

/**
 * Writes the nodes that have been added since the last write.
 *
 * Requires: `file` is open for writing.
 */
void sylvan_serialize_tofile(FILE *file);

/**
 * Reads what one `sylvan_serialize_tofile` wrote, adding to what was read before. The nodes are
 * protected until `sylvan_serialize_reset`. A damaged file is an error, which by default ends the
 * program. Reading may reorder the variables to match the file; see docs/file-formats.md.
 *
 * Requires: `file` is open for reading.
 */
void sylvan_serialize_fromfile(FILE *file);

/**
 * Writes all nodes that have a key as text, on one line.
 *
 * Requires: `file` is open for writing.
 */
void sylvan_serialize_totext(FILE *file);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * Writes BDDs, or MTBDDs with integer or double leaves, with their order and any names, for
 * `mtbdd_dddmp_read`, CUDD or OxiDD. If `binary` is not zero, the nodes of BDDs are written in
 * binary. Returns 0, or -1 with the cause in `sylvan_file_error`.
 *
 * Requires: `file` is open for writing. `contents` is readable, its arrays have the lengths that it
 * gives, and each name ends in NUL.
 */
int mtbdd_dddmp_write(FILE *file, const struct sylvan_dddmp *contents, int binary);

/**
 * Reads a DDDMP file, in text or binary. ADDs get double leaves. If `adopt_order` is not zero, the
 * variables are first reordered to the file's order, which invalidates unprotected handles as
 * `sylvan_sift` does. The result and its diagrams live until `mtbdd_dddmp_free`. It is null if the
 * file is damaged, the table is full or the order is refused; `sylvan_file_error` then has the
 * cause.
 *
 * Requires: `file` is open for reading.
 */
struct sylvan_dddmp *mtbdd_dddmp_read(FILE *file, int adopt_order);

/**
 * Frees what `mtbdd_dddmp_read` returned. Protect the diagrams that you still need first.
 *
 * Requires: `contents` is null, or came from `mtbdd_dddmp_read` and has not been freed.
 */
void mtbdd_dddmp_free(struct sylvan_dddmp *contents);

/**
 * The message of this thread's latest failure in a reader or writer that has an error return, or
 * an empty string. The library owns the text, which is valid until the thread's next such failure.
 */
const char *sylvan_file_error(void);
#endif

/**
 * Adds the nodes of `dd` to the global LDD serialiser, and returns the key that identifies `dd` in
 * the file. Added nodes are protected until `lddmc_serialize_reset`.
 */
size_t lddmc_serialize_add(MDD dd);

/**
 * The key of `dd`, which must have been added or read.
 */
size_t lddmc_serialize_get(MDD dd);

/**
 * The LDD that has `key`. An unknown key is an error.
 */
MDD lddmc_serialize_get_reversed(size_t key);

/**
 * Forgets all keys of LDDs, as `sylvan_quit` does. Call it before starting on another file.
 */
void lddmc_serialize_reset(void);

/**
 * Writes the nodes that have been added since the last write.
 *
 * Requires: `file` is open for writing.
 */
void lddmc_serialize_tofile(FILE *file);

/**
 * Reads what one `lddmc_serialize_tofile` wrote, adding to what was read before. The nodes are
 * protected until `lddmc_serialize_reset`. A damaged file is an error, which by default ends the
 * program.
 *
 * Requires: `file` is open for reading.
 */
void lddmc_serialize_fromfile(FILE *file);

/**
 * Writes all nodes that have a key as text, on one line.
 *
 * Requires: `file` is open for writing.
 */
void lddmc_serialize_totext(FILE *file);

/**
 * Writes `count` diagrams, for `mtbdd_reader_frombinary`.
 * Also a Lace task.
 *
 * Requires: `file` is open for writing, and `dds` has `count` elements.
 */
void mtbdd_writer_tobinary(FILE *file, MTBDD *dds, int count);

/**
 * Creates a writer, which collects nodes for a file with a layout of your own. Free it with
 * `mtbdd_writer_end`.
 */
sylvan_skiplist_t mtbdd_writer_start(void);

/**
 * Gives the nodes of `dd` identifiers, and keeps them alive until `mtbdd_writer_end`.
 * Also a Lace task.
 *
 * Requires: `writer` came from `mtbdd_writer_start` and has not been freed.
 */
void mtbdd_writer_add(sylvan_skiplist_t writer, MTBDD dd);

/**
 * Writes all nodes that have been added, for `mtbdd_reader_readbinary`.
 *
 * Requires: `file` is open for writing. `writer` came from `mtbdd_writer_start` and has not been
 * freed.
 */
void mtbdd_writer_writebinary(FILE *file, sylvan_skiplist_t writer);

/**
 * The identifier of `dd` in the file, for `mtbdd_reader_get`. If `dd` has not been added, there is
 * no error, and the result is the identifier of true or false.
 *
 * Requires: `writer` came from `mtbdd_writer_start` and has not been freed.
 */
uint64_t mtbdd_writer_get(sylvan_skiplist_t writer, MTBDD dd);

/**
 * Frees the writer, and ends the protection of its nodes.
 *
 * Requires: `writer` is null, or came from `mtbdd_writer_start` and has not been freed.
 */
void mtbdd_writer_end(sylvan_skiplist_t writer);

/**
 * Reads `count` diagrams into `dds`, and returns 0. They are not protected. If the file is damaged
 * or holds another number of diagrams, or the table is full, it returns -1 and leaves `dds`
 * unchanged; `sylvan_file_error` then has the cause. Reading may reorder the variables to match
 * the file; see docs/file-formats.md.
 * Also a Lace task.
 *
 * Requires: `file` is open for reading, and `dds` has room for `count` elements.
 */
int mtbdd_reader_frombinary(FILE *file, MTBDD *dds, int count);

/**
 * Reads what `mtbdd_writer_writebinary` wrote, and returns an array of the nodes for
 * `mtbdd_reader_get`. They are protected until `mtbdd_reader_end` frees the array. Returns null if
 * the file is damaged or the table is full; `sylvan_file_error` then has the cause. Reading may
 * reorder the variables to match the file; see docs/file-formats.md.
 * Also a Lace task.
 *
 * Requires: `file` is open for reading.
 */
uint64_t *mtbdd_reader_readbinary(FILE *file);

/**
 * The diagram that has `identifier`, in an `array` from `mtbdd_reader_readbinary`. An unknown
 * identifier is an error.
 */
MTBDD mtbdd_reader_get(uint64_t *array, uint64_t identifier);

/**
 * Frees what `mtbdd_reader_readbinary` returned, and ends the protection of its nodes.
 *
 * Requires: `array` is null, or came from `mtbdd_reader_readbinary` and has not been freed.
 */
void mtbdd_reader_end(uint64_t *array);

/**
 * Writes `count` diagrams as text, with a line for each node.
 * Also a Lace task.
 *
 * Requires: `file` is open for writing, and `dds` has `count` elements.
 */
void mtbdd_writer_totext(FILE *file, MTBDD *dds, int count);

/**
 * Writes a picture of `dd` for Graphviz. Low edges are dashed, and complemented ones have a dot.
 *
 * Requires: `file` is open for writing.
 */
void mtbdd_fprintdot(FILE *file, MTBDD dd);

/** Another name for `mtbdd_fprintdot`. */
void sylvan_fprintdot(FILE *file, MTBDD dd);

/**
 * `mtbdd_fprintdot` to standard output.
 */
void mtbdd_printdot(MTBDD dd);

/** Another name for `mtbdd_printdot`. */
void sylvan_printdot(MTBDD dd);

/**
 * Like `mtbdd_fprintdot`, with no complemented edges: a negation is drawn as nodes of its own.
 *
 * Requires: `file` is open for writing.
 */
void mtbdd_fprintdot_nc(FILE *file, MTBDD dd);

/**
 * `mtbdd_fprintdot_nc` to standard output.
 */
void mtbdd_printdot_nc(MTBDD dd);

/**
 * Writes a picture of `dd` for Graphviz, with each list as a row.
 *
 * Requires: `file` is open for writing.
 */
void lddmc_fprintdot(FILE *file, MDD dd);

/**
 * `lddmc_fprintdot` to standard output.
 */
void lddmc_printdot(MDD dd);

/**
 * Writes a picture of `dd` for Graphviz. Low edges are dashed, and complemented ones have a dot.
 *
 * Requires: `file` is open for writing.
 */
void zdd_fprintdot(FILE *file, ZDD dd);

/**
 * `zdd_fprintdot` to standard output.
 */
void zdd_printdot(ZDD dd);

/**
 * Writes `dd` and its nodes as text, on one line. It does not affect `sylvan_serialize_add`.
 *
 * Requires: `file` is open for writing.
 */
void sylvan_fprint(FILE *file, BDD dd);

/**
 * `sylvan_fprint` to standard output.
 */
void sylvan_print(BDD dd);

/**
 * Writes `dd` and its nodes as text, on one line. It does not affect `lddmc_serialize_add`.
 *
 * Requires: `file` is open for writing.
 */
void lddmc_fprint(FILE *file, MDD dd);

/**
 * `lddmc_fprint` to standard output.
 */
void lddmc_print(MDD dd);

/**
 * Writes a SHA-256 digest of the structure of `dd` to `target`, as 64 hex digits and a NUL. It
 * ignores complement marks on edges to nodes, so a BDD and its negation have the same digest.
 *
 * Requires: `target` has room for 65 bytes.
 */
void mtbdd_getsha(MTBDD dd, char *target);

/** Another name for `mtbdd_getsha`. */
void sylvan_getsha(MTBDD dd, char *target);

/**
 * Writes the digest that `mtbdd_getsha` gives.
 *
 * Requires: `file` is open for writing.
 */
void mtbdd_fprintsha(FILE *file, MTBDD dd);

/** Another name for `mtbdd_fprintsha`. */
void sylvan_fprintsha(FILE *file, MTBDD dd);

/**
 * `mtbdd_fprintsha` to standard output.
 */
void mtbdd_printsha(MTBDD dd);

/** Another name for `mtbdd_printsha`. */
void sylvan_printsha(MTBDD dd);

/**
 * Writes a SHA-256 digest of the structure of `dd` to `target`, as 64 hex digits and a NUL. A copy
 * node is hashed like a node with the value 0.
 *
 * Requires: `target` has room for 65 bytes.
 */
void lddmc_getsha(MDD dd, char *target);

/**
 * Writes the digest that `lddmc_getsha` gives.
 *
 * Requires: `file` is open for writing.
 */
void lddmc_fprintsha(FILE *file, MDD dd);

/**
 * `lddmc_fprintsha` to standard output.
 */
void lddmc_printsha(MDD dd);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * Writes `count` diagrams, for `tbdd_reader_frombinary`.
 * Also a Lace task.
 *
 * Requires: `file` is open for writing, and `dds` has `count` elements.
 */
void tbdd_writer_tobinary(FILE *file, TBDD *dds, int count);

/**
 * Creates a writer, which collects nodes for a file with a layout of your own. Free it with
 * `tbdd_writer_end`.
 */
sylvan_skiplist_t tbdd_writer_start(void);

/**
 * Gives the nodes of `dd` identifiers, and keeps them alive until `tbdd_writer_end`.
 * Also a Lace task.
 *
 * Requires: `writer` came from `tbdd_writer_start` and has not been freed.
 */
void tbdd_writer_add(sylvan_skiplist_t writer, TBDD dd);

/**
 * Writes all nodes that have been added, for `tbdd_reader_readbinary`.
 *
 * Requires: `file` is open for writing. `writer` came from `tbdd_writer_start` and has not been
 * freed.
 */
void tbdd_writer_writebinary(FILE *file, sylvan_skiplist_t writer);

/**
 * The identifier of `dd`, for `tbdd_reader_get`. It must have been added.
 *
 * Requires: `writer` came from `tbdd_writer_start` and has not been freed.
 */
uint64_t tbdd_writer_get(sylvan_skiplist_t writer, TBDD dd);

/**
 * Frees the writer, and ends the protection of its nodes.
 *
 * Requires: `writer` is null, or came from `tbdd_writer_start` and has not been freed.
 */
void tbdd_writer_end(sylvan_skiplist_t writer);

/**
 * Reads `count` diagrams into `dds`, and returns 0. They are not protected. If the file is damaged
 * or holds another number of diagrams, or the table is full, it returns -1 and leaves `dds`
 * unchanged; `sylvan_file_error` then has the cause.
 * Also a Lace task.
 *
 * Requires: `file` is open for reading, and `dds` has room for `count` elements.
 */
int tbdd_reader_frombinary(FILE *file, TBDD *dds, int count);

/**
 * Reads what `tbdd_writer_writebinary` wrote, and returns an array of the nodes for
 * `tbdd_reader_get`. They are protected until `tbdd_reader_end` frees the array. Returns null if
 * the file is damaged or the table is full; `sylvan_file_error` then has the cause.
 * Also a Lace task.
 *
 * Requires: `file` is open for reading.
 */
uint64_t *tbdd_reader_readbinary(FILE *file);

/**
 * The diagram that has `identifier`, in an `array` from `tbdd_reader_readbinary`. An unknown
 * identifier is an error.
 */
TBDD tbdd_reader_get(uint64_t *array, uint64_t identifier);

/**
 * Frees what `tbdd_reader_readbinary` returned, and ends the protection of its nodes.
 *
 * Requires: `array` is null, or came from `tbdd_reader_readbinary` and has not been freed.
 */
void tbdd_reader_end(uint64_t *array);

/**
 * Writes `count` diagrams as text, with a line for each node.
 * Also a Lace task.
 *
 * Requires: `file` is open for writing, and `dds` has `count` elements.
 */
void tbdd_writer_totext(FILE *file, TBDD *dds, int count);

/**
 * Writes a picture of `dd` for Graphviz. Low edges are dashed, and each edge shows its tag.
 *
 * Requires: `file` is open for writing.
 */
void tbdd_fprintdot(FILE *file, TBDD dd);

/**
 * `tbdd_fprintdot` to standard output.
 */
void tbdd_printdot(TBDD dd);
#endif

/**
 * Writes `count` diagrams, for `zdd_reader_frombinary`.
 * Also a Lace task.
 *
 * Requires: `file` is open for writing, and `dds` has `count` elements.
 */
void zdd_writer_tobinary(FILE *file, ZDD *dds, int count);

/**
 * Creates a writer, which collects nodes for a file with a layout of your own. Free it with
 * `zdd_writer_end`.
 */
sylvan_skiplist_t zdd_writer_start(void);

/**
 * Gives the nodes of `dd` identifiers, and keeps them alive until `zdd_writer_end`.
 * Also a Lace task.
 *
 * Requires: `writer` came from `zdd_writer_start` and has not been freed.
 */
void zdd_writer_add(sylvan_skiplist_t writer, ZDD dd);

/**
 * Writes all nodes that have been added, for `zdd_reader_readbinary`.
 *
 * Requires: `file` is open for writing. `writer` came from `zdd_writer_start` and has not been
 * freed.
 */
void zdd_writer_writebinary(FILE *file, sylvan_skiplist_t writer);

/**
 * The identifier of `dd` in the file, for `zdd_reader_get`. If `dd` has not been added, there is
 * no error, and the result is the identifier of true or false.
 *
 * Requires: `writer` came from `zdd_writer_start` and has not been freed.
 */
uint64_t zdd_writer_get(sylvan_skiplist_t writer, ZDD dd);

/**
 * Frees the writer, and ends the protection of its nodes.
 *
 * Requires: `writer` is null, or came from `zdd_writer_start` and has not been freed.
 */
void zdd_writer_end(sylvan_skiplist_t writer);

/**
 * Reads `count` diagrams into `dds`, and returns 0. They are not protected. If the file is damaged
 * or holds another number of diagrams, or the table is full, it returns -1 and leaves `dds`
 * unchanged; `sylvan_file_error` then has the cause. Reading may reorder the variables to match
 * the file; see docs/file-formats.md.
 * Also a Lace task.
 *
 * Requires: `file` is open for reading, and `dds` has room for `count` elements.
 */
int zdd_reader_frombinary(FILE *file, ZDD *dds, int count);

/**
 * Reads what `zdd_writer_writebinary` wrote, and returns an array of the nodes for
 * `zdd_reader_get`. They are protected until `zdd_reader_end` frees the array. Returns null if the
 * file is damaged or the table is full; `sylvan_file_error` then has the cause. Reading may
 * reorder the variables to match the file; see docs/file-formats.md.
 * Also a Lace task.
 *
 * Requires: `file` is open for reading.
 */
uint64_t *zdd_reader_readbinary(FILE *file);

/**
 * The diagram that has `identifier`, in an `array` from `zdd_reader_readbinary`. An unknown
 * identifier is an error.
 */
ZDD zdd_reader_get(uint64_t *array, uint64_t identifier);

/**
 * Frees what `zdd_reader_readbinary` returned, and ends the protection of its nodes.
 *
 * Requires: `array` is null, or came from `zdd_reader_readbinary` and has not been freed.
 */
void zdd_reader_end(uint64_t *array);

/**
 * Writes `count` diagrams as text, with a line for each node.
 * Also a Lace task.
 *
 * Requires: `file` is open for writing, and `dds` has `count` elements.
 */
void zdd_writer_totext(FILE *file, ZDD *dds, int count);

LACE_FUNCTION_AS_TASK(LACE_VOID, void, mtbdd_writer_tobinary, 3, (FILE *, MTBDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, mtbdd_writer_add, 2, (sylvan_skiplist_t, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, mtbdd_reader_frombinary, 3, (FILE *, MTBDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, uint64_t *, mtbdd_reader_readbinary, 1, (FILE *), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, mtbdd_writer_totext, 3, (FILE *, MTBDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))
#ifndef SYLVAN_NO_ADDITIONS
LACE_FUNCTION_AS_TASK(LACE_VOID, void, tbdd_writer_tobinary, 3, (FILE *, TBDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, tbdd_writer_add, 2, (sylvan_skiplist_t, TBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, tbdd_reader_frombinary, 3, (FILE *, TBDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, uint64_t *, tbdd_reader_readbinary, 1, (FILE *), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, tbdd_writer_totext, 3, (FILE *, TBDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))
#endif
LACE_FUNCTION_AS_TASK(LACE_VOID, void, zdd_writer_tobinary, 3, (FILE *, ZDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, zdd_writer_add, 2, (sylvan_skiplist_t, ZDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, zdd_reader_frombinary, 3, (FILE *, ZDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, uint64_t *, zdd_reader_readbinary, 1, (FILE *), (lace_arg_1))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, zdd_writer_totext, 3, (FILE *, ZDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))

/* Sylvan's macros take a second argument and ignore it. These take one argument or two. */
#define SYLVAN_FIRST_ARGUMENT(first, ...) first
#define mtbdd_printdot(...) mtbdd_printdot(SYLVAN_FIRST_ARGUMENT(__VA_ARGS__, 0))
#define mtbdd_printdot_nc(...) mtbdd_printdot_nc(SYLVAN_FIRST_ARGUMENT(__VA_ARGS__, 0))
#define sylvan_printdot(...) sylvan_printdot(SYLVAN_FIRST_ARGUMENT(__VA_ARGS__, 0))

SYLVAN_END_DECLARATIONS

#endif
