/* Reordering through the C++ classes. */

#include <sylvan_obj.hpp>

#include "check.h"

static Bdd far_pairs(uint32_t pairs)
{
    Bdd sum = Bdd::bddZero();
    for (uint32_t i = 0; i < pairs; i++) sum |= Bdd::bddVar(i) & Bdd::bddVar(i + pairs);
    return sum;
}

static void test()
{
    Bdd f = far_pairs(3);
    CHECK(Sylvan::addBlock(0, 6) == SYLVAN_REORDER_DONE && Sylvan::sift() == SYLVAN_REORDER_DONE);
    CHECK(Sylvan::siftReport().nodes_after == 14);
    Sylvan::clearBlocks();
    CHECK(Sylvan::sift() == SYLVAN_REORDER_DONE && f.NodeCount() == 7 && f == far_pairs(3));
    CHECK(Sylvan::setOrder({2, 0, 1}) == SYLVAN_REORDER_DONE && f.NodeCount() == 15);
    CHECK(Sylvan::levelToVar(0) == 2 && Sylvan::varToLevel(0) == 1);
    CHECK(Sylvan::setAutoSift(100) == SYLVAN_REORDER_DONE && far_pairs(15).NodeCount() < 1 << 14);
}

int main()
{
    in_every_mode(test);
}
