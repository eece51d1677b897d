/* Generated from src/capi/io by build.rs. Do not edit. */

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
 * Writes `count` diagrams, for `mtbdd_reader_frombinary`.
 * Also a Lace task.
 */
void mtbdd_writer_tobinary(FILE *file, MTBDD *dds, int count);

/**
 * A writer, for a file with a layout of your own. One thread at a time may use it.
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

LACE_FUNCTION_AS_TASK(LACE_VOID, void, mtbdd_writer_tobinary, 3, (FILE *, MTBDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VOID, void, mtbdd_writer_add, 2, (sylvan_skiplist_t, MTBDD), (lace_arg_1, lace_arg_2))
LACE_FUNCTION_AS_TASK(LACE_VALUE, int, mtbdd_reader_frombinary, 3, (FILE *, MTBDD *, int), (lace_arg_1, lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, uint64_t *, mtbdd_reader_readbinary, 1, (FILE *), (lace_arg_1))

SYLVAN_END_DECLARATIONS

#endif
