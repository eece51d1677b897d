/* Images and projections of pairs whose lists are long and share their tails, against tables. */

#include "check.h"

enum { ROWS = 6, WIDTH = 150, ANY = -1, MOST_STEPS = 600 };
enum { SKIP, READ, WRITE, READ_ONLY, WRITE_ONLY, ACTION };

#define PUSH_CUBE(...) lddmc_refs_push(lddmc_cube((uint32_t[]){__VA_ARGS__}, COUNT_OF(((uint32_t[]){__VA_ARGS__}))))

/* The vectors (row, value, bit). */
typedef struct {
    uint8_t bits[ROWS][WIDTH];
} Set;

/* Takes the value `from` to `to`, if the last position is `bit`. */
typedef struct {
    int from, to, bit;
} Step;

static Set random_set(void)
{
    Set set;
    unsigned percent = (unsigned[]){3, 30, 100}[random_below(3)];
    for (int row = 0; row < ROWS; row++) {
        int own = row ? random_below(WIDTH) : WIDTH, first = random_below(2) * random_below(WIDTH);
        for (int value = 0; value < WIDTH; value++) {
            if (value >= own) set.bits[row][value] = set.bits[0][value];
            else set.bits[row][value] = value >= first && random_below(100) < percent ? 1 + random_below(3) : 0;
        }
    }
    return set;
}

static MDD push_list(const uint8_t *bits)
{
    MDD list = lddmc_false;
    lddmc_refs_pushptr(&list);
    for (int value = WIDTH; value-- > 0;) {
        if (!bits[value]) continue;
        MDD down = bits[value] & 2 ? lddmc_makenode(1, lddmc_true, lddmc_false) : lddmc_false;
        list = lddmc_makenode(value, bits[value] & 1 ? lddmc_makenode(0, lddmc_true, down) : down, list);
    }
    lddmc_refs_popptr(1);
    return lddmc_refs_push(list);
}

static MDD push_set(const Set *set)
{
    MDD list = lddmc_false;
    lddmc_refs_pushptr(&list);
    for (int row = ROWS; row-- > 0;) {
        MDD down = push_list(set->bits[row]);
        if (down != lddmc_false) list = lddmc_makenode(row, down, list);
        lddmc_refs_pop(1);
    }
    lddmc_refs_popptr(1);
    return lddmc_refs_push(list);
}

static Step random_step(int code, int style, int percent_any)
{
    Step step = {random_below(style == 3 ? 4 : WIDTH), random_below(WIDTH), random_below(2)};
    if (style == 1) step.to = (step.from + WIDTH - 1 + random_below(3)) % WIDTH;
    if (style == 2) step.to = WIDTH - 1 - step.from;
    if (code == WRITE_ONLY || code == ACTION || (int)random_below(100) < percent_any) step.from = ANY;
    if (code == READ_ONLY || (int)random_below(100) < percent_any) step.to = ANY;
    return step;
}

static MDD with_step(MDD relation, int code, Step step)
{
    uint32_t values[4];
    int is_copy[4] = {0}, count = 0;
    if (code == ACTION) values[count++] = random_below(WIDTH);
    if (code == READ || code == READ_ONLY) is_copy[count] = step.from == ANY, values[count++] = step.from;
    if (code != READ_ONLY) is_copy[count] = step.to == ANY, values[count++] = step.to;
    values[count++] = step.bit;
    return lddmc_union_cube_copy(relation, values, is_copy, count);
}

static void one_relation(int code)
{
    Set set = random_set(), universe = random_set(), next = {{{0}}}, previous = {{{0}}};
    int style = random_below(4), percent_any = (int[]){0, 0, 2, 30}[random_below(4)];
    MDD relation = lddmc_false;
    lddmc_refs_pushptr(&relation);
    for (int left = 1 + random_below(random_below(2) ? MOST_STEPS : 20); left > 0; left--) {
        Step step = random_step(code, style, percent_any);
        relation = with_step(relation, code, step);
        for (int row = 0; row < ROWS; row++)
            for (int old = 0; old < WIDTH; old++) {
                if (step.from != ANY && step.from != old) continue;
                int new = step.to == ANY ? old : step.to;
                next.bits[row][new] |= set.bits[row][old] & 1 << step.bit;
                previous.bits[row][old] |= set.bits[row][new] & universe.bits[row][old] & 1 << step.bit;
            }
    }
    MDD meta = code == READ ? PUSH_CUBE(SKIP, READ, WRITE, READ_ONLY)
        : code == ACTION    ? PUSH_CUBE(SKIP, ACTION, WRITE_ONLY, READ_ONLY)
                            : PUSH_CUBE(SKIP, code, READ_ONLY);
    MDD x = push_set(&set), y = push_set(&universe), successors = push_set(&next), predecessors = push_set(&previous);
    CHECK(lddmc_relprod(x, relation, meta) == successors);
    CHECK(lddmc_relprev(x, relation, meta, y) == predecessors);

    Set merged = {{{0}}}, matched = {{{0}}};
    for (int row = 0; row < ROWS; row++)
        for (int value = 0; value < WIDTH; value++) {
            merged.bits[row][0] |= set.bits[row][value];
            matched.bits[row][value] = set.bits[row][value] & universe.bits[0][value];
        }
    MDD without_value = PUSH_CUBE(1, 0, 1), without_row = PUSH_CUBE(0, 1, 1, -2), pattern = push_list(universe.bits[0]);
    MDD expected = lddmc_refs_push(lddmc_project(push_set(&merged), without_value)), matches = push_set(&matched);
    CHECK(lddmc_project(x, without_value) == expected);
    CHECK(lddmc_match(x, pattern, without_row) == matches);
    lddmc_refs_pop(11);
    lddmc_refs_popptr(1);
}

VOID_TASK_3(count_vector, uint32_t *, values, size_t, length, void *, count)
{
    CHECK(length == 61 && values[0] == 1 && values[60] == 1);
    ++*(atomic_int *)count;
}

/* Two of these 2^60 vectors match, and only the last value tells which. */
static void match_with_dead_ends(void)
{
    uint32_t wanted[61], selection[61] = {[60] = 1};
    MDD set = lddmc_makenode(0, lddmc_true, lddmc_false);
    lddmc_refs_pushptr(&set);
    for (int i = 0; i < 60; i++) set = lddmc_makenode(0, set, lddmc_makenode(1, set, lddmc_false));
    for (int i = 0; i < 61; i++) wanted[i] = 1;
    set = lddmc_union_cube(set, wanted, 61);
    wanted[30] = 0;
    set = lddmc_union_cube(set, wanted, 61);
    MDD pattern = PUSH_CUBE(1);
    atomic_int count = 0;
    lddmc_match_sat_par(set, pattern, lddmc_cube(selection, 61), TASK(count_vector), &count);
    CHECK(count == 2);
    lddmc_refs_pop(1);
    lddmc_refs_popptr(1);
}

static void all(void)
{
    match_with_dead_ends();
    static const int codes[] = {READ, READ_ONLY, READ, WRITE_ONLY, READ, ACTION};
    for (int round = atoi(getenv("SYLVAN_CHECK")) ? 4 : 120; round > 0; round--)
        one_relation(codes[round % COUNT_OF(codes)]);
}

int main(void)
{
    in_every_mode(all);
    return 0;
}
