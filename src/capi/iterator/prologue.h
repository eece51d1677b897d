/*
 * Iterators, which give a diagram's solutions one call at a time.
 *
 * An iterator keeps its diagram alive. It is for one thread at a time, and must be destroyed before
 * sylvan_quit. Reordering meanwhile does not change what it gives, but makes it slower.
 *
 * The functions return 1, or 0 for bad arguments, and then change nothing. A `_next` function sets
 * `*has_item` to whether there was another solution. Its `count` must be the number of variables,
 * or for an LDD the length of the vectors, and `values[i]` is for the i-th smallest variable.
 */

SYLVAN_BEGIN_DECLARATIONS

typedef struct sylvan_iterator sylvan_iterator;

SYLVAN_END_DECLARATIONS
