/* ZDDs and tagged BDDs keep their variables when BDDs are reordered, and convert rightly or not at all. */

#include "tagged.h"

/* The odd variables go above the even ones, and each kind keeps its own order. */
static void reorder(void)
{
    sylvan_set_order((uint32_t[]){1, 3, 5, 7, 0, 2, 4, 6}, 8);
    CHECK(sylvan_level_to_var(0) == 1);
}

static void test(void)
{
    Domain d = domain_of(random_below(2) ? 0x55 : 0xaa);
    BDD f = random_function(&d);
    TBDD a = tagged(f, &d);
    ZDD variables = zdd_refs_push(zdd_set_from_mtbdd(d.plain)), family = zdd_refs_push(zdd_from_mtbdd(f, d.plain));
    ZDD cover = zdd_refs_push(zdd_isop(f, f, NULL));
    reorder();
    CHECK(tbdd_from_mtbdd(f, d.plain) == a && tbdd_to_mtbdd(a, d.tagged) == f);
    CHECK(zdd_from_mtbdd(f, d.plain) == family && zdd_to_mtbdd(family, variables) == f);
    CHECK(zdd_set_from_mtbdd(d.plain) == variables && zdd_set_to_mtbdd(variables) == d.plain);
    CHECK(zdd_isop(f, f, NULL) == cover && zdd_cover_to_bdd(cover) == f);
    zdd_refs_pop(3);
    release();
}

static int conversion;

static void convert_swapped_variables(void)
{
    start_library(1);
    Domain d = domain_of(3);
    reorder();
    switch (conversion) {
    case 0: tbdd_from_mtbdd(d.plain, d.plain); break;
    case 1: tbdd_to_mtbdd(d.tagged, d.tagged); break;
    case 2: zdd_from_mtbdd(d.plain, d.plain); break;
    case 3: zdd_to_mtbdd(zdd_true, zdd_set_from_mtbdd(d.plain)); break;
    default: zdd_isop(d.plain, d.plain, NULL);
    }
}

int main(void)
{
    in_every_mode(test);
    for (conversion = 0; conversion < 5; conversion++) CHECK(is_refused(convert_swapped_variables, "have been reordered"));
}
