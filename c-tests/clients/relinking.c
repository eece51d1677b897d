/* What an object file that was compiled against Sylvan's own headers does. It has none of ours. */

#include <assert.h>
#include <dlfcn.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Task {
    void (*f)(void *, struct Task *, struct Task *);
    uintptr_t thief;
    union {
        uint64_t words[6];
        struct {
            uint64_t dd;
            double bound;
        } threshold;
    } d;
} Task;
typedef void Wrap(void *, Task *, Task *);
typedef void Enumerate(void *, Task *, uint32_t *, size_t, void *);

void lace_start(unsigned, size_t), lace_stop(void), lace_run_task(Task *);
void sylvan_set_limits(size_t, int, int), sylvan_init_package(void), sylvan_quit(void), sylvan_gc_disable(void);
uint64_t mtbdd_ithvar(uint32_t), mtbdd_double(double), lddmc_cube(uint32_t *, size_t);
uint32_t gcd(uint32_t, uint32_t);

Wrap sylvan_and_WRAP, mtbdd_threshold_double_WRAP, lddmc_satcount_WRAP, lddmc_sat_all_par_WRAP, sylvan_gc_WRAP;
uint64_t sylvan_and_CALL(void *, Task *, uint64_t, uint64_t, uint32_t);
double mtbdd_satcount_CALL(void *, Task *, uint64_t, size_t);
long double lddmc_satcount_CALL(void *, Task *, uint64_t);

void lace_run_together(Task *), sylvan_gc_hook_main(void (*)(void *, Task *));
size_t llmsset_get_size(const void *);
void *llmsset_index_to_ptr(const void *, size_t);

extern struct {
    char *unused, *data, *bitmaps[3];
    size_t max_size, size;
} *nodes;

static void grow(void *worker, Task *head)
{
    (void)worker, (void)head;
    nodes->size = nodes->max_size;
}

static unsigned numbers[2];

/* Lace 1.4 has the worker's number at byte 44, and 1.6 at byte 52 after 16 bytes of random state. */
static void note_number(void *worker, Task *head, Task *task)
{
    (void)head, (void)task;
    __atomic_or_fetch(&numbers[0], 1u << ((uint16_t *)worker)[22], __ATOMIC_RELAXED);
    __builtin_memset((char *)worker + 32, 0xee, 16);
    __atomic_or_fetch(&numbers[1], 1u << ((uint16_t *)worker)[26], __ATOMIC_RELAXED);
}

/* A task may be at any multiple of 8. */
static _Alignas(16) struct {
    uint64_t before;
    Task task;
} place;

static uint64_t run(Task task)
{
    place.task = task;
    lace_run_task(&place.task);
    return place.task.d.words[0];
}

static void add_digits(void *worker, Task *head, uint32_t *values, size_t count, void *number)
{
    (void)worker, (void)head;
    for (size_t i = 0; i < count; i++) *(uint32_t *)number = *(uint32_t *)number * 10 + values[i];
}

int main(void)
{
    lace_start(2, 0);
    sylvan_set_limits(1 << 24, 1, 2);
    sylvan_init_package();
    lace_run_together(&(Task){note_number, 1, {{0}}});
    assert(numbers[0] == 3 && numbers[1] == 3);
    assert(nodes->data + 32 == llmsset_index_to_ptr(nodes, 2) && nodes->size < nodes->max_size);
    sylvan_gc_hook_main(grow);
    run((Task){sylvan_gc_WRAP, 1, {{0}}});
    assert(llmsset_get_size(nodes) == nodes->max_size / 64 * 64);
    sylvan_gc_disable();

    uint64_t a = mtbdd_ithvar(0), b = mtbdd_ithvar(1), both = run((Task){sylvan_and_WRAP, 1, {{a, b, 0}}});
    assert(both == sylvan_and_CALL(NULL, NULL, b, a, 0) && mtbdd_satcount_CALL(NULL, NULL, both, 3) == 2);
    assert(run((Task){mtbdd_threshold_double_WRAP, 1, {.threshold = {mtbdd_double(2), 1.5}}}) == UINT64_C(1) << 63);
    assert(run((Task){mtbdd_threshold_double_WRAP, 1, {.threshold = {mtbdd_double(2), 2.5}}}) == 0);

    uint32_t prefix[] = {1, 2}, rest[] = {3, 4}, number = 0;
    uint64_t set = lddmc_cube(rest, 2);
    long double count;
    run((Task){lddmc_satcount_WRAP, 1, {{set}}});
    __builtin_memcpy(&count, &place.task.d, sizeof count);
    assert(count == 1 && lddmc_satcount_CALL(NULL, NULL, set) == 1);
    run((Task){lddmc_sat_all_par_WRAP, 1, {{set, (uintptr_t)(Enumerate *)add_digits, (uintptr_t)&number, (uintptr_t)prefix, 2}}});
    assert(number == 1234 && gcd(84, 60) == 12);

    /* Lace's own SPAWN refers to this, and so does not link. */
    void *program = dlopen(NULL, RTLD_NOW);
    assert(dlsym(program, "lace_steal_random_CALL") && !dlsym(program, "lace_abort_stack_overflow"));
    sylvan_quit();
    lace_stop();
}
