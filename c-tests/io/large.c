/* A list of a million values, and a long chain of variables, need no deep stack. */

#include "samples.h"

enum { WIDTH = 1000000, HEIGHT = 200000 };

static size_t count_of(char wanted, Bytes bytes)
{
    size_t count = 0;
    for (size_t i = 0; i < bytes.size; i++) count += bytes.data[i] == wanted;
    free(bytes.data);
    return count;
}

int main(void)
{
    start_library(2);
    char digest[65], again[65];
    MDD list = lddmc_false;
    for (uint32_t value = WIDTH; value--;) list = lddmc_makenode(value, lddmc_true, list);
    lddmc_getsha(list, digest);
    size_t key = lddmc_serialize_add(list);
    FILE *stored = tmpfile();
    lddmc_serialize_tofile(stored);
    CHECK(key == WIDTH + 1 && ftell(stored) == 8 + 16 * WIDTH);
    stop_library();

    start_library(2);
    rewind(stored);
    lddmc_serialize_fromfile(stored);
    fclose(stored);
    lddmc_getsha(lddmc_serialize_get_reversed(key), again);
    CHECK(strcmp(digest, again) == 0);

    BDD chain = sylvan_true;
    for (uint32_t variable = HEIGHT; variable--;) chain = sylvan_makenode(variable, sylvan_false, chain);
    CHECK(count_of('>', WRITTEN(mtbdd_fprintdot(file, chain))) == 2 * HEIGHT + 1);
    CHECK(count_of('(', WRITTEN(sylvan_fprint(file, chain))) == HEIGHT);
    stop_library();
    return 0;
}
