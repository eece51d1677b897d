/* The scratch area, giving memory back, and tasks that are larger than a slot. */

#include <sys/mman.h>

#include "check.h"

enum { MIB = 1 << 20 };

/* Each level's array must outlast whatever its worker runs on top of it. */
TASK_1(long, sum_in_scratch, int, depth)
{
    if (depth == 0) return 1;
    void *mark = LACE_SCRATCH_MARK();
    char *odd = LACE_SCRATCH_ALLOC(3);
    long *numbers = LACE_SCRATCH_ARRAY(long, depth);
    CHECK((uintptr_t)numbers % 16 == 0 && (char *)numbers >= odd + 3);
    for (int i = 0; i < depth; i++) numbers[i] = depth;
    SPAWN(sum_in_scratch, depth - 1);
    long sum = CALL(sum_in_scratch, depth - 1);
    sum += SYNC(sum_in_scratch);
    for (int i = 0; i < depth; i++) CHECK(numbers[i] == depth);
    LACE_SCRATCH_RESET(mark);
    CHECK(LACE_SCRATCH_MARK() == mark);
    return sum;
}

static int is_resident(const char *address)
{
    uintptr_t page = (uintptr_t)sysconf(_SC_PAGESIZE);
    unsigned char state;
    CHECK(mincore((void *)((uintptr_t)address / page * page), page, &state) == 0);
    return state & 1;
}

TASK_1(char *, fill_scratch, size_t, bytes)
{
    char *start = LACE_SCRATCH_ALLOC(bytes);
    memset(start, 1, bytes);
    LACE_SCRATCH_RESET(start);
    return start;
}

VOID_TASK_1(fill_stack, uintptr_t *, lowest)
{
    char *start = LACE_ALLOCA(4 * MIB);
    memset(start, 1, 4 * MIB);
    __asm__ volatile("" : : "r"(start) : "memory");
    *lowest = (uintptr_t)start;
}

static void test_release(void)
{
    lace_set_scratch_band(8 * MIB);
    lace_start(1, 0);
    CHECK(lace_get_stacksize() >= 16 * MIB);
    char *area = RUN(fill_scratch, 64 * MIB);
    CHECK(is_resident(area + MIB) && !is_resident(area + 32 * MIB));
    uintptr_t stack;
    RUN(fill_scratch, 15 * MIB), RUN(fill_stack, &stack);
    CHECK(is_resident(area + 13 * MIB) && is_resident((char *)stack));
    lace_release_memory();
    CHECK(!is_resident(area + 13 * MIB) && !is_resident((char *)stack) && RUN(sum_in_scratch, 5) == 32);
    lace_stop();
}

static void overflow(void)
{
    lace_set_scratch_size(MIB);
    lace_start(1, 0);
    RUN(fill_scratch, MIB + 1);
}

typedef struct {
    long words[14];
} Wide;

static long copies;

TASK_1(Wide, wide_result, int, depth)
{
    Wide sum = {{[0] = 1, [13] = 2}};
    if (depth == 0) return sum;
    SPAWN(wide_result, depth - 1);
    Wide first = CALL(wide_result, depth - 1), second = SYNC(wide_result);
    for (int i = 0; i < 14; i++) sum.words[i] = first.words[i] + second.words[i];
    return sum;
}

TASK(Wide, count_copy, Wide, given)
{
    __atomic_add_fetch(&copies, given.words[0] + given.words[13], __ATOMIC_RELAXED);
    return (Wide){{0}};
}

int main(void)
{
    lace_start(4, 0);
    CHECK(RUN(sum_in_scratch, 16) == 1 << 16);
    Wide sum = RUN(wide_result, 16);
    CHECK(sum.words[0] == 1 << 16 && sum.words[7] == 0 && sum.words[13] == 2 << 16);
    TOGETHER(count_copy, sum);
    CHECK(copies == 4 * (3 << 16));
    lace_stop();
    test_release();
    CHECK(is_refused(overflow, "scratch area"));
}
