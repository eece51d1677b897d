/* Counting and composing where many edges skip far down the set of variables. */

#include <math.h>

#include "check.h"

enum { VARIABLES = 600 };

TASK_1(MTBDD, same, MTBDD, f)
{
    return f;
}

static void all(void)
{
    for (uint32_t stride = 1; stride < 4; stride++) {
        BDD domain = sylvan_true, comb = sylvan_false, tail = sylvan_false;
        bdd_refs_pushptr(&domain), bdd_refs_pushptr(&comb), bdd_refs_pushptr(&tail);
        for (uint32_t i = VARIABLES; i-- > 0;) domain = sylvan_makenode(i * stride, sylvan_false, domain);
        double share = 0;
        for (uint32_t i = VARIABLES - 3; i-- > 0;) {
            uint32_t length = 1 + random_below(3);
            tail = sylvan_true;
            for (uint32_t j = 1; j <= length; j++) tail = sylvan_makenode((VARIABLES - j) * stride, sylvan_false, tail);
            comb = sylvan_makenode(i * stride, comb, tail);
            share = (share + ldexp(1, -(int)length)) / 2;
            if (i % 50 == 0) CHECK(sylvan_satcount(comb, domain) == ldexp(share, VARIABLES));
        }
        CHECK(mtbdd_eval_compose(comb, domain, TASK(same)) == comb);
        bdd_refs_popptr(3);
    }
}

int main(void)
{
    in_every_mode(all);
    return 0;
}
