/* Nodes, enumeration, visitors, roots and files of tagged BDDs. */

#include "tagged.h"

typedef struct {
    Domain domain;
    uint8_t calls[1 << 6];
    int last_rank;
} Tally;

static int rank_of(const uint8_t *values, size_t count)
{
    int rank = 0;
    for (size_t i = 0; i < count; i++) rank = 2 * rank + values[i];
    return rank;
}

VOID_TASK_3(note, void *, context, uint8_t *, values, size_t, count)
{
    __atomic_fetch_add(&((Tally *)context)->calls[rank_of(values, count)], 1, __ATOMIC_RELAXED);
}

VOID_TASK_3(note_in_order, void *, context, uint8_t *, values, size_t, count)
{
    Tally *tally = context;
    CHECK(rank_of(values, count) > tally->last_rank);
    tally->calls[tally->last_rank = rank_of(values, count)]++;
}

TASK_3(TBDD, as_cube, void *, context, uint8_t *, values, size_t, count)
{
    CHECK(count == ((Tally *)context)->domain.count);
    return tbdd_cube(((Tally *)context)->domain.tagged, values);
}

static void test_enumeration(void)
{
    for (int round = 0; round < 8; round++, release()) {
        Tally tally = {domain_of(0x16d & (random_word() | random_word())), {0}, -1};
        Domain *d = &tally.domain;
        BDD f = random_function(d);
        TBDD a = tagged(f, d);
        tbdd_enum(a, d->tagged, TASK(note), &tally);
        tbdd_enum_seq(a, d->tagged, TASK(note_in_order), &tally);
        CHECK(tbdd_collect(a, d->tagged, d->tagged, TASK(as_cube), &tally) == a);

        uint8_t values[6];
        TBDD found = tbdd_enum_first(a, d->tagged, values);
        for (int rank = 0; rank < 1 << d->count; rank++) {
            unsigned point = 0;
            for (unsigned i = 0; i < d->count; i++) point |= (rank >> (d->count - 1 - i) & 1) << d->variables[i];
            int is_member = leaf_at(f, point) == sylvan_true;
            CHECK(tally.calls[rank] == 2 * is_member);
            if (!is_member) continue;
            CHECK(found == tbdd_true && rank_of(values, d->count) == rank);
            found = tbdd_enum_next(a, d->tagged, values);
        }
        CHECK(found == tbdd_false);
    }
}

/* One example of each reduction rule, over the variables 0 to 2. */
static void test_rules(void)
{
    TBDD last = keep(tbdd_ithvar(2));
    CHECK(tbdd_isnode(last) && tbdd_getvar(last) == 2 && tbdd_getlow(last) == tbdd_false && tbdd_gethigh(last) == tbdd_true);
    CHECK(tbdd_makenode(1, last, last, 2) == last);
    CHECK(tbdd_makenode(1, last, tbdd_false, 2) == tbdd_settag(last, 1));
    CHECK(tbdd_isleaf(tbdd_nithvar(2)) && tbdd_nithvar(2) == tbdd_not(last, last));

    TBDD zero_then_free = tbdd_makenode(0, last, tbdd_false, 1);
    CHECK(tbdd_getvar(zero_then_free) == 1 && tbdd_getlow(zero_then_free) == last && tbdd_gethigh(zero_then_free) == last);
    CHECK(tbdd_settag(zero_then_free, 1) == last);
    release();
}

typedef struct {
    uint32_t seen[512];
    size_t distinct, arrivals;
} Census;

TASK_2(int, note_if_new, TBDD, dd, void *, context)
{
    Census *census = context;
    for (size_t i = 0; i < census->distinct; i++)
        if (census->seen[i] == (uint32_t)dd) return 0;
    if (tbdd_isnode(dd)) census->seen[census->distinct++] = (uint32_t)dd;
    return 1;
}

VOID_TASK_2(count_arrival, TBDD, dd, void *, context)
{
    __atomic_fetch_add(&((Census *)context)->arrivals, tbdd_isleaf(dd), __ATOMIC_RELAXED);
}

static size_t paths(TBDD dd)
{
    return tbdd_isleaf(dd) ? 1 : paths(tbdd_getlow(dd)) + paths(tbdd_gethigh(dd));
}

static void test_visitors(void)
{
    for (int round = 0; round < 4; round++, release()) {
        Domain d = domain_of(0xff);
        TBDD dds[] = {tagged(random_function(&d), &d), tagged(random_function(&d), &d)};
        Census census = {.distinct = 0};
        tbdd_visit_seq(dds[0], TASK(note_if_new), NULL, &census);
        CHECK(tbdd_nodecount(dds[0]) == census.distinct);
        tbdd_visit_seq(dds[1], TASK(note_if_new), NULL, &census);
        CHECK(tbdd_nodecount_more(dds, 2) == census.distinct);
        tbdd_visit_par(dds[0], NULL, TASK(count_arrival), &census);
        CHECK(census.arrivals == paths(dds[0]));
    }
}

static TBDD marked = tbdd_false;

VOID_TASK_0(mark_one)
{
    tbdd_gc_mark_rec(marked);
}

TASK_2(TBDD, convert, BDD, f, BDDSET, domain)
{
    return tbdd_from_mtbdd(f, domain);
}

TASK_2(TBDD, convert_during_collection, BDD, f, BDDSET, domain)
{
    tbdd_refs_spawn(SPAWN(convert, f, domain));
    sylvan_gc();
    return tbdd_refs_sync(SYNC(convert));
}

