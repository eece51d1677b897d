/*
 * Usage: sweep                          lists each operation with its shapes
 *        sweep OPERATION SIZE SHAPE...  measures it on each shape, at SIZE and at ten times that
 *
 * A measurement is a line: the shape, the size, the processor seconds, the nodes of the operands and
 * the result, and an answer to compare. Each is the least of three runs on operands that the cache
 * has not seen. A run that takes too long ends the program with SIGPROF. `report` is the front end.
 */

#include <inttypes.h>
#include <sys/time.h>
#include <time.h>

#include "sweep.h"

enum { RUNS = 3, SMALL_SIZE = 16, MICROSECONDS_A_NODE = 25 };

uint64_t calls;
FILE *sink;

static Operation *operations, **last_operation = &operations;
static void **blocks;
static size_t block_count;
static uint64_t random_state;
static uint32_t unused_base;

void add_operation(Operation *operation)
{
    *last_operation = operation;
    last_operation = &operation->next;
}

void *scratch(size_t bytes)
{
    blocks = realloc(blocks, (block_count + 1) * sizeof *blocks);
    void *block = malloc(bytes);
    if (!blocks || !block) abort();
    /* Writing it now keeps the page faults out of the measurement. */
    explicit_bzero(block, bytes);
    return blocks[block_count++] = block;
}

void seed_random(uint64_t seed)
{
    random_state = seed;
}

uint32_t random_below(uint32_t bound)
{
    random_state = random_state * UINT64_C(6364136223846793005) + 1;
    return (random_state >> 32) * bound >> 32;
}

static double processor_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

static void limit_processor_time(long microseconds)
{
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value = {microseconds / 1000000, microseconds % 1000000}}, NULL);
}

static size_t nodes_of(Kind kind, uint64_t handle)
{
    if (kind == NUMBER) return 0;
    return kind == VECTORS ? lddmc_nodecount(handle) : kind == FAMILY ? zdd_nodecount_one(handle) : mtbdd_nodecount(handle);
}

typedef struct {
    double seconds;
    size_t nodes;
    uint64_t answer;
} Measurement;

static Measurement run_once(const Operation *operation, const Shape *shape, uint32_t size, int is_counted)
{
    uint32_t count = shape->is_small ? size / SMALL_SIZE : 1;
    Operands *operands = scratch(count * sizeof *operands);
    uint64_t *results = scratch(count * sizeof *results);
    static FILE *file;
    if (!file && !(file = tmpfile())) abort();
    rewind(file);
    random_state = calls = 0;
    for (uint32_t i = 0; i < count; i++) {
        operands[i].file = file;
        shape->make(&operands[i], operation->operands, size / count, unused_base);
        unused_base += 4 * (size / count) + 128;
        operation->prepare(&operands[i]);
    }
    rewind(file);

    limit_processor_time(100000 + (long)size * MICROSECONDS_A_NODE);
    double began = processor_seconds();
    for (uint32_t i = 0; i < count; i++) results[i] = operation->call(&operands[i]);
    Measurement measured = {processor_seconds() - began, 0, 0};
    limit_processor_time(0);

    for (uint32_t i = 0; is_counted && i < count; i++) {
        size_t made = nodes_of(operation->result, results[i]);
        measured.nodes += nodes_of(operation->operands, operands[i].f) + operands[i].length + made;
        measured.answer += operation->result == NUMBER ? results[i] : made;
    }
    while (block_count) free(blocks[--block_count]);
    return measured;
}

/* Sylvan's tables get their pages when they are first used, which is no operation's cost. */
static void touch_tables(void)
{
    for (uint64_t i = 1; i < 40000; i++) cache_put(UINT64_C(1000) << 40, i, i, mtbdd_int64(-i));
}

static int applies(const Operation *operation, const Shape *shape)
{
    return !(operation->visits_paths && shape->is_exponential);
}

VOID_TASK_3(measure, const Operation *, operation, const Shape *, shape, uint32_t, size)
{
    if (unused_base == 0) touch_tables();
    Measurement best = run_once(operation, shape, size, 1);
    for (int run = 1; run < RUNS && best.seconds < 0.02; run++) {
        double seconds = run_once(operation, shape, size, 0).seconds;
        if (seconds < best.seconds) best.seconds = seconds;
    }
    printf("%s %" PRIu32 " %.9f %zu %" PRIu64 "\n", shape->name, size, best.seconds, best.nodes, best.answer);
    fflush(stdout);
}

static void list_operations(void)
{
    for (const Operation *operation = operations; operation; operation = operation->next) {
        printf("%s", operation->name);
        for (const Shape *shape = operation->shapes; shape->name; shape++)
            if (applies(operation, shape)) printf(" %s", shape->name);
        puts("");
    }
}

static void start(uint32_t size)
{
    size_t slots = 1 << 21;
    while (slots < 2000 * (size_t)size) slots *= 2;
    lace_set_stacksize((size_t)1 << 30);
    lace_start(1, 1000000);
    sylvan_set_sizes(slots, slots, slots / 4, slots / 4);
    sylvan_init_package();
    sylvan_init_mtbdd();
    sylvan_init_ldd();
    sylvan_init_zdd();
    gmp_init();
    sylvan_gc_disable();
    if (!(sink = fopen("/dev/null", "w"))) abort();
}

int main(int argc, char **argv)
{
    if (argc == 1) return list_operations(), 0;
    const Operation *operation = operations;
    while (operation && strcmp(operation->name, argv[1]) != 0) operation = operation->next;
    int size = argc > 3 ? atoi(argv[2]) : 0;
    if (!operation || size < 100 || size > 20000) {
        fputs("Usage: sweep [OPERATION SIZE SHAPE...], with a size from 100 to 20000\n", stderr);
        return 2;
    }
    start(size);
    for (int i = 3; i < argc; i++) {
        const Shape *shape = operation->shapes;
        while (shape->name && strcmp(shape->name, argv[i]) != 0) shape++;
        if (!shape->name || !applies(operation, shape)) {
            fprintf(stderr, "sweep: %s has no shape %s\n", operation->name, argv[i]);
            return 2;
        }
        RUN(measure, operation, shape, size);
        RUN(measure, operation, shape, 10 * size);
    }
    return 0;
}
