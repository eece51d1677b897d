/* Set algebra, quantifiers and conversions against truth tables. */

#include "families.h"

#define EXPECT(dd, formula) \
    do { \
        Table expected; \
        FOR_EACH_POINT(p) expected.at[p] = (formula); \
        CHECK(is_zdd_of(dd, &expected)); \
    } while (0)

/* Whether `f` has `value` at some point that differs from `point` only within `mask`. */
static int has_near(const Table *f, int value, unsigned point, unsigned mask)
{
    for (unsigned part = mask;; part = (part - 1) & mask) {
        if (f->at[(point & ~mask) | part] == value) return 1;
        if (part == 0) return 0;
    }
}

static int has_proper_subset(const Table *f, unsigned point)
{
    for (unsigned q = 0; q < point; q++)
        if (f->at[q] && (q & point) == q) return 1;
    return 0;
}

/* Often an earlier operand, give or take the empty set, so that the terminal cases come up. */
static Table related_family(Table earlier)
{
    earlier.at[0] = random_below(2);
    return random_below(4) ? random_family() : earlier;
}

static void test_algebra(void)
{
    sylvan_init_zdd();
    for (int round = 0; round < 14; round++) {
        Table f = random_family(), g = related_family(f), h = related_family(round % 2 ? f : g);
        ZDD a = zdd_refs_push(zdd_of(&f)), b = zdd_refs_push(zdd_of(&g)), c = zdd_refs_push(zdd_of(&h));
        ZDD domain = zdd_refs_push(zdd_set_of(ALL));
        EXPECT(zdd_and(a, b), f.at[p] & g.at[p]);
        EXPECT(zdd_or(a, b), f.at[p] | g.at[p]);
        EXPECT(zdd_xor(a, b), f.at[p] ^ g.at[p]);
        EXPECT(zdd_diff(a, b), f.at[p] & !g.at[p]);
        EXPECT(zdd_not(a, domain), !f.at[p]);
        EXPECT(zdd_ite(a, b, c, domain), f.at[p] ? g.at[p] : h.at[p]);
        EXPECT(zdd_minimal(a), f.at[p] && !has_proper_subset(&f, p));

        int sticks_out = 0, members = 0;
        FOR_EACH_POINT(p) sticks_out |= f.at[p] & !g.at[p], members += f.at[p];
        CHECK(zdd_subset(a, b) == !sticks_out && zdd_subset(a, zdd_or(a, b)));
        CHECK(zdd_satcount(a) == members && zdd_pathcount(a) == members);
        zdd_refs_pop(4);
    }
}

static void test_variables(void)
{
    for (int round = 0; round < 8; round++) {
        Table f = random_family();
        unsigned mask = random_below(POINTS) & random_below(2 * POINTS), v = random_below(VARIABLES), used = 0;
        ZDD a = zdd_refs_push(zdd_of(&f)), set = zdd_refs_push(zdd_set_of(mask));
        EXPECT(zdd_exists(a, set), has_near(&f, 1, p, mask));
        EXPECT(zdd_forall(a, set), !has_near(&f, 0, p, mask));
        EXPECT(zdd_project(a, set), !(p & ~mask) && has_near(&f, 1, p, ALL & ~mask));
        for (unsigned value = 0; value < 2; value++) EXPECT(zdd_eval(a, v, value), !(p >> v & 1) && f.at[p | value << v]);
        FOR_EACH_POINT(p) used |= f.at[p] ? p : 0;
        EXPECT(zdd_support(a), !(p & ~used));

        BDD bdd = bdd_refs_push(bdd_of(&f));
        CHECK(zdd_from_mtbdd(bdd, set_of(ALL)) == a && zdd_to_mtbdd(a, zdd_set_of(ALL)) == bdd);
        bdd_refs_pop(1);

        FOR_EACH_POINT(p) f.at[p] &= !(p & mask);
        ZDD narrow = zdd_refs_push(zdd_of(&f));
        CHECK(zdd_extend_domain(narrow, set, 0) == narrow && zdd_extend_domain(narrow, set, 3) == zdd_invalid);
        EXPECT(zdd_extend_domain(narrow, set, 1), (p & mask) == mask && f.at[p & ~mask]);
        EXPECT(zdd_extend_domain(narrow, set, 2), f.at[p & ~mask]);
        zdd_refs_pop(3);
    }
}

static void test_depth(void)
{
    enum { DEPTH = 200000 };
    static uint32_t variables[DEPTH];
    static uint8_t ones[DEPTH];
    for (uint32_t v = 0; v < DEPTH; v++) variables[v] = v, ones[v] = 1;
    start_library(2);
    ZDD domain = zdd_refs_push(zdd_set_from_array(variables, DEPTH));
    ZDD full = zdd_refs_push(zdd_cube(domain, ones, zdd_true));
    CHECK(zdd_diff(domain, zdd_not(full, domain)) == full);
    CHECK(zdd_support(full) == domain && zdd_exists(full, domain) == domain);
    CHECK(zdd_enum_first(full, domain, ones, NULL) == zdd_true && zdd_enum_next(full, domain, ones, NULL) == zdd_false);
    stop_library();
}

static void negate_outside_domain(void)
{
    start_library(1);
    zdd_not(zdd_ithvar(3), zdd_set_empty());
}

static void extend_with_old_variable(void)
{
    start_library(1);
    ZDD set = zdd_set_of(6);
    zdd_extend_domain(set, set, 1);
}

static void make_node_out_of_order(void)
{
    start_library(1);
    zdd_makenode(5, zdd_false, zdd_ithvar(3));
}

int main(void)
{
    in_every_mode(test_algebra);
    in_every_mode(test_variables);
    lace_set_stacksize(1 << 30); /* the default, except under valgrind */
    test_depth();
    CHECK(is_refused(negate_outside_domain, "variable 3, which is not in the given domain"));
    CHECK(is_refused(extend_with_old_variable, "already has variable 1"));
    CHECK(is_refused(make_node_out_of_order, "no larger variable"));
}
