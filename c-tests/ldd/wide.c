/* Every operation on lists of a million values. A quadratic step would not finish. */

#include "large.h"

static MDD range(uint32_t first, uint32_t end)
{
    MDD list = lddmc_false;
    while (end-- > first) list = lddmc_makenode(end, lddmc_true, list);
    return lddmc_ref(list);
}

/* The pairs (i, N - 1 - i), in which each second value sorts before all earlier ones. */
static MDD mirror(void)
{
    MDD list = lddmc_false;
    lddmc_refs_pushptr(&list);
    for (uint32_t i = N; i-- > 0;) list = lddmc_makenode(i, lddmc_makenode(N - 1 - i, lddmc_true, lddmc_false), list);
    lddmc_refs_popptr(1);
    return lddmc_ref(list);
}

int main(void)
{
    start_large();
    MDD all = range(0, N), low = range(0, N - 1), high = range(1, N), last = CUBE(N - 1), pairs = mirror(), added;
    check_walks(all, 1, N, (uint64_t)N * (N - 1) / 2, N);
    CHECK(lddmc_union(low, high) == all && lddmc_minus(all, low) == last && lddmc_intersect(all, low) == low);
    CHECK(lddmc_minus(last, low) == last && lddmc_minus(last, all) == lddmc_false);
    CHECK(lddmc_zip(low, high, &added) == all && added == last);
    uint32_t largest = N - 1;
    CHECK(lddmc_member_cube(all, &largest, 1) && lddmc_union_cube(low, &largest, 1) == all);
    CHECK(lddmc_extendnode(all, largest, lddmc_false) == low && lddmc_follow(all, largest) == lddmc_true);

    MDD first = CUBE(1, -2), second = CUBE(0, -1), keep = CUBE(1, -1);
    CHECK(lddmc_project(pairs, second) == all && lddmc_project_minus(pairs, first, low) == last);
    CHECK(lddmc_match(pairs, all, keep) == pairs && lddmc_join(all, pairs, first, keep) == pairs);
    lddmc_match_sat_par(all, low, keep, TASK(add_last), NULL);
    CHECK(take_tally() == (uint64_t)(N - 1) * (N - 2) / 2);

    MDD read_write = CUBE(1, 2, -1), write = CUBE(4, -1), read = CUBE(3, -1), action = CUBE(5, 4, -1);
    CHECK(lddmc_relprod(low, pairs, read_write) == high && lddmc_relprev(high, pairs, read_write, all) == low);
    CHECK(lddmc_relprod_union(all, low, read, last) == all && lddmc_relprev(all, low, read, all) == low);
    CHECK(lddmc_relprod(all, low, write) == low && lddmc_relprev(all, low, write, high) == high);
    CHECK(lddmc_relprod(last, pairs, action) == all && lddmc_relprev(last, pairs, action, low) == low);
    MDD any_to_low = lddmc_ref(lddmc_make_copynode(low, lddmc_false));
    CHECK(lddmc_relprod(all, any_to_low, read_write) == low && lddmc_relprev(all, any_to_low, read_write, high) == high);
    stop_library();
    return 0;
}
