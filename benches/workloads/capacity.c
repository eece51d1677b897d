/*
 * Usage: capacity NAME [MEBIBYTES]
 *
 * How many live BDD nodes and LDD nodes fit under `sylvan_set_limits`, and the peak resident memory.
 * Each is a row of a table, under NAME. A child process adds layers to one wide diagram until the
 * full table ends it.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <sylvan.h>

enum { WIDTH = 1 << 14, LIST_LENGTH = 4, CHECKED_LAYER = 8, FIRST_VARIABLE = 1 << 23 };

/* The newest layer and the one that is being made. All older nodes are below them. */
static uint64_t layers[2][WIDTH];

/* A permutation of a layer, so that no two nodes are equal and none is garbage. */
static uint32_t scatter(uint32_t i, uint32_t layer, uint32_t edge)
{
    uint32_t mixed = (i * 0x9e3779b1 + layer * 0x85ebca6b + edge * 0x2545) % WIDTH;
    return (mixed ^ mixed >> 7) * 0x2c1b3c6d % WIDTH;
}

VOID_TASK_2(fill, int, is_ldd, volatile size_t *, live)
{
    for (uint32_t i = 0; i < 2 * WIDTH; i++) (is_ldd ? lddmc_protect : mtbdd_protect)(&layers[i / WIDTH][i % WIDTH]);
    for (uint32_t i = 0; i < WIDTH; i++)
        layers[0][i] = is_ldd ? lddmc_makenode(i, lddmc_true, lddmc_false) : mtbdd_ithvar(FIRST_VARIABLE + i);
    *live = WIDTH;
    for (uint32_t layer = 1;; layer++) {
        uint64_t *below = layers[(layer - 1) % 2], *made = layers[layer % 2];
        for (uint32_t i = 0; i < WIDTH; i++) {
            made[i] = 0;
            for (uint32_t value = LIST_LENGTH; is_ldd && value-- > 0;)
                made[i] = lddmc_makenode(value, below[scatter(i, layer, value)], made[i]);
            if (!is_ldd) made[i] = mtbdd_makenode(FIRST_VARIABLE - layer, below[scatter(i, layer, 0)], below[scatter(i, layer, 1)]);
        }
        *live += WIDTH * (is_ldd ? LIST_LENGTH : 1);
        if (layer == CHECKED_LAYER && !is_ldd && mtbdd_nodecount_more(made, WIDTH) != *live + 1) abort();
    }
}

static void measure(const char *name, size_t cap, int is_ldd)
{
    size_t *live = mmap(NULL, sizeof *live, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    FILE *errors = tmpfile();
    if (live == MAP_FAILED || !errors) abort();
    fflush(stdout);
    pid_t child = fork();
    if (child == 0) {
        dup2(fileno(errors), STDERR_FILENO);
        lace_start(1, 1000000);
        sylvan_set_limits(cap, 1, 5);
        sylvan_init_package();
        sylvan_init_mtbdd();
        sylvan_init_ldd();
        RUN(fill, is_ldd, live);
    }
    int status;
    struct rusage usage;
    char message[400] = "";
    wait4(child, &status, 0, &usage);
    rewind(errors);
    if (!fgets(message, sizeof message, errors) || !strstr(message, "full") || !WIFEXITED(status)) {
        fprintf(stderr, "capacity: the run ended without a full table: %s\n", message);
        exit(1);
    }
    double peak = usage.ru_maxrss * 1024.0;
    printf("| %s | %s | %.1f | %.0f | %.2f | %.1f |\n", name, is_ldd ? "LDD" : "BDD", *live / 1e6, peak / (1 << 20), peak / cap, peak / *live);
}

int main(int argc, char **argv)
{
    size_t cap = (size_t)(argc > 2 ? atoi(argv[2]) : 1024) << 20;
    if (argc < 2 || cap < 32 << 20) return fputs("Usage: capacity NAME [MEBIBYTES], with at least 32\n", stderr), 1;
    measure(argv[1], cap, 0);
    measure(argv[1], cap, 1);
    return 0;
}
