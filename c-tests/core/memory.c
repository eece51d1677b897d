/* The budget: all of it is used, none is exceeded, and what is released goes back to the system. */

#include "check.h"

enum { MIB = 1 << 20 };

static size_t resident_bytes(void)
{
    size_t all, resident;
    FILE *statistics = fopen("/proc/self/statm", "r");
    CHECK(statistics != NULL && fscanf(statistics, "%zu %zu", &all, &resident) == 2);
    fclose(statistics);
    return resident * sysconf(_SC_PAGESIZE);
}

static void start_capped(size_t bytes)
{
    lace_start(2, 0);
    sylvan_set_limits(bytes, 1, 6);
    sylvan_init_package();
}

/* Each node but the first has a new child. */
static MDD long_list(uint32_t length)
{
    MDD list = lddmc_false;
    while (length-- > 0) list = lddmc_makenode(length, lddmc_true, list);
    return list;
}

static void check_parts_add_up(void)
{
    size_t sum = 0;
    for (int part = SYLVAN_MEMORY_NODES; part <= SYLVAN_MEMORY_WORK; part++) sum += sylvan_memory_usage(part);
    CHECK(sum == sylvan_memory_usage(SYLVAN_MEMORY_TOTAL));
}

static MTBDD *kept;
static size_t kept_count;

VOID_TASK_0(mark_kept)
{
    for (size_t i = 0; i < kept_count; i++) CALL(mtbdd_gc_mark_rec, kept[i]);
}

/* Leaves have no child to be indexed beside, so they are the costliest nodes. */
static void test_any_shape_fills_the_cap(int may_collect)
{
    enum { CAP = 16 * MIB };
    start_capped(CAP);
    sylvan_return_errors(1);
    if (!may_collect) sylvan_gc_disable();
    kept = malloc(CAP);
    sylvan_gc_add_mark(TASK(mark_kept));
    for (kept_count = 0; (kept[kept_count] = mtbdd_int64(kept_count)) != mtbdd_invalid;) kept_count++;
    CHECK(sylvan_take_error() == SYLVAN_ERROR_TABLE_FULL);
    size_t limit = sylvan_memory_usage(SYLVAN_MEMORY_LIMIT);
    CHECK(limit <= CAP && kept_count > limit / 27 && sylvan_memory_usage(SYLVAN_MEMORY_TOTAL) <= CAP);
    check_parts_add_up();
    for (size_t i = 0; i < kept_count; i++) CHECK(mtbdd_int64(i) == kept[i]);

    /* A few survivors all over the table leave the rest of it to others. */
    size_t spacing = kept_count / 1000;
    for (kept_count = 0; kept_count < 1000; kept_count++) kept[kept_count] = kept[kept_count * spacing];
    sylvan_gc_enable();
    sylvan_gc();
    CHECK(sylvan_live_nodes() == 1000 && lddmc_nodecount(long_list(500000)) == 500000);
    for (size_t i = 0; i < kept_count; i++) CHECK(mtbdd_int64(i * spacing) == kept[i]);
    while ((kept[kept_count] = mtbdd_int64(-(int64_t)kept_count)) != mtbdd_invalid) kept_count++;
    CHECK(sylvan_take_error() == SYLVAN_ERROR_TABLE_FULL && kept_count > limit / 30);
    free(kept);
    sylvan_return_errors(0);
    stop_library();
}

static void test_memory_goes_back(void)
{
    start_capped(1024 * MIB);
    size_t before = resident_bytes();
    MDD list = lddmc_ref(long_list(6000000));
    /* It is made last, so it has one of the highest slots. */
    MDD straggler = lddmc_ref(lddmc_makenode(UINT32_MAX - 1, lddmc_true, lddmc_false));
    CHECK(resident_bytes() > before + 120 * MIB && sylvan_memory_usage(SYLVAN_MEMORY_NODES) > 16 * 6000000);
    lddmc_deref(list);
    sylvan_gc();
    CHECK(resident_bytes() < before + 32 * MIB && sylvan_memory_usage(SYLVAN_MEMORY_TOTAL) < 16 * MIB);
    check_parts_add_up();
    CHECK(sylvan_live_nodes() == 1 && lddmc_makenode(UINT32_MAX - 1, lddmc_true, lddmc_false) == straggler);
    CHECK(lddmc_nodecount(long_list(7000000)) == 7000000 && lddmc_getvalue(straggler) == UINT32_MAX - 1);
    stop_library();
}

static void test_garbage_does_not_grow_the_table(void)
{
    start_capped(1024 * MIB);
    for (int64_t value = 0; value < 4000000; value++) mtbdd_int64(value);
    CHECK(sylvan_memory_usage(SYLVAN_MEMORY_TOTAL) < 16 * MIB);
    stop_library();
}

