/*
 * Random operations of every family from several threads, on a table so small that it is collected
 * all the time. Half of them first fail at a random step. Each result is compared with an array, and
 * memory must stay flat.
 * SOAK_SECONDS and SOAK_SEED in the environment give the length and the inputs.
 */

#include "check.h"

enum { THREADS = 4, WORKERS = 8, BITS = 12, POINTS = 1 << BITS, SLOTS = 2, STALL_SECONDS = 120 };
enum Family { BDDS, MTBDDS, ZDDS, LDDS, FAMILIES };

/* A protected diagram, and its value at each point. An LDD takes a point's bits two at a time. */
typedef struct {
    uint64_t dd;
    uint8_t at[POINTS];
} Slot;

static atomic_long operations, failures, collections;
static atomic_int should_stop;

static uint64_t build(enum Family family, const uint8_t *at, uint32_t bit, uint32_t point)
{
    if (bit == BITS && family == MTBDDS) return mtbdd_int64(at[point]);
    if (bit == BITS) return !at[point] ? 0 : family == BDDS ? sylvan_true : family == ZDDS ? zdd_true : lddmc_true;
    if (family == LDDS) {
        MDD list = lddmc_false;
        for (uint32_t value = 4; value-- > 0; lddmc_refs_pop(1)) {
            lddmc_refs_push(list);
            list = lddmc_makenode(value, build(family, at, bit + 2, point | value << bit), list);
        }
        return list;
    }
    uint64_t low = (family == ZDDS ? zdd_refs_push : mtbdd_refs_push)(build(family, at, bit + 1, point));
    uint64_t high = build(family, at, bit + 1, point | 1u << bit);
    uint64_t node = family == ZDDS ? zdd_makenode(bit, low, high) : mtbdd_makenode(bit, low, high);
    family == ZDDS ? zdd_refs_pop(1) : mtbdd_refs_pop(1);
    return node;
}

static int64_t evaluate(enum Family family, uint64_t dd, uint32_t point)
{
    if (family == LDDS) {
        for (; dd > lddmc_true; point /= 4) dd = lddmc_follow(dd, point % 4);
        return dd == lddmc_true;
    }
    if (family == ZDDS) {
        while (!zdd_isleaf(dd)) {
            uint32_t bit = 1u << zdd_getvar(dd);
            dd = point & bit ? zdd_gethigh(dd) : zdd_getlow(dd), point &= ~bit;
        }
        return dd == zdd_true && point == 0;
    }
    while (!mtbdd_isleaf(dd)) dd = point >> mtbdd_getvar(dd) & 1 ? mtbdd_gethigh(dd) : mtbdd_getlow(dd);
    return family == BDDS ? dd == sylvan_true : mtbdd_getint64(dd);
}

#define OPERATION(number, call, value) \
    case number: \
        for (uint32_t p = 0; p < POINTS; p++) { \
            uint8_t x LACE_UNUSED = a->at[p], y = b->at[p]; \
            result->at[p] = (value); \
        } \
        result->dd = (call); \
        return

/* `choice` is below 4 for BDDs, from 4 to 7 for MTBDDs, and so on. */
static void apply(int choice, const Slot *a, const Slot *b, const Slot *condition, uint32_t v, Slot *result)
{
    switch (choice) {
        OPERATION(0, sylvan_and(a->dd, sylvan_not(b->dd)), x && !y);
        OPERATION(1, sylvan_xor(a->dd, b->dd), x ^ y);
        OPERATION(2, sylvan_ite(sylvan_ithvar(v), a->dd, b->dd), p >> v & 1 ? x : y);
        OPERATION(3, sylvan_and_exists(a->dd, b->dd, sylvan_ithvar(v)), (x & y) | (a->at[p ^ 1u << v] & b->at[p ^ 1u << v]));
        OPERATION(4, mtbdd_max(a->dd, b->dd), x > y ? x : y);
        OPERATION(5, mtbdd_min(a->dd, b->dd), x < y ? x : y);
        OPERATION(6, mtbdd_ite(condition->dd, a->dd, b->dd), condition->at[p] ? x : y);
        OPERATION(7, mtbdd_abstract_max(b->dd, sylvan_ithvar(v)), y > b->at[p ^ 1u << v] ? y : b->at[p ^ 1u << v]);
        OPERATION(8, zdd_and(a->dd, b->dd), x & y);
        OPERATION(9, zdd_or(a->dd, b->dd), x | y);
        OPERATION(10, zdd_diff(a->dd, b->dd), x && !y);
        OPERATION(11, zdd_diff(zdd_or(a->dd, b->dd), a->dd), y && !x);
        OPERATION(12, lddmc_intersect(a->dd, b->dd), x & y);
        OPERATION(13, lddmc_union(a->dd, b->dd), x | y);
        OPERATION(14, lddmc_minus(a->dd, b->dd), x && !y);
        OPERATION(15, lddmc_minus(lddmc_union(a->dd, b->dd), a->dd), y && !x);
    }
}

