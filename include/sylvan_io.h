/* Generated from src/capi/io by the build. Do not edit. */

#ifndef SYLVAN_IO_H
#define SYLVAN_IO_H

#include "sylvan_types.h"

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
 * Gives each node of `dd` that has none a key, and returns that of `dd`. Nodes with a key stay
 * alive until `sylvan_serialize_reset`.
 */
size_t sylvan_serialize_add(BDD dd);

/**
 * The key of `dd`, which must have been added or read.
 */
size_t sylvan_serialize_get(BDD dd);

/**
 * The BDD that has `key`.
 */
BDD sylvan_serialize_get_reversed(size_t key);

/**
 * Forgets all keys of BDDs, as `sylvan_quit` does. Call it before starting on another file.
 */
void sylvan_serialize_reset(void);

/**
 * Writes the nodes that have been added since the last write.
 */
void sylvan_serialize_tofile(FILE *file);

/**
 * Reads what one `sylvan_serialize_tofile` wrote, adding to what was read before. A damaged file
 * ends the program.
 */
void sylvan_serialize_fromfile(FILE *file);

/**
 * Writes all nodes that have a key as text, on one line.
 */
void sylvan_serialize_totext(FILE *file);

#ifndef SYLVAN_NO_ADDITIONS
/**
 * Writes BDDs, or MTBDDs with integer or double leaves, with their order and any names, for
 * `mtbdd_dddmp_read`, CUDD or OxiDD. If `binary` is not zero, the nodes of BDDs are written in
 * binary. Returns 0, or -1 with the cause in `sylvan_file_error`.
 *
 * # Safety
 * `file` is open for writing, and the arrays of `contents` have the lengths that it gives.
 */
int mtbdd_dddmp_write(FILE *file, const struct sylvan_dddmp *contents, int binary);

/**
 * Reads a DDDMP file, in text or binary. ADDs get double leaves. If `adopt_order` is not zero, the
 * file's variables are first put in its order, and handles fare as in `sylvan_sift`. The result
 * and its diagrams live until `mtbdd_dddmp_free`. It is null if the file is damaged, the table is
 * full or the order is refused; `sylvan_file_error` then has the cause.
 *
 * # Safety
 * `file` is open for reading.
 */
struct sylvan_dddmp *mtbdd_dddmp_read(FILE *file, int adopt_order);

/**
 * Frees what `mtbdd_dddmp_read` returned. Protect the diagrams that you still need first.
 *
 * # Safety
 * `contents` is null, or came from `mtbdd_dddmp_read` and has not been freed.
 */
void mtbdd_dddmp_free(struct sylvan_dddmp *contents);

/**
 * Why this thread's latest reader or writer with an error return failed, in words, or an empty
 * string. The library owns it, until the thread's next such failure.
 */
const char *sylvan_file_error(void);
#endif

/**
 * Gives each node of `dd` that has none a key, and returns that of `dd`. Nodes with a key stay
 * alive until `lddmc_serialize_reset`.
 */
size_t lddmc_serialize_add(MDD dd);

/**
 * The key of `dd`, which must have been added or read.
 */
size_t lddmc_serialize_get(MDD dd);

/**
 * The LDD that has `key`.
 */
MDD lddmc_serialize_get_reversed(size_t key);

/**
 * Forgets all keys of LDDs, as `sylvan_quit` does. Call it before starting on another file.
 */
void lddmc_serialize_reset(void);

/**
 * Writes the nodes that have been added since the last write.
 */
void lddmc_serialize_tofile(FILE *file);

/**
 * Reads what one `lddmc_serialize_tofile` wrote, adding to what was read before. A damaged file
 * ends the program.
 */
void lddmc_serialize_fromfile(FILE *file);

/**
 * Writes all nodes that have a key as text, on one line.
 */
void lddmc_serialize_totext(FILE *file);

/**
 * Writes `count` diagrams, for `mtbdd_reader_frombinary`.
 * Also a Lace task.
 */
void mtbdd_writer_tobinary(FILE *file, MTBDD *dds, int count);

