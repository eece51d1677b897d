/* Every search on random systems, against an explicit breadth-first search. */

#include "check.h"

/* A state has SLOTS values of two bits. Slot 0 is in its lowest bits, and at the top of a diagram. */
enum { SLOTS = 4, STATES = 1 << 2 * SLOTS, MOST_PARTS = 7, MOST_RULES = 5, ANY = -1, UNREACHED = -1 };
enum { SKIP, READ_WRITE, READ_ONLY = 3, WRITE_ONLY };

typedef struct {
    int read[SLOTS], write[SLOTS];
} Rule;

static struct {
    int access[SLOTS], rule_count;
    Rule rules[MOST_RULES];
} parts[MOST_PARTS];
static int part_count;

static unsigned slot_of(unsigned state, int slot)
{
    return state >> 2 * slot & 3;
}

static void make_random_system(void)
{
    static const int accesses[] = {SKIP, SKIP, SKIP, READ_WRITE, READ_WRITE, READ_ONLY, WRITE_ONLY};
    part_count = random_below(MOST_PARTS + 1);
    for (int p = 0; p < part_count; p++) {
        parts[p].rule_count = random_below(MOST_RULES + 1);
        for (int s = 0; s < SLOTS; s++) {
            int access = parts[p].access[s] = accesses[random_below(COUNT_OF(accesses))];
            for (Rule *rule = parts[p].rules; rule < parts[p].rules + MOST_RULES; rule++) {
                rule->read[s] = access == READ_WRITE || access == READ_ONLY ? (int)random_below(5) - 1 : ANY;
                rule->write[s] = access == READ_WRITE || access == WRITE_ONLY ? (int)random_below(5) - 1 : ANY;
            }
        }
    }
}

static int is_step(int part, unsigned from, unsigned to)
{
    for (const Rule *rule = parts[part].rules; rule < parts[part].rules + parts[part].rule_count; rule++) {
        int fits = 1;
        for (int s = 0; s < SLOTS; s++) {
            int old = slot_of(from, s), new = slot_of(to, s);
            fits &= (rule->read[s] == ANY || rule->read[s] == old) && new == (rule->write[s] == ANY ? old : rule->write[s]);
        }
        if (fits) return 1;
    }
    return 0;
}

static void find_distances(const int *is_initial, int *distance)
{
    unsigned queue[STATES], length = 0;
    for (unsigned state = 0; state < STATES; state++) {
        distance[state] = is_initial[state] ? 0 : UNREACHED;
        if (is_initial[state]) queue[length++] = state;
    }
    for (unsigned i = 0; i < length; i++)
        for (unsigned to = 0; to < STATES; to++)
            for (int p = 0; p < part_count && distance[to] == UNREACHED; p++)
                if (is_step(p, queue[i], to)) distance[queue[length++] = to] = distance[queue[i]] + 1;
}

static MDD ldd_of(const int *is_member)
{
    MDD set = lddmc_false;
    for (unsigned state = 0; state < STATES; state++) {
        uint32_t values[SLOTS];
        for (int s = 0; s < SLOTS; s++) values[s] = slot_of(state, s);
        if (is_member[state]) set = lddmc_union_cube(set, values, SLOTS);
    }
    return lddmc_ref(set);
}

static BDD bdd_of(const int *is_member, BDDSET variables)
{
    BDD set = sylvan_false;
    for (unsigned state = 0; state < STATES; state++) {
        uint8_t bits[2 * SLOTS];
        for (int bit = 0; bit < 2 * SLOTS; bit++) bits[bit] = state >> bit & 1;
        if (is_member[state]) set = sylvan_union_cube(set, variables, bits);
    }
    return sylvan_ref(set);
}

/* Each rule has its number as an action label. */
static lddmc_part_t ldd_part(int part)
{
    MDD relation = lddmc_false;
    uint32_t meta[2 * SLOTS + 2], values[2 * SLOTS + 1];
    int copy[2 * SLOTS + 1], codes = 0;
    for (int s = 0; s < SLOTS; s++) {
        meta[codes++] = parts[part].access[s];
        if (parts[part].access[s] == READ_WRITE) meta[codes++] = 2;
    }
    meta[codes++] = 5;
    meta[codes++] = UINT32_MAX;
    for (int r = 0; r < parts[part].rule_count; r++) {
        const Rule *rule = &parts[part].rules[r];
        int length = 0;
        for (int s = 0; s < SLOTS; s++) {
            int access = parts[part].access[s];
            if (access == READ_WRITE || access == READ_ONLY) values[length++] = rule->read[s];
            if (access == READ_WRITE || access == WRITE_ONLY) values[length++] = rule->write[s];
        }
        values[length++] = r;
        for (int i = 0; i < length; i++) copy[i] = values[i] == (uint32_t)ANY;
        relation = lddmc_union_cube_copy(relation, values, copy, length);
    }
    lddmc_ref(relation);
    return (lddmc_part_t){relation, lddmc_ref(lddmc_cube(meta, codes))};
}

