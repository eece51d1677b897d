/*
 * The Kanban net of Ciardo and Tilgner: four cells, each with a stock of cards. A part that enters a
 * cell takes a card, is worked on, perhaps sent back, and returns the card when it leaves. The first
 * cell feeds the two middle ones together, and they feed the last.
 */

#include "model.h"

enum { CARDS, WORKING, SENT_BACK, FINISHED, PLACES_PER_CELL };
enum { CELLS = 4, PLACES = CELLS * PLACES_PER_CELL };

/* What firing adds to each place. */
typedef struct {
    int change[PLACES];
} Transition;

static Transition moving(Transition transition, int cell, int from, int to)
{
    transition.change[cell * PLACES_PER_CELL + from] = -1;
    transition.change[cell * PLACES_PER_CELL + to] = 1;
    return transition;
}

/* The places change independently, so the relation is a chain of read and write levels. */
static Group group_of(Transition transition, uint32_t tokens, uint32_t label)
{
    Group group = {allocate(PLACES, 1), lddmc_cube(&label, 1), lddmc_false};
    MDD reads = lddmc_false;
    lddmc_refs_pushptr(&group.relation);
    lddmc_refs_pushptr(&reads);
    for (int place = PLACES - 1; place >= 0; place--) {
        int change = transition.change[place];
        if (change == 0) continue;
        group.access[place] = READS | WRITES;
        reads = lddmc_false;
        for (uint32_t fewer = tokens; fewer-- > 0;) {
            uint32_t before = fewer + (change < 0);
            reads = lddmc_makenode(before, lddmc_makenode(before + change, group.relation, lddmc_false), reads);
        }
        group.relation = reads;
    }
    lddmc_ref(group.relation);
    lddmc_refs_popptr(2);
    set_ldd_shape(&group, PLACES);
    return group;
}

Model kanban_model(uint32_t tokens)
{
    const Transition none = {{0}};
    Transition transitions[3 * CELLS + 4];
    int count = 0;
    uint32_t initial[PLACES] = {0};
    for (int cell = 0; cell < CELLS; cell++) {
        initial[cell * PLACES_PER_CELL + CARDS] = tokens;
        transitions[count++] = moving(none, cell, WORKING, SENT_BACK);
        transitions[count++] = moving(none, cell, SENT_BACK, WORKING);
        transitions[count++] = moving(none, cell, WORKING, FINISHED);
    }
    transitions[count++] = moving(none, 0, CARDS, WORKING);
    transitions[count++] = moving(moving(moving(none, 0, FINISHED, CARDS), 1, CARDS, WORKING), 2, CARDS, WORKING);
    transitions[count++] = moving(moving(moving(none, 1, FINISHED, CARDS), 2, FINISHED, CARDS), 3, CARDS, WORKING);
    transitions[count++] = moving(none, 3, FINISHED, CARDS);

    Model model = {.is_ldd = 1, .slots = PLACES, .group_count = count};
    model.initial = lddmc_ref(lddmc_cube(initial, PLACES));
    model.groups = allocate(count, sizeof *model.groups);
    for (int i = 0; i < count; i++) model.groups[i] = group_of(transitions[i], tokens, i);
    return model;
}
