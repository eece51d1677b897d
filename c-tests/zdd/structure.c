/* Nodes, visitors, sets, maps and roots. */

#include "families.h"

typedef struct {
    ZDD seen[2 * POINTS];
    size_t distinct, members;
} Census;

TASK_2(int, note_if_new, ZDD, dd, void *, context)
{
    Census *census = context;
    for (size_t i = 0; i < census->distinct; i++)
        if (census->seen[i] == (dd & ~zdd_complement)) return 0;
    census->seen[census->distinct++] = dd & ~zdd_complement;
    return 1;
}

VOID_TASK_2(count_member, ZDD, dd, void *, context)
{
    __atomic_fetch_add(&((Census *)context)->members, dd == zdd_true, __ATOMIC_RELAXED);
}

static int is_member(ZDD dd, unsigned point)
{
    while (zdd_isnode(dd)) {
        unsigned bit = point & 1u << zdd_getvar(dd);
        dd = bit ? zdd_gethigh(dd) : zdd_getlow(dd), point ^= bit;
    }
    CHECK(zdd_isleaf(dd));
    return dd == zdd_true && point == 0;
}

static void test_nodes(void)
{
    for (uint32_t round = 0; round < 8; round++) {
        Table f = random_family();
        ZDD dds[] = {zdd_refs_push(zdd_of(&f)), zdd_refs_push(zdd_ithvar(round))};
        Census census = {.distinct = 0};
        FOR_EACH_POINT(p) CHECK(is_member(dds[0], p) == f.at[p]);
        CHECK(dds[1] == _zdd_makenode(round, zdd_false, zdd_true) && zdd_nithvar(round) == zdd_makenode(round, zdd_true, zdd_false));

        zdd_visit_seq(dds[0], note_if_new_CALL, NULL, &census);
        CHECK(zdd_nodecount_one(dds[0]) == census.distinct);
        zdd_visit_seq(dds[1], note_if_new_CALL, NULL, &census);
        CHECK(zdd_nodecount(dds, 2) == census.distinct);
        zdd_visit_par(dds[0], NULL, count_member_CALL, &census);
        FOR_EACH_POINT(p) census.members -= f.at[p];
        CHECK(census.members == 0);
        zdd_refs_pop(2);
    }
}

static void check_set(ZDD set, unsigned mask)
{
    uint32_t members[VARIABLES], count = 0;
    CHECK(zdd_refs_push(set) == zdd_set_of(mask));
    zdd_set_to_array(set, members);
    ZDD rest = set;
    for (uint32_t v = 0; v < VARIABLES; v++) {
        CHECK(zdd_set_contains(set, v) == (int)(mask >> v & 1));
        if (!(mask >> v & 1)) continue;
        CHECK(!zdd_set_isempty(rest) && zdd_set_first(rest) == v && members[count++] == v);
        rest = zdd_set_next(rest);
    }
    CHECK(rest == zdd_set_empty() && zdd_set_isempty(rest) && zdd_set_count(set) == count);
    zdd_refs_pop(1);
}

static void test_sets(void)
{
    for (int round = 0; round < 8; round++) {
        uint32_t members[6], count = random_below(7), first = 0, second = random_below(POINTS), v = random_below(VARIABLES);
        for (uint32_t i = 0; i < count; i++) first |= 1u << (members[i] = random_below(VARIABLES));
        ZDD a = zdd_refs_push(zdd_set_from_array(members, count)), b = zdd_refs_push(zdd_set_from_mtbdd(set_of(second)));
        check_set(a, first);
        check_set(b, second);
        check_set(zdd_set_union(a, b), first | second);
        check_set(zdd_set_minus(a, b), first & ~second);
        check_set(zdd_set_add(a, v), first | 1u << v);
        check_set(zdd_set_remove(b, v), second & ~(1u << v));
        CHECK(bdd_refs_push(zdd_set_to_mtbdd(a)) == set_of(first));
        bdd_refs_pop(1);
        zdd_refs_pop(2);
    }
}

static void test_maps(void)
{
    ZDD choices[] = {zdd_false, zdd_true, zdd_refs_push(zdd_ithvar(2))}, bound[VARIABLES];
    ZDDMAP map = zdd_map_empty();
    unsigned keys = 0;
    zdd_protect(&map);
    for (int round = 0; round < 80; round++) {
        unsigned key = random_below(VARIABLES), mask = random_below(POINTS) & random_below(POINTS);
        ZDD value = choices[random_below(COUNT_OF(choices))];
        switch (random_below(6)) {
        case 0: map = zdd_map_remove(map, key), keys &= ~(1u << key); break;
        case 1: map = zdd_map_removeall(map, zdd_set_of(mask)), keys &= ~mask; break;
        case 2: map = zdd_map_addall(map, zdd_map_add(zdd_map_empty(), key, value)), keys |= 1u << key, bound[key] = value; break;
        default: map = zdd_map_add(map, key, value), keys |= 1u << key, bound[key] = value;
        }
        ZDDMAP rest = map;
        for (uint32_t k = 0; k < VARIABLES; k++) {
            CHECK(zdd_map_contains(map, k) == (int)(keys >> k & 1));
            if (!(keys >> k & 1)) continue;
            CHECK(!zdd_map_isempty(rest) && zdd_map_key(rest) == k && zdd_map_value(rest) == bound[k]);
            rest = zdd_map_next(rest);
        }
        CHECK(zdd_map_isempty(rest) && zdd_map_count(map) == (size_t)__builtin_popcount(keys));
    }
    zdd_unprotect(&map);
    zdd_refs_pop(1);
}

static ZDD marked;

VOID_TASK_0(mark_one)
{
    zdd_gc_mark_rec(marked);
}

TASK_1(ZDD, build, const Table *, table)
{
    return zdd_of(table);
}

TASK_1(ZDD, build_during_collection, const Table *, table)
{
    zdd_refs_spawn(SPAWN(build, table));
    sylvan_gc();
    return zdd_refs_sync(SYNC(build));
}

static void test_roots(void)
{
    Table tables[3];
    for (int i = 0; i < 3; i++) FOR_EACH_POINT(p) tables[i].at[p] = random_below(2);
    marked = zdd_of(&tables[0]);
    sylvan_gc_add_mark(mark_one_CALL);
    ZDD kept = zdd_of(&tables[1]);
    zdd_protect(&kept);
    zdd_notify_ondead(kept);
    CHECK(zdd_count_protected() == 1);
    CHECK(is_zdd_of(RUN(build_during_collection, &tables[2]), &tables[2]));
    sylvan_gc();
    CHECK(is_zdd_of(marked, &tables[0]) && is_zdd_of(kept, &tables[1]));
    zdd_unprotect(&kept);
    CHECK(zdd_count_protected() == 0);
}

int main(void)
{
    in_every_mode(test_nodes);
    in_every_mode(test_sets);
    in_every_mode(test_maps);
    in_every_mode(test_roots);
}