/**
 * A writer, for a file with a layout of your own.
 */
sylvan_skiplist_t mtbdd_writer_start(void);

/**
 * Gives the nodes of `dd` identifiers, and keeps them alive until `mtbdd_writer_end`.
 * Also a Lace task.
 */
void mtbdd_writer_add(sylvan_skiplist_t writer, MTBDD dd);

/**
 * Writes all nodes that have been added, for `mtbdd_reader_readbinary`.
 */
void mtbdd_writer_writebinary(FILE *file, sylvan_skiplist_t writer);

/**
 * The identifier of `dd`, for `mtbdd_reader_get`. If it has not been added, that of a constant.
 */
uint64_t mtbdd_writer_get(sylvan_skiplist_t writer, MTBDD dd);

/**
 * Frees the writer.
 */
void mtbdd_writer_end(sylvan_skiplist_t writer);

/**
 * Reads `count` diagrams into `dds`, and returns 0. If the file is damaged or holds another
 * number of them, it returns -1 and leaves `dds` alone.
 * Also a Lace task.
 */
int mtbdd_reader_frombinary(FILE *file, MTBDD *dds, int count);

/**
 * Reads what `mtbdd_writer_writebinary` wrote, and keeps it alive until `mtbdd_reader_end`.
 * Returns the nodes by identifier, or null if the file is damaged.
 * Also a Lace task.
 */
uint64_t *mtbdd_reader_readbinary(FILE *file);

/**
 * The diagram that has `identifier`. One that the file does not have ends the program.
 */
MTBDD mtbdd_reader_get(uint64_t *array, uint64_t identifier);

/**
 * Frees what `mtbdd_reader_readbinary` returned.
 */
void mtbdd_reader_end(uint64_t *array);

/**
 * Writes `count` diagrams as text, with a line for each node.
 * Also a Lace task.
 */
void mtbdd_writer_totext(FILE *file, MTBDD *dds, int count);

/**
 * Writes a picture of `dd` for Graphviz. Low edges are dashed, and complemented ones have a dot.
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
 */
void mtbdd_fprintdot_nc(FILE *file, MTBDD dd);

/**
 * `mtbdd_fprintdot_nc` to standard output.
 */
void mtbdd_printdot_nc(MTBDD dd);

/**
 * Writes a picture of `dd` for Graphviz, with each list as a row.
 */
void lddmc_fprintdot(FILE *file, MDD dd);

/**
 * `lddmc_fprintdot` to standard output.
 */
void lddmc_printdot(MDD dd);

/**
 * Writes a picture of `dd` for Graphviz. Low edges are dashed, and complemented ones have a dot.
 */
void zdd_fprintdot(FILE *file, ZDD dd);

/**
 * `zdd_fprintdot` to standard output.
 */
void zdd_printdot(ZDD dd);

/**
 * Writes `dd` and its nodes as text, on one line. It leaves the keys of `sylvan_serialize_add` alone.
 */
void sylvan_fprint(FILE *file, BDD dd);

/**
 * `sylvan_fprint` to standard output.
 */
void sylvan_print(BDD dd);

/**
 * Writes `dd` and its nodes as text, on one line. It leaves the keys of `lddmc_serialize_add` alone.
 */
void lddmc_fprint(FILE *file, MDD dd);

/**
 * `lddmc_fprint` to standard output.
 */
void lddmc_print(MDD dd);

/**
 * Puts a SHA-256 digest of the structure of `dd` in `target`, as a string of 65 bytes in all.
 * It ignores complements on edges to nodes, so a BDD and its negation have the same.
 */
void mtbdd_getsha(MTBDD dd, char *target);

/** Another name for `mtbdd_getsha`. */
void sylvan_getsha(MTBDD dd, char *target);

/**
 * Writes the digest that `mtbdd_getsha` gives.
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
 * Puts a SHA-256 digest of the structure of `dd` in `target`, as a string of 65 bytes in all.
 * It takes a copy node for the value 0.
 */
