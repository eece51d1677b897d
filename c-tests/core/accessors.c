/* The accessors of nodes agree with the rest of the API, and what they fill in is found in the table. */

#include "check.h"

/* The slot of a node that must be in the table already. */
#define SLOT_OF(node) slot_of((node).a, (node).b)

static uint64_t slot_of(uint64_t a, uint64_t b)
{
    int created;
    uint64_t slot = llmsset_lookup(nodes, a, b, &created);
    CHECK(!created && ((uint64_t *)llmsset_index_to_ptr(nodes, slot))[1] == b);
    return slot;
}

static void test_edges(void)
{
    const uint64_t top = mtbdd_complement, index = random_word() >> 24, other = index ^ 1;
    for (int is_set = 0; is_set < 2; is_set++) {
        uint64_t bit = is_set ? top : 0, edge = index | bit;
#define CHECK_EDGES(F) \
    CHECK(F##_HASMARK(edge) == is_set && F##_TOGGLEMARK(edge) == (edge ^ top) && F##_STRIPMARK(edge) == index); \
    CHECK(F##_TRANSFERMARK(edge, other) == (other | bit) && F##_TRANSFERMARK(edge, top) == (top ^ bit)); \
    CHECK(F##_EQUALM(edge, index | top) && !F##_EQUALM(edge, other | bit));
        CHECK_EDGES(MTBDD) CHECK_EDGES(BDD) CHECK_EDGES(ZDD)
        CHECK(ZDD_GETINDEX(edge) == index && ZDD_SETINDEX(edge, other) == (other | bit));
    }
}

/* A mark changes nothing else, and clearing it restores the bytes. */
#define CHECK_MARK(F, node, still_holds) \
    do { \
        uint64_t a = (node).a; \
        F##setmark(&(node), 1); \
        CHECK(F##getmark(&(node)) && (still_holds)); \
        F##setmark(&(node), 0); \
        CHECK(!F##getmark(&(node)) && (node).a == a); \
    } while (0)

static void test_mtbdd(uint32_t variable, uint64_t value)
{
    struct bddnode made;
    int is_negated = random_below(2);
    MTBDD low = mtbdd_refs_push(sylvan_ithvar(variable + 1));
    MTBDD high = mtbdd_refs_push(sylvan_ithvar(variable + 2) ^ (is_negated ? mtbdd_complement : 0));
    MTBDD dd = mtbdd_refs_push(mtbdd_makenode(variable, low, high)), negated = sylvan_not(dd);
    MTBDDMAP map = mtbdd_refs_push(mtbdd_map_add(mtbdd_map_empty(), variable, high));
    bddnode_t node = MTBDD_GETNODE(negated);
#define CHECK_INNER(F) \
    CHECK(F##_getvariable(node) == variable && F##_getlow(node) == low && F##_gethigh(node) == high); \
    CHECK(F##_getcomp(node) == is_negated && !F##_ismapnode(node) && F##_ismapnode(MTBDD_GETNODE(map))); \
    F##_makenode(&made, variable, low, high); \
    CHECK_MARK(F##_, made, F##_gethigh(&made) == high && !F##_ismapnode(&made)); \
    CHECK(SLOT_OF(made) == dd); \
    F##_makemapnode(&made, variable, mtbdd_map_empty(), high); \
    CHECK(SLOT_OF(made) == map);
    CHECK_INNER(mtbddnode) CHECK_INNER(bddnode)
    CHECK(mtbddnode_followlow(dd, node) == low && mtbddnode_followlow(negated, node) == sylvan_not(low));
    CHECK(mtbddnode_followhigh(dd, node) == high && mtbddnode_followhigh(negated, node) == sylvan_not(high));
    CHECK(node_getlow(negated, node) == sylvan_not(low) && node_low(negated, node) == sylvan_not(low));
    CHECK(node_gethigh(negated, node) == sylvan_not(high) && node_high(negated, node) == sylvan_not(high));
    CHECK(!mtbddnode_isleaf(node));

    MTBDD leaf = mtbdd_makeleaf(2, value);
    node = MTBDD_GETNODE(leaf);
    CHECK(mtbddnode_isleaf(node) && mtbddnode_gettype(node) == 2 && mtbddnode_getvalue(node) == value);
    mtbddnode_makeleaf(&made, 2, value);
    CHECK(SLOT_OF(made) == leaf);
    mtbdd_refs_pop(4);
}

static void test_zdd(uint32_t variable, uint64_t value)
{
    struct zddnode made;
    ZDD low = zdd_refs_push(zdd_makenode(variable + 1, zdd_false, zdd_true));
    ZDD high = zdd_refs_push(random_below(2) ? zdd_true : zdd_makenode(variable + 2, zdd_false, zdd_true));
    ZDD dd = zdd_refs_push(zdd_makenode(variable, low, high));
    ZDDMAP map = zdd_refs_push(zdd_map_add(zdd_map_empty(), variable, high));
    zddnode_t node = ZDD_GETNODE(dd);
    CHECK(zddnode_getvariable(node) == variable && zddnode_getlow(node) == low && zddnode_gethigh(node) == high);
    CHECK(zddnode_low(dd, node) == low && zddnode_high(dd, node) == high && zddnode_getcomp(node) == ZDD_HASMARK(high));
    CHECK(!zddnode_isleaf(node) && !zddnode_ismapnode(node) && zddnode_ismapnode(ZDD_GETNODE(map)));
    zddnode_makenode(&made, variable, low, high);
    CHECK_MARK(zddnode_, made, zddnode_gethigh(&made) == high && !zddnode_ismapnode(&made));
    CHECK(SLOT_OF(made) == dd);
    zddnode_makemapnode(&made, variable, zdd_map_empty(), high);
    CHECK(SLOT_OF(made) == map);

    ZDD leaf = mtbdd_makeleaf(2, value);
    node = ZDD_GETNODE(leaf);
    CHECK(zddnode_isleaf(node) && zddnode_gettype(node) == 2 && zddnode_getvalue(node) == value);
    zddnode_makeleaf(&made, 2, value);
    CHECK(SLOT_OF(made) == leaf);
    zdd_refs_pop(4);
}

static void test_ldd(uint32_t value)
{
    struct mddnode made;
    MDD down = lddmc_refs_push(lddmc_makenode(value / 2, lddmc_true, lddmc_false));
    MDD right = lddmc_refs_push(lddmc_makenode(UINT32_MAX, down, lddmc_false));
    MDD dd = lddmc_refs_push(lddmc_makenode(value, down, right)), copy = lddmc_refs_push(lddmc_make_copynode(down, right));
    mddnode_t node = LDD_GETNODE(dd);
    CHECK(mddnode_getvalue(node) == value && mddnode_getdown(node) == down && mddnode_getright(node) == right);
    CHECK(!mddnode_getcopy(node) && mddnode_getcopy(LDD_GETNODE(copy)) && mddnode_getvalue(LDD_GETNODE(copy)) == 0);
    mddnode_make(&made, value, right, down);
    CHECK_MARK(mddnode_, made, mddnode_getright(&made) == right);
    CHECK(SLOT_OF(made) == dd);
    mddnode_makecopy(&made, right, down);
    CHECK(SLOT_OF(made) == copy);
    mddnode_make(&made, ~value, random_word() >> 24, random_word() >> 24);
    mddnode_setvalue(&made, value), mddnode_setdown(&made, down), mddnode_setright(&made, right);
    CHECK(SLOT_OF(made) == dd);
    lddmc_refs_pop(4);
}

static void test(void)
{
    for (int round = 0; round < 20; round++) {
        uint32_t variable = random_below((1 << 24) - 2);
        uint64_t fraction = (uint64_t)random_below(1 << 30) << 32 | 1;
        test_edges(), test_mtbdd(variable, fraction), test_zdd(variable, fraction), test_ldd(random_below(UINT32_MAX));
    }
}

int main(void)
{
    in_every_mode(test);
}
