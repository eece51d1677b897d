/* Values and layouts that clients hard-code, read as mCRL2 does, with the headers in `extern "C"`. */

extern "C" {
#include <sylvan_int.h>
}

#include "check.h"

static_assert(sizeof(Task) == 64 && LACE_TASKSIZE == 48, "a task is a cache line");
static_assert(mtbdd_false == 0 && mtbdd_true == 1ull << 63 && mtbdd_invalid == ~0ull, "terminals");
static_assert(lddmc_false == 0 && lddmc_true == 1, "terminals");

static const uint64_t INDEX = (1ull << 40) - 1;

static uint64_t bits(uint64_t handle, int first, int last)
{
    __extension__ unsigned __int128 node;
    CHECK((handle << 1 >> 41) == 0);
    memcpy(&node, llmsset_index_to_ptr(nodes, handle & INDEX), 16);
    return (uint64_t)(node << (127 - last) >> (127 - last + first));
}

static void layouts()
{
    uint32_t value = (uint32_t)random_word() | 1, variable = random_below(1 << 23);

    MTBDD leaf = mtbdd_refs_push(mtbdd_double(value));
    double number = value;
    uint64_t stored = bits(leaf, 64, 127);
    CHECK(bits(leaf, 62, 62) == 1 && bits(leaf, 0, 31) == 1 && memcmp(&stored, &number, 8) == 0);

    BDD below = mtbdd_refs_push(sylvan_ithvar(variable + 1));
    BDD f = mtbdd_refs_push(sylvan_makenode(variable, below, sylvan_not(below)));
    CHECK(bits(f, 0, 39) == below && bits(f, 60, 63) == 8 && bits(f, 64, 103) == below && bits(f, 104, 127) == variable);

    MTBDDMAP map = mtbdd_refs_push(mtbdd_map_add(mtbdd_map_empty(), variable, leaf));
    CHECK(bits(map, 60, 60) == 1 && bits(map, 0, 39) == leaf && bits(map, 104, 127) == variable);

    MDD right = lddmc_refs_push(lddmc_makenode(value, lddmc_true, lddmc_false));
    MDD list = lddmc_refs_push(lddmc_makenode(value - 1, lddmc_true, right));
    CHECK(bits(list, 1, 47) == right && bits(list, 48, 79) == value - 1 && bits(list, 80, 80) == 0 && bits(list, 81, 127) == lddmc_true);
    MDD copy = lddmc_make_copynode(list, lddmc_false);
    CHECK(bits(copy, 80, 80) == 1 && bits(copy, 81, 127) == list);

    mtbdd_refs_pop(4);
    lddmc_refs_pop(2);
}

int main()
{
    in_every_mode(layouts);

    /* A node stays where it is while the table grows and is collected. */
    start_library(2);
    MDD chain = lddmc_ref(lddmc_makenode(5, lddmc_true, lddmc_false)), first = chain;
    const void *address = llmsset_index_to_ptr(nodes, first);
    for (int i = 0; i < 100000; i++) chain = lddmc_makenode(0, chain, lddmc_false);
    sylvan_gc();
    CHECK(llmsset_index_to_ptr(nodes, first) == address && bits(first, 48, 79) == 5);
    stop_library();
}
