/*
 * Usage: write_model PAIRS FILE
 *
 * Writes a model with 3^PAIRS states. Slots i and PAIRS + i count to three together, so the BDD has
 * a path for each state, and more nodes than states.
 */

#include "check.h"

static FILE *file;

static void write_number(int number)
{
    CHECK(fwrite(&number, sizeof number, 1, file) == 1);
}

/* A slot has two bits. `after` chooses their target variables. */
static BDD slot_is(int slot, int after, int value)
{
    BDD low = sylvan_ithvar(4 * slot + after), high = sylvan_ithvar(4 * slot + 2 + after);
    return sylvan_and(value & 1 ? low : sylvan_not(low), value & 2 ? high : sylvan_not(high));
}

static BDD slot_counts(int slot, int from)
{
    return sylvan_and(slot_is(slot, 0, from), slot_is(slot, 1, (from + 1) % 3));
}

int main(int argc, char **argv)
{
    CHECK(argc == 3 && (file = fopen(argv[2], "wb")));
    int pairs = atoi(argv[1]);
    start_library(1);
    sylvan_gc_disable();

    BDD initial = sylvan_true;
    write_number(2 * pairs);
    for (int slot = 0; slot < 2 * pairs; slot++) {
        write_number(2);
        initial = sylvan_and(initial, slot_is(slot, 0, 0));
    }
    write_number(1); /* the bits of an action label */
    write_number(-1);
    mtbdd_writer_tobinary(file, &initial, 1);

    write_number(pairs);
    for (int pair = 0; pair < pairs; pair++) {
        int access[] = {2, 2, pair, pairs + pair, pair, pairs + pair};
        for (size_t i = 0; i < COUNT_OF(access); i++) write_number(access[i]);
    }
    for (int pair = 0; pair < pairs; pair++) {
        BDD relation = sylvan_false, label = sylvan_ithvar(1000000);
        for (int from = 0; from < 3; from++) {
            BDD step = sylvan_and(slot_counts(pair, from), slot_counts(pairs + pair, from));
            relation = sylvan_or(relation, sylvan_and(step, from ? label : sylvan_not(label)));
        }
        mtbdd_writer_tobinary(file, &relation, 1);
    }
    stop_library();
    return fclose(file) != 0;
}
