/* Usage: scenario NAME MODEL   Does one thing with the C API; `run` checks how the job ends. */

#include "check.h"

#include <signal.h>

#include <sylvan_mpi.h>

enum { LAST_VARIABLE = 65534 };

static void interrupt(void *scenario, uint64_t rounds)
{
    const char *name = scenario;
    if (rounds == 3 && strcmp(name, "kill") == 0) raise(SIGKILL);
    if (rounds == 3 && strcmp(name, "exit") == 0) exit(0);
}

static void print_count(sylvan_mpi_bdd set, uint32_t variables)
{
    char count[64];
    CHECK(sylvan_mpi_satcount(set, variables, NULL, 0) < sizeof count);
    sylvan_mpi_satcount(set, variables, count, sizeof count);
    if (sylvan_mpi_rank() == 0) printf("states: %s\n", count);
}

/* All variables but the last are true. Joining the two cases recurses through every level. */
static sylvan_mpi_bdd all_but_last(void)
{
    sylvan_mpi_bdd last_true = sylvan_mpi_true, last_false = sylvan_mpi_true;
    for (int i = LAST_VARIABLE; i >= 0; i--) {
        sylvan_mpi_bdd variable = sylvan_mpi_ithvar(i);
        last_true = sylvan_mpi_ite(variable, last_true, sylvan_mpi_false);
        last_false = sylvan_mpi_ite(i == LAST_VARIABLE ? sylvan_mpi_not(variable) : variable, last_false, sylvan_mpi_false);
    }
    return sylvan_mpi_ite(last_true, sylvan_mpi_true, last_false);
}

int main(int argc, char **argv)
{
    CHECK(argc == 3);
    char *name = argv[1];
    sylvan_mpi_start(32 << 20);
    sylvan_mpi_model model = sylvan_mpi_load(argv[2]);
    sylvan_mpi_bdd set = model.initial;
    uint32_t first = model.first_relation, count = model.relation_count;

    if (strcmp(name, "deep") == 0) {
        print_count(all_but_last(), LAST_VARIABLE + 1);
    } else {
        if (strcmp(name, "released") == 0) sylvan_mpi_release(set);
        if (strcmp(name, "target") == 0) set = sylvan_mpi_ithvar(1);
        if (strcmp(name, "variable") == 0) set = sylvan_mpi_ithvar(LAST_VARIABLE + 1);
        if (strcmp(name, "relation") == 0) first++;
        if (strcmp(name, "support") == 0) model.bits--;
        set = sylvan_mpi_reachable(set, first, count, sylvan_mpi_rank() == 1 ? interrupt : NULL, name);
        print_count(set, model.bits);
    }
    sylvan_mpi_stop();
    return 0;
}
