/* Sets of short vectors as arrays, the oracle for LDD operations. */

#ifndef EXPLICIT_H
#define EXPLICIT_H

#include "check.h"

enum { LONGEST = 4, DIGITS = 4, MOST_POINTS = 256 };

/* The value that each digit stands for. They use both halves of a node's value field. */
static const uint32_t VALUES[DIGITS] = {0, 1, 70000, UINT32_MAX};

/* A point is a vector in base 4, its first position in the highest digit. */
typedef struct {
    unsigned length;
    uint8_t has[MOST_POINTS];
} Set;

#define FOR_EACH_VECTOR(p, length) for (unsigned p = 0; p < 1u << 2 * (length); p++)

/* Fewer when nearly every call collects garbage. */
static inline unsigned rounds(void)
{
    return atoi(getenv("SYLVAN_CHECK")) ? 5 : 400;
}

static inline unsigned digit(unsigned point, unsigned length, unsigned position)
{
    return point >> 2 * (length - 1 - position) & 3;
}

static inline void write_vector(unsigned point, unsigned length, uint32_t *vector)
{
    for (unsigned i = 0; i < length; i++) vector[i] = VALUES[digit(point, length, i)];
}

static inline unsigned point_of(const uint32_t *vector, size_t length)
{
    unsigned point = 0;
    for (size_t i = 0; i < length; i++) {
        unsigned d = 0;
        while (VALUES[d] != vector[i]) CHECK(++d < DIGITS);
        point = point << 2 | d;
    }
    return point;
}

static inline Set random_set(unsigned length)
{
    static const uint32_t density[] = {0, 2, 10, 10, 30, 50, 90, 100};
    uint32_t percent = density[random_below(COUNT_OF(density))];
    Set set = {length, {0}};
    FOR_EACH_VECTOR(p, length) set.has[p] = random_below(100) < percent;
    return set;
}

static inline unsigned size_of(const Set *set)
{
    unsigned size = 0;
    FOR_EACH_VECTOR(p, set->length) size += set->has[p];
    return size;
}

static inline MDD ldd_below(const Set *set, unsigned position, unsigned prefix)
{
    if (position == set->length) return set->has[prefix] ? lddmc_true : lddmc_false;
    MDD list = lddmc_false;
    lddmc_refs_pushptr(&list);
    for (unsigned d = DIGITS; d-- > 0;) {
        MDD down = ldd_below(set, position + 1, prefix << 2 | d);
        if (down != lddmc_false) list = lddmc_makenode(VALUES[d], down, list);
    }
    lddmc_refs_popptr(1);
    return list;
}

/* Pushes the result on the stack of handles. */
static inline MDD push_ldd(const Set *set)
{
    return lddmc_refs_push(ldd_below(set, 0, 0));
}

/* Whether `dd` is the canonical LDD of `set`. */
static inline int is_ldd_of(MDD dd, const Set *set)
{
    lddmc_refs_push(dd);
    int is_same = dd == push_ldd(set);
    lddmc_refs_pop(2);
    return is_same;
}

/* The positions that `mask` selects, with bit i for position i. */
static inline unsigned part_of(unsigned point, unsigned length, unsigned mask)
{
    unsigned part = 0;
    for (unsigned i = 0; i < length; i++)
        if (mask >> i & 1) part = part << 2 | digit(point, length, i);
    return part;
}

/* Pushes a projection on `mask`, ended at a random one of the places where it can end. */
static inline MDD push_projection(unsigned length, unsigned mask, int may_keep_rest, int drop_rest)
{
    uint32_t codes[LONGEST + 1];
    unsigned count = 0;
    for (;; count++) {
        unsigned rest = mask >> count;
        int keeps = may_keep_rest && rest == (1u << (length - count)) - 1;
        if (count == length || ((keeps || rest == 0) && random_below(2))) {
            codes[count] = keeps && (rest != 0 || random_below(2)) ? -1 : drop_rest;
            return lddmc_refs_push(lddmc_cube(codes, count + 1));
        }
        codes[count] = rest & 1;
    }
}

#endif
