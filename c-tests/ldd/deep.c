/* Every operation on vectors of a million positions. */

#include "large.h"

static uint32_t vector[N];

/* `count` times `value`, except that the last is `last`. */
static MDD run_of(uint32_t value, size_t count, uint32_t last)
{
    for (size_t i = 0; i < count; i++) vector[i] = i + 1 < count ? value : last;
    return lddmc_ref(lddmc_cube(vector, count));
}

int main(void)
{
    start_large();
    MDD a = run_of(1, N, 1), b = run_of(1, N, 2), both = lddmc_ref(lddmc_union(a, b)), added;
    CHECK(lddmc_union_cube(a, vector, N) == both && lddmc_member_cube(both, vector, N) && !lddmc_member_cube(a, vector, N));
    CHECK(lddmc_sat_one(both, vector, N) && vector[N - 1] == 1 && lddmc_sat_one_mdd(both) == a);
    check_walks(both, N, 2, 3, N + 1);
    CHECK(lddmc_minus(both, a) == b && lddmc_intersect(both, a) == a);
    CHECK(lddmc_zip(a, b, &added) == both && added == b);

    MDD keep_all = a, keep_last = run_of(0, N, 1);
    CHECK(lddmc_project(b, keep_last) == CUBE(2) && lddmc_project_minus(both, keep_all, a) == b);
    CHECK(lddmc_match(both, b, keep_all) == b && lddmc_join(both, CUBE(2), keep_all, keep_last) == b);
    lddmc_match_sat_par(both, CUBE(2), keep_last, TASK(add_last), NULL);
    CHECK(take_tally() == 2);

    MDD write_last = run_of(0, N, 4), read_all = run_of(3, N, 4);
    CHECK(lddmc_relprod(both, CUBE(2), write_last) == b && lddmc_relprev(b, CUBE(2), write_last, a) == a);
    CHECK(lddmc_relprod_union(a, b, read_all, a) == both && lddmc_relprev(b, b, read_all, both) == both);
    stop_library();
    return 0;
}
