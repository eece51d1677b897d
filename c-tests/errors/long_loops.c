/* Calls that loop over a large diagram without recursing end at a limit too, and work again afterwards. */

#include "check.h"

enum { LENGTH = 200000, FEW_STEPS = 20 };

static FILE *file;
static uint8_t values[LENGTH];
static uint32_t vector[LENGTH];
static size_t counts[LENGTH];
static double chances[LENGTH];

#define IS_CUT_SHORT(call) \
    do { \
        rewind(file); \
        sylvan_set_step_limit(FEW_STEPS); \
        call; \
        sylvan_set_step_limit(0); \
        CHECK(sylvan_take_error() == SYLVAN_ERROR_TIME_LIMIT); \
        rewind(file); \
        call; \
        CHECK(sylvan_take_error() == 0); \
    } while (0)

static int refuse_leaf(uint64_t leaf)
{
    (void)leaf;
    return 0;
}

static void bdds(void)
{
    BDD f = sylvan_true, domain = sylvan_true, found = sylvan_false;
    sylvan_protect(&f), sylvan_protect(&domain), sylvan_protect(&found);
    for (uint32_t v = LENGTH; v-- > 0;) {
        f = sylvan_makenode(v, f, sylvan_not(f));
        domain = sylvan_makenode(v, sylvan_false, domain);
    }
    char digest[65];
    IS_CUT_SHORT(mtbdd_nodecount(f));
    IS_CUT_SHORT(mtbdd_leafcount(f));
    IS_CUT_SHORT(mtbdd_getsha(f, digest));
    IS_CUT_SHORT(mtbdd_fprintdot(file, f));
    IS_CUT_SHORT(sylvan_fprint(file, f));
    IS_CUT_SHORT(mtbdd_writer_totext(file, &f, 1));
    IS_CUT_SHORT(sylvan_sample(f, domain, 1, 1, values));
    IS_CUT_SHORT(sylvan_probability(f, domain, chances, LENGTH, &(double){0}));
    IS_CUT_SHORT(mtbdd_writer_tobinary(file, &f, 1));
    IS_CUT_SHORT(mtbdd_reader_frombinary(file, &found, 1));
    CHECK(found == f);
    IS_CUT_SHORT(mtbdd_dddmp_write(file, &(sylvan_dddmp){.root_count = 1, .roots = &f}, 0));
    IS_CUT_SHORT(mtbdd_dddmp_free(mtbdd_dddmp_read(file, 0)));

    size_t key = 0;
    IS_CUT_SHORT(key = sylvan_serialize_add(f));
    IS_CUT_SHORT(sylvan_serialize_tofile(file));
    sylvan_serialize_reset();
    IS_CUT_SHORT(sylvan_serialize_fromfile(file));
    CHECK(sylvan_serialize_get_reversed(key) == f && sylvan_serialize_add(f) == key);

    /* No leaf is accepted, so these would not end by themselves. */
    sylvan_set_step_limit(FEW_STEPS);
    CHECK(mtbdd_enum_first(f, domain, values, refuse_leaf) == mtbdd_false);
    sylvan_set_step_limit(0);
    CHECK(sylvan_take_error() == SYLVAN_ERROR_TIME_LIMIT);
    CHECK(mtbdd_enum_next(mtbdd_invalid, domain, values, NULL) == mtbdd_false && sylvan_take_error() == SYLVAN_ERROR_ARGUMENT);
    sylvan_unprotect(&f), sylvan_unprotect(&domain), sylvan_unprotect(&found);
}

static void zdds(void)
{
    ZDD all = zdd_true, found = zdd_false;
    zdd_protect(&all), zdd_protect(&found);
    for (uint32_t v = LENGTH; v-- > 0;) all = zdd_makenode(v, all, all);
    IS_CUT_SHORT(zdd_nodecount_one(all));
    IS_CUT_SHORT(zdd_fprintdot(file, all));
    IS_CUT_SHORT(zdd_writer_tobinary(file, &all, 1));
    IS_CUT_SHORT(zdd_reader_frombinary(file, &found, 1));
    CHECK(found == all);
    sylvan_set_step_limit(FEW_STEPS);
    CHECK(zdd_enum_first(all, all, values, refuse_leaf) == zdd_false);
    sylvan_set_step_limit(0);
    CHECK(sylvan_take_error() == SYLVAN_ERROR_TIME_LIMIT);
    zdd_unprotect(&all), zdd_unprotect(&found);
}

static void ldds(void)
{
    MDD set = lddmc_ref(lddmc_cube(vector, LENGTH));
    char digest[65];
    IS_CUT_SHORT(lddmc_nodecount(set));
    IS_CUT_SHORT(lddmc_nodecount_levels(set, counts));
    CHECK(counts[0] == 1 && counts[LENGTH - 1] == 1);
    IS_CUT_SHORT(lddmc_getsha(set, digest));
    IS_CUT_SHORT(lddmc_fprintdot(file, set));
    IS_CUT_SHORT(lddmc_fprint(file, set));
    IS_CUT_SHORT(lddmc_sample(lddmc_cube(vector, 2), 2, 1, LENGTH / 2, vector));
}

int main(void)
{
    start_library(2);
    sylvan_init_zdd();
    sylvan_return_errors(1);
    CHECK((file = tmpfile()));
    bdds(), zdds(), ldds();
    stop_library();
    return 0;
}