void lddmc_getsha(MDD dd, char *target);

/**
 * Writes the digest that `lddmc_getsha` gives.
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
 */
void tbdd_writer_tobinary(FILE *file, TBDD *dds, int count);

/**
 * A writer, for a file with a layout of your own.
 */
sylvan_skiplist_t tbdd_writer_start(void);

/**
 * Gives the nodes of `dd` identifiers, and keeps them alive until `tbdd_writer_end`.
 * Also a Lace task.
 */
void tbdd_writer_add(sylvan_skiplist_t writer, TBDD dd);

/**
 * Writes all nodes that have been added, for `tbdd_reader_readbinary`.
 */
void tbdd_writer_writebinary(FILE *file, sylvan_skiplist_t writer);

/**
 * The identifier of `dd`, for `tbdd_reader_get`. It must have been added.
 */
uint64_t tbdd_writer_get(sylvan_skiplist_t writer, TBDD dd);

/**
 * Frees the writer.
 */
void tbdd_writer_end(sylvan_skiplist_t writer);

/**
 * Reads `count` diagrams into `dds`, and returns 0. If the file is damaged or holds another
 * number of them, it returns -1 and leaves `dds` alone.
 * Also a Lace task.
 */
int tbdd_reader_frombinary(FILE *file, TBDD *dds, int count);

/**
 * Reads what `tbdd_writer_writebinary` wrote, and keeps it alive until `tbdd_reader_end`.
 * Returns the nodes by identifier, or null if the file is damaged.
 * Also a Lace task.
 */
uint64_t *tbdd_reader_readbinary(FILE *file);

/**
 * The diagram that has `identifier`. One that the file does not have ends the program.
 */
TBDD tbdd_reader_get(uint64_t *array, uint64_t identifier);

/**
 * Frees what `tbdd_reader_readbinary` returned.
 */
void tbdd_reader_end(uint64_t *array);

/**
 * Writes `count` diagrams as text, with a line for each node.
 * Also a Lace task.
 */
void tbdd_writer_totext(FILE *file, TBDD *dds, int count);

/**
 * Writes a picture of `dd` for Graphviz. Low edges are dashed, and each edge shows its tag.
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
 */
void zdd_writer_tobinary(FILE *file, ZDD *dds, int count);

/**
 * A writer, for a file with a layout of your own.
 */
sylvan_skiplist_t zdd_writer_start(void);

/**
 * Gives the nodes of `dd` identifiers, and keeps them alive until `zdd_writer_end`.
 * Also a Lace task.
 */
void zdd_writer_add(sylvan_skiplist_t writer, ZDD dd);

/**
 * Writes all nodes that have been added, for `zdd_reader_readbinary`.
 */
void zdd_writer_writebinary(FILE *file, sylvan_skiplist_t writer);

/**
 * The identifier of `dd`, for `zdd_reader_get`. If it has not been added, that of a constant.
 */
uint64_t zdd_writer_get(sylvan_skiplist_t writer, ZDD dd);

/**
 * Frees the writer.
 */
void zdd_writer_end(sylvan_skiplist_t writer);

/**
 * Reads `count` diagrams into `dds`, and returns 0. If the file is damaged or holds another
 * number of them, it returns -1 and leaves `dds` alone.
 * Also a Lace task.
 */
int zdd_reader_frombinary(FILE *file, ZDD *dds, int count);

/**
 * Reads what `zdd_writer_writebinary` wrote, and keeps it alive until `zdd_reader_end`.
 * Returns the nodes by identifier, or null if the file is damaged.
 * Also a Lace task.
 */
uint64_t *zdd_reader_readbinary(FILE *file);

/**
 * The diagram that has `identifier`. One that the file does not have ends the program.
 */
ZDD zdd_reader_get(uint64_t *array, uint64_t identifier);

/**
 * Frees what `zdd_reader_readbinary` returned.
 */
void zdd_reader_end(uint64_t *array);

/**
 * Writes `count` diagrams as text, with a line for each node.
 * Also a Lace task.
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
