/* Tagged BDDs keep their order when BDDs are reordered, and convert in any. */

#include "reorder/orders.h"
#include "tagged.h"

static void test(void)
{
    for (int round = 0; round < 30; round++) {
        CHECK(sylvan_set_order(NULL, 0) == SYLVAN_REORDER_DONE);
        Domain d = domain_of(random_below(POINTS) | random_below(POINTS));
        BDD f = random_function(&d);
        TBDD a = tagged(f, &d);
        set_random_order(1);
        CHECK(tbdd_from_mtbdd(f, d.plain) == a && tbdd_to_mtbdd(a, d.tagged) == f);
        release();
    }
}

int main(void)
{
    in_every_mode(test);
}
