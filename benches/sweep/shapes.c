/* The operands of the binary families: GRAPHS are diagrams, and LISTS are sets and maps. */

#include "sweep.h"

static uint64_t make_node(Kind kind, uint32_t variable, uint64_t low, uint64_t high)
{
    return kind == FAMILY ? zdd_makenode(variable, low, high) : mtbdd_makenode(variable, low, high);
}

static uint64_t make_leaf(Kind kind, uint32_t number)
{
    if (kind == INTEGERS) return mtbdd_int64(number + 1);
    if (kind == DOUBLES) return mtbdd_double(number + 1.5);
    if (kind != RATIONALS) return kind == FAMILY ? zdd_true : mtbdd_true;
    mpq_t value;
    mpq_init(value);
    mpq_set_ui(value, 3 * (uint64_t)number + 1, 3);
    MTBDD leaf = mtbdd_gmp(value);
    mpq_clear(value);
    return leaf;
}

/* A number that is odd gives false, or for numeric leaves a value of its own. */
static uint64_t leaf_or_false(Kind kind, uint32_t number)
{
    return number % 2 && (kind == BOOLEAN || kind == FAMILY) ? mtbdd_false : make_leaf(kind, number);
}

static uint64_t make_set(Kind kind, const uint32_t *variables, uint32_t count, uint32_t stride)
{
    uint64_t set = kind == FAMILY ? zdd_true : mtbdd_true;
    for (uint32_t i = (count + stride - 1) / stride; i-- > 0;)
        set = make_node(kind, variables[i * stride], kind == FAMILY ? set : mtbdd_false, set);
    return set;
}

static void make_variables(Operands *o, uint32_t length, uint32_t base)
{
    o->length = length;
    o->values = scratch(length * sizeof *o->values);
    o->copied_values = scratch((2 * length + 1) * sizeof *o->copied_values);
    o->cube = scratch(length);
    o->found = scratch(length);
    for (uint32_t i = 0; i < length; i++) o->values[i] = base + 2 + 2 * i, o->cube[i] = random_below(2);
}

/*
 * All but `f`, `g` and `h`, which are over the even variables of `domain`. `some` has one in `stride`
 * of those, `relation` negates them, and `map` renames them to the odd variables after them.
 */
static void make_companions(Operands *o, Kind kind, uint32_t stride)
{
    o->domain = make_set(kind, o->values, o->length, 1);
    o->some = make_set(kind, o->values, o->length, stride);
    o->key = o->values[o->length / 2];
    o->condition = mtbdd_ithvar(o->key);
    o->relation = o->relation_domain = mtbdd_true;
    o->map = mtbdd_map_empty();
    for (uint32_t i = (o->length + stride - 1) / stride; kind != FAMILY && i-- > 0;) {
        uint32_t old = o->values[i * stride], new = old + 1;
        o->relation = mtbdd_makenode(old, mtbdd_makenode(new, mtbdd_false, o->relation), mtbdd_makenode(new, o->relation, mtbdd_false));
        o->relation_domain = mtbdd_makenode(old, mtbdd_false, mtbdd_makenode(new, mtbdd_false, o->relation_domain));
        o->map = mtbdd_map_add(o->map, old, mtbdd_ithvar(new));
    }
}

/* The paths `first` to `end`, parted at random, of which `which` leaves out a third. */
static uint64_t tree(const Operands *o, Kind kind, uint32_t depth, uint32_t first, uint32_t end, uint32_t which)
{
    if (first == end) return mtbdd_false;
    if (depth == o->length) return first % 3 == which ? mtbdd_false : make_leaf(kind, o->values[0] + first + which);
    uint32_t middle = first;
    for (uint32_t path = first; path < end; path++) middle += random_below(2);
    uint64_t low = tree(o, kind, depth + 1, first, middle, which);
    return make_node(kind, o->values[depth], low, tree(o, kind, depth + 1, middle, end, which));
}

static void make_trees(Operands *o, Kind kind, uint32_t length, uint32_t paths, uint32_t base)
{
    make_variables(o, length, base);
    uint64_t *trees[] = {&o->f, &o->g, &o->h};
    uint32_t seed = random_below(UINT32_MAX);
    for (uint32_t which = 0; which < 3; which++) {
        seed_random(seed);
        *trees[which] = tree(o, kind, 0, 0, paths, which);
    }
    make_companions(o, kind, length / 3);
}

