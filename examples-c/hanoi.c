/* The Towers of Hanoi, explored on the fly. Slot d says which peg disc d is on; disc 0 is the smallest. */

#include <sylvan.h>

enum { DISCS = 8, PEGS = 3 };

/* Group d moves disc d. It reads that disc and the smaller ones, which must be out of the way. */
static int move_disc(void *context, size_t disc, const uint32_t *pegs, void *successors)
{
    (void)context;
    for (uint32_t to = 0; to < PEGS; to++) {
        int is_free = to != pegs[disc];
        for (size_t smaller = 0; smaller < disc; smaller++) is_free &= pegs[smaller] != pegs[disc] && pegs[smaller] != to;
        if (is_free) sylvan_add_successor(successors, &to, NULL);
    }
    return 0;
}

int main(void)
{
    lace_start(0, 0);
    sylvan_init_package();
    sylvan_init_ldd();

    size_t slots[DISCS];
    sylvan_group_t groups[DISCS];
    uint32_t first[DISCS], last[DISCS];
    for (size_t disc = 0; disc < DISCS; disc++) {
        slots[disc] = disc, first[disc] = 0, last[disc] = PEGS - 1;
        groups[disc] = (sylvan_group_t){.reads = slots, .read_count = disc + 1, .writes = &slots[disc], .write_count = 1};
    }
    sylvan_model_t model = {.slots = DISCS, .groups = groups, .group_count = DISCS, .next_state = move_disc};
    MDD start = lddmc_ref(lddmc_cube(first, DISCS)), goal = lddmc_ref(lddmc_cube(last, DISCS));

    lddmc_part_t moves[DISCS];
    MDD states = lddmc_ref(lddmc_explore(start, &model, moves));
    for (size_t disc = 0; disc < DISCS; disc++) lddmc_ref(moves[disc].relation), lddmc_ref(moves[disc].meta);
    sylvan_trace_t *trace = lddmc_shortest_trace(start, goal, moves, DISCS, NULL, NULL);
    printf("states: %.0f\nmoves: %zu\n", lddmc_satcount_cached(states), trace->length - 1);

    sylvan_trace_free(trace);
    sylvan_quit();
    lace_stop();
}
