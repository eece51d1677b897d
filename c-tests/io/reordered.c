/* A file gives the same functions whatever the variable order is when it is written and read. */

#include "samples.h"
#include "truth_table.h"

static void shuffle_order(void)
{
    uint32_t order[VARIABLES];
    for (uint32_t i = 0; i < VARIABLES; i++) {
        uint32_t j = random_below(i + 1);
        order[i] = i;
        order[i] = order[j];
        order[j] = i;
    }
    CHECK(sylvan_set_order(order, VARIABLES) == SYLVAN_REORDER_DONE);
}

static MTBDD numbers_below(const Table *table, unsigned variable, unsigned point)
{
    if (variable == VARIABLES) return mtbdd_int64(table->at[point]);
    MTBDD low = mtbdd_refs_push(numbers_below(table, variable + 1, point));
    MTBDD result = mtbdd_makenode(variable, low, numbers_below(table, variable + 1, point | 1u << variable));
    mtbdd_refs_pop(1);
    return result;
}

static void any_order(void)
{
    for (int round = 0; round < 3; round++) {
        CHECK(sylvan_set_order(NULL, 0) == SYLVAN_REORDER_DONE);
        Table tables[] = {random_table(), random_table()};
        MTBDD dds[2], read[2];
        dds[0] = mtbdd_refs_push(bdd_of(&tables[0]));
        dds[1] = mtbdd_refs_push(numbers_below(&tables[1], 0, 0));

        /* The order also changes while the writer is being filled. */
        sylvan_skiplist_t writer = mtbdd_writer_start();
        for (int i = 0; i < 2; i++) mtbdd_writer_add(writer, dds[i]), shuffle_order();
        FILE *file = tmpfile();
        mtbdd_writer_writebinary(file, writer);
        for (int i = 0; i < 2; i++) put_word(file, mtbdd_writer_get(writer, dds[i]));
        mtbdd_writer_end(writer);
        mtbdd_writer_tobinary(file, dds, 2);

        if (round == 0) CHECK(sylvan_set_order(NULL, 0) == SYLVAN_REORDER_DONE);
        else shuffle_order();
        rewind(file);
        uint64_t *array = mtbdd_reader_readbinary(file);
        CHECK(array);
        for (int i = 0; i < 2; i++) CHECK(mtbdd_reader_get(array, next_word(file)) == dds[i]);
        mtbdd_reader_end(array);
        CHECK(mtbdd_reader_frombinary(file, read, 2) == 0 && read[0] == dds[0] && read[1] == dds[1]);
        FOR_EACH_POINT(p) {
            CHECK((leaf_at(read[0], p) == mtbdd_true) == tables[0].at[p]);
            CHECK(mtbdd_getint64(leaf_at(read[1], p)) == tables[1].at[p]);
        }
        mtbdd_refs_pop(2);
        fclose(file);
    }
}

int main(void)
{
    in_every_mode(any_order);
    return 0;
}
