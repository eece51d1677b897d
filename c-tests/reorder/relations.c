/* Images, closure and reachability in orders that keep the pairs, and in orders that part them. */

#include "orders.h"

enum { SOURCES = 0x55 };

static Table sparse_table(unsigned support, uint32_t percent)
{
    Table table;
    FOR_EACH_POINT(p) table.at[p] = (p & support) == p ? random_below(100) < percent : table.at[p & support];
    return table;
}

/* Whether the relation, over the pairs with the sources `own`, leads from state s to state t. */
static int leads(const Table *relation, unsigned own, unsigned s, unsigned t)
{
    unsigned pairs = own * 3;
    if ((s ^ t) & ~own) return 0;
    FOR_EACH_POINT(labels) if (!(labels & pairs) && relation->at[labels | ((s | t << 1) & pairs)]) return 1;
    return 0;
}

#define FOR_EACH_STATE(s) FOR_EACH_POINT(s) if (!(s & ~SOURCES))

static Table image(const Table *set, const Table *relation, unsigned own, int is_forward)
{
    Table result = {{0}};
    FOR_EACH_STATE(s) FOR_EACH_STATE(t) if (leads(relation, own, s, t)) result.at[is_forward ? t : s] |= set->at[is_forward ? s : t];
    FOR_EACH_POINT(p) result.at[p] = result.at[p & SOURCES];
    return result;
}

static void check_images(int keep_pairs)
{
    Table set = sparse_table(SOURCES, 15), relations[2], reached = set;
    unsigned own[2];
    sylvan_part_t parts[2];
    BDD states = bdd_refs_push(bdd_of(&set));
    for (int i = 0; i < 2; i++) {
        int is_over_all = random_below(4) == 0;
        own[i] = is_over_all ? SOURCES : random_below(POINTS) & SOURCES;
        relations[i] = sparse_table(own[i] * 3 | (random_below(POINTS) & random_below(POINTS)), is_over_all ? 6 : 20);
        parts[i].relation = bdd_refs_push(bdd_of(&relations[i]));
        parts[i].variables = bdd_refs_push(is_over_all ? sylvan_false : set_of(own[i] * (1 + random_below(3))));
    }
    reorder_somehow(keep_pairs);

    Table next = image(&set, relations, own[0], 1), previous = image(&set, relations, own[0], 0);
    CHECK(means(sylvan_relnext(states, parts->relation, parts->variables), &next));
    CHECK(means(sylvan_relprev(parts->relation, states, parts->variables), &previous));
    for (int step = 0, idle = 0; idle < 2; step++, idle++) {
        next = image(&reached, &relations[step % 2], own[step % 2], 1);
        FOR_EACH_POINT(p) if (next.at[p] > reached.at[p]) reached.at[p] = 1, idle = -1;
    }
    CHECK(means(sylvan_saturate(states, parts, 2, NULL, NULL), &reached));
    CHECK(means(sylvan_reach(states, parts, 2, NULL, NULL), &reached));

    unsigned goal = random_below(POINTS) & SOURCES;
    BDDSET sources = bdd_refs_push(set_of(SOURCES));
    BDD target = sylvan_cube(sources, (uint8_t[]){goal & 1, goal >> 2 & 1, goal >> 4 & 1, goal >> 6});
    sylvan_trace_t *trace = sylvan_shortest_trace(states, target, sources, parts, 2, NULL, NULL);
    CHECK((trace != NULL) == reached.at[goal]);
    for (unsigned i = 0, before = 0; trace && i < trace->length; i++) {
        const uint32_t *values = trace->states + 4 * i;
        unsigned state = values[0] | values[1] << 2 | values[2] << 4 | values[3] << 6;
        CHECK(i ? leads(&relations[trace->parts[i - 1]], own[trace->parts[i - 1]], before, state) : set.at[state]);
        CHECK(i + 1 < trace->length || state == goal);
        before = state;
    }
    sylvan_trace_free(trace);
    bdd_refs_pop(6);
}

static void check_closure(int keep_pairs)
{
    Table paths = sparse_table(POINTS - 1, 7);
    BDD relation = bdd_refs_push(bdd_of(&paths));
    reorder_somehow(keep_pairs);
    FOR_EACH_STATE(via) FOR_EACH_STATE(s) FOR_EACH_STATE(t) paths.at[s | t << 1] |= paths.at[s | via << 1] & paths.at[via | t << 1];
    CHECK(means(sylvan_closure(relation), &paths));
    bdd_refs_pop(1);
}

/* One step of a relation over some pairs, with labels, and then one of a relation over all. */
static void check_concatenation(void)
{
    unsigned own = random_below(POINTS) & SOURCES;
    Table first = sparse_table(own * 3 | random_below(POINTS), 15), second = sparse_table(POINTS - 1, 15), both = {{0}};
    BDD a = bdd_refs_push(bdd_of(&first)), b = bdd_refs_push(bdd_of(&second)), pairs = bdd_refs_push(set_of(own));
    reorder_somehow(0);
    FOR_EACH_STATE(s) FOR_EACH_STATE(via) if (leads(&first, own, s, via)) FOR_EACH_STATE(t) both.at[s | t << 1] |= second.at[via | t << 1];
    CHECK(means(sylvan_relprev(a, b, pairs), &both));
    bdd_refs_pop(3);
}

static void test(void)
{
    for (int round = 0; round < 8; round++) check_images(1), check_closure(1);
    for (int round = 0; round < 24; round++) check_images(0), check_closure(0), check_concatenation();
}

int main(void)
{
    in_every_mode(test);
}
