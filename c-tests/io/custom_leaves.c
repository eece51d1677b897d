/* Leaves that own memory pass through files, and no copy is lost, also if a file is cut short. */

#include "samples.h"

static uint32_t boxed;
static _Atomic int boxes;

static uint64_t content(uint64_t value) { return *(uint64_t *)value; }
static uint64_t hash(uint64_t value, uint64_t seed) { (void)seed; return content(value); }
static int equals(uint64_t a, uint64_t b) { return content(a) == content(b); }
static void destroy(uint64_t value) { free((void *)value), boxes--; }
static int write_box(FILE *file, uint64_t value) { return fputc(content(value), file) == EOF; }

static void create(uint64_t *value)
{
    boxes++;
    *value = (uint64_t)memcpy(malloc(8), (void *)*value, 8);
}

static int read_box(FILE *file, uint64_t *value)
{
    int byte = fgetc(file);
    if (byte == EOF) return -1;
    uint64_t number = byte;
    *value = (uint64_t)&number;
    create(value);
    return 0;
}

static char *show(int complement, uint64_t value, char *buffer, size_t size)
{
    snprintf(buffer, size, "%sbox %d", complement ? "~" : "", (int)content(value));
    return buffer;
}

static MTBDD box(uint64_t number) { return mtbdd_makeleaf(boxed, (uint64_t)&number); }
static MTBDD random_box(void) { return box(random_below(6)); }

static int load(Bytes bytes, size_t size, MTBDD *dd)
{
    FILE *file = reading(bytes.data, size);
    int status = mtbdd_reader_frombinary(file, dd, 1);
    fclose(file);
    return status;
}

static void boxes_come_back(void)
{
    CHECK(boxes == 0);
    boxed = sylvan_mt_create_type();
    sylvan_mt_set_hash(boxed, hash);
    sylvan_mt_set_equals(boxed, equals);
    sylvan_mt_set_create(boxed, create);
    sylvan_mt_set_destroy(boxed, destroy);
    sylvan_mt_set_to_str(boxed, show);
    sylvan_mt_set_write_binary(boxed, write_box);

    uint64_t seed = random_state;
    char digest[65], again[65];
    MTBDD dd = random_mtbdd(3, random_box);
    mtbdd_getsha(dd, digest);
    Bytes bytes = WRITTEN(mtbdd_writer_tobinary(file, &dd, 1));
    CHECK(load(bytes, bytes.size, &dd) == -1); /* It has no reader yet. */
    sylvan_mt_set_read_binary(boxed, read_box);
    for (size_t size = 0; size < bytes.size; size += 3) CHECK(load(bytes, size, &dd) == -1);
    mtbdd_ithvar(0);
    sylvan_gc();

    CHECK(load(bytes, bytes.size, &dd) == 0);
    mtbdd_refs_push(dd);
    random_state = seed;
    CHECK(dd == random_mtbdd(3, random_box));
    mtbdd_getsha(dd, again);
    CHECK(strcmp(digest, again) == 0);
    mtbdd_refs_pop(1);
    free(bytes.data);

    dd = box(9);
    bytes = WRITTEN(mtbdd_writer_totext(file, &dd, 1));
    CHECK(strcmp(bytes.data, "[\n  leaf(1,3,\"box 9\"),\n],[1,]\n") == 0);
    free(bytes.data);
}

int main(void)
{
    in_every_mode(boxes_come_back);
    CHECK(boxes == 0);
    return 0;
}
