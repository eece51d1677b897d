/* Operands that do not fit together end the program with a message. */

#include "check.h"

#define VECTOR(...) (uint32_t[]){__VA_ARGS__}, COUNT_OF(((uint32_t[]){__VA_ARGS__}))
#define CUBE(...) lddmc_ref(lddmc_cube(VECTOR(__VA_ARGS__)))
#define REFUSALS(X) \
    X(short_addition, lddmc_union_cube(CUBE(1, 2), VECTOR(1)), "length") \
    X(long_addition, lddmc_union_cube(CUBE(1, 2), VECTOR(1, 2, 3)), "length") \
    X(short_member, lddmc_member_cube(CUBE(1, 2), VECTOR(1)), "length") \
    X(short_room, lddmc_sat_one(CUBE(1, 2), VECTOR(0)), "length") \
    X(null_vector, lddmc_cube(NULL, 2), "null pointer") \
    X(null_result, lddmc_zip(CUBE(1), CUBE(2), NULL), "null pointer") \
    X(null_callback, lddmc_sat_all_par(CUBE(1), NULL, NULL), "null callback") \
    X(null_callbacks, lddmc_visit_seq(CUBE(1), NULL, 0, NULL), "null callback") \
    X(uneven_union, lddmc_union(CUBE(1, 2), CUBE(1)), "differ in length") \
    X(uneven_set, lddmc_test_ismdd(lddmc_makenode(0, CUBE(1), CUBE(2))), "differ in length") \
    X(unsorted_list, lddmc_makenode(3, lddmc_true, CUBE(2)), "larger values") \
    X(projection_code, lddmc_project(CUBE(1, 2), CUBE(1, 7)), "code 7") \
    X(meta_code, lddmc_relprev(CUBE(1), CUBE(1), CUBE(6), CUBE(1)), "code 6") \
    X(lone_read_back, lddmc_relprev(CUBE(1), CUBE(1), CUBE(1, -1), CUBE(1)), "no write") \
    X(lone_read, lddmc_relprod(CUBE(1), CUBE(1), CUBE(1, -1)), "no write")

#define DEFINE(name, call, cause) static void name(void) { start_library(1); call; }
REFUSALS(DEFINE)

int main(void)
{
#define TRY(name, call, cause) CHECK(is_refused(name, cause));
    REFUSALS(TRY)
    return 0;
}
