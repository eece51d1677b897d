/* Seeded random diagrams of each family, and files in memory. */

#ifndef SAMPLES_H
#define SAMPLES_H

#include "check.h"

typedef struct {
    char *data;
    size_t size;
} Bytes;

/* What `statement` writes to the stream `file`, with a terminator. The caller frees it. */
#define WRITTEN(statement) \
    ({ \
        Bytes written; \
        FILE *file = open_memstream(&written.data, &written.size); \
        statement; \
        CHECK(fclose(file) == 0); \
        written; \
    })

static inline FILE *reading(const void *data, size_t size)
{
    FILE *file = tmpfile();
    CHECK(file && fwrite(data, 1, size, file) == size);
    rewind(file);
    return file;
}

static inline uint64_t next_word(FILE *file)
{
    uint64_t word;
    CHECK(fread(&word, sizeof word, 1, file) == 1);
    return word;
}

static inline void put_word(FILE *file, uint64_t word)
{
    CHECK(fwrite(&word, sizeof word, 1, file) == 1);
}

static inline MTBDD random_constant(void)
{
    return random_below(2) ? mtbdd_true : mtbdd_false;
}

static inline MTBDD random_number(void)
{
    int number = (int)random_below(5) - 2;
    switch (random_below(4)) {
    case 0: return mtbdd_int64(number);
    case 1: return mtbdd_double(number + 0.25);
    case 2: return mtbdd_fraction(1, 4 + number);
    default: return mtbdd_false;
    }
}

/* Over `depth` variables, the last of which is the largest possible. The caller protects these. */
static inline MTBDD random_mtbdd(unsigned depth, MTBDD (*leaf)(void))
{
    if (depth == 0) return leaf();
    MTBDD low = mtbdd_refs_push(random_mtbdd(depth - 1, leaf));
    MTBDD high = random_mtbdd(depth - 1, leaf);
    MTBDD result = mtbdd_makenode(depth == 1 ? 0xffffff : 20 - depth, low, high);
    mtbdd_refs_pop(1);
    return result;
}

static inline ZDD random_zdd(unsigned depth)
{
    if (depth == 0) return random_below(3) ? zdd_true : zdd_false;
    ZDD low = zdd_refs_push(random_zdd(depth - 1));
    ZDD high = random_zdd(depth - 1);
    ZDD result = zdd_makenode(20 - depth, low, high);
    zdd_refs_pop(1);
    return result;
}

/* It has copy nodes, and values of all sizes. */
static inline MDD random_ldd(unsigned depth)
{
    static const uint32_t values[] = {UINT32_MAX, 0x10000, 7, 1};
    if (depth == 0) return lddmc_true;
    MDD list = lddmc_false;
    lddmc_refs_pushptr(&list);
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (i != 2 && random_below(3)) continue;
        MDD down = random_ldd(depth - 1);
        list = lddmc_makenode(values[i], down, list);
    }
    if (random_below(3) == 0) {
        int is_copy = random_below(2);
        MDD down = random_ldd(depth - 1);
        list = is_copy ? lddmc_make_copynode(down, list) : lddmc_makenode(0, down, list);
    }
    lddmc_refs_popptr(1);
    return list;
}

#endif
