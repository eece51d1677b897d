/* Sifting and files beside time limits, full tables and threads that wait. */

#include <pthread.h>

#include "io/samples.h"
#include "orders.h"
#include "zdd/families.h"

enum { PAIRS = 30 };

static void start_small(void)
{
    lace_start(2, 0);
    sylvan_set_sizes(1 << 14, 1 << 14, 1 << 12, 1 << 12);
    sylvan_init_package();
}

static void sifting_ends_at_the_time_limit(void)
{
    start_library(2);
    BDD f = sylvan_ref(far_pairs(12));
    sylvan_return_errors(1);
    sylvan_set_time_limit(1e-9);
    CHECK(sylvan_sift(NULL) < 0 && sylvan_take_error() == SYLVAN_ERROR_TIME_LIMIT);
    sylvan_set_time_limit(0);
    CHECK(sylvan_nodecount(f) == (1 << 13) - 1 && is_far_pairs(f, 12));
    CHECK(sylvan_sift(NULL) == SYLVAN_REORDER_DONE && sylvan_nodecount(f) == 25);
    sylvan_return_errors(0);
    stop_library();
}

/* Whatever step it fails at, every diagram stays whole in whichever order it leaves. */
static void reordering_fails_at_any_step(void)
{
    int failures = 0;
    sylvan_return_errors(1);
    for (int round = 0; round < 80; round++) {
        Table table = random_table();
        BDD f = sylvan_ref(bdd_of(&table));
        ZDD family = zdd_refs_push(zdd_of(&table));
        uint32_t order[VARIABLES];
        shuffle(order, 1);
        sylvan_set_step_limit(1 + random_below(1u << random_below(12)));
        int status = round % 4 == 0 ? sylvan_sift(NULL) : round % 4 == 1 ? zdd_sift(NULL)
                   : round % 4 == 2 ? sylvan_set_order(order, VARIABLES) : zdd_set_order(order, VARIABLES);
        sylvan_set_step_limit(0);
        int error = sylvan_take_error();
        CHECK(error == (status < 0 ? SYLVAN_ERROR_TIME_LIMIT : 0));
        failures += error != 0;
        CHECK(means(f, &table) && zdd_of(&table) == family);
        sylvan_deref(f), zdd_refs_pop(1);
    }
    CHECK(failures > 0 && failures < 80);
    sylvan_return_errors(0);
}

static FILE *files[3];

/* In the natural order the function would have 2^31 nodes. */
static void write_sifted_files(void)
{
    uint32_t order[2 * PAIRS];
    for (unsigned level = 0; level < 2 * PAIRS; level++) order[level] = level / 2 + level % 2 * PAIRS;
    start_small();
    CHECK(sylvan_set_order(order, 2 * PAIRS) == SYLVAN_REORDER_DONE);
    BDD f = sylvan_ref(far_pairs(PAIRS));
    for (int i = 0; i < 3; i++) files[i] = tmpfile();
    mtbdd_writer_tobinary(files[0], &f, 1);
    CHECK(mtbdd_dddmp_write(files[1], &(sylvan_dddmp){.root_count = 1, .roots = &f}, 1) == 0);
    sylvan_serialize_add(f);
    sylvan_serialize_tofile(files[2]);
    for (int i = 0; i < 3; i++) rewind(files[i]);
    stop_library();
}

static BDD kept;
static FILE *saved;

static void readers_return_from_a_full_table(void)
{
    start_small();
    kept = sylvan_ref(far_pairs(5));
    BDD read = sylvan_false;
    CHECK(mtbdd_reader_frombinary(files[0], &read, 1) == -1 && strstr(sylvan_file_error(), "table is full"));
    rewind(files[0]);
    CHECK(!mtbdd_reader_readbinary(files[0]) && !mtbdd_dddmp_read(files[1], 0));
    CHECK(strstr(sylvan_file_error(), "table is full") && sylvan_level_to_var(1) == 1 && far_pairs(5) == kept);
    stop_library();
}

static void save_kept(void)
{
    sylvan_serialize_reset();
    CHECK((sylvan_serialize_add(kept) & 0xffff) == sylvan_nodecount(kept) - 1);
    sylvan_serialize_tofile(saved);
}

static void fill_table_in_the_serialiser(void)
{
    start_small();
    kept = sylvan_ref(far_pairs(5));
    sylvan_set_table_full_handler(save_kept);
    sylvan_serialize_fromfile(files[2]);
}

static void the_handler_saves_while_a_file_is_read(void)
{
    saved = tmpfile();
    CHECK(is_refused(fill_table_in_the_serialiser, "table is full"));
    start_small();
    rewind(saved);
    sylvan_serialize_fromfile(saved);
    fclose(saved);
    CHECK(sylvan_serialize_get(far_pairs(5)) == 62);
    stop_library();
}

static void *read_one(void *file)
{
    CHECK(mtbdd_reader_frombinary(file, &kept, 1) == 0 && is_far_pairs(kept, 5));
    return NULL;
}

static void a_waiting_reader_holds_up_nobody(void)
{
    start_small();
    int ends[2];
    CHECK(pipe(ends) == 0);
    BDD f = sylvan_ref(far_pairs(5));
    Bytes bytes = WRITTEN(mtbdd_writer_tobinary(file, &f, 1));
    FILE *input = fdopen(ends[0], "rb");
    pthread_t reader;
    CHECK(write(ends[1], bytes.data, 100) == 100 && pthread_create(&reader, NULL, read_one, input) == 0);
    usleep(20000);
    CHECK(sylvan_sift(NULL) == SYLVAN_REORDER_DONE);
    CHECK(write(ends[1], bytes.data + 100, bytes.size - 100) == (ssize_t)bytes.size - 100);
    CHECK(pthread_join(reader, NULL) == 0 && kept == f);
    fclose(input), close(ends[1]), free(bytes.data);
    stop_library();
}

int main(void)
{
    sifting_ends_at_the_time_limit();
    in_every_mode(reordering_fails_at_any_step);
    write_sifted_files();
    readers_return_from_a_full_table();
    the_handler_saves_while_a_file_is_read();
    a_waiting_reader_holds_up_nobody();
    for (int i = 0; i < 3; i++) fclose(files[i]);
}
