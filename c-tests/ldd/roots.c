/* Each way of protecting an LDD keeps it through a collection, and undoing it lets it go. */

#include "explicit.h"

enum { LENGTH = 20 };

static MDD marked;

VOID_TASK_0(mark)
{
    lddmc_gc_mark_rec(marked);
}

static MDD chain(uint32_t value)
{
    uint32_t vector[LENGTH];
    for (int i = 0; i < LENGTH; i++) vector[i] = value;
    return lddmc_cube(vector, LENGTH);
}

TASK_1(MDD, spawned_chain, uint32_t, value)
{
    return chain(value);
}

static size_t live_nodes(void)
{
    size_t filled, total;
    /* The latest result lives until the next one. */
    lddmc_cube(NULL, 0);
    sylvan_gc();
    sylvan_table_usage(&filled, &total);
    return filled;
}

TASK_0(MDD, chain_across_collection)
{
    lddmc_refs_spawn(SPAWN(spawned_chain, 6));
    sylvan_gc();
    return lddmc_refs_sync(SYNC(spawned_chain));
}

static void all(void)
{
    marked = lddmc_false;
    sylvan_gc_add_mark(TASK(mark));
    size_t before = live_nodes();
    MDD protected = chain(1);
    lddmc_protect(&protected);
    MDD referenced = lddmc_ref(lddmc_ref(chain(2))), pushed = lddmc_refs_push(chain(3)), pointed = chain(4);
    lddmc_refs_pushptr(&pointed);
    marked = chain(5);
    CHECK(lddmc_count_protected() == 1 && lddmc_count_refs() == 1);
    lddmc_deref(referenced);
    CHECK(live_nodes() == before + 5 * LENGTH);
    CHECK(protected == chain(1) && referenced == chain(2) && pushed == chain(3) && pointed == chain(4) && marked == chain(5));

    lddmc_unprotect(&protected);
    CHECK(live_nodes() == before + 4 * LENGTH);
    lddmc_deref(referenced);
    CHECK(live_nodes() == before + 3 * LENGTH);
    lddmc_refs_pop(1);
    CHECK(live_nodes() == before + 2 * LENGTH);
    lddmc_refs_popptr(1);
    CHECK(live_nodes() == before + LENGTH);
    CHECK(lddmc_count_protected() == 0 && lddmc_count_refs() == 0);

    marked = RUN(chain_across_collection);
    CHECK(marked == chain(6));
}

int main(void)
{
    in_every_mode(all);
    return 0;
}
