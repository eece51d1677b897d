/* Brute force and callbacks for operations.h. */

#ifndef ORACLES_H
#define ORACLES_H

#include <math.h>

#include "operands.h"

#define INVALID UINT64_MAX

/* Folds `value` over the points `q` that differ from `p` only in `mask`. */
#define FOLD(mask, first, value) \
    ({ \
        int sofar = (first); \
        unsigned part = 0; \
        do { \
            unsigned q = (p & ~(mask)) | part; \
            sofar = (value); \
        } while ((part = (part - (mask)) & (mask))); \
        sofar; \
    })
#define ANY(mask, condition) FOLD(mask, 0, sofar || (condition))

static int smaller(int a, int b) { return a < b ? a : b; }
static int larger(int a, int b) { return a > b ? a : b; }

/* Whether `q` comes first, read from variable 0. */
static int precedes(unsigned q, unsigned p)
{
    return (p & (p ^ q) & -(p ^ q)) != 0;
}

/* Whether STEPS leads from the state in the even variables of `from` to that of `to`. */
static int bdd_step(const Operands *o, unsigned from, unsigned to)
{
    return o->truths[STEPS].at[(from & OLD_VARIABLES) | (to & OLD_VARIABLES) << 1];
}

/* The same under `meta`, which skips, reads and writes, only reads, and only writes. */
static int ldd_step(const Operands *o, unsigned from, unsigned to)
{
    return !((from ^ to) & 0xcc) && o->truths[STEPS].at[(from & 0x30) << 2 | (to & 0x3f)];
}

/* Adds to `reached` all that `step` leads to by changing only the bits of `mask`. */
static Table closed(const Operands *o, Table reached, int (*step)(const Operands *, unsigned, unsigned), unsigned mask)
{
    for (int grew = 1; grew--;)
        FOR_EACH_POINT(p)
            if (!reached.at[p] && ANY(mask, reached.at[q] && step(o, q, p))) reached.at[p] = grew = 1;
    return reached;
}

static int bdd_step_back(const Operands *o, unsigned from, unsigned to) { return bdd_step(o, to, from); }
static int is_in_a_or_c(const Operands *o, unsigned p) { return o->truths[A].at[p] | o->truths[C].at[p]; }
static int ldd_step_within(const Operands *o, unsigned from, unsigned to) { return is_in_a_or_c(o, to) && ldd_step(o, from, to); }
static int ldd_step_back(const Operands *o, unsigned from, unsigned to) { return is_in_a_or_c(o, to) && ldd_step(o, to, from); }

static Table bdd_closed(const Operands *o, int (*step)(const Operands *, unsigned, unsigned))
{
    Table initial;
    FOR_EACH_POINT(p) initial.at[p] = o->truths[A].at[p & OLD_VARIABLES];
    return closed(o, initial, step, OLD_VARIABLES);
}

static Table bdd_reachable(const Operands *o)
{
    return bdd_closed(o, bdd_step);
}

/* `bdd_step` and `ldd_step` as next-state functions on four slots. */
static int next_bits(void *operands, size_t group, const uint32_t *source, void *successors)
{
    (void)group;
    unsigned from = source[0] | source[1] << 2 | source[2] << 4 | source[3] << 6;
    FOR_EACH_POINT(to)
        if (!(to & ~OLD_VARIABLES) && bdd_step(operands, from, to))
            sylvan_add_successor(successors, (uint32_t[]){to & 1, to >> 2 & 1, to >> 4 & 1, to >> 6}, NULL);
    return 0;
}

static int next_vectors(void *operands, size_t group, const uint32_t *source, void *successors)
{
    (void)group;
    uint32_t target[LONGEST];
    FOR_EACH_POINT(to) {
        write_vector(to, LONGEST, target);
        if (ldd_step(operands, point_of(source, LONGEST), to)) sylvan_add_successor(successors, target, NULL);
    }
    return 0;
}

static const size_t EVERY_SLOT[] = {0, 1, 2, 3};
#define MODEL(next_state) (&(sylvan_model_t){4, &(sylvan_group_t){EVERY_SLOT, 4, EVERY_SLOT, 4}, 1, next_state, NULL, o})

static Table ldd_reachable(const Operands *o)
{
    return closed(o, o->truths[A], ldd_step, 0x33);
}

static Table transitive_closure(const Operands *o)
{
    Table closure = o->truths[STEPS];
    FOR_EACH_POINT(via)
        if (!(via & ~OLD_VARIABLES))
            FOR_EACH_POINT(p) closure.at[p] |= closure.at[(p & OLD_VARIABLES) | via << 1] & closure.at[via | (p & ~OLD_VARIABLES)];
    return closure;
}

