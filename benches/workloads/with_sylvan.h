/* The workloads' calls on Sylvan's API: ours, or the original. */

#include <sylvan.h>

typedef BDD Dd;

static BDD variables[1024];

static void start(int count)
{
    lace_start(1, 1000000);
    sylvan_set_sizes(1 << 22, 1 << 27, 1 << 21, 1 << 25);
    sylvan_init_package();
    sylvan_init_mtbdd();
    for (int i = 0; i < count; i++) variables[i] = sylvan_ref(sylvan_ithvar(i));
}

static Dd constant(int value) { return value ? sylvan_true : sylvan_false; }
static Dd variable(int number) { return variables[number]; }
static Dd both(Dd a, Dd b) { return sylvan_and(a, b); }
static Dd either(Dd a, Dd b) { return sylvan_or(a, b); }
static Dd differ(Dd a, Dd b) { return sylvan_xor(a, b); }
static Dd choose(Dd f, Dd g, Dd h) { return sylvan_ite(f, g, h); }
static Dd keep(Dd f) { return sylvan_ref(f); }
static void drop(Dd f) { sylvan_deref(f); }
static double count(Dd f, int width) { return mtbdd_satcount(f, width); }