static BDD literal(uint32_t variable, int value)
{
    return value ? sylvan_ithvar(variable) : sylvan_nithvar(variable);
}

/* With `over_all_pairs`, the relation spells out that the other slots stay as they are. */
static sylvan_part_t bdd_part(int part, int over_all_pairs)
{
    BDD relation = sylvan_false, step = sylvan_false, variables = over_all_pairs ? sylvan_false : sylvan_true;
    bdd_refs_pushptr(&relation), bdd_refs_pushptr(&step), bdd_refs_pushptr(&variables);
    for (int r = 0; r < parts[part].rule_count; r++) {
        const Rule *rule = &parts[part].rules[r];
        step = over_all_pairs ? sylvan_true : literal(100, r % 2);
        for (int bit = 0; bit < 2 * SLOTS; bit++) {
            int read = rule->read[bit / 2], write = rule->write[bit / 2];
            if (parts[part].access[bit / 2] == SKIP && !over_all_pairs) continue;
            if (!over_all_pairs) variables = sylvan_set_add(variables, 2 * bit + r % 2);
            if (read != ANY) step = sylvan_and(step, literal(2 * bit, read >> bit % 2 & 1));
            BDD value = write == ANY ? sylvan_ithvar(2 * bit) : write >> bit % 2 & 1 ? sylvan_true : sylvan_false;
            bdd_refs_push(value);
            step = sylvan_and(step, sylvan_equiv(sylvan_ithvar(2 * bit + 1), value));
            bdd_refs_pop(1);
        }
        relation = sylvan_or(relation, step);
    }
    bdd_refs_popptr(3);
    return (sylvan_part_t){sylvan_ref(relation), sylvan_ref(variables)};
}

static void check_trace(sylvan_trace_t *trace, int bits_per_value, const int *distance, const int *is_target)
{
    int shortest = UNREACHED;
    for (unsigned state = 0; state < STATES; state++)
        if (is_target[state] && distance[state] != UNREACHED && (shortest == UNREACHED || distance[state] < shortest))
            shortest = distance[state];
    CHECK((trace ? (int)trace->length : 0) == shortest + 1);
    unsigned previous = 0;
    for (int i = 0; i <= shortest; i++) {
        unsigned state = 0;
        CHECK(trace->width * bits_per_value == 2 * SLOTS);
        for (size_t j = 0; j < trace->width; j++) state |= trace->states[i * trace->width + j] << j * bits_per_value;
        CHECK(distance[state] == i && (i < shortest || is_target[state]));
        CHECK(i == 0 || is_step(trace->parts[i - 1], previous, state));
        previous = state;
    }
    sylvan_trace_free(trace);
}

/* A quick trace is a path from an initial state to a target, if there is one. */
static void check_path(sylvan_trace_t *trace, int bits_per_value, const int *distance, const int *is_target)
{
    int exists = 0;
    for (unsigned state = 0; state < STATES; state++) exists |= is_target[state] && distance[state] != UNREACHED;
    CHECK((trace != NULL) == exists);
    unsigned previous = 0;
    for (size_t i = 0; exists && i < trace->length; i++) {
        unsigned state = 0;
        for (size_t j = 0; j < trace->width; j++) state |= trace->states[i * trace->width + j] << j * bits_per_value;
        CHECK(i == 0 ? distance[state] == 0 : is_step(trace->parts[i - 1], previous, state));
        previous = state;
    }
    CHECK(!exists || is_target[previous]);
    sylvan_trace_free(trace);
}

