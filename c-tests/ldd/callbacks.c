/* Enumeration, collect, compose and the visitors against explicit sets. */

#include "explicit.h"

typedef struct {
    Set set;
    int is_ordered, last;
} Seen;

VOID_TASK_3(record, uint32_t *, vector, size_t, length, void *, context)
{
    Seen *seen = context;
    int point = point_of(vector, length);
    CHECK(length == seen->set.length && lace_is_worker());
    __atomic_fetch_add(&seen->set.has[point], 1, __ATOMIC_RELAXED);
    if (seen->is_ordered) {
        CHECK(point > seen->last);
        seen->last = point;
    }
    memset(vector, 7, length * sizeof *vector);
}

static void expect_seen(Seen *seen, const Set *expected)
{
    CHECK(memcmp(seen->set.has, expected->has, MOST_POINTS) == 0);
    memset(seen->set.has, 0, MOST_POINTS);
}

static void enumeration(unsigned n)
{
    unsigned mask = random_below(1 << n);
    Set a = random_set(n), b = random_set(__builtin_popcount(mask));
    MDD x = push_ldd(&a), y = push_ldd(&b), selection = push_projection(n, mask, 0, -1);
    Seen seen = {{n, {0}}, 1, -1};
    lddmc_sat_all_nopar(x, TASK(record), &seen);
    expect_seen(&seen, &a);
    seen.is_ordered = 0;
    lddmc_sat_all_par(x, TASK(record), &seen);
    expect_seen(&seen, &a);
    lddmc_match_sat_par(x, y, selection, TASK(record), &seen);
    FOR_EACH_VECTOR(p, n) a.has[p] &= b.has[part_of(p, n, mask)];
    expect_seen(&seen, &a);

    uint32_t prefix[LONGEST];
    unsigned before = LONGEST - b.length, start = random_below(1 << 2 * before);
    Set prefixed = {LONGEST, {0}};
    FOR_EACH_VECTOR(p, b.length) prefixed.has[start << 2 * b.length | p] = b.has[p];
    write_vector(start, before, prefix);
    seen.set.length = LONGEST;
    RUN(lddmc_sat_all_par, y, TASK(record), &seen, prefix, before);
    expect_seen(&seen, &prefixed);
    lddmc_refs_pop(3);
}

/* Maps a point to another, or to nothing. */
TASK_3(MDD, image_of, uint32_t *, vector, size_t, length, void *, context)
{
    int image = ((int *)context)[point_of(vector, length)];
    uint32_t result[LONGEST];
    write_vector(image, LONGEST, result);
    return image < 0 ? lddmc_false : lddmc_cube(result, LONGEST);
}

static void collect(unsigned n)
{
    Set a = random_set(n), expected = {LONGEST, {0}};
    int images[MOST_POINTS];
    FOR_EACH_VECTOR(p, n) {
        images[p] = random_below(4) ? (int)random_below(MOST_POINTS) : -1;
        if (a.has[p] && images[p] >= 0) expected.has[images[p]] = 1;
    }
    MDD x = push_ldd(&a);
    CHECK(is_ldd_of(lddmc_collect(x, TASK(image_of), images), &expected));
    CHECK(is_ldd_of(RUN(lddmc_collect, x, TASK(image_of), images, NULL, 0), &expected));
    lddmc_refs_pop(1);
}

TASK_2(MDD, subtract_from, MDD, set, void *, context)
{
    return lddmc_minus(*(MDD *)context, set);
}

static void compose(unsigned n)
{
    unsigned depth = random_below(n + 1), shift = 2 * (n - depth);
    Set a = random_set(n), has_prefix = {depth, {depth == 0}};
    FOR_EACH_VECTOR(p, n) has_prefix.has[p >> shift] |= a.has[p];
    MDD x = push_ldd(&a);
    /* Twice with one callback and context, whose earlier results must not be remembered. */
    for (int turn = 0; turn < 2; turn++) {
        Set b = random_set(n - depth), expected = {n, {0}};
        FOR_EACH_VECTOR(p, n) expected.has[p] = has_prefix.has[p >> shift] && b.has[p % (1 << shift)] && !a.has[p];
        MDD y = push_ldd(&b);
        CHECK(is_ldd_of(lddmc_compose(x, TASK(subtract_from), &y, depth), &expected));
        lddmc_refs_pop(1);
    }
    lddmc_refs_pop(1);
}

/* The prefix flows down, and the number of vectors flows up through the children's contexts. */
typedef struct Place {
    Seen *seen;
    uint32_t prefix[LONGEST + 1];
    unsigned length, vectors;
    struct Place *children[2];
} Place;

TASK_2(int, enter, MDD, dd, void *, context)
{
    Place *place = context;
    place->vectors = dd == lddmc_true;
    if (dd == lddmc_true) CALL(record, place->prefix, place->length, place->seen);
    else place->prefix[place->length] = lddmc_getvalue(dd);
    return dd > lddmc_true;
}

VOID_TASK_3(inherit, void *, context, void *, of_parent, int, is_down)
{
    Place *place = context, *parent = of_parent;
    *place = *parent;
    place->length += is_down;
    parent->children[is_down] = place;
}

VOID_TASK_2(leave, MDD, dd, void *, context)
{
    Place *place = context;
    place->vectors = place->children[0]->vectors + place->children[1]->vectors;
    CHECK(place->vectors == lddmc_satcount_cached(dd));
}

static void visitors(unsigned n)
{
    Set a = random_set(n);
    MDD x = push_ldd(&a);
    lddmc_visit_callbacks_t callbacks = {TASK(enter), TASK(leave), TASK(inherit)};
    for (int in_order = 0; in_order < 2; in_order++) {
        Seen seen = {{n, {0}}, in_order, -1};
        Place root = {&seen, {0}, 0, 0, {NULL, NULL}};
        (in_order ? lddmc_visit_seq : lddmc_visit_par)(x, &callbacks, sizeof root, &root);
        CHECK(root.vectors == size_of(&a));
        expect_seen(&seen, &a);
    }
    lddmc_refs_pop(1);
}

static void all(void)
{
    for (unsigned round = 0; round < rounds(); round++) {
        unsigned n = round % (LONGEST + 1);
        enumeration(n), collect(n), compose(n), visitors(n);
    }
}

int main(void)
{
    in_every_mode(all);
    return 0;
}
