/* Random operations, reorderings and collections, beside truth tables. */

#include "orders.h"

enum { SLOTS = 6, STEPS = 120 };

/* Each slot is kept alive in its own way. */
static BDD slots[SLOTS];
static Table tables[SLOTS];
static BDDMAP holder;
static uint64_t reorderings_asked_for;

VOID_TASK_0(mark_slots)
{
    sylvan_gc_mark_rec(slots[0]);
    sylvan_gc_mark_rec(slots[1]);
}

static void store(unsigned slot, BDD dd, const Table *table)
{
    if (slot == 2) sylvan_ref(dd), sylvan_deref(slots[slot]);
    if (slot == 3) holder = sylvan_map_add(holder, 5, dd);
    slots[slot] = dd;
    tables[slot] = *table;
    CHECK(means(dd, table));
}

static Table exists(Table table, unsigned mask)
{
    for (unsigned bit = 1; bit < POINTS; bit *= 2)
        if (mask & bit) FOR_EACH_POINT(p) table.at[p] |= table.at[p ^ bit];
    return table;
}

/* The point that has `values` for the variables of `mask`, from the smallest on. */
static unsigned point_of(unsigned mask, const uint8_t *values)
{
    unsigned point = 0;
    for (unsigned v = 0; v < VARIABLES; v++)
        if (mask >> v & 1) point |= (unsigned)*values++ << v;
    return point;
}

VOID_TASK_4(tick_off, void *, table, BDDVAR *, variables, uint8_t *, values, int, count)
{
    unsigned point = 0;
    for (int i = 0; i < count; i++) point |= (unsigned)values[i] << variables[i];
    ((Table *)table)->at[point]++;
}

static void check_assignments(BDD dd, const Table *table)
{
    BDDSET all = bdd_refs_push(set_of(POINTS - 1));
    Table seen = {{0}};
    uint8_t values[VARIABLES];
    int ones = 0;
    FOR_EACH_POINT(p) ones += table->at[p];
    sylvan_enum(dd, all, TASK(tick_off), &seen);
    CHECK(!memcmp(&seen, table, sizeof seen));
    CHECK(sylvan_satcount(dd, all) == ones);
    char *digits = sylvan_satcount_decimal(dd, all);
    CHECK(atoi(digits) == ones);
    free(digits);
    CHECK(sylvan_sat_one(dd, all, values) ? table->at[point_of(POINTS - 1, values)] : ones == 0);
    CHECK(sylvan_sample(dd, all, random_word(), 1, values) ? table->at[point_of(POINTS - 1, values)] : ones == 0);
    bdd_refs_pop(1);
}

static void check_set(BDDSET set, unsigned mask)
{
    uint32_t members[VARIABLES], count = 0;
    sylvan_set_toarray(set, members);
    for (unsigned v = 0; v < VARIABLES; v++) {
        CHECK(sylvan_set_in(set, v) == (int)(mask >> v & 1));
        if (mask >> v & 1) CHECK(members[count++] == v);
    }
    CHECK(sylvan_set_count(set) == count);
}

/* The set and the map are made in one order and used in the next. */
static void take_step(int is_automatic)
{
    unsigned a = random_below(SLOTS), b = random_below(SLOTS), c = random_below(SLOTS);
    unsigned mask = random_below(POINTS), u = random_below(VARIABLES), v = (u + 1 + random_below(7)) % VARIABLES;
    BDDSET set = bdd_refs_push(set_of(mask));
    BDDMAP map = bdd_refs_push(sylvan_map_add(sylvan_map_add(sylvan_map_empty(), u, slots[b]), v, slots[c]));
    FILE *file = tmpfile();
    mtbdd_writer_tobinary(file, &slots[a], 1);
    rewind(file);
    if (random_below(4) == 0) sylvan_gc();
    if (random_below(is_automatic ? 8 : 2) == 0) reorder_somehow(0), reorderings_asked_for++;
    check_set(set, mask);
    CHECK(sylvan_map_key(map) == (u < v ? u : v) && sylvan_map_value(map) == slots[u < v ? b : c]);

    Table table = tables[a];
    BDD result;
    uint8_t values[VARIABLES];
    for (unsigned i = 0; i < VARIABLES; i++) values[i] = random_below(2);
    switch (random_below(9)) {
    case 0:
        FOR_EACH_POINT(p) table.at[p] = table.at[p] ? tables[b].at[p] : !tables[c].at[p];
        result = sylvan_ite(slots[a], slots[b], sylvan_not(slots[c]));
        break;
    case 1:
        FOR_EACH_POINT(p) table.at[p] &= tables[b].at[p];
        table = exists(table, mask);
        result = sylvan_and_exists(slots[a], slots[b], set);
        break;
    case 2:
        FOR_EACH_POINT(p) table.at[p] = tables[a].at[(p & ~(1u << u | 1u << v)) | tables[b].at[p] << u | tables[c].at[p] << v];
        result = sylvan_compose(slots[a], map);
        break;
    case 3:
        FOR_EACH_POINT(p) table.at[p] |= (p & mask) == point_of(mask, values);
        result = sylvan_union_cube(slots[a], set, values);
        break;
    case 4:
        FOR_EACH_POINT(p) table.at[p] = (p & mask) == point_of(mask, values);
        result = sylvan_cube(set, values);
        break;
    case 5:
        CHECK(mtbdd_reader_frombinary(file, &result, 1) == 0);
        break;
    case 6:
        /* A root that is also inside another. */
        if (sylvan_isconst(result = slots[a])) break;
        FOR_EACH_POINT(p) table.at[p] = tables[a].at[p | 1u << sylvan_var(result)];
        result = sylvan_high(result);
        break;
    default:
        table = random_table();
        result = bdd_of(&table);
    }
    store(random_below(SLOTS), result, &table);
    fclose(file);
    bdd_refs_pop(2);
    check_assignments(slots[c], &tables[c]);
    CHECK(means(slots[b], &tables[b]));
}

static void test(void)
{
    memset(slots, 0, sizeof slots);
    memset(tables, 0, sizeof tables);
    reorderings_asked_for = 0;
    holder = sylvan_map_empty();
    sylvan_gc_add_mark(TASK(mark_slots));
    sylvan_protect(&holder);
    sylvan_protect(&slots[4]);
    bdd_refs_pushptr(&slots[5]);
    for (unsigned slot = 0; slot < SLOTS; slot++) {
        Table table = random_table();
        store(slot, bdd_of(&table), &table);
    }
    for (int step = 0; step < STEPS; step++) {
        int is_automatic = step >= STEPS / 2;
        if (is_automatic) CHECK(sylvan_gc_set_auto_sift(1, NULL) == SYLVAN_REORDER_DONE);
        take_step(is_automatic);
    }
    for (unsigned slot = 0; slot < SLOTS; slot++) CHECK(means(slots[slot], &tables[slot]));
    CHECK(sylvan_sift_report().reorderings > reorderings_asked_for);
    bdd_refs_popptr(1);
}

int main(void)
{
    in_every_mode(test);
}
