/* A static order brings each pair together, before the library is started. */

#include "check.h"

enum { PAIRS = 40 };

int main(void)
{
    uint32_t members[2 * PAIRS], order[2 * PAIRS];
    size_t starts[PAIRS + 1] = {0};
    for (uint32_t i = 0; i < PAIRS; i++) {
        members[2 * i] = i;
        members[2 * i + 1] = PAIRS + i;
        starts[i + 1] = 2 * i + 2;
    }
    CHECK(sylvan_static_order(2 * PAIRS - 1, members, starts, PAIRS, order) == -1);
    CHECK(sylvan_static_order(2 * PAIRS, members, (size_t[]){2, 0}, 1, order) == -1);
    CHECK(sylvan_static_order(2 * PAIRS, members, starts, PAIRS, order) == PAIRS);

    start_library(1);
    CHECK(sylvan_set_order(order, 2 * PAIRS) == SYLVAN_REORDER_DONE);
    BDD sum = sylvan_false;
    for (uint32_t i = 0; i < PAIRS; i++) sum = sylvan_ref(sylvan_or(sum, sylvan_set_fromarray(members + 2 * i, 2)));
    CHECK(sylvan_nodecount(sum) == 2 * PAIRS + 1);
    stop_library();
    return 0;
}
