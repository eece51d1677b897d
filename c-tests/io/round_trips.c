/* What is written comes back, with collections in between and during. */

#include "samples.h"

enum { ROUNDS = 6, DEPTH = 6 };

static MTBDD random_leafy(unsigned depth) { return random_mtbdd(depth, random_number); }
static MTBDD random_bdd(unsigned depth) { return random_mtbdd(depth, random_constant); }

/* Nothing but the writer or reader keeps a sample alive, and its seed makes it again. */
static uint64_t sample(uint64_t (*make)(unsigned), uint64_t seed)
{
    uint64_t state = random_state;
    random_state = seed;
    uint64_t dd = make(seed % (DEPTH + 1));
    random_state = state;
    return dd;
}

static void churn(void)
{
    mtbdd_ithvar(0);
    sylvan_gc();
    for (uint32_t i = 0; i < 100; i++) mtbdd_ithvar(1000 + i);
}

#define WRITER_TEST(family, make) \
    static void family##_writer_round_trip(void) \
    { \
        uint64_t seeds[] = {random_word(), random_word()}, dds[2], read[2]; \
        sylvan_skiplist_t writer = family##_writer_start(); \
        for (int i = 0; i < 2; i++) family##_writer_add(writer, dds[i] = sample(make, seeds[i])); \
        churn(); \
        FILE *file = tmpfile(); \
        family##_writer_writebinary(file, writer); \
        for (int i = 0; i < 2; i++) put_word(file, family##_writer_get(writer, dds[i])); \
        family##_writer_tobinary(file, dds, 2); \
        family##_writer_tobinary(file, NULL, 0); \
        family##_writer_end(writer); \
        churn(); \
        rewind(file); \
        uint64_t *array = family##_reader_readbinary(file); \
        churn(); \
        for (int i = 0; i < 2; i++) { \
            uint64_t identifier = next_word(file), number = identifier & ~mtbdd_complement; \
            uint64_t dd = family##_reader_get(array, identifier); \
            CHECK(dd == (array[number] ^ identifier ^ number) && dd == sample(make, seeds[i])); \
        } \
        family##_reader_end(array); \
        churn(); \
        CHECK(family##_reader_frombinary(file, read, 2) == 0); \
        for (int i = 0; i < 2; i++) family##_refs_push(read[i]); \
        for (int i = 0; i < 2; i++) CHECK(read[i] == sample(make, seeds[i])); \
        family##_refs_pop(2); \
        CHECK(family##_reader_frombinary(file, NULL, 0) == 0 && fgetc(file) == EOF); \
        fclose(file); \
    }
WRITER_TEST(mtbdd, random_leafy)
WRITER_TEST(zdd, random_zdd)

/* The second list is written by a serialiser that has read the first. */
#define SERIALISER_TEST(prefix, make) \
    static void prefix##_serialiser_round_trip(void) \
    { \
        uint64_t seeds[] = {random_word(), random_word()}; \
        size_t keys[2]; \
        FILE *file = tmpfile(); \
        for (int lists = 0; lists <= 2; lists++) { \
            prefix##_serialize_reset(); \
            churn(); \
            rewind(file); \
            for (int i = 0; i < lists; i++) prefix##_serialize_fromfile(file); \
            churn(); \
            for (int i = 0; i < lists; i++) { \
                uint64_t dd = prefix##_serialize_get_reversed(keys[i]); \
                CHECK(dd == sample(make, seeds[i]) && prefix##_serialize_get(dd) == keys[i]); \
            } \
            CHECK(fgetc(file) == EOF); \
            if (lists == 2) break; \
            keys[lists] = prefix##_serialize_add(sample(make, seeds[lists])); \
            churn(); \
            prefix##_serialize_tofile(file); \
        } \
        fclose(file); \
    }
SERIALISER_TEST(sylvan, random_bdd)
SERIALISER_TEST(lddmc, random_ldd)

static void round_trips(void)
{
    for (int round = 0; round < ROUNDS; round++) {
        mtbdd_writer_round_trip();
        zdd_writer_round_trip();
        sylvan_serialiser_round_trip();
        lddmc_serialiser_round_trip();
    }
}

/* A file made in the opposite order: if x1 then (if x0 then 5 else 7) else 7. */
static void another_order(void)
{
    const uint64_t leaf = UINT64_C(1) << 62;
    const uint64_t words[] = {4, leaf, 5, leaf, 7, 1, 2, 3, UINT64_C(1) << 40 | 2};
    FILE *file = reading(words, sizeof words);
    uint64_t *array = mtbdd_reader_readbinary(file);
    CHECK(array && mtbdd_getint64(array[1]) == 5 && mtbdd_getint64(array[2]) == 7);
    CHECK(array[4] == mtbdd_makenode(0, array[2], mtbdd_makenode(1, array[2], array[1])));
    mtbdd_reader_end(array);
    fclose(file);
}

enum { PARTS = 8 };

VOID_TASK_2(add_all, sylvan_skiplist_t, writer, BDD *, dds)
{
    for (int i = 0; i < PARTS; i++) SPAWN(mtbdd_writer_add, writer, dds[i]);
    for (int i = 0; i < PARTS; i++) SYNC(mtbdd_writer_add);
}

static void tasks_share_a_writer(void)
{
    BDD dds[PARTS];
    for (int i = 0; i < PARTS; i++) dds[i] = mtbdd_refs_push(random_bdd(DEPTH));
    sylvan_skiplist_t writer = mtbdd_writer_start();
    RUN(add_all, writer, dds);
    FILE *file = tmpfile();
    mtbdd_writer_writebinary(file, writer);
    rewind(file);
    uint64_t *array = mtbdd_reader_readbinary(file);
    for (int i = 0; i < PARTS; i++) CHECK(mtbdd_reader_get(array, mtbdd_writer_get(writer, dds[i])) == dds[i]);
    mtbdd_reader_end(array);
    mtbdd_writer_end(writer);
    mtbdd_refs_pop(PARTS);
    fclose(file);
}

static void all(void)
{
    sylvan_init_zdd();
    round_trips();
    another_order();
    tasks_share_a_writer();
}

int main(void)
{
    in_every_mode(all);
    return 0;
}
