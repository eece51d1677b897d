/* Sets of variables against bit masks, and maps against arrays, under all of the functions' names. */

#include "truth_table.h"

/* One of a function's names, at random. */
#define ANY(first, ...) ((__typeof__(&first)[]){first, __VA_ARGS__})[random_below(COUNT_OF(((__typeof__(&first)[]){first, __VA_ARGS__})))]

enum { KEYS = 12 };

static void check_set(BDDSET set, unsigned mask)
{
    uint32_t members[KEYS], count = 0;
    ANY(mtbdd_test_isset, sylvan_test_isset)(set);
    ANY(mtbdd_set_to_array, mtbdd_set_toarray, sylvan_set_toarray)(set, members);
    CHECK(ANY(mtbdd_set_count, sylvan_set_count)(set) == (size_t)__builtin_popcount(mask));
    BDDSET rest = set;
    for (uint32_t v = 0; v < KEYS; v++) {
        CHECK(ANY(mtbdd_set_contains, mtbdd_set_in, sylvan_set_in)(set, v) == (int)(mask >> v & 1));
        CHECK(ANY(mtbdd_set_isempty, sylvan_set_isempty)(rest) == (mask >> v == 0));
        if (!(mask >> v & 1)) continue;
        CHECK(members[count++] == v && ANY(mtbdd_set_first, sylvan_set_first)(rest) == v);
        rest = ANY(mtbdd_set_next, sylvan_set_next)(rest);
    }
    CHECK(rest == ANY(mtbdd_set_empty, sylvan_set_empty)());
}

static void test_sets(void)
{
    uint32_t unsorted[6], count = random_below(7), v = random_below(KEYS);
    unsigned first = 0, second = random_below(1 << KEYS);
    for (uint32_t i = 0; i < count; i++) first |= 1u << (unsorted[i] = random_below(KEYS));
    BDDSET a = bdd_refs_push(ANY(mtbdd_set_from_array, mtbdd_fromarray, mtbdd_set_fromarray)(unsorted, count));
    BDDSET b = bdd_refs_push(set_of(second));
    check_set(a, first);
    check_set(ANY(mtbdd_set_add, sylvan_set_add)(a, v), first | 1u << v);
    check_set(ANY(mtbdd_set_remove, sylvan_set_remove)(b, v), second & ~(1u << v));
    check_set(ANY(mtbdd_set_union, mtbdd_set_addall, sylvan_set_addall)(a, b), first | second);
    check_set(ANY(mtbdd_set_minus, mtbdd_set_removeall, sylvan_set_removeall)(a, b), first & ~second);
    bdd_refs_pop(2);
}

/* `mtbdd_invalid` stands for no entry. */
typedef struct {
    MTBDD of[KEYS];
} Dictionary;

static void check_map(MTBDDMAP map, Dictionary expected)
{
    size_t count = 0;
    MTBDDMAP rest = map;
    for (uint32_t key = 0; key < KEYS; key++) {
        CHECK(ANY(mtbdd_map_contains, sylvan_map_contains)(map, key) == (expected.of[key] != mtbdd_invalid));
        if (expected.of[key] == mtbdd_invalid) continue;
        CHECK(!ANY(mtbdd_map_isempty, sylvan_map_isempty)(rest) && ANY(mtbdd_map_key, sylvan_map_key)(rest) == key);
        CHECK(ANY(mtbdd_map_value, sylvan_map_value)(rest) == expected.of[key]);
        rest = ANY(mtbdd_map_next, sylvan_map_next)(rest), count++;
    }
    CHECK(ANY(mtbdd_map_isempty, sylvan_map_isempty)(rest) && ANY(mtbdd_map_count, sylvan_map_count)(map) == count);
}

static MTBDD random_value(void)
{
    return (random_below(4) ? sylvan_ithvar(random_below(KEYS)) : mtbdd_false) ^ (random_below(2) ? mtbdd_complement : 0);
}

/* Leaves the map on the stack of handles. */
static MTBDDMAP random_map(Dictionary *dictionary)
{
    MTBDDMAP map = ANY(mtbdd_map_empty, sylvan_map_empty)();
    mtbdd_refs_pushptr(&map);
    for (uint32_t key = KEYS; key-- > 0;) {
        MTBDD value = dictionary->of[key] = random_below(2) ? random_value() : mtbdd_invalid;
        if (value != mtbdd_invalid) map = ANY(mtbdd_makemapnode, sylvan_makemapnode)(key, map, value);
    }
    mtbdd_refs_push(map);
    mtbdd_refs_popptr(1);
    return map;
}

static void test_maps(void)
{
    Dictionary first, second, expected;
    MTBDDMAP a = random_map(&first), b = random_map(&second);
    uint32_t key = random_below(KEYS), mask = random_below(1 << KEYS);
    check_map(a, first);
    expected = first, expected.of[key] = random_value();
    check_map(ANY(mtbdd_map_add, sylvan_map_add)(a, key, expected.of[key]), expected);
    expected.of[key] = mtbdd_invalid;
    check_map(ANY(mtbdd_map_remove, sylvan_map_remove)(a, key), expected);
    for (key = 0; key < KEYS; key++) expected.of[key] = second.of[key] != mtbdd_invalid ? second.of[key] : first.of[key];
    check_map(ANY(mtbdd_map_update, mtbdd_map_addall, sylvan_map_addall)(a, b), expected);
    for (key = 0; key < KEYS; key++) expected.of[key] = mask >> key & 1 ? mtbdd_invalid : first.of[key];
    check_map(ANY(mtbdd_map_removeall, sylvan_map_removeall)(a, set_of(mask)), expected);
    mtbdd_refs_pop(2);
}

static void test(void)
{
    for (int round = 0; round < 30; round++) test_sets(), test_maps();
}

int main(void)
{
    in_every_mode(test);
}