static void check_within(const int *is_start, const lddmc_part_t *ldds, const sylvan_part_t *bdds, BDDSET variables)
{
    int is_inside[STATES];
    for (unsigned state = 0; state < STATES; state++) is_inside[state] = random_below(5) != 0;
    MDD ldd_start = ldd_of(is_start), ldd_inside = ldd_of(is_inside);
    BDD bdd_start = bdd_of(is_start, variables), bdd_inside = bdd_of(is_inside, variables);
    for (int backward = 0; backward < 2; backward++) {
        int is_found[STATES];
        unsigned queue[STATES], length = 0;
        for (unsigned state = 0; state < STATES; state++)
            if ((is_found[state] = is_start[state] && is_inside[state])) queue[length++] = state;
        for (unsigned i = 0; i < length; i++)
            for (unsigned other = 0; other < STATES; other++)
                for (int p = 0; p < part_count && is_inside[other] && !is_found[other]; p++)
                    if (backward ? is_step(p, other, queue[i]) : is_step(p, queue[i], other)) is_found[queue[length++] = other] = 1;
        MDD ldd = ldd_of(is_found);
        BDD bdd = bdd_of(is_found, variables);
        CHECK((backward ? lddmc_backward_within : lddmc_forward_within)(ldd_start, ldd_inside, ldds, part_count, NULL, NULL) == ldd);
        CHECK((backward ? sylvan_backward_within : sylvan_forward_within)(bdd_start, bdd_inside, bdds, part_count, NULL, NULL) == bdd);
    }
}

/* The next-state function. Its context says which states are reachable, and it is asked about no other. */
static int next_state(void *context, size_t part, const uint32_t *source, void *successors)
{
    const int *is_reached = context, *access = parts[part].access;
    int old[SLOTS], is_possible = 0;
    for (int s = 0; s < SLOTS; s++) old[s] = access[s] == READ_WRITE || access[s] == READ_ONLY ? (int)*source++ : ANY;
    for (unsigned state = 0; state < STATES; state++) {
        int fits = is_reached[state];
        for (int s = 0; s < SLOTS; s++) fits &= old[s] == ANY || old[s] == (int)slot_of(state, s);
        is_possible |= fits;
    }
    CHECK(is_possible);
    for (const Rule *rule = parts[part].rules; rule < parts[part].rules + parts[part].rule_count; rule++) {
        uint32_t target[SLOTS];
        int copies[SLOTS], written = 0, fits = 1;
        for (int s = 0; s < SLOTS; s++) {
            fits &= rule->read[s] == ANY || rule->read[s] == old[s];
            if (access[s] != READ_WRITE && access[s] != WRITE_ONLY) continue;
            copies[written] = rule->write[s] == ANY;
            target[written++] = rule->write[s];
        }
        if (fits) sylvan_add_successor(successors, target, copies);
    }
    return 0;
}

/* As `sylvan_explore` encodes states, with a bit to spare in each slot. */
enum { BITS = 3 };
static BDD in_bits(const int *is_member, BDDSET variables)
{
    BDD set = sylvan_false;
    for (unsigned state = 0; state < STATES; state++) {
        uint8_t bits[BITS * SLOTS];
        for (int bit = 0; bit < BITS * SLOTS; bit++) bits[bit] = slot_of(state, bit / BITS) >> (BITS - 1 - bit % BITS) & 1;
        if (is_member[state]) set = sylvan_union_cube(set, variables, bits);
    }
    return sylvan_ref(set);
}

static void check_learning(const int *is_initial, int *is_reached)
{
    size_t reads[MOST_PARTS][SLOTS], writes[MOST_PARTS][SLOTS];
    sylvan_group_t groups[MOST_PARTS];
    for (int p = 0; p < part_count; p++) {
        groups[p] = (sylvan_group_t){reads[p], 0, writes[p], 0};
        for (int s = 0; s < SLOTS; s++) {
            int access = parts[p].access[s];
            if (access == READ_WRITE || access == READ_ONLY) reads[p][groups[p].read_count++] = s;
            if (access == READ_WRITE || access == WRITE_ONLY) writes[p][groups[p].write_count++] = s;
        }
    }
    sylvan_model_t model = {SLOTS, groups, part_count, next_state, NULL, is_reached};

    lddmc_part_t ldds[MOST_PARTS];
    MDD ldd_start = ldd_of(is_initial), ldd_all = ldd_of(is_reached);
    CHECK(lddmc_explore(ldd_start, &model, ldds) == ldd_all);
    CHECK(lddmc_saturate(ldd_start, ldds, part_count, NULL, NULL) == ldd_all);

    sylvan_part_t bdds[MOST_PARTS];
    uint32_t sources[BITS * SLOTS];
    for (int bit = 0; bit < BITS * SLOTS; bit++) sources[bit] = 2 * bit;
    BDDSET variables = sylvan_ref(sylvan_set_fromarray(sources, BITS * SLOTS));
    BDD bdd_start = in_bits(is_initial, variables), bdd_all = in_bits(is_reached, variables);
    CHECK(sylvan_explore(bdd_start, &model, BITS, bdds) == bdd_all);
    CHECK(sylvan_saturate(bdd_start, bdds, part_count, NULL, NULL) == bdd_all);

    TBDD tagged = tbdd_from_mtbdd(bdd_all, variables);
    tbdd_refs_push(tagged);
    CHECK(tbdd_explore(tbdd_from_mtbdd(bdd_start, variables), &model, BITS, NULL) == tagged);
    tbdd_refs_pop(1);
}

