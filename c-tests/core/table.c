/* Tables of a client's own, and the node table used through the same functions. */

#include "truth_table.h"

enum { KEYS = 3000 };

static _Atomic uint64_t slot_of[KEYS];
static atomic_int creations, copies;

/* A custom key points at its number. */
static uint64_t hash(uint64_t a, uint64_t b, uint64_t seed) { return (a + *(uint64_t *)b + seed) / 4; }
static int equals(uint64_t a, uint64_t b, uint64_t c, uint64_t d) { return a == c && *(uint64_t *)b == *(uint64_t *)d; }
static void create(uint64_t *a LACE_UNUSED, uint64_t *b) { copies++; *b = (uintptr_t)memcpy(malloc(8), (void *)*b, 8); }
static void destroy(uint64_t a LACE_UNUSED, uint64_t b) { copies--; free((void *)b); }

/* Every third key is a custom one. */
static uint64_t look_up(llmsset_t set, uint64_t key, int *created)
{
    return key % 3 ? llmsset_lookup(set, key, ~key, created) : llmsset_lookupc(set, 5, (uintptr_t)&key, created);
}

VOID_TASK_1(insert_all, llmsset_t, set)
{
    for (uint64_t key = 0; key < KEYS; key++) {
        int created;
        uint64_t slot = look_up(set, key, &created), earlier = atomic_exchange(&slot_of[key], slot);
        const uint64_t *words = llmsset_index_to_ptr(set, slot);
        CHECK(slot >= 2 && (earlier == 0 || earlier == slot));
        CHECK(key % 3 ? words[0] == key && words[1] == ~key : *(uint64_t *)words[1] == key);
        creations += created;
    }
}

/* Keeps a random part of the keys, by one of the ways to run the phases, and then adds the rest. */
static void collect_and_refill(llmsset_t set, int way)
{
    int kept = 0, kept_copies = 0;
    if (way == 0) llmsset_clear(set);
    else llmsset_clear_data(set), llmsset_clear_hashes(set);
    CHECK(llmsset_count_marked(set) == 2);
    for (int key = 0; key < KEYS; key++) {
        CHECK(!llmsset_is_marked(set, slot_of[key]));
        if (random_below(2)) slot_of[key] = 0;
        if (slot_of[key] == 0) continue;
        CHECK(llmsset_mark(set, slot_of[key]) && !llmsset_mark(set, slot_of[key]) && llmsset_is_marked(set, slot_of[key]));
        kept++, kept_copies += key % 3 == 0;
    }
    if (way > 0) llmsset_destroy_unmarked(set);
    if (way < 2) CHECK(llmsset_rehash(set) == 0);
    for (int key = 0; key < KEYS; key++)
        if (way == 2 && slot_of[key]) CHECK(llmsset_rehash_bucket(set, slot_of[key]));
    CHECK(llmsset_count_marked(set) == kept + 2u && copies == kept_copies);
    creations = 0;
    TOGETHER(insert_all, set);
    CHECK(creations == KEYS - kept && copies == KEYS / 3);
}

static void test_phases(llmsset_t set)
{
    for (int key = 0; key < KEYS; key++) slot_of[key] = 0;
    creations = 0;
    llmsset_set_custom(set, hash, equals, create, destroy);
    TOGETHER(insert_all, set);
    CHECK(creations == KEYS && llmsset_count_marked(set) == KEYS + 2);
    for (int way = 0; way < 3; way++) collect_and_refill(set, way);
}

static void test_own_table(void)
{
    llmsset_t set = llmsset_create(512, 4096);
    uint64_t count = 0;
    while (llmsset_lookup(set, count, 0, NULL)) count++;
    CHECK(count == 510 && llmsset_lookup(set, 0, 0, NULL) && llmsset_get_max_size(set) == 4096);
    llmsset_set_size(set, 8192), llmsset_set_size(set, 64);
    CHECK(llmsset_get_size(set) == 512);
    llmsset_set_size(set, 4096);
    CHECK(llmsset_get_size(set) == 4096 && llmsset_lookup(set, count, 0, NULL));
    llmsset_clear(set);
    test_phases(set);
    llmsset_free(set);
    CHECK(copies == 0);
}

static void test_node_table(void)
{
    test_phases(nodes);
    sylvan_gc();
    CHECK(copies == 0 && llmsset_get_max_size(nodes) == 1 << 24);
    llmsset_set_size(nodes, 1 << 15);
    CHECK(llmsset_get_size(nodes) == 1 << 15);

    /* Bytes that seem to have a child far beyond the slots in use are collected like any others. */
    for (int round = 0, created; round < 2; round++) {
        CHECK(llmsset_lookup(nodes, 1 << 18, 0, &created) && created);
        sylvan_gc();
    }
}

static int full_tables;

/* A client's own makenode, for a `low` that is not complemented. */
static BDD make(uint32_t variable, BDD low, BDD high)
{
    struct mtbddnode node;
    mtbddnode_makenode(&node, variable, low, high);
    uint64_t slot = llmsset_lookup(nodes, node.a, node.b, NULL);
    if (slot) return slot;
    full_tables++;
    bdd_refs_push(low), bdd_refs_push(high);
    sylvan_gc();
    bdd_refs_pop(2);
    CHECK((slot = llmsset_lookup(nodes, node.a, node.b, NULL)) != 0);
    return slot;
}

/* The nodes all have the same low child, so they crowd the index as well as fill the table. */
static void test_own_makenode(void)
{
    BDD bottom = sylvan_ref(sylvan_ithvar(1 << 20)), chain = sylvan_true;
    bdd_refs_pushptr(&chain);
    full_tables = 0;
    for (uint32_t v = 20000; v-- > 0;) make(v, bottom, sylvan_true), chain = make(v, sylvan_false, chain);
    CHECK(full_tables > 0 && sylvan_set_count(chain) == 20000);
    for (BDD rest = chain; rest != sylvan_true; rest = sylvan_high(rest))
        if (random_below(200) == 0) CHECK(sylvan_makenode(sylvan_var(rest), sylvan_false, sylvan_high(rest)) == rest);
    bdd_refs_popptr(1);
}

int main(void)
{
    in_every_mode(test_own_table);
    in_every_mode(test_node_table);
    in_every_mode(test_own_makenode);
}