/* Random assignments to 32 variables, which share little. */
static void scattered(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    make_trees(o, kind, 32, size / 10, base);
}

static void small(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    make_trees(o, kind, 6, size / 2, base);
}

/* A random weighted sum of the variables, modulo at most five. */
static uint64_t residue(const Operands *o, Kind kind, uint32_t modulus)
{
    uint64_t below[5], layer[5];
    for (uint32_t sum = 0; sum < modulus; sum++) below[sum] = leaf_or_false(kind, sum ? 2 * sum - 1 : 0);
    for (uint32_t i = o->length; i-- > 0;) {
        uint32_t weight = 1 + random_below(modulus - 1);
        for (uint32_t sum = 0; sum < modulus; sum++)
            layer[sum] = make_node(kind, o->values[i], below[sum], below[(sum + weight) % modulus]);
        memcpy(below, layer, sizeof layer);
    }
    return below[0];
}

/* Narrow and deep, so that each node is shared by very many paths. */
static void layered(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    make_variables(o, size / 10, base);
    o->f = residue(o, kind, 5), o->g = residue(o, kind, 3), o->h = residue(o, kind, 2);
    make_companions(o, kind, o->length / 2 - 1);
}

/* One path each. They part only in the last two variables. */
static void chain(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    make_variables(o, size / 2, base);
    uint64_t *paths[] = {&o->f, &o->g, &o->h};
    for (uint32_t which = 0; which < 3; which++) {
        uint64_t path = make_leaf(kind, which);
        for (uint32_t i = o->length; i-- > 0;) {
            int is_free = i + which == o->length, value = o->cube[i] ^ (i == o->length - 1);
            path = make_node(kind, o->values[i], is_free || !value ? path : mtbdd_false, is_free || value ? path : mtbdd_false);
        }
        *paths[which] = path;
    }
    make_companions(o, kind, 2);
}

/* Each variable either leads on to the next, or skips to a tail that all share. */
static void comb(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    make_variables(o, size / 2, base);
    uint64_t *combs[] = {&o->f, &o->g, &o->h};
    for (uint32_t which = 0; which < 3; which++) {
        uint64_t tail = make_node(kind, o->values[o->length - 1 - which], leaf_or_false(kind, 1), make_leaf(kind, 2 * which));
        *combs[which] = make_leaf(kind, 8);
        for (uint32_t i = o->length - 3; i-- > 0;) *combs[which] = make_node(kind, o->values[i], *combs[which], tail);
    }
    make_companions(o, kind, o->length / 2 - 1);
}

const Shape GRAPHS[] = {
    {"scattered", scattered, 0, 0}, {"layered", layered, 1, 0}, {"chain", chain, 0, 0},
    {"comb", comb, 1, 0},           {"small", small, 0, 1},     {NULL, NULL, 0, 0},
};

/* `f` is a set and `map` a map on its variables. `g` and `other_map` have some of the first `reach`. */
static void make_lists(Operands *o, Kind kind, uint32_t size, uint32_t base, uint32_t reach)
{
    make_variables(o, size, base);
    o->f = make_set(kind, o->values, size, 1);
    o->key = o->values[reach - 1];
    for (uint32_t i = 0; i < reach; i++) o->copied_values[i] = o->values[i] - i % 2;
    o->g = make_set(kind, o->copied_values, reach, 1);
    o->map = o->other_map = mtbdd_map_empty();
    for (uint32_t i = size; kind != FAMILY && i-- > 0;) {
        o->map = mtbdd_map_add(o->map, o->values[i], mtbdd_true);
        if (i < reach) o->other_map = mtbdd_map_add(o->other_map, o->copied_values[i], o->g);
    }
}

/* Only the first members change, so the result shares nearly all of the operand. */
static void front(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    make_lists(o, kind, size, base, 4);
}

static void throughout(Operands *o, Kind kind, uint32_t size, uint32_t base)
{
    make_lists(o, kind, size, base, size);
}

const Shape LISTS[] = {{"front", front, 0, 0}, {"throughout", throughout, 0, 0}, {"small", throughout, 0, 1}, {NULL, NULL, 0, 0}};
