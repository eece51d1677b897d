/*
 * Makes every operation fail at a random step, or when a random number of nodes fill the table, and
 * again with more room until it succeeds. After each failure the operands must be whole, the result
 * in the end must be that of brute force, and nothing may stay behind. SEED gives other inputs.
 */

#include <malloc.h>

#include "calls.h"

enum { THREADS = 3, PASSES = 6, OPERATIONS_A_ROUND = 4, SMALL_TABLE = 1 << 13 };

static atomic_long failures[COUNT_OF(descriptions)];
static int fills_table;

/* Lets the calls that follow take `room` steps, or make about as many nodes. */
static void hinder(uint32_t room, MTBDD *ballast)
{
    if (!fills_table) {
        /* A limit of zero is none, so this call takes the first step. */
        sylvan_set_step_limit(room + 1);
        CHECK(sylvan_and(sylvan_true, sylvan_true) == sylvan_true);
        return;
    }
    for (MTBDD longer = *ballast; longer != mtbdd_invalid;) {
        *ballast = longer;
        longer = mtbdd_makenode(mtbdd_isleaf(longer) ? 1 << 20 : mtbdd_getvar(longer) - 1, longer, mtbdd_true);
    }
    CHECK(sylvan_take_error() == SYLVAN_ERROR_TABLE_FULL);
    for (; room > 0 && !mtbdd_isleaf(*ballast); room--) *ballast = mtbdd_getlow(*ballast);
}

static void fail_and_repeat(int number, Operands *o)
{
    Kind kind = descriptions[number].result;
    MTBDD ballast = mtbdd_false;
    mtbdd_refs_pushptr(&ballast);
    for (uint32_t room = random_below(1u << random_below(8));; room += 1 + random_below(2 * room + 8)) {
        hinder(room, &ballast);
        uint64_t result = perform(number, o, NULL);
        sylvan_set_step_limit(0);
        ballast = mtbdd_false;
        int error = sylvan_take_error();
        if (error == 0) {
            if (kind < SUM) push(o, kind, result);
            REQUIRE(is_right(number, o, result));
            break;
        }
        failures[number]++;
        REQUIRE(error == (fills_table ? SYLVAN_ERROR_TABLE_FULL : SYLVAN_ERROR_TIME_LIMIT));
        REQUIRE(result == INVALID || (kind >= SUM && result == 0));
        if (fills_table || random_below(64) == 0) sylvan_gc();
        REQUIRE(is_whole(o, descriptions[number].operands));
    }
    mtbdd_refs_popptr(1);
}

VOID_TASK_3(round_from, size_t, first, int, is_first_thread, uint64_t, seed)
{
    random_state = seed;
    Operands operands;
    make_operands(&operands);
    for (size_t number = first; number < first + OPERATIONS_A_ROUND && number < COUNT_OF(descriptions); number++)
        if (is_first_thread || !descriptions[number].needs_one_thread) fail_and_repeat(number, &operands);
    for (Kind kind = 0; kind < (Kind)DIAGRAM_KINDS; kind++) CHECK(is_whole(&operands, kind));
    release_operands(&operands);
    CHECK(sylvan_take_error() == 0);
}

/* One pass over all operations. The seed's lowest bits are the thread's number. */
static void *pass(void *seed)
{
    sylvan_return_errors(1);
    uint64_t state = (uintptr_t)seed;
    for (size_t first = 0; first < COUNT_OF(descriptions); first += OPERATIONS_A_ROUND) {
        random_state = state;
        uint64_t own = random_word();
        state = random_state;
        int is_first_thread = (uintptr_t)seed % 8 == 0;
        own % 2 ? RUN(round_from, first, is_first_thread, own) : round_from_CALL(NULL, NULL, first, is_first_thread, own);
    }
    return NULL;
}

/* Returns the bytes that are allocated once the threads have ended and their diagrams are gone. */
static size_t pass_on_threads(int count)
{
    pthread_t threads[THREADS];
    for (int i = 0; i < count; i++) CHECK(pthread_create(&threads[i], NULL, pass, (void *)(uintptr_t)(random_word() << 3 | i)) == 0);
    for (int i = 0; i < count; i++) CHECK(pthread_join(threads[i], NULL) == 0);
    sylvan_serialize_reset();
    lddmc_serialize_reset();
    sylvan_gc();
    size_t used;
    sylvan_table_usage(&used, NULL);
    CHECK(used <= 2);
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

static void run(unsigned workers, size_t slots)
{
    fills_table = slots == SMALL_TABLE;
    snprintf(current_mode, sizeof current_mode, "%u workers, %s", workers, fills_table ? "a full table" : "a step limit");
    lace_start(workers, 0);
    sylvan_set_sizes(slots, slots, 1 << 12, 1 << 12);
    sylvan_init_package();
    sylvan_init_mtbdd(), sylvan_init_zdd(), sylvan_init_ldd(), sylvan_init_tbdd();
#if HAVE_GMP
    gmp_init();
#endif
    /* A full table would make other threads' calls fail too. */
    size_t warm = pass_on_threads(fills_table ? 1 : THREADS), last = warm;
    for (int done = 1; !fills_table && done < PASSES; done++) last = pass_on_threads(THREADS);
    CHECK(last < warm + (128 << 10));
    stop_library();
}

int main(int count, char **arguments)
{
    /* glibc counts what is in a thread's cache of freed blocks as allocated, and that fills slowly. */
    const char *no_cache = "glibc.malloc.tcache_count=0", *tunables = getenv("GLIBC_TUNABLES");
    if (count > 0 && (tunables == NULL || strcmp(tunables, no_cache) != 0)) {
        CHECK(setenv("GLIBC_TUNABLES", no_cache, 1) == 0 && execv(arguments[0], arguments) == 0);
    }
    random_state = getenv("SEED") ? strtoull(getenv("SEED"), NULL, 10) : 1;
    run(1, 1 << 16);
    run(4, 1 << 16);
    long total = 0;
    for (size_t number = 0; number < COUNT_OF(descriptions); total += failures[number++])
        REQUIRE(failures[number] > 0 || descriptions[number].is_brief);
    run(1, SMALL_TABLE);
    run(4, SMALL_TABLE);
    long with_full_table = -total;
    for (size_t number = 0; number < COUNT_OF(descriptions); number++) with_full_table += failures[number];
    printf("%zu calls: %ld failures at a step limit, %ld on a full table\n", COUNT_OF(descriptions), total, with_full_table);
    CHECK(with_full_table > 0);
    return 0;
}