/* There are few different inputs, so that threads often make the same nodes at once. */
static void refill(enum Family family, Slot *slot)
{
    uint64_t next_state = random_word();
    random_state = next_state % 16;
    uint32_t percent = 10 + random_below(80);
    for (uint32_t p = 0; p < POINTS; p++) slot->at[p] = family == MTBDDS ? random_below(4) : random_below(100) < percent;
    random_state = next_state;
    slot->dd = build(family, slot->at, 0, 0);
}

typedef struct {
    Slot slots[FAMILIES][SLOTS], results[FAMILIES];
} State;

VOID_TASK_2(step, State *, state, uint64_t, seed)
{
    random_state = seed;
    enum Family family = random_below(FAMILIES);
    Slot *slots = state->slots[family], *result = &state->results[family];
    int target = random_below(SLOTS);
    refill(family, &slots[target]);
    uint32_t choice = 4 * family + random_below(4), variable = random_below(BITS);
    for (uint32_t limit = random_below(2) * (1 + random_below(1 << random_below(BITS)));; limit = 0) {
        sylvan_set_step_limit(limit);
        apply(choice, &slots[target], &slots[!target], state->slots[BDDS], variable, result);
        sylvan_set_step_limit(0);
        int error = sylvan_take_error();
        if (error == 0) break;
        CHECK(error == SYLVAN_ERROR_TIME_LIMIT && limit != 0 && result->dd == mtbdd_invalid);
        for (int i = 0; i < SLOTS; i++) CHECK(build(family, slots[i].at, 0, 0) == slots[i].dd);
        failures++;
    }
    for (uint32_t p = 0; p < POINTS; p++) CHECK(evaluate(family, result->dd, p) == result->at[p]);
    CHECK(random_below(4) || build(family, result->at, 0, 0) == result->dd);
    sylvan_gc_hold();
    slots[random_below(SLOTS)] = *result, result->dd = 0;
    sylvan_gc_release();
    if (random_below(64) == 0) sylvan_gc();
    CHECK(sylvan_take_error() == 0);
    operations++;
}

static void *work(void *seed)
{
    static void (*const protect[FAMILIES])(const uint64_t *) = {sylvan_protect, mtbdd_protect, zdd_protect, lddmc_protect};
    static State states[THREADS];
    static atomic_int started;
    State *state = &states[started++];
    random_state = (uintptr_t)seed;
    sylvan_return_errors(1);
    for (int family = 0; family < FAMILIES; family++) {
        protect[family](&state->results[family].dd);
        for (int i = 0; i < SLOTS; i++) protect[family](&state->slots[family][i].dd), refill(family, &state->slots[family][i]);
    }
    do {
        uint64_t next_state = random_word(), step_seed = random_word();
        step_seed % 2 ? RUN(step, state, step_seed) : step_CALL(NULL, NULL, state, step_seed);
        random_state = next_state;
    } while (!should_stop);
    return NULL;
}

VOID_TASK_0(count_collection)
{
    collections++;
}

static long resident_kib(void)
{
    long pages;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fscanf(file, "%*d %ld", &pages) == 1 && fclose(file) == 0);
    return pages * (sysconf(_SC_PAGESIZE) / 1024);
}

static long setting(const char *name, long otherwise)
{
    return getenv(name) ? atol(getenv(name)) : otherwise;
}

int main(void)
{
    long seconds = setting("SOAK_SECONDS", 2), seed = setting("SOAK_SEED", 1), warm_kib = 0;
    snprintf(current_mode, sizeof current_mode, "SOAK_SEED=%ld", seed);
    lace_start(WORKERS, 0);
    sylvan_set_sizes(1 << 16, 1 << 16, 1 << 12, 1 << 14);
    sylvan_init_package();
    sylvan_init_mtbdd(), sylvan_init_zdd(), sylvan_init_ldd();
    sylvan_gc_hook_postgc(TASK(count_collection));

    pthread_t threads[THREADS];
    random_state = seed;
    for (int i = 0; i < THREADS; i++) CHECK(pthread_create(&threads[i], NULL, work, (void *)(uintptr_t)random_word()) == 0);
    /* A slow machine goes on until it has collected and failed. A stall ends the program with SIGALRM. */
    for (long second = 1, seen = -1; second <= seconds || collections == 0 || failures == 0; second++) {
        if (operations != seen) seen = operations, alarm(STALL_SECONDS);
        sleep(1);
        if (second == seconds / 10 + 1) warm_kib = resident_kib();
    }
    long last_kib = resident_kib();
    should_stop = 1;
    for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);
    printf("seed %ld: %ld operations, %ld failures, %ld collections; %ld KiB resident early on, %ld KiB at the end\n", seed,
           (long)operations, (long)failures, (long)collections, warm_kib, last_kib);
    fflush(stdout);
    CHECK(last_kib <= warm_kib + 8192);
    stop_library();
}