static int stop_at_round(void *limit, uint64_t rounds)
{
    return rounds >= *(uint64_t *)limit;
}

static void test(void)
{
    uint32_t sources[2 * SLOTS];
    for (int bit = 0; bit < 2 * SLOTS; bit++) sources[bit] = 2 * bit;
    BDDSET variables = sylvan_ref(sylvan_set_fromarray(sources, 2 * SLOTS));
    int cut_short = 0;
    for (int round = 0; round < 25; round++) {
        int is_initial[STATES] = {0}, is_target[STATES] = {0}, distance[STATES], is_reached[STATES];
        for (int i = 0; i <= round % 3; i++) is_initial[random_below(STATES)] = 1;
        for (int i = 0; i < 12; i++) is_target[random_below(STATES)] = 1;
        make_random_system();
        find_distances(is_initial, distance);
        for (unsigned state = 0; state < STATES; state++) is_reached[state] = distance[state] != UNREACHED;
        lddmc_part_t ldds[MOST_PARTS];
        sylvan_part_t bdds[MOST_PARTS];
        for (int p = 0; p < part_count; p++) ldds[p] = ldd_part(p), bdds[p] = bdd_part(p, round % 4 == 0 && p % 2);
        MDD ldd_start = ldd_of(is_initial), ldd_all = ldd_of(is_reached);
        BDD bdd_start = bdd_of(is_initial, variables), bdd_all = bdd_of(is_reached, variables);

        for (int by_reach = 0; by_reach < 2; by_reach++) {
            /* A stopped search gives a part of the answer, and must leave nothing behind that spoils the next. */
            for (uint64_t limit = 2; limit != 0; limit = limit == 2 ? UINT64_MAX : 0) {
                MDD ldd = (by_reach ? lddmc_reach : lddmc_saturate)(ldd_start, ldds, part_count, stop_at_round, &limit);
                lddmc_ref(ldd);
                CHECK(lddmc_minus(ldd_start, ldd) == lddmc_false && lddmc_minus(ldd, ldd_all) == lddmc_false);
                BDD bdd = (by_reach ? sylvan_reach : sylvan_saturate)(bdd_start, bdds, part_count, stop_at_round, &limit);
                CHECK(sylvan_subset(bdd_start, bdd) && sylvan_subset(bdd, bdd_all));
                CHECK(limit == 2 || (ldd == ldd_all && bdd == bdd_all));
                cut_short |= (ldd != ldd_all) << 2 * by_reach | (bdd != bdd_all) << (2 * by_reach + 1);
            }
        }
        check_trace(lddmc_shortest_trace(ldd_start, ldd_of(is_target), ldds, part_count, NULL, NULL), 2, distance, is_target);
        BDD targets = bdd_of(is_target, variables);
        check_trace(sylvan_shortest_trace(bdd_start, targets, variables, bdds, part_count, NULL, NULL), 1, distance, is_target);
        check_path(lddmc_quick_trace(ldd_start, ldd_of(is_target), ldds, part_count, NULL, NULL), 2, distance, is_target);
        check_path(sylvan_quick_trace(bdd_start, targets, variables, bdds, part_count, NULL, NULL), 1, distance, is_target);
        check_within(is_target, ldds, bdds, variables);
        check_learning(is_initial, is_reached);
    }
    CHECK(cut_short == 15);
}

int main(void)
{
    in_every_mode(test);
}
