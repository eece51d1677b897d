/* Exploring a model whose transitions are known only through an explicit next-state function. */

#ifndef LEARN_H
#define LEARN_H

#include "model.h"

typedef enum { PLAIN_BDDS, TAGGED_BDDS } Encoding;

typedef struct {
    char *states; /* the exact number, in decimal; the caller frees it */
    size_t nodes; /* of the set of visited states */
} Exploration;

/*
 * Starts with empty relations, and learns each group's transitions as the search meets their
 * sources. The model must be of LDDs. Every slot gets `bits` variables, at most 32. `progress` is
 * called after each round, with a null context.
 */
Exploration explore_by_learning(const Model *model, Encoding encoding, int bits, sylvan_progress_cb progress);

#endif