static int paths_below(const Table *table, unsigned variable, unsigned point)
{
    if (variable == VARIABLES) return table->at[point];
    int depends = 0;
    for (unsigned p = point; p < POINTS; p += 2u << variable) depends |= table->at[p] != table->at[p | 1u << variable];
    return paths_below(table, variable + 1, point) + (depends ? paths_below(table, variable + 1, point | 1u << variable) : 0);
}

static unsigned support_of(const Table *table)
{
    unsigned support = 0;
    FOR_EACH_POINT(p)
        for (unsigned bit = 1; bit < POINTS; bit *= 2) support |= table->at[p] != table->at[p ^ bit] ? bit : 0;
    return support;
}

/* A count, which a failed call gives as NaN or null. */
static uint64_t counted(double count)
{
    return isnan(count) ? INVALID : (uint64_t)count;
}

static uint64_t from_decimal(char *text)
{
    uint64_t count = text ? strtoull(text, NULL, 10) : INVALID;
    free(text);
    return count;
}

/* For calls whose own result cannot show a failure. */
static uint64_t unless_failed(uint64_t result)
{
    return sylvan_peek_error() ? INVALID : result;
}

/* Runs `call`, whose callbacks count in `*tally`. */
#define TALLY(call) ({ atomic_long count = 0, *tally = &count; call; unless_failed(count); })

#define STORED(call) ({ uint64_t count; call ? count : INVALID; })
#define EXACTLY(call) ({ mpz_t count; mpz_init(count); call; uint64_t low = mpz_get_ui(count); mpz_clear(count); unless_failed(low); })

/* Writes a diagram and reads it back. */
#define ROUND_TRIP(write, read) \
    ({ \
        char bytes[1 << 14]; \
        FILE *file = fmemopen(bytes, sizeof bytes, "w+"); \
        uint64_t dd = INVALID; \
        write; \
        rewind(file); \
        if (!sylvan_peek_error()) read; \
        fclose(file); \
        unless_failed(dd); \
    })

/* The same by way of a reader's array, which keeps its diagrams alive until it ends. */
#define READ_BACK(family) \
    ROUND_TRIP(family##_writer_tobinary(file, &f, 1), ({ \
        uint64_t *array = family##_reader_readbinary(file), root; \
        int count; \
        if (array && fread(&count, sizeof count, 1, file) && fread(&root, sizeof root, 1, file)) dd = family##_reader_get(array, root); \
        if (array) family##_reader_end(array); \
    }))

/* Whether `write` writes the same in two calls, of which the second has no limit. */
#define PRINTS(write) \
    ({ \
        char *texts[2]; \
        for (int call = 0; call < 2; call++) { \
            size_t size; \
            FILE *file = open_memstream(&texts[call], &size); \
            write; \
            fclose(file); \
            sylvan_set_step_limit(0); \
        } \
        int is_same = texts[0][0] && strcmp(texts[0], texts[1]) == 0; \
        free(texts[0]), free(texts[1]); \
        unless_failed(is_same); \
    })

/* Counts what an enumeration finds. It must end on a failure too. */
#define STEPS_THROUGH(first, next, none, ...) \
    ({ \
        uint8_t values[VARIABLES]; \
        uint64_t count = 0; \
        for (uint64_t leaf = first(__VA_ARGS__); leaf != none; leaf = next(__VA_ARGS__)) count++; \
        unless_failed(count); \
    })

/* The same for an iterator. */
#define ITERATES(type, create, next) \
    ({ \
        sylvan_iterator *iterator = NULL; \
        type values[VARIABLES]; \
        uint64_t count = 0; \
        int has_item = create; \
        while (has_item && next && has_item) count++; \
        sylvan_iterator_destroy(iterator); \
        unless_failed(count); \
    })

VOID_TASK_4(tally_assignment, void *, tally, BDDVAR *, variables, uint8_t *, values, int, count)
{
    (void)variables, (void)values, (void)count;
    ++*(atomic_long *)tally;
}

VOID_TASK_3(tally_tagged, void *, tally, uint8_t *, values, size_t, count)
{
    (void)values, (void)count;
    ++*(atomic_long *)tally;
}

VOID_TASK_3(tally_vector, uint32_t *, values, size_t, count, void *, tally)
{
    (void)values, (void)count;
    ++*(atomic_long *)tally;
}

VOID_TASK_3(tally_path, mtbdd_enum_trace_t, trace, MTBDD, leaf, void *, tally)
{
    (void)trace;
    *(atomic_long *)tally += leaf != mtbdd_false;
}

/* True has the same handle in BDDs and ZDDs. */
TASK_2(int, tally_true, uint64_t, dd, void *, tally)
{
    *(atomic_long *)tally += dd == mtbdd_true;
    return 1;
}

