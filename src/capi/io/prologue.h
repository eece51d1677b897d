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
