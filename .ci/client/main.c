/* A client of both Lace and Sylvan, which exits with 0 if it gets the right count. */

#include <lace.h>
#include <sylvan.h>

/* LTSmin uses this in C expressions. */
_Static_assert(SYLVAN_STATS == 0, "the headers give a default");

TASK_0(double, count_solutions)
{
    uint32_t variables[] = {0, 1, 2};
    BDDSET domain = bdd_refs_push(sylvan_set_fromarray(variables, 3));
    BDD first = bdd_refs_push(sylvan_ithvar(0));
    double count = sylvan_satcount(sylvan_or(first, sylvan_ithvar(1)), domain);
    bdd_refs_pop(2);
    return count;
}

int main(void)
{
    lace_start(2, 0);
    sylvan_init_package();
    double count = RUN(count_solutions);
    sylvan_quit();
    lace_stop();
    return count != 6;
}
