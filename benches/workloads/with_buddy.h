/* The workloads' calls on BuDDy. Its tables start as large as Sylvan's, and may double. */

#include <bdd.h>

typedef BDD Dd;

static void start(int count)
{
    bdd_init(1 << 22, 1 << 19);
    bdd_setmaxincrease(1 << 27);
    bdd_setcacheratio(8);
    bdd_gbc_hook(NULL);
    bdd_setvarnum(count);
}

static Dd constant(int value) { return value ? bddtrue : bddfalse; }
static Dd variable(int number) { return bdd_ithvar(number); }
static Dd both(Dd a, Dd b) { return bdd_and(a, b); }
static Dd either(Dd a, Dd b) { return bdd_or(a, b); }
static Dd differ(Dd a, Dd b) { return bdd_xor(a, b); }
static Dd choose(Dd f, Dd g, Dd h) { return bdd_ite(f, g, h); }
static Dd keep(Dd f) { return bdd_addref(f); }
static void drop(Dd f) { bdd_delref(f); }
static double count(Dd f, int width) { return (void)width, bdd_satcount(f); }