TASK_1(BDD, wide_disjunction, uint32_t, first)
{
    BDD sum = sylvan_false;
    for (uint32_t i = first; i < first + 13; i++) {
        bdd_refs_push(sum);
        sum = sylvan_or(sum, sylvan_set_fromarray((uint32_t[]){i, 1000 + i}, 2));
        bdd_refs_pop(1);
    }
    return sum;
}

VOID_TASK_0(help_while_waiting)
{
    for (uint32_t round = 0; round < 8; round++) {
        SPAWN(wide_disjunction, 20 * round);
        usleep(200);
        SYNC(wide_disjunction);
    }
    sylvan_gc();
}

static void test_stolen_work_leaves_nothing_alive(void)
{
    start_capped(256 * MIB);
    RUN(help_while_waiting);
    CHECK(sylvan_live_nodes() == 0);
    stop_library();
}

static atomic_long values_alive;
static uint64_t hash_value(uint64_t value, uint64_t seed) { return value ^ seed; }
static void create_value(uint64_t *value) { (void)value, values_alive++; }
static void destroy_value(uint64_t value) { (void)value, values_alive--; }
static size_t size_of_value(uint64_t value) { return (void)value, MIB; }

static void test_leaves_count_against_the_cap(void)
{
    start_capped(128 * MIB);
    sylvan_return_errors(1);
    uint32_t type = sylvan_mt_create_type();
    sylvan_mt_set_hash(type, hash_value);
    sylvan_mt_set_create(type, create_value);
    sylvan_mt_set_destroy(type, destroy_value);
    sylvan_mt_set_size(type, size_of_value);
    for (uint64_t value = 0; value < 1000; value++) CHECK(mtbdd_makeleaf(type, value) != mtbdd_invalid && values_alive < 128);
    uint64_t held = 0;
    while (mtbdd_ref(mtbdd_makeleaf(type, held)) != mtbdd_invalid) held++;
    CHECK(held > 100 && held < 128 && sylvan_take_error() == SYLVAN_ERROR_TABLE_FULL);
    CHECK(strstr(sylvan_error_message(), "leaves") && sylvan_memory_usage(SYLVAN_MEMORY_LEAVES) >= held * MIB);
    sylvan_return_errors(0);
    stop_library();
    CHECK(values_alive == 0);
}

static void *make_one_leaf(void *value)
{
    mtbdd_int64((intptr_t)value);
    return NULL;
}

static void test_threads_that_end_leave_their_slots(void)
{
    lace_start(1, 0);
    sylvan_set_sizes(1 << 12, 1 << 12, 1 << 10, 1 << 10);
    sylvan_init_package();
    sylvan_gc_disable();
    for (intptr_t value = 0; value < 1000; value++) {
        pthread_t thread;
        CHECK(pthread_create(&thread, NULL, make_one_leaf, (void *)value) == 0 && pthread_join(thread, NULL) == 0);
    }
    CHECK(llmsset_count_marked(nodes) == 1002);
    stop_library();
}

static void *count_deep_list(void *list)
{
    CHECK(lddmc_satcount_cached(*(MDD *)list) == 300000);
    return NULL;
}

static void test_a_small_stack_holds_a_deep_recursion(void)
{
    pthread_t thread;
    pthread_attr_t small;
    start_library(1);
    MDD list = lddmc_true;
    for (int slot = 0; slot < 300000; slot++) list = lddmc_makenode(0, list, lddmc_false);
    MDD deep = lddmc_ref(list);
    list = lddmc_false;
    for (uint32_t value = 300000; value-- > 0;) list = lddmc_makenode(value, deep, list);
    pthread_attr_init(&small);
    CHECK(pthread_attr_setstacksize(&small, 192 << 10) == 0);
    CHECK(pthread_create(&thread, &small, count_deep_list, &list) == 0 && pthread_join(thread, NULL) == 0);
    stop_library();
}

static void start_with_unreadable_cap(void)
{
    setenv("SYLVAN_MEMORY", "8 apples", 1);
    start_library(1);
}

static void test_environment(void)
{
    CHECK(is_refused(start_with_unreadable_cap, "SYLVAN_MEMORY is \"8 apples\""));
    const char *spellings[] = {"512M", "512 MiB", "0.5g", " 536870912\n"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        setenv("SYLVAN_MEMORY", spellings[i], 1);
        start_library(1);
        size_t limit = sylvan_memory_usage(SYLVAN_MEMORY_LIMIT);
        CHECK(limit > 480 * MIB && limit <= 512 * MIB && llmsset_get_max_size(nodes) > 1 << 24);
        stop_library();
    }
    unsetenv("SYLVAN_MEMORY");
}

int main(void)
{
    test_environment();
    test_memory_goes_back();
    test_any_shape_fills_the_cap(1);
    test_any_shape_fills_the_cap(0);
    test_garbage_does_not_grow_the_table();
    test_stolen_work_leaves_nothing_alive();
    test_leaves_count_against_the_cap();
    test_threads_that_end_leave_their_slots();
    test_a_small_stack_holds_a_deep_recursion();
}