TASK_2(int, tally_true_ldd, MDD, dd, void *, tally)
{
    *(atomic_long *)*(void **)tally += dd == lddmc_true;
    return dd > lddmc_true;
}

VOID_TASK_3(same_context, void *, child, void *, parent, int, is_down)
{
    (void)is_down;
    *(void **)child = *(void **)parent;
}

static lddmc_visit_callbacks_t ldd_visitor = {TASK(tally_true_ldd), NULL, TASK(same_context)};

TASK_2(BDD, same_assignment, void *, operands, uint8_t *, values)
{
    return sylvan_cube(((Operands *)operands)->all[BOOLEAN], values);
}

TASK_3(TBDD, same_tagged, void *, operands, uint8_t *, values, size_t, count)
{
    (void)count;
    return tbdd_cube(((Operands *)operands)->all[TAGGED], values);
}

TASK_3(MDD, same_vector, uint32_t *, values, size_t, count, void *, context)
{
    (void)context;
    return lddmc_cube(values, count);
}

TASK_2(MDD, without_first, MDD, set, void *, context)
{
    (void)context;
    return lddmc_minus(set, lddmc_makenode(VALUES[0], lddmc_true, lddmc_false));
}

/* A client's operators, which make leaves without looking whether that has failed. */
TASK_2(MTBDD, own_sum, MTBDD *, a, MTBDD *, b)
{
    return mtbdd_isleaf(*a) && mtbdd_isleaf(*b) ? mtbdd_int64(mtbdd_getint64(*a) + mtbdd_getint64(*b)) : mtbdd_invalid;
}

TASK_3(MTBDD, own_sum_with, MTBDD *, a, MTBDD *, b, size_t, extra)
{
    return mtbdd_isleaf(*a) && mtbdd_isleaf(*b) ? mtbdd_int64(mtbdd_getint64(*a) + mtbdd_getint64(*b) + extra) : mtbdd_invalid;
}

TASK_2(MTBDD, own_scale, MTBDD, a, size_t, factor)
{
    return mtbdd_isleaf(a) ? mtbdd_int64(mtbdd_getint64(a) * factor) : mtbdd_invalid;
}

TASK_3(MTBDD, own_larger, MTBDD, a, MTBDD, b, int, skipped)
{
    return skipped ? a : mtbdd_max(a, b);
}

TASK_1(MTBDD, own_double, MTBDD, a)
{
    return mtbdd_plus(a, a);
}

/* A client's own recursion, which caches whatever it gets. */
TASK_2(BDD, own_and, BDD, a, BDD, b)
{
    if (sylvan_isconst(a) || sylvan_isconst(b)) return a == sylvan_true ? b : b == sylvan_true ? a : sylvan_false;
    BDD result;
    if (cache_get3(UINT64_C(300) << 40, a, b, 0, &result)) return result;
    uint32_t top = smaller(sylvan_var(a), sylvan_var(b));
    int in_a = sylvan_var(a) == top, in_b = sylvan_var(b) == top;
    bdd_refs_spawn(SPAWN(own_and, in_a ? sylvan_high(a) : a, in_b ? sylvan_high(b) : b));
    BDD low = bdd_refs_push(CALL(own_and, in_a ? sylvan_low(a) : a, in_b ? sylvan_low(b) : b));
    BDD high = bdd_refs_sync(SYNC(own_and));
    result = sylvan_makenode(top, low, high);
    bdd_refs_pop(1);
    cache_put3(UINT64_C(300) << 40, a, b, 0, result);
    return result;
}

VOID_TASK_3(store_own_and, BDD, a, BDD, b, BDD *, result)
{
    *result = CALL(own_and, a, b);
}

/* What a task returns through RUN is not safe from other threads' collections, and what an operation returns is. */
static BDD run_own_and(BDD a, BDD b)
{
    BDD stored = sylvan_false;
    sylvan_protect(&stored);
    RUN(store_own_and, a, b, &stored);
    BDD result = sylvan_and(stored, sylvan_true);
    sylvan_unprotect(&stored);
    return result;
}

static MTBDD dddmp_root(FILE *file)
{
    sylvan_dddmp *contents = mtbdd_dddmp_read(file, 0);
    MTBDD root = contents ? sylvan_and(contents->roots[0], sylvan_true) : mtbdd_invalid;
    mtbdd_dddmp_free(contents);
    return root;
}

static uint64_t states_in(sylvan_trace_t *trace)
{
    uint64_t length = trace ? trace->length : 0;
    if (trace) sylvan_trace_free(trace);
    return unless_failed(length);
}

#endif
