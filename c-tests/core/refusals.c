/* What the library cannot do ends the program with one line that names the cause. */

#include "check.h"

VOID_TASK_0(nothing) {}
VOID_TASK_0(spawn_for_ever) { for (;;) SPAWN(nothing); }
VOID_TASK_0(stop_from_inside) { lace_stop(); }

static BDD stale_handle(void)
{
    sylvan_quit();
    setenv("SYLVAN_CHECK", "1", 1);
    sylvan_init_package();
    BDD unprotected = sylvan_ithvar(0);
    sylvan_ithvar(1), sylvan_ithvar(2), sylvan_ithvar(3);
    return unprotected;
}

static BDD newest;
static int saved[2];

static void save(void)
{
    size_t count = sylvan_nodecount(newest);
    CHECK(write(saved[1], &count, sizeof count) == sizeof count);
}

static void fill_table(void)
{
    sylvan_quit();
    sylvan_set_sizes(1 << 12, 1 << 13, 1 << 10, 1 << 10);
    sylvan_init_package();
    sylvan_set_table_full_handler(save);
    sylvan_protect(&newest);
    newest = sylvan_true;
    for (uint32_t v = 1 << 20; v > 0; v--) newest = sylvan_makenode(v, sylvan_false, newest);
}

#define REFUSALS(X) \
    X(stale_operand, "sylvan_and was given the stale handle", sylvan_and(stale_handle(), sylvan_true)) \
    X(stale_accessor, "mtbdd_getlow was given the stale handle", mtbdd_getlow(stale_handle())) \
    X(stale_push, "mtbdd_refs_push was given the stale handle", mtbdd_refs_push(stale_handle())) \
    X(invalid_operand, "sylvan_xor was given 0xffffffffffffffff", sylvan_xor(sylvan_true, sylvan_invalid)) \
    X(large_variable, "variable 16777216 is out of range", sylvan_ithvar(1 << 24)) \
    X(large_key, "out of range", sylvan_map_add(sylvan_map_empty(), 1 << 24, sylvan_true)) \
    X(wrong_order, "no larger variable", sylvan_makenode(5, sylvan_false, sylvan_ithvar(5))) \
    X(not_a_set, "not a conjunction", sylvan_test_isset(sylvan_nithvar(1))) \
    X(bad_cube, "the value 3", sylvan_cube(sylvan_ithvar(1), (uint8_t[]){3})) \
    X(popped_too_much, "pop more", bdd_refs_pop(1)) \
    X(null_root, "null", sylvan_protect(NULL)) \
    X(null_hook, "null callback", sylvan_gc_hook_pregc(NULL)) \
    X(after_quit, "mtbdd_ithvar was called before", (sylvan_quit(), mtbdd_ithvar(1))) \
    X(second_init, "sylvan_init_package was called twice", sylvan_init_package()) \
    X(odd_size, "power of two", sylvan_set_sizes(1000, 1024, 64, 64)) \
    X(odd_cache_size, "power of two", cache_setsize(1000)) \
    X(second_start, "lace_start was called twice", lace_start(1, 0)) \
    X(run_after_stop, "call lace_start", (lace_stop(), RUN(nothing))) \
    X(stop_in_task, "from a task", RUN(stop_from_inside)) \
    X(outside_barrier, "outside a task", lace_barrier()) \
    X(too_many_spawns, "task stack is full", RUN(spawn_for_ever)) \
    X(odd_table, "powers of two", llmsset_create(1000, 1024)) \
    X(null_table, "null table", llmsset_get_size(NULL)) \
    X(free_nodes, "sylvan_quit", llmsset_free(nodes)) \
    X(mark_handle, "not a handle", llmsset_mark(nodes, sylvan_true)) \
    X(no_custom, "llmsset_set_custom", llmsset_lookupc(llmsset_create(1024, 1024), 1, 2, NULL)) \
    X(full_table, "the node table is full", fill_table())

#define DEFINE(name, cause, action) static void name(void) { start_library(1); action; }
REFUSALS(DEFINE)

int main(void)
{
    size_t count;
    CHECK(pipe(saved) == 0);
#define TRY(name, cause, action) CHECK(is_refused(name, cause));
    REFUSALS(TRY)
    /* The handler ran once, and could read a diagram that nearly fills the table. */
    close(saved[1]);
    CHECK(read(saved[0], &count, sizeof count) == sizeof count && count > 8000 && count < 8192);
    CHECK(read(saved[0], &count, sizeof count) == 0);
}
