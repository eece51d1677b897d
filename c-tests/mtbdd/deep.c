/* Operations on a diagram of many levels take time in step with its size, and no stack of the caller's. */

#include "check.h"

enum { LEVELS = 100000 };

int main(void)
{
    static uint32_t variables[LEVELS];
    static uint8_t values[LEVELS];
    for (uint32_t v = 0; v < LEVELS; v++) variables[v] = v, values[v] = v % 2;
    start_library(2);
    BDDSET all = mtbdd_refs_push(mtbdd_set_from_array(variables, LEVELS));
    MTBDD zero = mtbdd_refs_push(mtbdd_int64(0)), three = mtbdd_refs_push(mtbdd_int64(3));
    MTBDD point = mtbdd_refs_push(mtbdd_union_cube(zero, all, values, three));
    MTBDD partial = mtbdd_refs_push(mtbdd_cube(all, values, three));

    CHECK(mtbdd_test_isvalid(point) && mtbdd_satcount(point, LEVELS) == 1);
    CHECK(mtbdd_abstract_plus(point, all) == three && mtbdd_maximum(point) == three);
    CHECK(mtbdd_getint64(mtbdd_and_abstract_plus(point, point, all)) == 9);
    CHECK(mtbdd_leq(point, three) == mtbdd_true && mtbdd_minus(point, partial) == zero);
    CHECK(mtbdd_times(three, mtbdd_max_abstract_representative(point, all)) == partial);
    memset(values, 0, LEVELS);
    CHECK(mtbdd_enum_all_first(partial, all, values, NULL) == three && values[LEVELS - 1] == 1);
    CHECK(mtbdd_enum_all_next(partial, all, values, NULL) == mtbdd_false);
    stop_library();
}
