/* The calls of operations.h by number, each with the check of its result. */

#ifndef CALLS_H
#define CALLS_H

#include "oracles.h"

typedef struct {
    const char *call;
    Kind operands, result;
    int is_brief, needs_one_thread;
} Description;

#define DESCRIBE(operands, result, is_brief, needs_one_thread, text) {text, operands, result, is_brief, needs_one_thread},
#define OPERATION(operands, result, call, value) DESCRIBE(operands, result, 0, 0, #call)
#define BRIEF(operands, result, call, value) DESCRIBE(operands, result, 1, 0, #call)
#define LISTED(kind, call, table) DESCRIBE(kind, kind, 0, 0, #call)
#define ALONE(kind, call, value) DESCRIBE(kind, kind, 0, 1, #call)
static const Description descriptions[] = {
#include "operations.h"
};
#undef OPERATION
#undef BRIEF
#undef LISTED
#undef ALONE

#define OPERATION(operands, result, call, value) \
    if (number-- == 0) { \
        if (!expected) return (call); \
        FOR_EACH_POINT(p) expected->at[p] = (value); \
    }
#define BRIEF(...) OPERATION(__VA_ARGS__)
#define LISTED(kind, call, table) \
    if (number-- == 0) { \
        if (!expected) return (call); \
        *expected = (table); \
    }
#define ALONE(kind, call, value) OPERATION(kind, kind, call, value)

/* Makes the call, or else fills in what is `expected` of it. */
static uint64_t perform(int number, Operands *o, Table *expected)
{
    Kind kind = descriptions[number].operands, sets = kind < VECTORS ? kind : BOOLEAN;
    uint64_t f = o->of[kind][A], g = o->of[kind][B], h = o->of[kind][C], steps = o->of[kind][STEPS];
    uint64_t all = o->all[sets], some = o->some[sets];
    const uint8_t *a = table_of(o, kind, A)->at, *b = table_of(o, kind, B)->at, *c = table_of(o, kind, C)->at;
#include "operations.h"
    return 0;
}

#define REQUIRE(condition) \
    do { \
        int holds = (condition); \
        if (!holds) fprintf(stderr, "%s fails for %s; the last error: %s\n", #condition, descriptions[number].call, sylvan_error_message()); \
        CHECK(holds); \
    } while (0)

static int is_right(int number, Operands *o, uint64_t result)
{
    Table expected;
    perform(number, o, &expected);
    Kind kind = descriptions[number].result;
    if (kind < SUM) return result == diagram_of(o, kind, &expected);
    uint64_t sum = 0;
    FOR_EACH_POINT(p) sum += expected.at[p];
    return result == (kind == SUM ? sum : sum == POINTS);
}

#endif
