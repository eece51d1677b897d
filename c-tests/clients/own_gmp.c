/* A client hands over rationals from its own GMP, and reads ours with it. */

#include "check.h"

#if HAVE_GMP
#include <sylvan_gmp.h>

static void sums_agree(void)
{
    gmp_init();
    mpq_t term, sum;
    mpq_inits(term, sum, NULL);
    MTBDD total = mtbdd_gmp(sum);
    mtbdd_protect(&total);
    for (int i = 0; i < 30; i++) {
        mpq_set_ui(term, 1, random_word() | 1);
        mpq_add(sum, sum, term);
        total = gmp_plus(total, mtbdd_gmp(term));
        CHECK(mpq_equal((mpq_ptr)mtbdd_getvalue(total), sum));
    }
    mtbdd_unprotect(&total);
    mpq_clears(term, sum, NULL);
}
#endif

int main(void)
{
#if HAVE_GMP
    in_every_mode(sums_agree);
#else
    puts("skipped: built without GMP");
#endif
}
