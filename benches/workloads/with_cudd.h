/* The workloads' calls on CUDD, without reordering. Its cache starts as large as Sylvan's. */

#include <cudd.h>

typedef DdNode *Dd;

static DdManager *manager;

static void start(int count)
{
    manager = Cudd_Init(count, 0, CUDD_UNIQUE_SLOTS, 1 << 21, (size_t)4 << 30);
}

static Dd constant(int value) { return Cudd_NotCond(Cudd_ReadOne(manager), !value); }
static Dd variable(int number) { return Cudd_bddIthVar(manager, number); }
static Dd both(Dd a, Dd b) { return Cudd_bddAnd(manager, a, b); }
static Dd either(Dd a, Dd b) { return Cudd_bddOr(manager, a, b); }
static Dd differ(Dd a, Dd b) { return Cudd_bddXor(manager, a, b); }
static Dd choose(Dd f, Dd g, Dd h) { return Cudd_bddIte(manager, f, g, h); }
static Dd keep(Dd f) { return Cudd_Ref(f), f; }
static void drop(Dd f) { Cudd_RecursiveDeref(manager, f); }
static double count(Dd f, int width) { return Cudd_CountMinterm(manager, f, width); }
