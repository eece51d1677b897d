/* Set operations, projections, single vectors and counts against explicit sets. */

#include "explicit.h"

#define EXPECT(dd, count, rule) \
    do { \
        Set expected = {count, {0}}; \
        FOR_EACH_VECTOR(p, count) expected.has[p] = rule; \
        CHECK(is_ldd_of(dd, &expected)); \
    } while (0)

static void set_operations(unsigned n)
{
    Set a = random_set(n), b = random_set(n);
    MDD x = push_ldd(&a), y = push_ldd(&b);
    EXPECT(lddmc_union(x, y), n, a.has[p] || b.has[p]);
    EXPECT(lddmc_minus(x, y), n, a.has[p] && !b.has[p]);
    EXPECT(lddmc_intersect(x, y), n, a.has[p] && b.has[p]);
    lddmc_refs_pushptr(&y);
    EXPECT(lddmc_zip(x, y, &y), n, a.has[p] || b.has[p]);
    EXPECT(y, n, b.has[p] && !a.has[p]);
    lddmc_refs_popptr(1);
    lddmc_refs_pop(2);
}

static void projections(unsigned n)
{
    unsigned mask = random_below(1 << n), kept = __builtin_popcount(mask);
    Set a = random_set(n), b = random_set(kept), image = {kept, {0}};
    /* An operand that equals a part of the other invites a wrong shortcut. */
    if (random_below(3) == 0) FOR_EACH_VECTOR(p, kept) b.has[p] = a.has[p];
    FOR_EACH_VECTOR(p, n) image.has[part_of(p, n, mask)] |= a.has[p];
    MDD x = push_ldd(&a), y = push_ldd(&b);
    MDD projection = push_projection(n, mask, 1, -2), selection = push_projection(n, mask, 0, -1);
    CHECK(is_ldd_of(lddmc_project(x, projection), &image));
    EXPECT(lddmc_project_minus(x, projection, y), kept, image.has[p] && !b.has[p]);
    EXPECT(lddmc_match(x, y, selection), n, a.has[p] && b.has[part_of(p, n, mask)]);
    lddmc_refs_pop(4);
}

static void join(unsigned n)
{
    unsigned of_a = random_below(1 << n), of_b = random_below(1 << n);
    Set a = random_set(__builtin_popcount(of_a)), b = random_set(__builtin_popcount(of_b));
    Set joined = {__builtin_popcount(of_a | of_b), {0}};
    FOR_EACH_VECTOR(p, n)
        joined.has[part_of(p, n, of_a | of_b)] = a.has[part_of(p, n, of_a)] && b.has[part_of(p, n, of_b)];
    MDD x = push_ldd(&a), y = push_ldd(&b);
    MDD x_has = push_projection(n, of_a, 1, -2), y_has = push_projection(n, of_b, 1, -2);
    CHECK(is_ldd_of(lddmc_join(x, y, x_has, y_has), &joined));
    lddmc_refs_pop(4);
}

static void vectors(unsigned n)
{
    Set a = random_set(n);
    MDD x = push_ldd(&a);
    uint32_t vector[LONGEST];
    FOR_EACH_VECTOR(p, n) {
        write_vector(p, n, vector);
        CHECK(lddmc_member_cube(x, vector, n) == a.has[p]);
    }
    unsigned chosen = random_below(1 << 2 * n), first = 0;
    write_vector(chosen, n, vector);
    EXPECT(lddmc_cube(vector, n), n, p == chosen);
    EXPECT(lddmc_union_cube(x, vector, n), n, a.has[p] || p == chosen);

    while (first < MOST_POINTS && !a.has[first]) first++;
    CHECK(lddmc_sat_one(x, vector, n) == (first < MOST_POINTS));
    CHECK(first == MOST_POINTS || point_of(vector, n) == first);
    EXPECT(lddmc_sat_one_mdd(x), n, p == first);
    EXPECT(lddmc_pick_cube(x), n, p == first);
    lddmc_refs_pop(1);
}

static void lists(unsigned n)
{
    Set a = random_set(n + 1), b = random_set(n);
    MDD x = push_ldd(&a), y = push_ldd(&b);
    unsigned d = random_below(DIGITS);
    EXPECT(lddmc_follow(x, VALUES[d]), n, a.has[d << 2 * n | p]);
    EXPECT(lddmc_extendnode(x, VALUES[d], y), n + 1, p >> 2 * n == d ? b.has[p - (d << 2 * n)] : a.has[p]);
    CHECK(lddmc_follow(x, 5) == lddmc_false && lddmc_followcopy(x) == lddmc_false && !lddmc_iscopy(x));
    if (y != lddmc_false) {
        MDD with_copy = lddmc_refs_push(lddmc_make_copynode(y, x));
        CHECK(lddmc_iscopy(with_copy) && lddmc_followcopy(with_copy) == y);
        CHECK(lddmc_getdown(with_copy) == y && lddmc_getright(with_copy) == x && lddmc_getvalue(with_copy) == 0);
        CHECK(lddmc_follow(with_copy, VALUES[d]) == lddmc_follow(x, VALUES[d]));
        CHECK(lddmc_extendnode(with_copy, 5, lddmc_false) == with_copy);
        lddmc_refs_pop(1);
    }
    lddmc_refs_pop(2);
}

typedef struct {
    MDD seen[MOST_POINTS * 2];
    size_t total, at[LONGEST];
} Nodes;

static void find_nodes(MDD dd, unsigned position, Nodes *found)
{
    if (dd <= lddmc_true) return;
    for (size_t i = 0; i < found->total; i++)
        if (found->seen[i] == dd) return;
    found->seen[found->total++] = dd;
    found->at[position]++;
    find_nodes(lddmc_getdown(dd), position + 1, found);
    find_nodes(lddmc_getright(dd), position, found);
}

static void counts(unsigned n)
{
    Set a = random_set(n);
    MDD x = push_ldd(&a);
    CHECK(lddmc_satcount_cached(x) == size_of(&a) && lddmc_satcount(x) == size_of(&a));
    CHECK(lddmc_test_ismdd(x) == (size_of(&a) ? n + 1 : 0));
    Nodes found = {{0}, 0, {0}};
    size_t at[LONGEST] = {0};
    find_nodes(x, 0, &found);
    lddmc_nodecount_levels(x, at);
    CHECK(lddmc_nodecount(x) == found.total && memcmp(at, found.at, sizeof at) == 0);
    lddmc_refs_pop(1);
}

static void all(void)
{
    for (unsigned round = 0; round < rounds(); round++) {
        unsigned n = round % (LONGEST + 1);
        set_operations(n), projections(n), join(n), vectors(n), lists(n % LONGEST), counts(n);
    }
    CHECK(lddmc_getdown(lddmc_true) == lddmc_false && lddmc_follow(lddmc_true, 3) == lddmc_true);
}

int main(void)
{
    in_every_mode(all);
    return 0;
}
