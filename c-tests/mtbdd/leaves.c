/* Built-in leaves, a custom type, and their text and binary forms. */

#include <inttypes.h>

#include "number_table.h"

/* Checks the text of `leaf` with buffers of every size around its length, and as printed. */
static void check_text(MTBDD leaf, const char *expected)
{
    char buffer[400];
    for (size_t length = strlen(expected), size = length - 1; size < length + 3; size++) {
        char *text = mtbdd_leaf_to_str(leaf, buffer, size);
        CHECK(!strcmp(text, expected) && (text == buffer) == (size > length));
        if (text != buffer) free(text);
    }
    CHECK(!strcmp(sylvan_mt_to_str(0, mtbdd_gettype(leaf), mtbdd_getvalue(leaf), buffer, sizeof buffer), expected));

    FILE *file = tmpfile();
    int output = dup(STDOUT_FILENO);
    mtbdd_fprint_leaf(file, leaf);
    fputc(' ', file);
    fflush(NULL);
    dup2(fileno(file), STDOUT_FILENO);
    mtbdd_print_leaf(leaf);
    fflush(stdout);
    dup2(output, STDOUT_FILENO);
    close(output);
    rewind(file);
    for (int i = 0; i < 2; i++) CHECK(fscanf(file, "%399s", buffer) == 1 && !strcmp(buffer, expected));
    fclose(file);
}

static void built_in(void)
{
    static const double special[] = {INFINITY, -INFINITY, NAN, -NAN, 1e300, 0.0000005, -1e-9};
    char text[400];
    for (size_t i = 0; i < 20; i++) {
        int64_t whole = (int64_t)random_word() >> random_below(64);
        MTBDD leaf = mtbdd_int64(whole);
        CHECK(mtbdd_gettype(leaf) == 0 && mtbdd_getint64(leaf) == whole && mtbdd_makeleaf(0, whole) == leaf);
        sprintf(text, "%" PRId64, whole);
        check_text(leaf, text);

        double value = i < COUNT_OF(special) ? special[i] : whole / 977.0;
        leaf = mtbdd_double(value);
        CHECK(mtbdd_gettype(leaf) == 1 && (mtbdd_getdouble(leaf) == value || isnan(value)));
        sprintf(text, "%f", value);
        check_text(leaf, text);

        Value part = ratio((int32_t)whole, random_below(UINT32_MAX) + 1);
        leaf = mtbdd_fraction(part.top * 1000003, part.over * 1000003);
        CHECK(mtbdd_gettype(leaf) == 2 && mtbdd_getnumer(leaf) == part.top && mtbdd_getdenom(leaf) == part.over);
        sprintf(text, "%" PRId64 "/%" PRId64, part.top, part.over);
        check_text(leaf, text);
    }
    MTBDD zero = mtbdd_double(0.0);
    CHECK(mtbdd_double(-0.0) == zero && mtbdd_negate(zero) == zero);
    CHECK(mtbdd_strict_threshold_double(mtbdd_int64((INT64_C(1) << 60) + 1), 0x1p60) == mtbdd_true);
}

/* The custom type is a string on the heap. */
#define STRING(value) ((char *)(size_t)(value))

static long alive;

static uint64_t hash(uint64_t value, uint64_t seed) { return seed + STRING(value)[0]; }
static int equals(uint64_t a, uint64_t b) { return !strcmp(STRING(a), STRING(b)); }
static int write_binary(FILE *out, uint64_t value) { return fprintf(out, "%s\n", STRING(value)) < 0; }

static void create(uint64_t *value)
{
    __atomic_add_fetch(&alive, 1, __ATOMIC_RELAXED);
    *value = (size_t)strdup(STRING(*value));
}

static void destroy(uint64_t value)
{
    __atomic_sub_fetch(&alive, 1, __ATOMIC_RELAXED);
    free(STRING(value));
}

static char *to_str(int complement, uint64_t value, char *buffer, size_t size)
{
    CHECK(!complement);
    return strlen(STRING(value)) < size ? strcpy(buffer, STRING(value)) : strdup(STRING(value));
}

static int read_binary(FILE *in, uint64_t *value)
{
    char text[32];
    if (fscanf(in, "%31s", text) != 1) return -1;
    *value = (size_t)text;
    create(value);
    return 0;
}

static uint32_t string_type;

static MTBDD string_leaf(unsigned number)
{
    char text[32];
    sprintf(text, "%u", number);
    return mtbdd_makeleaf(string_type, (size_t)text);
}

