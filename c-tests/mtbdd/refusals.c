/* What has no right answer ends the program with the reason. */

#include "number_table.h"

#define INT(value) keep(mtbdd_int64(value))
#define REAL(value) keep(mtbdd_double(value))
#define PART(top, over) keep(mtbdd_fraction(top, over))
#define X(variable) keep(mtbdd_ithvar(variable))

TASK_2(MTBDD, never_answers, MTBDD, dd, size_t, parameter)
{
    (void)dd, (void)parameter;
    return mtbdd_invalid;
}

#define REFUSALS(CASE) \
    CASE(sum, "does not fit a 64-bit integer", mtbdd_plus(INT(INT64_MAX), INT(1))) \
    CASE(negation, "does not fit", mtbdd_negate(INT(INT64_MIN))) \
    CASE(quotient, "does not fit", mtbdd_divide(INT(INT64_MIN), INT(-1))) \
    CASE(power, "does not fit", mtbdd_pow(INT(2), INT(INT64_C(1) << 32))) \
    CASE(reciprocal, "does not fit", mtbdd_pow(INT(2), INT(-1))) \
    CASE(root, "does not fit", mtbdd_pow(PART(2, 1), PART(1, 2))) \
    CASE(doubling, "does not fit", mtbdd_abstract_plus(INT(INT64_C(1) << 62), set_of(1))) \
    CASE(product, "does not fit a 32-bit fraction", mtbdd_times(PART(1, 65536), PART(1, 65536))) \
    CASE(wide, "does not fit", mtbdd_fraction(INT64_MIN, 3)) \
    CASE(denominator, "division by zero", mtbdd_fraction(0, 0)) \
    CASE(integer_zero, "division by zero", mtbdd_mod(INT(1), INT(0))) \
    CASE(double_zero, "division by zero", mtbdd_mod(REAL(1), REAL(0))) \
    CASE(zero_base, "division by zero", mtbdd_pow(PART(0, 1), PART(-1, 1))) \
    CASE(mixed, "types 0 and 1", mtbdd_minus(INT(1), REAL(1))) \
    CASE(mixed_zero, "were combined", \
         mtbdd_and_abstract_plus(INT(0), keep(mtbdd_makenode(0, INT(1), REAL(1))), set_of(1))) \
    CASE(boolean, "true was met", mtbdd_threshold_double(X(0), 0)) \
    CASE(norm, "needs doubles", mtbdd_equal_norm_d(INT(1), INT(2), 1)) \
    CASE(condition, "no rule", mtbdd_ite(INT(1), INT(2), INT(3))) \
    CASE(custom, "no built-in arithmetic", mtbdd_negate(mtbdd_makeleaf(sylvan_mt_create_type(), 1))) \
    CASE(unknown_type, "sylvan_mt_create_type", sylvan_mt_set_hash(9, NULL)) \
    CASE(undecided, "no rule", mtbdd_uapply(INT(1), TASK(never_answers), 0)) \
    CASE(no_operator, "null callback", mtbdd_apply(INT(1), INT(1), NULL)) \
    CASE(last_pair, "ends in a 3", mtbdd_cube(set_of(1), (uint8_t[]){3}, mtbdd_true)) \
    CASE(missing, "variable 0", mtbdd_enum_first(X(0), set_of(2), (uint8_t[]){0}, NULL)) \
    CASE(changed, "array unchanged", mtbdd_enum_all_next(X(0), set_of(1), (uint8_t[]){2}, NULL))

#define DEFINE(name, cause, action) \
    static void name(void) \
    { \
        start_library(1); \
        action; \
    }
#define EXPECT(name, cause, action) CHECK(is_refused(name, cause));

REFUSALS(DEFINE)

#if HAVE_GMP
DEFINE(uninitialised, , type = BIG; leaf_of(ratio(1, 1)))
DEFINE(big_zero, , gmp_init(); type = BIG; gmp_divide(keep(leaf_of(ratio(1, 1))), keep(leaf_of(ratio(0, 1)))))
#endif

int main(void)
{
    REFUSALS(EXPECT)
    CHECK_GMP(is_refused(uninitialised, "gmp_init"));
    CHECK_GMP(is_refused(big_zero, "division by zero"));
}
