/*
 * Each format against a file that Sylvan 1.8.1 and 1.10.0 write too: we write the same bytes, and
 * read the same diagrams from them.
 *
 * Usage: fixtures [check|write FOLDER DEPTH]. It uses only what Sylvan offers, so one library can
 * write a folder, of any size, for the other to check. Build Sylvan with -fno-strict-aliasing, or
 * its digests are not SHA-256.
 */

#include "samples.h"

enum { COUNT = 4 };

static const char *folder = "c-tests/io/fixtures";
static unsigned depth = 4;
static int is_writing;

/* Compares `bytes` with the fixture, frees them, and returns the fixture, open for reading. */
static FILE *fixture(const char *name, Bytes bytes)
{
    char path[1024];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    snprintf(current_mode, sizeof current_mode, "%s", name);
    FILE *file = fopen(path, is_writing ? "w+" : "r");
    CHECK(file);
    if (is_writing) CHECK(fwrite(bytes.data, 1, bytes.size, file) == bytes.size);
    rewind(file);
    for (size_t i = 0; i < bytes.size; i++) CHECK(fgetc(file) == (uint8_t)bytes.data[i]);
    CHECK(fgetc(file) == EOF);
    rewind(file);
    free(bytes.data);
    return file;
}

static void finish(FILE *file)
{
    CHECK(fgetc(file) == EOF && fclose(file) == 0);
}

/* All at once, as text, and as nodes followed by identifiers. */
#define CHECK_WRITER(family, dds) \
    do { \
        uint64_t read[COUNT]; \
        FILE *in = fixture(#family ".bin", WRITTEN(family##_writer_tobinary(file, dds, COUNT))); \
        CHECK(family##_reader_frombinary(in, read, COUNT) == 0 && memcmp(read, dds, sizeof read) == 0); \
        finish(in); \
        fclose(fixture(#family ".bin", WRITTEN(family##_writer_tobinary(file, read, COUNT)))); \
        fclose(fixture(#family ".txt", WRITTEN(family##_writer_totext(file, dds, COUNT)))); \
        sylvan_skiplist_t writer = family##_writer_start(); \
        for (int i = COUNT; i--;) family##_writer_add(writer, dds[i]); \
        in = fixture(#family "-nodes.bin", WRITTEN({ \
            family##_writer_writebinary(file, writer); \
            for (int i = 0; i < COUNT; i++) put_word(file, family##_writer_get(writer, dds[i])); \
        })); \
        family##_writer_end(writer); \
        uint64_t *array = family##_reader_readbinary(in); \
        CHECK(array); \
        for (int i = 0; i < COUNT; i++) CHECK(family##_reader_get(array, next_word(in)) == dds[i]); \
        family##_reader_end(array); \
        finish(in); \
    } while (0)

/* For each diagram, the nodes that are new and then its key. */
#define CHECK_SERIALISER(prefix, name, dds) \
    do { \
        FILE *in = fixture(name, WRITTEN(for (int i = 0; i < COUNT; i++) { \
            size_t key = prefix##_serialize_add(dds[i]); \
            prefix##_serialize_tofile(file); \
            put_word(file, key); \
        })); \
        prefix##_serialize_reset(); \
        for (int i = 0; i < COUNT; i++) { \
            prefix##_serialize_fromfile(in); \
            size_t key = next_word(in); \
            CHECK(prefix##_serialize_get_reversed(key) == dds[i] && prefix##_serialize_get(dds[i]) == key); \
        } \
        finish(in); \
    } while (0)

VOID_TASK_0(check_all)
{
    uint64_t bdds[COUNT], mtbdds[COUNT], zdds[COUNT], ldds[COUNT];
    for (int i = 0; i < COUNT; i++) {
        unsigned levels = i == 1 ? 0 : depth;
        bdds[i] = mtbdd_refs_push(random_mtbdd(levels, random_constant));
        mtbdds[i] = mtbdd_refs_push(random_mtbdd(levels, i == 2 ? random_constant : random_number));
        zdds[i] = zdd_refs_push(random_zdd(levels));
        ldds[i] = lddmc_refs_push(random_ldd(levels - levels / 4));
    }
    CHECK_WRITER(mtbdd, mtbdds);
    CHECK_WRITER(zdd, zdds);
    CHECK_SERIALISER(sylvan, "bdd.bin", bdds);
    CHECK_SERIALISER(lddmc, "ldd.bin", ldds);
    fclose(fixture("ldd.txt", WRITTEN({
        lddmc_serialize_totext(file);
        fputc('\n', file);
        lddmc_fprint(file, ldds[2]);
        fputc('\n', file);
    })));
    fclose(fixture("digests.txt", WRITTEN(for (int i = 0; i < COUNT; i++) {
        sylvan_fprintsha(file, bdds[i]);
        fputc(' ', file);
        lddmc_fprintsha(file, ldds[i]);
        fputc('\n', file);
    })));
}

int main(int argc, char **argv)
{
    if (argc == 4) is_writing = strcmp(argv[1], "write") == 0, folder = argv[2], depth = atoi(argv[3]);
    start_library(2);
    sylvan_init_zdd();
    RUN(check_all);
    stop_library();
    return 0;
}
