/* A client's own parallel operation, which names Lace's internals and picks its own cache numbers. */

#include "truth_table.h"

/* The same operands under each of these must never be mistaken for an operation of the library. */
static const uint64_t numbers_in_use[] = {0, 57, 70, 200, 201, 300, 305, 1024, 1076};

static BDD cofactor(BDD f, uint32_t variable, int value)
{
    if (sylvan_isconst(f) || sylvan_var(f) != variable) return f;
    return value ? sylvan_high(f) : sylvan_low(f);
}

static uint32_t top(BDD f)
{
    return sylvan_isconst(f) ? UINT32_MAX : sylvan_var(f);
}

TASK_3(BDD, nor, BDD, a, BDD, b, uint64_t, opid)
{
    if (sylvan_isconst(a) && sylvan_isconst(b)) return a == sylvan_false && b == sylvan_false ? sylvan_true : sylvan_false;
    if (lace_newframe.t != NULL) lace_yield(__lace_worker, __lace_dq_head);

    BDD result;
    if (cache_get3(opid, a, b, 0, &result)) return result;
    uint32_t variable = top(a) < top(b) ? top(a) : top(b);
    bdd_refs_spawn(SPAWN(nor, cofactor(a, variable, 1), cofactor(b, variable, 1), opid));
    BDD low = bdd_refs_push(nor_CALL(__lace_worker, __lace_dq_head, cofactor(a, variable, 0), cofactor(b, variable, 0), opid));
    BDD high = bdd_refs_sync(SYNC(nor));
    bdd_refs_pop(1);
    result = sylvan_makenode(variable, low, high);
    cache_put3(opid, a, b, 0, result);
    return result;
}

static void beside_the_library(void)
{
    for (size_t i = 0; i <= COUNT_OF(numbers_in_use); i++) {
        uint64_t opid = i < COUNT_OF(numbers_in_use) ? numbers_in_use[i] << 40 : cache_next_opid();
        Table x = random_table(), y = random_table(), neither, both;
        FOR_EACH_POINT(p) neither.at[p] = !x.at[p] && !y.at[p], both.at[p] = x.at[p] && y.at[p];
        BDD a = bdd_refs_push(bdd_of(&x)), b = bdd_refs_push(bdd_of(&y));
        for (int repeat = 0; repeat < 2; repeat++) {
            CHECK(is_bdd_of(RUN(nor, a, b, opid), &neither));
            CHECK(is_bdd_of(sylvan_and(a, b), &both));
        }
        bdd_refs_pop(2);
    }
}

static _Atomic int was_released;

VOID_TASK_0(release)
{
    was_released = 1;
}

/* Ends only if the client sees the same `lace_newframe` as the library. */
VOID_TASK_1(spin, _Atomic int *, has_started)
{
    *has_started = 1;
    while (!was_released)
        if (lace_newframe.t != NULL) lace_yield(__lace_worker, __lace_dq_head);
}

static void *run_spin(void *has_started)
{
    RUN(spin, has_started);
    return NULL;
}

int main(void)
{
    in_every_mode(beside_the_library);

    _Atomic int has_started = 0;
    pthread_t spinner;
    lace_start(2, 0);
    CHECK(pthread_create(&spinner, NULL, run_spin, (void *)&has_started) == 0);
    while (!has_started) usleep(1000);
    NEWFRAME(release);
    CHECK(pthread_join(spinner, NULL) == 0 && was_released);
    lace_stop();
}
