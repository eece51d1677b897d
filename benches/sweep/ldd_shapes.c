/* The operands of LDD operations. */

#include "sweep.h"

enum { SKIP, READ, WRITE, READ_ONLY, WRITE_ONLY, END = -1 };

static MDD one(uint32_t value, MDD down)
{
    return lddmc_makenode(value, down, lddmc_false);
}

static MDD after(uint32_t count, uint32_t code, MDD rest)
{
    while (count-- > 0) rest = one(code, rest);
    return rest;
}

/*
 * All but the sets `f`, `g` and `h`. At position `key`, whose values are `width` from `base` on,
 * `relation` adds one, `guard` accepts two values in three, and `writes` writes any of the last `written`.
 * `some` is a projection without that position, and `kept` has only that. `values` is nearly in `f`.
 */
static void make_companions(Operands *o, uint32_t length, uint32_t key, uint32_t base, uint32_t width, uint32_t written)
{
    o->length = length, o->key = key;
    o->relation = o->guard = o->writes = lddmc_false;
    for (uint32_t i = width; i-- > 0;) {
        o->relation = lddmc_makenode(base + i, one(base + i + 1, lddmc_true), o->relation);
        if (i % 3) o->guard = lddmc_makenode(base + i, lddmc_true, o->guard);
        if (i + written >= width) o->writes = lddmc_makenode(base + i, lddmc_true, o->writes);
    }
    MDD end = one(END, lddmc_true);
    o->relation_domain = after(key, SKIP, one(READ, one(WRITE, end)));
    o->guard_meta = after(key, SKIP, one(READ_ONLY, end));
    o->writes_meta = after(key, SKIP, one(WRITE_ONLY, end));
    o->some = after(key, 1, one(0, end));
    o->kept = after(key, 0, one(1, one(-2, lddmc_true)));
    o->part = after(key, 0, one(1, end));
    o->domain = after(length, 1, end);
    o->values = scratch(length * sizeof *o->values);
    o->copied_values = scratch(length * sizeof *o->copied_values);
    o->is_copy = scratch(length * sizeof *o->is_copy);
    MDD list = o->f;
    for (uint32_t i = 0; i < length; i++, list = lddmc_getdown(list)) {
        while (lddmc_getright(list) != lddmc_false) list = lddmc_getright(list);
        o->values[i] = lddmc_getvalue(list) + (i == length - 1);
    }
}

/* The vectors `first` to `end`, parted at random, of which `which` leaves out a third. */
static MDD tree(uint32_t length, uint32_t base, uint32_t width, uint32_t first, uint32_t end, uint32_t which)
{
    if (first == end || length == 0) return first == end || first % 3 == which ? lddmc_false : lddmc_true;
    uint32_t counts[8] = {0};
    for (uint32_t i = first; i < end; i++) counts[random_below(width)]++;
    MDD list = lddmc_false;
    for (uint32_t i = width; i-- > 0; end -= counts[i]) {
        MDD down = tree(length - 1, base, width, end - counts[i], end, which);
        if (down != lddmc_false) list = lddmc_makenode(base + i, down, list);
    }
    return list;
}

static void make_trees(Operands *o, uint32_t length, uint32_t width, uint32_t vectors, uint32_t base)
{
    uint64_t *trees[] = {&o->f, &o->g, &o->h};
    uint32_t seed = random_below(UINT32_MAX);
    for (uint32_t which = 0; which < 3; which++) {
        seed_random(seed);
        *trees[which] = tree(length, base, width, 0, vectors, which);
    }
    make_companions(o, length, length / 3, base, width, 2);
}

/* Random vectors, which share little. */
static void scattered(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    (void)kind;
    make_trees(o, 16, 8, size / 6, base);
}

static void small(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    (void)kind;
    make_trees(o, 4, 4, size / 2, base);
}

/* The vectors over three values whose sum is a multiple of a modulus, which is at most five. */
static MDD multiples(uint32_t length, uint32_t base, uint32_t modulus)
{
    MDD below[5] = {lddmc_true}, layer[5];
    while (length-- > 0) {
        for (uint32_t sum = 0; sum < modulus; sum++) {
            layer[sum] = lddmc_false;
            for (uint32_t i = 3; i-- > 0;)
                if (below[(sum + i) % modulus] != lddmc_false) layer[sum] = lddmc_makenode(base + i, below[(sum + i) % modulus], layer[sum]);
        }
        memcpy(below, layer, modulus * sizeof *layer);
    }
    return below[0];
}

/* Narrow and deep, so that each node is shared by very many vectors. */
static void layered(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    (void)kind;
    uint32_t length = size / 20;
    o->f = multiples(length, base, 5), o->g = multiples(length, base, 3), o->h = multiples(length, base, 2);
    make_companions(o, length, length - 3, base, 3, 2);
}

/* One long list, with a different value below each. */
static void wide(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    (void)kind;
    uint64_t *lists[] = {&o->f, &o->g, &o->h};
    for (uint32_t which = 0; which < 3; which++)
        for (uint32_t i = size / 2; i-- > 0;)
            if (i % 3 != which) *lists[which] = lddmc_makenode(base + i, one(base + i, lddmc_true), *lists[which]);
    make_companions(o, 2, 0, base, size / 2, 2);
}

/* The pairs with x <= y, less a few: many long lists that share their tails. */
static void tails(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    (void)kind;
    uint64_t *sets[] = {&o->f, &o->g, &o->h};
    for (uint32_t which = 0; which < 3; which++) {
        MDD ys = lddmc_false;
        for (uint32_t i = size / 2; i-- > 0;) {
            if (i + 2 + which != size / 2) ys = lddmc_makenode(base + i, lddmc_true, ys);
            *sets[which] = lddmc_makenode(base + i, ys, *sets[which]);
        }
    }
    make_companions(o, 2, 1, base, size / 2, 1);
}

/* One long list with the same below each value, and a relation that writes any of them. */
static void blind(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    (void)kind;
    uint64_t *lists[] = {&o->f, &o->g, &o->h};
    for (uint32_t which = 0; which < 3; which++)
        for (uint32_t i = size; i-- > 0;)
            if (i % 3 != which) *lists[which] = lddmc_makenode(base + i, one(base + i % 2, lddmc_true), *lists[which]);
    make_companions(o, 2, 0, base, size, size);
}

const Shape VECTOR_SETS[] = {
    {"scattered", scattered, 0, 0}, {"layered", layered, 1, 0}, {"wide", wide, 0, 0}, {"tails", tails, 1, 0},
    {"blind", blind, 0, 0},         {"small", small, 0, 1},     {NULL, NULL, 0, 0},
};
