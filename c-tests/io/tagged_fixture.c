/* A stored tagged BDD must keep opening, with the same meaning and the same bytes. */

#include "check.h"

static void test(void)
{
    static const uint8_t cubes[][8] = {{0, 0, 1, 2, 0, 0, 2, 1}, {2, 1, 0, 0, 0, 2, 2, 0}, {1, 0, 0, 1, 0, 0, 0, 0}};
    sylvan_init_tbdd();
    static const uint32_t variables[] = {0, 1, 2, 3, 4, 5, 6, 7};
    BDDSET domain = sylvan_ref(sylvan_set_fromarray(variables, 8));
    BDD expected = sylvan_false;
    for (size_t i = 0; i < COUNT_OF(cubes); i++) expected = sylvan_union_cube(expected, domain, cubes[i]);
    sylvan_ref(expected);

    FILE *stored = fopen("c-tests/io/fixtures/tbdd.bin", "rb"), *rewritten = tmpfile();
    TBDD read;
    CHECK(stored && rewritten && tbdd_reader_frombinary(stored, &read, 1) == 0);
    tbdd_refs_push(read);
    tbdd_writer_tobinary(rewritten, &read, 1);
    CHECK(tbdd_from_mtbdd(expected, domain) == read);
    rewind(stored), rewind(rewritten);
    for (int byte = 0; byte != EOF;) CHECK((byte = fgetc(stored)) == fgetc(rewritten));
    fclose(stored), fclose(rewritten);
}

int main(void)
{
    in_every_mode(test);
}
