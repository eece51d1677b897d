/* Each kind of root keeps its diagram through a collection, and lets go of it afterwards. */

#include <sched.h>

#include "truth_table.h"

static Table table;

static BDD fresh(void)
{
    FOR_EACH_POINT(p) table.at[p] = random_below(2);
    return bdd_of(&table);
}

static size_t nodes_after_collection(void)
{
    size_t filled;
    sylvan_gc();
    sylvan_table_usage(&filled, NULL);
    return filled - 2;
}

static void check_only_this_survives(BDD dd)
{
    size_t nodes = sylvan_nodecount(dd) - 1;
    CHECK(nodes_after_collection() == nodes && is_bdd_of(dd, &table));
}

static void test_protect(void (*protect)(const BDD *), void (*unprotect)(const BDD *), size_t (*count)(void))
{
    BDD variable = sylvan_invalid;
    protect(&variable), protect(&variable);
    CHECK(count() == 1 && nodes_after_collection() == 0);
    variable = fresh();
    unprotect(&variable);
    check_only_this_survives(variable);
    unprotect(&variable);
    CHECK(count() == 0 && nodes_after_collection() == 0);
}

static void test_ref(BDD (*ref)(BDD), void (*deref)(BDD), size_t (*count)(void))
{
    BDD dd = ref(fresh());
    CHECK(ref(sylvan_not(dd)) == sylvan_not(dd) && ref(sylvan_true) == sylvan_true && count() == 1);
    deref(dd);
    check_only_this_survives(dd);
    deref(dd);
    CHECK(count() == 0 && nodes_after_collection() == 0);
}

static void test_push(BDD (*push)(BDD), void (*pop)(long))
{
    push(sylvan_true);
    BDD dd = push(fresh());
    push(sylvan_ithvar(99));
    pop(1);
    check_only_this_survives(dd);
    pop(2);
    CHECK(nodes_after_collection() == 0);
}

static void test_push_pointer(void (*push)(const BDD *), void (*pop)(size_t))
{
    BDD variable = sylvan_false;
    push(&variable);
    variable = fresh();
    check_only_this_survives(variable);
    pop(1);
    CHECK(nodes_after_collection() == 0);
}

TASK_0(BDD, build)
{
    return fresh();
}

VOID_TASK_1(test_spawn, int, as_mtbdd)
{
    Task *task = SPAWN(build);
    as_mtbdd ? mtbdd_refs_spawn(task) : bdd_refs_spawn(task);
    if (lace_workers() > 1) {
        LACE_MAKE_ALL_SHARED();
        while (!TASK_IS_COMPLETED(task)) sylvan_gc_test(), sched_yield();
        check_only_this_survives(*(BDD *)(void *)TASK_RESULT(task));
    }
    CHECK(is_bdd_of(as_mtbdd ? mtbdd_refs_sync(SYNC(build)) : bdd_refs_sync(SYNC(build)), &table));
    CHECK(nodes_after_collection() == 0);
}

static BDD marked[2];

VOID_TASK_0(mark)
{
    /* A hook may read what it has yet to mark. */
    if (mtbdd_isnode(marked[0])) CALL(mtbdd_gc_mark_rec, marked[0]);
    sylvan_gc_mark_rec(marked[1]);
}

static void test(void)
{
    test_protect(mtbdd_protect, mtbdd_unprotect, mtbdd_count_protected);
    test_protect(sylvan_protect, sylvan_unprotect, sylvan_count_protected);
    test_ref(mtbdd_ref, mtbdd_deref, mtbdd_count_refs);
    test_ref(sylvan_ref, sylvan_deref, sylvan_count_refs);
    test_push(mtbdd_refs_push, mtbdd_refs_pop);
    test_push(bdd_refs_push, bdd_refs_pop);
    test_push_pointer(mtbdd_refs_pushptr, mtbdd_refs_popptr);
    test_push_pointer(bdd_refs_pushptr, bdd_refs_popptr);
    RUN(test_spawn, 0), RUN(test_spawn, 1);
    sylvan_gc_add_mark(TASK(mark));
    for (int i = 0; i < 2; i++) {
        check_only_this_survives(marked[i] = fresh());
        marked[i] = sylvan_false;
        CHECK(nodes_after_collection() == 0);
    }
}

int main(void)
{
    in_every_mode(test);
}
