/* Every way to define a task, with every number of arguments, called in every way. */

#include "check.h"

/* n parameters, their types, arguments for them, and the number that has the arguments as digits. */
#define NAMED_0
#define TYPES_0
#define VALUES_0
#define DIGITS_0 0L
#define NAMED_1 NAMED_0, int, a1
#define TYPES_1 TYPES_0, int
#define VALUES_1 VALUES_0, 1
#define DIGITS_1 (DIGITS_0 * 16 + a1)
#define NAMED_2 NAMED_1, int, a2
#define TYPES_2 TYPES_1, int
#define VALUES_2 VALUES_1, 2
#define DIGITS_2 (DIGITS_1 * 16 + a2)
#define NAMED_3 NAMED_2, int, a3
#define TYPES_3 TYPES_2, int
#define VALUES_3 VALUES_2, 3
#define DIGITS_3 (DIGITS_2 * 16 + a3)
#define NAMED_4 NAMED_3, int, a4
#define TYPES_4 TYPES_3, int
#define VALUES_4 VALUES_3, 4
#define DIGITS_4 (DIGITS_3 * 16 + a4)
#define NAMED_5 NAMED_4, int, a5
#define TYPES_5 TYPES_4, int
#define VALUES_5 VALUES_4, 5
#define DIGITS_5 (DIGITS_4 * 16 + a5)
#define NAMED_6 NAMED_5, int, a6
#define TYPES_6 TYPES_5, int
#define VALUES_6 VALUES_5, 6
#define DIGITS_6 (DIGITS_5 * 16 + a6)
#define NAMED_7 NAMED_6, int, a7
#define TYPES_7 TYPES_6, int
#define VALUES_7 VALUES_6, 7
#define DIGITS_7 (DIGITS_6 * 16 + a7)
#define NAMED_8 NAMED_7, int, a8
#define TYPES_8 TYPES_7, int
#define VALUES_8 VALUES_7, 8
#define DIGITS_8 (DIGITS_7 * 16 + a8)
#define NAMED_9 NAMED_8, int, a9
#define TYPES_9 TYPES_8, int
#define VALUES_9 VALUES_8, 9
#define DIGITS_9 (DIGITS_8 * 16 + a9)
#define NAMED_10 NAMED_9, int, a10
#define TYPES_10 TYPES_9, int
#define VALUES_10 VALUES_9, 10
#define DIGITS_10 (DIGITS_9 * 16 + a10)

/* Expands the arguments before MACRO counts them. */
#define WITH(MACRO, ...) MACRO(__VA_ARGS__)

static atomic_long total;

#define CHECK_CALLS(f, n) \
    WITH(SPAWN, f VALUES_##n); \
    CHECK(WITH(CALL, f VALUES_##n) == expected && SYNC(f) == expected); \
    CHECK(WITH(RUN, f VALUES_##n) == expected && WITH(RUNEX, f VALUES_##n) == expected && WITH(NEWFRAME, f VALUES_##n) == expected); \
    CHECK(WITH(WRAP, TASK(f) VALUES_##n) == expected);

#define CHECK_VOID_CALLS(f, n) \
    total = 0; \
    WITH(SPAWN, f VALUES_##n), WITH(CALL, f VALUES_##n), SYNC(f); \
    WITH(RUN, f VALUES_##n), WITH(RUNEX, f VALUES_##n), WITH(NEWFRAME, f VALUES_##n), WITH(TOGETHER, f VALUES_##n); \
    CHECK(total == (5 + lace_workers()) * (expected + 1));

#define TEST_ARITY(n) \
    WITH(TASK_##n, long, whole_##n NAMED_##n) { return DIGITS_##n; } \
    WITH(TASK_DECL_##n, long, split_##n TYPES_##n) \
    WITH(TASK_IMPL_##n, long, split_##n NAMED_##n) { return DIGITS_##n; } \
    WITH(TASK, long, counted_##n NAMED_##n) { return DIGITS_##n; } \
    WITH(VOID_TASK_##n, void_whole_##n NAMED_##n) { total += DIGITS_##n + 1; } \
    WITH(VOID_TASK_DECL_##n, void_split_##n TYPES_##n) \
    WITH(VOID_TASK_IMPL_##n, void_split_##n NAMED_##n) { total += DIGITS_##n + 1; } \
    WITH(TASK, void, void_counted_##n NAMED_##n) { total += DIGITS_##n + 1; } \
    VOID_TASK_0(test_##n) \
    { \
        const long expected = 0x123456789a >> 4 * (10 - n); \
        CHECK_CALLS(whole_##n, n) CHECK_CALLS(split_##n, n) CHECK_CALLS(counted_##n, n) \
        CHECK_VOID_CALLS(void_whole_##n, n) CHECK_VOID_CALLS(void_split_##n, n) CHECK_VOID_CALLS(void_counted_##n, n) \
    }

#define FOR_EACH_ARITY(M) M(0) M(1) M(2) M(3) M(4) M(5) M(6) M(7) M(8) M(9) M(10)
FOR_EACH_ARITY(TEST_ARITY)

TASK(void *, same_pointer, void *, pointer)
{
    return pointer;
}

int main(void)
{
    for (unsigned workers = 1; workers <= 4; workers += 3) {
        lace_start(workers, 0);
#define RUN_TEST(n) RUN(test_##n);
        FOR_EACH_ARITY(RUN_TEST)
        CHECK(RUN(same_pointer, &workers) == &workers);
        lace_stop();
    }
}
