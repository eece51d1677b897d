/* Each kind of damage is found, and each misuse is named. */

#include "samples.h"

#define BIT(n) (UINT64_C(1) << (n))
#define BRANCH(variable, low, high) (high), (uint64_t)(variable) << 40 | (low)
#define ITEM(value, down, right) (uint64_t)(value) << 48 | (right) << 1, (uint64_t)(down) << 17
#define COPY(down, right) (right) << 1, (down) << 17 | BIT(16)
#define TRUE BIT(63)
#define FILE_OF(...) reading((uint64_t[]){__VA_ARGS__}, sizeof (uint64_t[]){__VA_ARGS__})

static int is_read(uint64_t *(*read)(FILE *), void (*end)(uint64_t *), FILE *file)
{
    uint64_t *array = read(file);
    int is_accepted = array != NULL;
    end(array);
    fclose(file);
    return is_accepted;
}

#define IS_MTBDD(...) is_read(mtbdd_reader_readbinary, mtbdd_reader_end, FILE_OF(__VA_ARGS__))
#define IS_ZDD(...) is_read(zdd_reader_readbinary, zdd_reader_end, FILE_OF(__VA_ARGS__))

static void damaged_nodes(void)
{
    CHECK(IS_MTBDD(2, BRANCH(5, 0, TRUE), BRANCH(4, 0, 1)));
    CHECK(!IS_MTBDD(UINT64_MAX, BRANCH(5, 0, TRUE)));
    CHECK(!IS_MTBDD(1, BRANCH(5, 1, TRUE)));
    CHECK(!IS_MTBDD(1, BRANCH(5, 0, 2)));
    CHECK(!IS_MTBDD(1, BRANCH(5, 0, 0)));
    CHECK(!IS_MTBDD(1, BRANCH(5, 0, TRUE | BIT(46))));
    CHECK(!IS_MTBDD(2, BRANCH(5, 0, TRUE), BRANCH(5, 0, 1)));
    CHECK(!IS_MTBDD(3, BRANCH(5, 0, TRUE), BRANCH(4, 0, 1), BRANCH(5, 0, 2)));
    CHECK(IS_MTBDD(1, BIT(62) | 2, BIT(32) | 3));
    CHECK(!IS_MTBDD(1, BIT(62) | 3, 0));
    CHECK(!IS_MTBDD(1, BIT(62) | BIT(32), 0));

    CHECK(IS_ZDD(2, BRANCH(5, 0, TRUE), BRANCH(4, 1, 1)));
    CHECK(!IS_ZDD(2, BRANCH(5, 0, TRUE), BRANCH(5, 1, 1)));
    CHECK(!IS_ZDD(2, BRANCH(5, 0, TRUE), BRANCH(4, 1, 0)));
    CHECK(!IS_ZDD(1, BRANCH(5, 0, 1)));
}

static void damaged_roots(void)
{
    BDD dds[2] = {sylvan_ithvar(3), 42};
    Bytes bytes = WRITTEN(mtbdd_writer_tobinary(file, dds, 1));
    FILE *file = reading(bytes.data, bytes.size);
    CHECK(mtbdd_reader_frombinary(file, dds, 2) == -1);
    fclose(file);
    bytes.data[bytes.size - 8] = 2;
    file = reading(bytes.data, bytes.size);
    CHECK(mtbdd_reader_frombinary(file, dds + 1, 1) == -1 && dds[1] == 42);
    fclose(file);
    free(bytes.data);
}

static FILE *damaged;

static void read_ldds(void) { start_library(1), lddmc_serialize_fromfile(damaged); }
static void read_bdds(void) { start_library(1), sylvan_serialize_fromfile(damaged); }
static void unknown_key(void) { start_library(1), lddmc_serialize_get_reversed(2); }
static void unknown_diagram(void) { start_library(1), sylvan_serialize_get(sylvan_ithvar(1)); }
static void null_file(void) { start_library(1), lddmc_serialize_fromfile(NULL); }
static void negative_count(void) { start_library(1), mtbdd_writer_tobinary(stdout, NULL, -1); }
static void unknown_identifier(void) { start_library(1), mtbdd_reader_get(mtbdd_reader_readbinary(FILE_OF(0)), 1); }

static void no_room(void)
{
    static char room[4];
    start_library(1);
    lddmc_serialize_tofile(fmemopen(room, sizeof room, "w"));
}

static void keys_end_with_the_library(void)
{
    start_library(1);
    size_t key = sylvan_serialize_add(sylvan_ithvar(1));
    stop_library();
    start_library(1);
    sylvan_serialize_get_reversed(key);
}

static int is_fatal(Test read, const char *cause, FILE *file)
{
    damaged = file;
    int as_expected = is_refused(read, cause);
    fclose(file);
    return as_expected;
}

int main(void)
{
    in_every_mode(damaged_nodes);
    in_every_mode(damaged_roots);

    CHECK(is_fatal(read_bdds, "ends too early", FILE_OF(1, 0)));
    CHECK(is_fatal(read_bdds, "node 2 has its variable", FILE_OF(2, BRANCH(5, 0, TRUE), BRANCH(5, 0, 1))));
    CHECK(is_fatal(read_ldds, "node 2 refers", FILE_OF(1, ITEM(3, 2, 0))));
    CHECK(is_fatal(read_ldds, "node 2 is not reduced", FILE_OF(1, ITEM(3, 0, 0))));
    CHECK(is_fatal(read_ldds, "node 2 has bits", FILE_OF(1, 1, BIT(17))));
    CHECK(is_fatal(read_ldds, "larger values", FILE_OF(1, ITEM(3, 1, 1))));
    CHECK(is_fatal(read_ldds, "larger values", FILE_OF(2, ITEM(3, 1, 0), ITEM(3, 1, 2))));
    CHECK(is_fatal(read_ldds, "larger values", FILE_OF(2, COPY(1, 0), COPY(1, 2))));

    CHECK(is_refused(unknown_key, "the key 2"));
    CHECK(is_refused(unknown_diagram, "add it first"));
    CHECK(is_refused(unknown_identifier, "the identifier 0x1"));
    CHECK(is_refused(null_file, "null file"));
    CHECK(is_refused(negative_count, "negative count"));
    CHECK(is_refused(no_room, "could not write"));
    CHECK(is_refused(keys_end_with_the_library, "no file has defined"));
    return 0;
}