static void test_roots(void)
{
    Domain d = domain_of(0xfff);
    BDD f[4];
    for (int i = 0; i < 4; i++) f[i] = random_function(&d);
    marked = tbdd_from_mtbdd(f[0], d.plain);
    sylvan_gc_add_mark(TASK(mark_one));
    TBDD protected = tbdd_from_mtbdd(f[1], d.plain);
    tbdd_protect(&protected);
    TBDD local = tbdd_from_mtbdd(f[2], d.plain);
    tbdd_refs_pushptr(&local);
    TBDD spawned = keep(RUN(convert_during_collection, f[3], d.plain));
    sylvan_gc();
    TBDD all[] = {marked, protected, local, spawned};
    for (int i = 0; i < 4; i++) CHECK(tbdd_to_mtbdd(all[i], d.tagged) == f[i]);
    CHECK(tbdd_count_protected() == 1);
    tbdd_unprotect(&protected);
    CHECK(tbdd_count_protected() == 0);
    tbdd_refs_popptr(1);
    release();
}

static void test_files(void)
{
    for (int round = 0; round < 3; round++, release()) {
        Domain d = domain_of(0xfff);
        TBDD dds[] = {tagged(random_function(&d), &d), tagged(random_function(&d), &d), tbdd_false, tbdd_nithvar(11)}, back[4];
        FILE *file = tmpfile();
        tbdd_writer_tobinary(file, dds, 4);
        sylvan_skiplist_t writer = tbdd_writer_start();
        tbdd_writer_add(writer, dds[1]);
        tbdd_writer_writebinary(file, writer);
        uint64_t identifier = tbdd_writer_get(writer, dds[1]);
        tbdd_writer_end(writer);

        rewind(file);
        CHECK(tbdd_reader_frombinary(file, back, 4) == 0 && memcmp(dds, back, sizeof dds) == 0);
        uint64_t *read = tbdd_reader_readbinary(file);
        CHECK(read && tbdd_reader_get(read, identifier) == dds[1]);
        tbdd_reader_end(read);
        fclose(file);
    }
}

static int is_well_formed(TBDD dd, uint32_t earliest)
{
    uint32_t tag = dd >> 40, variable = tbdd_getvar(dd);
    if (tag < earliest || tag > variable) return 0;
    if (tbdd_isleaf(dd)) return (uint32_t)dd == 1 || dd == tbdd_false;
    TBDD low = tbdd_getlow(dd), high = tbdd_gethigh(dd);
    return high != tbdd_false && (low != high || tag < variable) && is_well_formed(low, variable + 1)
        && is_well_formed(high, variable + 1);
}

/* With any one bit flipped, a file is refused, or holds a diagram that is reduced and in order. */
static void test_damage(void)
{
    Domain d = domain_of(0xf);
    TBDD dd = keep(tbdd_union_cube(tbdd_cube(d.tagged, (uint8_t[]){0, 2, 1, 0}), d.tagged, (uint8_t[]){1, 0, 0, 1})), back;
    uint8_t bytes[256];
    FILE *file = fmemopen(bytes, sizeof bytes, "wb");
    tbdd_writer_tobinary(file, &dd, 1);
    long size = ftell(file), refused = 0;
    fclose(file);
    for (long bit = 0; bit < 8 * size; bit++) {
        bytes[bit / 8] ^= 1 << bit % 8;
        file = fmemopen(bytes, size, "rb");
        if (tbdd_reader_frombinary(file, &back, 1) != 0) refused++;
        else CHECK(is_well_formed(back, 0));
        fclose(file);
        bytes[bit / 8] ^= 1 << bit % 8;
    }
    CHECK(refused > 4 * size);

    /* Two nodes for variable 1 below one for variable 0, which is redundant once they are the same. */
    dd = keep(tbdd_makenode(0, keep(tbdd_ithvar(1)), keep(tbdd_makenode(1, tbdd_nithvar(2), tbdd_true, 2)), 1));
    file = fmemopen(bytes, sizeof bytes, "wb");
    tbdd_writer_tobinary(file, &dd, 1);
    size = ftell(file);
    fclose(file);
    CHECK(bytes[0] == 3);
    memcpy(bytes + 24, bytes + 8, 16);
    file = fmemopen(bytes, size, "rb");
    CHECK(tbdd_reader_frombinary(file, &back, 1) != 0);
    fclose(file);
    release();
}

static void test_text(void)
{
    char text[1024] = "", expected[200];
    TBDD dd = tbdd_settag(keep(tbdd_makenode(5, tbdd_nithvar(6), tbdd_true, 6)), 3);
    FILE *file = fmemopen(text, sizeof text, "w");
    tbdd_writer_totext(file, &dd, 1);
    CHECK(strcmp(text, "[\n  node(2,5,1@6,1@*),\n],[2@3,]\n") == 0);
    tbdd_fprintdot(file, dd);
    fclose(file);
    unsigned slot = (uint32_t)dd;
    snprintf(expected, sizeof expected, "root -> %u [style=solid, label=\"3\"];\n%u [label=\"5\"];\n%u -> 1 [style=dashed, label=\"6\"];", slot, slot, slot);
    CHECK(strstr(text, expected));

    char printed[1024] = "";
    CHECK((file = tmpfile()) && dup2(fileno(file), STDOUT_FILENO) >= 0);
    tbdd_printdot(dd);
    CHECK(pread(fileno(file), printed, sizeof printed - 1, 0) > 0 && strcmp(printed, strstr(text, "digraph")) == 0);
    fclose(file);
    release();
}

int main(void)
{
    in_every_mode(test_enumeration);
    in_every_mode(test_rules);
    in_every_mode(test_visitors);
    in_every_mode(test_roots);
    in_every_mode(test_files);
    start_library(1);
    test_damage();
    test_text();
    stop_library();
}
