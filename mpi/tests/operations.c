/*
 * Usage: operations ROUNDS   With 1000 or more it tries every assignment, and else a sample.
 *
 * Every rank makes the same seeded random BDDs in both libraries, and compares them. The table is
 * small, so that it is collected often and in the middle of operations.
 */

#include "check.h"

#include <sylvan_mpi.h>

enum { VARIABLES = 8, POOL = 16 };

typedef struct {
    BDD local;
    sylvan_mpi_bdd spread;
} Twin;

static Twin variables[VARIABLES];

static Twin negated_if(int negate, Twin twin)
{
    return negate ? (Twin){sylvan_not(twin.local), sylvan_mpi_not(twin.spread)} : twin;
}

static Twin ite(Twin f, Twin g, Twin h)
{
    return (Twin){sylvan_ref(sylvan_ite(f.local, g.local, h.local)), sylvan_mpi_ite(f.spread, g.spread, h.spread)};
}

static void release(Twin twin)
{
    sylvan_deref(twin.local);
    sylvan_mpi_release(twin.spread);
}

/* A function of every `step`th variable from `first` on, true in about one case out of `rarity`. */
static Twin random_function(int first, int step, int rarity)
{
    if (first >= VARIABLES) return negated_if(!random_below(rarity), (Twin){sylvan_false, sylvan_mpi_false});
    if (!random_below(6)) return random_function(first + step, step, rarity);
    Twin low = random_function(first + step, step, rarity), high = random_function(first + step, step, rarity);
    Twin both = ite(variables[first], high, low);
    release(low);
    release(high);
    return both;
}

static void check_same(Twin twin, int assignments)
{
    int satisfying = 0;
    for (int bits = 0, stride = (1 << VARIABLES) / assignments, chosen = random_below(stride); bits < 1 << VARIABLES; bits++) {
        uint8_t values[VARIABLES];
        for (int variable = 0; variable < VARIABLES; variable++) values[variable] = bits >> variable & 1;
        BDD leaf = twin.local;
        while (!sylvan_isconst(leaf)) leaf = values[sylvan_var(leaf)] ? sylvan_high(leaf) : sylvan_low(leaf);
        satisfying += leaf == sylvan_true;
        if (bits % stride == chosen) CHECK(sylvan_mpi_eval(twin.spread, values, VARIABLES) == (leaf == sylvan_true));
    }
    char count[8];
    CHECK(sylvan_mpi_satcount(twin.spread, VARIABLES, count, sizeof count) == strlen(count));
    CHECK(atoi(count) == satisfying);
    CHECK(sylvan_mpi_nodecount(twin.spread) == sylvan_nodecount(twin.local));
}

static void test_ite(int rounds, int assignments)
{
    Twin pool[POOL];
    for (int i = 0; i < POOL; i++) {
        int variable = i % VARIABLES;
        pool[i] = ite(variables[variable], variables[(variable + 3) % VARIABLES], negated_if(1, variables[random_below(VARIABLES)]));
    }
    for (int round = 0; round < rounds; round++) {
        Twin operands[3];
        for (int i = 0; i < 3; i++) {
            Twin operand = random_below(4) ? pool[random_below(POOL)] : variables[random_below(VARIABLES)];
            operands[i] = negated_if(random_below(2), operand);
        }
        Twin result = ite(operands[0], operands[1], operands[2]);
        if (round % 16 == 15) check_same(result, assignments);
        for (int i = 0; i < POOL; i++) CHECK((pool[i].local == result.local) == (pool[i].spread == result.spread));
        Twin *replaced = &pool[random_below(POOL)];
        release(*replaced);
        *replaced = result;
    }
    for (int i = 0; i < POOL; i++) release(pool[i]);
}

static void test_relation(int assignments)
{
    uint32_t listed[VARIABLES];
    size_t count = 0;
    for (uint32_t source = 0; source < VARIABLES; source += 2)
        if (random_below(4)) listed[count++] = source + random_below(2);
    BDDSET pairs = sylvan_ref(sylvan_set_fromarray(listed, count));
    Twin relation = random_function(0, 1, 12), set = random_function(0, 2, 4);
    uint32_t number = sylvan_mpi_add_relation(relation.spread, listed, count);
    sylvan_mpi_release(relation.spread);

    Twin next = {sylvan_ref(sylvan_relnext(set.local, relation.local, pairs)), sylvan_mpi_relnext(set.spread, number, 1)};
    check_same(next, assignments);

    Twin all = {set.local, sylvan_mpi_reachable(set.spread, number, 1, NULL, NULL)};
    sylvan_protect(&all.local);
    for (int step = 0; step < 1 << VARIABLES / 2; step++)
        all.local = sylvan_or(all.local, sylvan_relnext(all.local, relation.local, pairs));
    check_same(all, assignments);
    sylvan_unprotect(&all.local);
    sylvan_mpi_release(all.spread);
    release(next);
    release(set);
}

int main(int argc, char **argv)
{
    CHECK(argc == 2);
    int rounds = atoi(argv[1]), assignments = rounds < 1000 ? 8 : 1 << VARIABLES;
    sylvan_mpi_start(128 << 10);
    snprintf(current_mode, sizeof current_mode, "rank %d", sylvan_mpi_rank());
    start_library(1);
    for (int i = 0; i < VARIABLES; i++) variables[i] = (Twin){sylvan_ref(sylvan_ithvar(i)), sylvan_mpi_ithvar(i)};

    test_ite(rounds, assignments);
    for (int i = 0; i <= rounds / 100; i++) test_relation(assignments);

    stop_library();
    sylvan_mpi_stop();
    return 0;
}
