/*
 * Breadth-first search and chaining, written as a client would, and the library's own searches.
 * Both kinds of diagram have the same handles and the same empty set, so one text serves both.
 */

#include "search.h"

static const Diagram EMPTY = 0;

typedef struct {
    Diagram (*successors)(Diagram set, Diagram relation, Diagram shape);
    Diagram (*unite)(Diagram, Diagram);
    Diagram (*subtract)(Diagram, Diagram);
    Diagram (*keep)(Diagram);
    Diagram (*push)(Diagram);
    void (*pop)(long);
    void (*pushptr)(const Diagram *);
    void (*popptr)(size_t);
    void (*spawn)(const Task *);
    Diagram (*sync)(Diagram);
} Kind;

static const Kind BDDS = {sylvan_relnext, sylvan_or,        sylvan_diff,     sylvan_ref,     bdd_refs_push,
                          bdd_refs_pop,   bdd_refs_pushptr, bdd_refs_popptr, bdd_refs_spawn, bdd_refs_sync};
static const Kind LDDS = {lddmc_relprod,  lddmc_union,        lddmc_minus,       lddmc_ref,        lddmc_refs_push,
                          lddmc_refs_pop, lddmc_refs_pushptr, lddmc_refs_popptr, lddmc_refs_spawn, lddmc_refs_sync};

static const Kind *kind_of(const Model *model)
{
    return model->is_ldd ? &LDDS : &BDDS;
}

/* The successors of `set` by `count` groups, of which halves run side by side if `in_parallel`. */
TASK_5(Diagram, image, const Kind *, kind, Diagram, set, const Group *, groups, int, count, int, in_parallel)
{
    if (count <= 1) return count ? kind->successors(set, groups->relation, groups->shape) : EMPTY;
    int half = count / 2;
    if (in_parallel) kind->spawn(SPAWN(image, kind, set, groups, half, 1));
    Diagram later = kind->push(CALL(image, kind, set, groups + half, count - half, in_parallel));
    Diagram earlier = in_parallel ? kind->sync(SYNC(image)) : CALL(image, kind, set, groups, half, 0);
    Diagram both = kind->unite(earlier, later);
    kind->pop(1);
    return both;
}

TASK_3(Diagram, by_layers, const Model *, model, Strategy, strategy, sylvan_progress_cb, progress)
{
    const Kind *kind = kind_of(model);
    Diagram seen = model->initial, frontier = seen;
    kind->pushptr(&seen);
    kind->pushptr(&frontier);
    for (uint64_t layer = 1; frontier != EMPTY; layer++) {
        progress(NULL, layer);
        if (strategy == CHAINING) {
            /* Each group also sees what the groups before it have found. */
            for (const Group *group = model->groups; group < model->groups + model->group_count; group++)
                frontier = kind->unite(frontier, kind->successors(frontier, group->relation, group->shape));
        } else {
            frontier = CALL(image, kind, frontier, model->groups, model->group_count, strategy == PARALLEL_BFS);
        }
        frontier = kind->subtract(frontier, seen);
        seen = kind->unite(seen, frontier);
    }
    kind->popptr(2);
    return kind->keep(seen);
}

static sylvan_part_t *bdd_parts(const Model *model)
{
    sylvan_part_t *parts = allocate(model->group_count, sizeof *parts);
    for (int i = 0; i < model->group_count; i++)
        parts[i] = (sylvan_part_t){model->groups[i].relation, model->groups[i].shape};
    return parts;
}

static lddmc_part_t *ldd_parts(const Model *model)
{
    lddmc_part_t *parts = allocate(model->group_count, sizeof *parts);
    for (int i = 0; i < model->group_count; i++)
        parts[i] = (lddmc_part_t){model->groups[i].relation, model->groups[i].shape};
    return parts;
}

Diagram reachable_states(const Model *model, Strategy strategy, sylvan_progress_cb progress)
{
    if (strategy != SATURATION && strategy != REACH) return RUN(by_layers, model, strategy, progress);
    void *parts = model->is_ldd ? (void *)ldd_parts(model) : bdd_parts(model);
    size_t count = model->group_count;
    Diagram states = model->is_ldd
        ? (strategy == REACH ? lddmc_reach : lddmc_saturate)(model->initial, parts, count, progress, NULL)
        : (strategy == REACH ? sylvan_reach : sylvan_saturate)(model->initial, parts, count, progress, NULL);
    free(parts);
    return kind_of(model)->keep(states);
}

Diagram deadlocks(const Model *model, Diagram reachable)
{
    const Kind *kind = kind_of(model);
    Diagram stuck = reachable;
    kind->pushptr(&stuck);
    for (const Group *group = model->groups; group < model->groups + model->group_count; group++) {
        Diagram enabled = model->is_ldd ? lddmc_relprev(reachable, group->relation, group->shape, stuck)
                                        : sylvan_relprev(group->relation, sylvan_true, group->shape);
        stuck = kind->subtract(stuck, enabled);
    }
    kind->popptr(1);
    return kind->keep(stuck);
}

sylvan_trace_t *trace_to(const Model *model, Diagram targets, sylvan_progress_cb progress)
{
    void *parts = model->is_ldd ? (void *)ldd_parts(model) : bdd_parts(model);
    sylvan_trace_t *trace = model->is_ldd
        ? lddmc_shortest_trace(model->initial, targets, parts, model->group_count, progress, NULL)
        : sylvan_shortest_trace(model->initial, targets, model->variables, parts, model->group_count, progress, NULL);
    free(parts);
    return trace;
}
