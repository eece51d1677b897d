/* Successors and predecessors, with every meta code and copy nodes, against lists of transitions. */

#include "explicit.h"

enum { SKIP, READ, WRITE, READ_ONLY, WRITE_ONLY, ACTION, MOST_LEVELS = 3 * LONGEST + 2 };

typedef struct {
    uint32_t codes[MOST_LEVELS];
    /* Levels counts the codes that the relation has a value for. */
    unsigned count, levels;
} Meta;

typedef struct {
    uint32_t values[MOST_LEVELS];
    int is_copy[MOST_LEVELS];
} Transition;

static Meta random_meta(unsigned length)
{
    static const uint32_t choices[] = {SKIP, READ, READ, READ_ONLY, WRITE_ONLY};
    Meta meta = {{0}, 0, 0};
    for (unsigned left = random_below(2) ? length : random_below(length + 1);; left--) {
        if (random_below(6) == 0) meta.codes[meta.count++] = ACTION;
        if (left == 0) break;
        uint32_t code = meta.codes[meta.count++] = choices[random_below(COUNT_OF(choices))];
        if (code == READ) meta.codes[meta.count++] = WRITE;
    }
    for (unsigned i = 0; i < meta.count; i++) meta.levels += meta.codes[i] != SKIP;
    return meta;
}

/* The point that `transition` leads to, or -1. */
static int successor(unsigned point, unsigned length, const Meta *meta, const Transition *transition)
{
    uint32_t state[LONGEST];
    write_vector(point, length, state);
    for (unsigned i = 0, position = 0, level = 0; i < meta->count; i++) {
        uint32_t code = meta->codes[i];
        if (code != SKIP && code != ACTION && !transition->is_copy[level]) {
            if (code == WRITE || code == WRITE_ONLY) state[position] = transition->values[level];
            else if (state[position] != transition->values[level]) return -1;
        }
        level += code != SKIP;
        position += code != READ && code != ACTION;
    }
    return point_of(state, length);
}

static Transition random_transition(unsigned levels, unsigned percent_copies)
{
    Transition transition = {{0}, {0}};
    for (unsigned i = 0; i < levels; i++) {
        transition.is_copy[i] = random_below(100) < percent_copies;
        transition.values[i] = transition.is_copy[i] ? 9 : VALUES[random_below(DIGITS)];
    }
    return transition;
}

static void one_relation(unsigned n)
{
    Meta meta = random_meta(n);
    Set set = random_set(n), other = random_set(n), next = {n, {0}}, previous = {n, {0}};
    Transition transitions[40];
    unsigned count = random_below(COUNT_OF(transitions)), percent_copies = 25 * random_below(3);
    MDD relation = lddmc_false, reference = lddmc_false;
    lddmc_refs_pushptr(&relation);
    lddmc_refs_pushptr(&reference);
    for (unsigned t = 0; t < count; t++) {
        Transition *added = &transitions[t];
        *added = random_transition(meta.levels, percent_copies);
        int is_known = 0;
        for (unsigned earlier = 0; earlier < t; earlier++) is_known |= !memcmp(&transitions[earlier], added, sizeof *added);
        CHECK(lddmc_member_cube_copy(relation, added->values, added->is_copy, meta.levels) == is_known);
        relation = lddmc_union_cube_copy(relation, added->values, added->is_copy, meta.levels);
        reference = lddmc_union(reference, lddmc_cube_copy(added->values, added->is_copy, meta.levels));
        CHECK(relation == reference);
        FOR_EACH_VECTOR(p, n) {
            int q = successor(p, n, &meta, added);
            if (q >= 0) next.has[q] |= set.has[p], previous.has[p] |= set.has[q] && other.has[p];
        }
    }
    /* The ending is optional. */
    meta.codes[meta.count] = -1;
    MDD codes = lddmc_refs_push(lddmc_cube(meta.codes, meta.count + random_below(2)));
    MDD x = push_ldd(&set), y = push_ldd(&other);
    CHECK(is_ldd_of(lddmc_relprod(x, relation, codes), &next));
    CHECK(is_ldd_of(lddmc_relprev(x, relation, codes, y), &previous));
    FOR_EACH_VECTOR(p, n) next.has[p] |= other.has[p];
    CHECK(is_ldd_of(lddmc_relprod_union(x, relation, codes, y), &next));
    lddmc_refs_pop(3);
    lddmc_refs_popptr(2);
}

static void all(void)
{
    for (unsigned round = 0; round < rounds(); round++) one_relation(round % (LONGEST + 1));
}

int main(void)
{
    in_every_mode(all);
    return 0;
}
