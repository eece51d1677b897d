/* A file written after reordering gives its order to a forest that is free to take it. */

#include "reorder/orders.h"
#include "samples.h"

enum { PAIRS = 30 };

static void start(void)
{
    lace_start(2, 0);
    sylvan_set_sizes(1 << 14, 1 << 14, 1 << 12, 1 << 12);
    sylvan_init_package();
}

int main(void)
{
    uint32_t order[2 * PAIRS];
    for (unsigned level = 0; level < 2 * PAIRS; level++) order[level] = level / 2 + level % 2 * PAIRS;
    start();
    CHECK(sylvan_set_order(order, 2 * PAIRS) == SYLVAN_REORDER_DONE);
    BDD f = sylvan_ref(far_pairs(PAIRS));
    ZDD family = zdd_refs_push(zdd_from_mtbdd(f, sylvan_set_fromarray(order, 2 * PAIRS)));
    size_t family_size = zdd_nodecount_one(family), key = sylvan_serialize_add(f);
    FILE *file = tmpfile();
    mtbdd_writer_tobinary(file, &f, 1);
    zdd_writer_tobinary(file, &family, 1);
    long serialised = ftell(file);
    sylvan_serialize_tofile(file);
    stop_library();

    start();
    BDDSET all = sylvan_ref(sylvan_set_fromarray(order, 2 * PAIRS));
    rewind(file);
    CHECK(mtbdd_reader_frombinary(file, &f, 1) == 0 && sylvan_nodecount(sylvan_ref(f)) == 2 * PAIRS + 1 && far_pairs(PAIRS) == f);
    CHECK(zdd_reader_frombinary(file, &family, 1) == 0 && zdd_nodecount_one(zdd_refs_push(family)) == family_size);
    CHECK(zdd_from_mtbdd(f, all) == family);
    stop_library();

    start();
    fseek(file, serialised, SEEK_SET);
    sylvan_serialize_fromfile(file);
    CHECK(sylvan_serialize_get_reversed(key) == far_pairs(PAIRS));
    stop_library();
    fclose(file);
}
