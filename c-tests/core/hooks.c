/* Hooks, resizing policies, sizes, and the phases of a collection called alone. */

#include "truth_table.h"

static char events[32];

static void note(char event)
{
    events[strlen(events)] = event;
}

/* Whether exactly these events have happened since the last call. */
static int happened(const char *expected)
{
    int is_same = strcmp(events, expected) == 0;
    memset(events, 0, sizeof events);
    return is_same;
}

VOID_TASK_0(before) { note(lace_is_worker() ? 'b' : '?'); }
VOID_TASK_0(mark) { note('m'); }
VOID_TASK_0(resize) { note('r'); }
VOID_TASK_0(after) { note('a'); }
static void first_quit(void) { note('1'); }
static void second_quit(void) { note('2'); }

static size_t table_size(void)
{
    size_t total;
    sylvan_table_usage(NULL, &total);
    return total;
}

static void test_hooks(void)
{
    sylvan_gc_hook_postgc(TASK(after));
    sylvan_gc_hook_main(TASK(after)), sylvan_gc_hook_main(TASK(resize));
    sylvan_gc_add_mark(TASK(mark));
    sylvan_gc_hook_pregc(TASK(before));
    sylvan_register_quit(first_quit), sylvan_register_quit(second_quit);
    sylvan_gc();
    CHECK(happened("bmra"));

    sylvan_gc_disable();
    sylvan_gc();
    for (uint32_t v = 0; v < 1 << 15; v++) sylvan_ithvar(v);
    CHECK(happened("") && table_size() == 1 << 16);
    sylvan_gc_enable();
    RUN(sylvan_gc);
    CHECK(happened("bmra"));

    sylvan_quit();
    CHECK(happened("21"));
    sylvan_init_package();
    sylvan_gc();
    sylvan_quit();
    CHECK(happened(""));
}

static void test_policies(void)
{
    /* 2^16 nodes and 2^15 cache entries are the most that fit, and the start is 4 times smaller. */
    sylvan_set_limits(3 << 20, 1, 2);
    sylvan_init_package();
    CHECK(table_size() == 1 << 14 && cache_getsize() == 1 << 13 && cache_getmaxsize() == 1 << 15);
    sylvan_gc_hook_main(TASK(sylvan_gc_normal_resize));
    sylvan_gc();
    CHECK(table_size() == 1 << 14);
    for (uint32_t v = 0; v < 9000; v++) sylvan_ref(sylvan_ithvar(v));
    sylvan_gc(), sylvan_gc();
    CHECK(table_size() == 1 << 15 && cache_getsize() == 1 << 14);
    sylvan_gc_hook_main(TASK(sylvan_gc_aggressive_resize));
    sylvan_gc(), sylvan_gc();
    CHECK(table_size() == 1 << 16 && cache_getsize() == 1 << 15);
}

static void test_phases(void)
{
    for (int round = 0; round < 10; round++) {
        Table kept = random_table(), lost = random_table();
        BDD dd = bdd_refs_push(bdd_of(&kept));
        sylvan_xor(dd, bdd_of(&lost));
        sylvan_clear_cache();
        sylvan_clear_and_mark();
        sylvan_rehash_all();
        CHECK(cache_getused() == 0 && llmsset_count_marked(nodes) == sylvan_nodecount(dd) + 1);
        CHECK(is_bdd_of(dd, &kept));
        bdd_refs_pop(1);
    }
}

int main(void)
{
    start_library(3);
    test_hooks();
    test_policies();
    stop_library();
    in_every_mode(test_phases);
}