/* Several workers make the same leaves at once. */
TASK_2(MTBDD, make_strings, unsigned, first, unsigned, count)
{
    if (count == 1) return string_leaf(first % 50);
    mtbdd_refs_spawn(SPAWN(make_strings, first, count / 2));
    MTBDD high = mtbdd_refs_push(CALL(make_strings, first + count / 2, count / 2));
    MTBDD low = mtbdd_refs_sync(SYNC(make_strings));
    mtbdd_refs_pop(1);
    return mtbdd_makenode(__builtin_clz(count), low, high);
}

static void custom(void)
{
    CHECK(alive == 0);
    sylvan_init_mt();
    string_type = sylvan_mt_create_type();
    CHECK(string_type == 3 && !sylvan_mt_has_custom_hash(string_type));
    CHECK(sylvan_mt_to_str(0, string_type, 0, NULL, 0) == NULL);
    sylvan_mt_set_hash(string_type, hash);
    sylvan_mt_set_equals(string_type, equals);
    sylvan_mt_set_create(string_type, create);
    sylvan_mt_set_destroy(string_type, destroy);
    sylvan_mt_set_to_str(string_type, to_str);
    sylvan_mt_set_write_binary(string_type, write_binary);
    sylvan_mt_set_read_binary(string_type, read_binary);
    CHECK(sylvan_mt_has_custom_hash(string_type) && sylvan_mt_hash(string_type, (size_t) "x", 5) == 5 + 'x');

    MTBDD dd = mtbdd_refs_push(RUN(make_strings, 0, 1024));
    for (unsigned i = 100; i < 400; i++) string_leaf(i);
    CHECK(mtbdd_ite(mtbdd_true, dd, dd) == dd);
    sylvan_gc();
    /* Each worker may still hold the last leaf that it was given, and those are all in `dd`. */
    CHECK(mtbdd_leafcount(dd) == 50 && alive == 50);
    CHECK(leaf_at(dd, 0) == string_leaf(0));
    check_text(string_leaf(12345), "12345");
    mtbdd_refs_pop(1);

    FILE *file = tmpfile();
    uint64_t value;
    CHECK(sylvan_mt_write_binary(string_type, (size_t) "text", file) == 0);
    rewind(file);
    CHECK(sylvan_mt_read_binary(string_type, &value, file) == 0 && !strcmp(STRING(value), "text"));
    destroy(value);
    CHECK(sylvan_mt_read_binary(string_type, &value, file) != 0);
    fclose(file);
}

#if HAVE_GMP
/* The binary form must be GMP's own raw one, in both directions. */
static void big(void)
{
    gmp_init();
    mpq_t value, copy;
    mpq_inits(value, copy, NULL);
    for (int i = 0; i < 10; i++) {
        char text[400];
        mpz_ui_pow_ui(mpq_numref(value), 6, random_below(200));
        mpz_mul_si(mpq_numref(value), mpq_numref(value), i % 3 - 1);
        mpz_ui_pow_ui(mpq_denref(value), 10, random_below(100));
        MTBDD leaf = mtbdd_gmp(value);
        CHECK(mpq_equal((mpq_ptr)mtbdd_getvalue(leaf), value) && mtbdd_gmp(value) == leaf);
        check_text(leaf, mpq_get_str(text, 10, value));

        FILE *file = tmpfile();
        uint64_t read;
        CHECK(sylvan_mt_write_binary(mtbdd_gettype(leaf), mtbdd_getvalue(leaf), file) == 0);
        mpz_out_raw(file, mpq_numref(value));
        mpz_out_raw(file, mpq_denref(value));
        rewind(file);
        CHECK(mpz_inp_raw(mpq_numref(copy), file) && mpz_inp_raw(mpq_denref(copy), file) && mpq_equal(copy, value));
        CHECK(sylvan_mt_read_binary(mtbdd_gettype(leaf), &read, file) == 0 && mpq_equal((mpq_ptr)read, value));
        mpq_clear((mpq_ptr)read);
        free((void *)read);
        CHECK(sylvan_mt_read_binary(mtbdd_gettype(leaf), &read, file) != 0);
        fclose(file);
    }
    mpq_clears(value, copy, NULL);
}
#endif

static void test(void)
{
    built_in();
    custom();
#if HAVE_GMP
    big();
#endif
}

int main(void)
{
    in_every_mode(test);
    CHECK(alive == 0);
}
