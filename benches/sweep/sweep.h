/* What the sweep's shapes and operations share. */

#ifndef SWEEP_H
#define SWEEP_H

#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <sylvan_int.h>
#include <sylvan_gmp.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* What a handle stands for. NUMBER is any result that is no handle. */
typedef enum { NUMBER, BOOLEAN, INTEGERS, DOUBLES, RATIONALS, FAMILY, VECTORS } Kind;

/* The operands of one call. Each shape's file says what they are. */
typedef struct {
    uint64_t f, g, h;
    uint64_t domain, some, condition, map, other_map;
    uint64_t relation, relation_domain, guard, writes, guard_meta, writes_meta, kept, part;
    /* The number of variables or positions, and one of them. */
    uint32_t length, key;
    /* Arrays of `length` elements. */
    uint32_t *values, *copied_values;
    uint8_t *cube, *found;
    int *is_copy;
    /* An empty file, unless the operation has prepared it. */
    FILE *file;
} Operands;

typedef struct {
    const char *name;
    /* Makes operands of about `size` nodes, whose variables or values are all from `base` on. */
    void (*make)(Operands *, Kind, uint32_t size, uint32_t base);
    /* There are too many paths or assignments to visit them all. */
    int is_exponential;
    /* The size is that of many small operands together, which are each used in one call. */
    int is_small;
} Shape;

/* Each ends with a shape that has no name. */
extern const Shape GRAPHS[], LISTS[], VECTOR_SETS[];

typedef struct Operation {
    const char *name;
    const Shape *shapes;
    Kind operands, result;
    int visits_paths;
    void (*prepare)(Operands *);
    uint64_t (*call)(Operands *);
    struct Operation *next;
} Operation;

void add_operation(Operation *operation);

/* Memory that is zero, and is freed after the measurement. */
void *scratch(size_t bytes);

void seed_random(uint64_t seed);
uint32_t random_below(uint32_t bound);

/* Callbacks count their calls here, from zero in each measurement. */
extern uint64_t calls;

/* Output that nobody reads. */
extern FILE *sink;

/* Defines an operation, whose `preparation` is not timed. Both it and the body have operands `o`. */
#define DEFINE(name, shapes, operands, result, visits_paths, preparation, ...) \
    static void prepare_##name(Operands *o) { (void)o; preparation; } \
    static uint64_t call_##name(Operands *o) { __VA_ARGS__; } \
    __attribute__((constructor)) static void add_##name(void) \
    { \
        static Operation operation = {#name, shapes, operands, result, visits_paths, prepare_##name, call_##name, NULL}; \
        add_operation(&operation); \
    }

/* The bits of a double that has been rounded, so that the order of additions does not show. */
static inline uint64_t rounded(double number)
{
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    return (bits + (1 << 23)) >> 24;
}

#endif
