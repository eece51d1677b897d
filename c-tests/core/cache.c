/* A client's cache entries: what is found is what was put, and the library's own are apart. */

#include "truth_table.h"

/* Each form finds what it has just put, and nothing under a key that differs in one word. */
static void test_entries(void)
{
    uint64_t op = cache_next_opid(), other = cache_next_opid(), k[6], found, second;
    CHECK(op != other && op % (UINT64_C(1) << 40) == 0 && op > CACHE_ZDD_COVER_TO_BDD && other < mtbdd_complement);
    for (int round = 0; round < 500; round++) {
        for (int i = 0; i < 6; i++) k[i] = random_word();
        uint64_t dd = k[0] & UINT64_C(0x800000ffffffffff), value = random_word();
        CHECK(cache_put(k[0], k[1], k[2], value) && cache_get(k[0], k[1], k[2], &found) && found == value);
        CHECK(cache_put3(op, dd, k[1], k[2], ~value) && cache_get3(op, dd, k[1], k[2], &found) && found == ~value);
        CHECK(cache_get(op | dd, k[1], k[2], &found) && !cache_get3(other, dd, k[1], k[2], &found));
        CHECK(cache_put4(op, dd, k[1], k[2], k[3], value) && cache_get4(op, dd, k[1], k[2], k[3], &found) && found == value);
        CHECK(!cache_get4(op, dd, k[1], k[2], k[3] + 1, &found));
        CHECK(cache_put6(k[0], k[1], k[2], k[3], k[4], k[5], value, ~value));
        CHECK(cache_get6(k[0], k[1], k[2], k[3], k[4], k[5], &found, &second) && found == value && second == ~value);
        CHECK(cache_get6(k[0], k[1], k[2], k[3], k[4], k[5], NULL, NULL));
        k[round % 6] ^= UINT64_C(1) << random_below(64);
        CHECK(!cache_get6(k[0], k[1], k[2], k[3], k[4], k[5], &found, &second));
        CHECK(round % 6 > 2 || !cache_get(k[0], k[1], k[2], &found));
    }
}

static void test_separation(void)
{
    Table f = random_table(), g = random_table(), both;
    BDD a = bdd_refs_push(bdd_of(&f)), b = bdd_refs_push(bdd_of(&g));
    uint64_t found;
    /* Whichever number the library's conjunction has, neither side may find the other's entry. */
    cache_clear();
    sylvan_and(a, b);
    for (uint64_t op = 0; op < 512; op++) CHECK(!cache_get3(op << 40, a, b, 0, &found) && !cache_get3(op << 40, b, a, 0, &found));
    cache_clear();
    for (uint64_t op = 0; op < 512; op++) cache_put3(op << 40, a, b, 0, sylvan_true), cache_put3(op << 40, b, a, 0, sylvan_true);
    FOR_EACH_POINT(p) both.at[p] = f.at[p] & g.at[p];
    CHECK(is_bdd_of(sylvan_and(a, b), &both));
    bdd_refs_pop(2);
}

/* Whether the cache is empty, and then works. */
static int was_emptied(void)
{
    uint64_t found;
    return cache_getused() == 0 && !cache_get(0, 0, 0, &found) && cache_put(0, 0, 0, 7) && cache_getused() == 1
        && cache_get(0, 0, 0, &found) && found == 7;
}

static void test_sizes(void)
{
    cache_clear();
    CHECK(was_emptied());
    sylvan_gc();
    CHECK(was_emptied());
    cache_setsize(1 << 16);
    CHECK(was_emptied() && cache_getsize() == 1 << 16 && cache_getmaxsize() == 1 << 20);
    cache_free();
    cache_create(1 << 10, 1 << 11);
    CHECK(was_emptied() && cache_getsize() == 1 << 10 && cache_getmaxsize() == 1 << 11);
}

/* Many more keys than entries, from all workers at once. */
VOID_TASK_0(contend)
{
    random_state = LACE_WORKER_ID;
    for (int round = 0; round < 50000; round++) {
        uint64_t key = random_below(2000), first, second;
        if (cache_get(key, ~key, 1, &first)) CHECK(first == 3 * key);
        else cache_put(key, ~key, 1, 3 * key);
        if (cache_get6(key / 40, 0, 0, 0, 0, key % 40, &first, &second)) CHECK(first == key && second == ~key);
        else cache_put6(key / 40, 0, 0, 0, 0, key % 40, key, ~key);
    }
}

static void test(void)
{
    test_entries();
    for (int round = 0; round < 10; round++) test_separation();
    test_sizes();
    TOGETHER(contend);
}

int main(void)
{
    in_every_mode(test);
}
