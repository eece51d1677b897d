/* Ways to explore a model. Results stay protected until the library quits. */

#ifndef SEARCH_H
#define SEARCH_H

#include "model.h"

typedef enum { BFS, PARALLEL_BFS, CHAINING, SATURATION, REACH } Strategy;

/* `progress` is called now and then, with a null context. */
Diagram reachable_states(const Model *model, Strategy strategy, sylvan_progress_cb progress);

/* The members of `reachable` that have no successor. */
Diagram deadlocks(const Model *model, Diagram reachable);

/* A shortest path from the initial state to `targets`, or null. */
sylvan_trace_t *trace_to(const Model *model, Diagram targets, sylvan_progress_cb progress);

#endif
