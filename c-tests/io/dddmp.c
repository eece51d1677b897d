/* DDDMP files keep functions, order and names, and damaged ones are refused with the cause. */

#include "reorder/orders.h"
#include "samples.h"

static sylvan_dddmp *read_bytes(const char *data, size_t size, int adopt_order)
{
    FILE *file = reading(data, size);
    sylvan_dddmp *contents = mtbdd_dddmp_read(file, adopt_order);
    fclose(file);
    return contents;
}

static void round_trip(int is_add, int binary)
{
    static const char *const names[VARIABLES] = {"a", "two words", "#c", ".d", "e\n.end", "50%20", "größe", "%"};
    Table tables[] = {random_table(), random_table()};
    MTBDD roots[3];
    for (int i = 0; i < 3; i++) {
        roots[i] = bdd_refs_push(i < 2 ? bdd_of(&tables[i]) : set_of(POINTS - 1));
        if (is_add) roots[i] = mtbdd_ite(roots[i], bdd_refs_push(mtbdd_double(0.1 * i)), mtbdd_double(-1e300)), bdd_refs_pop(2), bdd_refs_push(roots[i]);
    }
    set_random_order(1);
    uint32_t top = sylvan_level_to_var(0);
    size_t size = mtbdd_nodecount_more(roots, 3);
    sylvan_dddmp contents = {3, roots, names, VARIABLES, names};
    Bytes bytes = WRITTEN(CHECK(mtbdd_dddmp_write(file, &contents, binary) == 0); fputs("next", file));
    for (int adopt_order = 0; adopt_order < 2; adopt_order++) {
        set_random_order(1);
        FILE *file = reading(bytes.data, bytes.size);
        sylvan_dddmp *read = mtbdd_dddmp_read(file, adopt_order);
        CHECK(read && read->root_count == 3 && read->variable_count == VARIABLES && fgetc(file) == 'n');
        for (int i = 0; i < 3; i++) CHECK(read->roots[i] == roots[i] && !strcmp(read->root_names[i], names[i]));
        for (int v = 0; v < VARIABLES; v++) CHECK(!strcmp(read->variable_names[v], names[v]));
        CHECK(!adopt_order || (sylvan_level_to_var(0) == top && mtbdd_nodecount_more(roots, 3) == size));
        mtbdd_dddmp_free(read);
        fclose(file);
    }
    for (int cut = 0; cut < 5; cut++) CHECK(!read_bytes(bytes.data, random_below(bytes.size - 6), 0) && *sylvan_file_error());
    free(bytes.data);
    bdd_refs_pop(3);
}

static void round_trips(void)
{
    for (int round = 0; round < 12; round++) round_trip(round % 3 == 2, round % 2);
}

#define HEADER ".ver DDDMP-2.0\n.mode A\n.varinfo 4\n.nvars 4\n.nsuppvars 2\n.ids 1 3\n.permids 2 0\n.nroots 1\n"
#define NODES ".nnodes 3\n.rootids -3\n.nodes\n1 1 0 0\n2 1 1 -1\n"

static int is_nand(const char *text)
{
    sylvan_dddmp *read = read_bytes(text, strlen(text), 1);
    int as_expected = read && read->roots[0] == sylvan_not(set_of(0xa)) && !read->variable_names && !read->root_names;
    mtbdd_dddmp_free(read);
    return as_expected && sylvan_var_to_level(3) < sylvan_var_to_level(1);
}

static int has_fault(const char *text, const char *cause)
{
    return !read_bytes(text, strlen(text), 0) && strstr(sylvan_file_error(), cause);
}

static void written_by_hand(void)
{
    CHECK(is_nand(HEADER NODES "3 0 2 -1\n.end\n"));
    CHECK(is_nand("\xef\xbb\xbf# a comment\r\n" HEADER NODES "3  0\t2 -1 \r\n\r\n.end"));
    CHECK(is_nand(HEADER ".varinfo 3\n" NODES "3 0 2 -1\n.end\n"));
    CHECK(has_fault("p cnf 1 1\n", "no DDDMP file"));
    CHECK(has_fault(HEADER NODES "3 1 2 -1\n.end\n", "node 3 has its variable out of order"));
    CHECK(has_fault(HEADER NODES "3 0 3 -1\n.end\n", "does not come before"));
    CHECK(has_fault(HEADER NODES "3 0 2 x\n.end\n", "line 14: \"x\" cannot be a child"));
    CHECK(has_fault(HEADER NODES "3 2.5 0 0\n.end\n", "complemented"));
    CHECK(has_fault(HEADER ".nnodes 2000000000\n.rootids 1\n.nodes\n1 1 0 0\n", "ends too early"));
    CHECK(has_fault(HEADER ".nvars 99999999999\n.nodes\n", "at most 16777216"));
    CHECK(has_fault(HEADER ".ids 1 1\n" NODES, "different numbers"));

    MTBDD root = mtbdd_refs_push(mtbdd_fraction(1, 3));
    CHECK(mtbdd_dddmp_write(stdout, &(sylvan_dddmp){.root_count = 1, .roots = &root}, 0) == -1);
    CHECK(strstr(sylvan_file_error(), "type 2"));
    root = sylvan_ithvar(1);
    CHECK(mtbdd_dddmp_write(stdout, &(sylvan_dddmp){1, &root, NULL, 1, (const char *[]){"a"}}, 0) == -1);
    CHECK(strstr(sylvan_file_error(), "1 names for 2 variables"));
    mtbdd_refs_pop(1);
}

int main(void)
{
    in_every_mode(round_trips);
    in_every_mode(written_by_hand);
}
