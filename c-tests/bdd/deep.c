/* A BDD of a million variables, from the main thread and from a thread with a small stack. */

#include "check.h"

enum { DEPTH = 1000000 };

/* The conjunction of the variables `first`, `first + step` and so on. */
static BDD conjunction(int first, int step)
{
    BDD result = sylvan_true;
    for (int v = first + (DEPTH - 1 - first) / step * step; v >= first; v -= step) result = sylvan_makenode(v, sylvan_false, result);
    return bdd_refs_push(result);
}

static void *test(void *unused)
{
    BDD even = conjunction(0, 2), odd = conjunction(1, 2), all = conjunction(0, 1);
    sylvan_gc();
    CHECK(sylvan_and(even, odd) == all);
    CHECK(sylvan_exists(all, odd) == even);
    CHECK(sylvan_satcount(all, all) == 1);
    CHECK(sylvan_nodecount(all) == DEPTH + 1);
    bdd_refs_pop(3);
    return unused;
}

int main(void)
{
    start_library(1);
    test(NULL);
    stop_library();

    start_library(2);
    pthread_t thread;
    pthread_attr_t small_stack;
    CHECK(pthread_attr_init(&small_stack) == 0 && pthread_attr_setstacksize(&small_stack, 256 << 10) == 0);
    CHECK(pthread_create(&thread, &small_stack, test, NULL) == 0 && pthread_join(thread, NULL) == 0);
    stop_library();
}
