/* Every operation on tagged BDDs gives the very handle that converting the BDD's result gives. */

#include "tagged.h"

#define AGREE(dd, plain, domain) \
    do { \
        TBDD actual = keep(dd); \
        CHECK(actual == tagged(plain, &(domain))); \
    } while (0)

/* With frequent collection a round is slow, so most of them run once without. */
static int rounds = 5;

static void test_connectives(void)
{
    for (int round = 0; round < rounds; round++, release()) {
        Domain d = domain_of(round % 2 ? 0xfff : random_below(1 << 12));
        BDD f = random_function(&d), g = random_below(8) ? random_function(&d) : f, h = random_below(8) ? random_function(&d) : f;
        TBDD a = tagged(f, &d), b = tagged(g, &d), c = tagged(h, &d);
        CHECK(tbdd_to_mtbdd(a, d.tagged) == f && tbdd_satcount(a, d.tagged) == sylvan_satcount(f, d.plain));
        AGREE(tbdd_and(a, b, d.tagged), sylvan_and(f, g), d);
        AGREE(tbdd_or(a, b, d.tagged), sylvan_or(f, g), d);
        AGREE(tbdd_imp(a, b, d.tagged), sylvan_imp(f, g), d);
        AGREE(tbdd_invimp(a, b, d.tagged), sylvan_invimp(f, g), d);
        AGREE(tbdd_diff(a, b, d.tagged), sylvan_diff(f, g), d);
        AGREE(tbdd_less(a, b, d.tagged), sylvan_less(f, g), d);
        AGREE(tbdd_not(a, d.tagged), sylvan_not(f), d);
        AGREE(tbdd_ite(a, b, c, d.tagged), sylvan_ite(f, g, h), d);

        uint8_t values[32];
        random_cube(values, d.count);
        AGREE(tbdd_cube(d.tagged, values), sylvan_cube(d.plain, values), d);
        AGREE(tbdd_union_cube(a, d.tagged, values), sylvan_union_cube(f, d.plain, values), d);
    }
}

static void test_domains(void)
{
    for (int round = 0; round < rounds; round++, release()) {
        Domain d = domain_of(random_below(1 << 12) | random_below(1 << 12)), other = domain_of(random_below(1 << 12));
        Domain part = domain_of(d.mask & random_below(1 << 12)), both = domain_of(d.mask | other.mask);
        BDD f = random_function(&d), g = random_function(&other);
        TBDD a = tagged(f, &d), b = tagged(g, &other);
        CHECK(tbdd_merge_domains(d.tagged, other.tagged) == both.tagged);
        AGREE(tbdd_exists(a, part.tagged, d.tagged), sylvan_exists(f, part.plain), d);
        AGREE(tbdd_forall(a, part.tagged, d.tagged), sylvan_forall(f, part.plain), d);
        AGREE(tbdd_exists_dom(a, part.tagged), sylvan_project(f, part.plain), part);
        AGREE(tbdd_extend_domain(a, d.tagged, both.tagged), f, both);
        AGREE(tbdd_and_dom(a, d.tagged, b, other.tagged), sylvan_and(f, g), both);
    }
}

static void test_images(void)
{
    for (int round = 0; round < 2 * rounds; round++, release()) {
        unsigned sources = 0x555555 & (random_word() | random_word()), touched = sources & random_word();
        Domain d = domain_of(sources), pairs = domain_of(touched | touched << 1);
        BDD set = random_function(&d), relation = random_function(&pairs);
        TBDD a = tagged(set, &d), r = tagged(relation, &pairs);
        AGREE(tbdd_relnext(a, r, pairs.tagged, d.tagged), sylvan_relnext(set, relation, pairs.plain), d);
    }
}

enum { FEW = 4, FUNCTIONS = 1 << (1 << FEW) };
static BDD plains[FUNCTIONS];
static TBDD taggeds[FUNCTIONS];

/* Builds every function of the variables from `v` on, by truth table, out of those from `v + 1` on. */
static unsigned build_all(unsigned v)
{
    if (v == FEW) return plains[0] = sylvan_false, plains[1] = sylvan_true, taggeds[0] = tbdd_false, taggeds[1] = tbdd_true, 2;
    unsigned halves = build_all(v + 1), next = v + 1 < FEW ? v + 1 : tbdd_end;
    BDD plain[256];
    TBDD half[256];
    memcpy(plain, plains, sizeof plain), memcpy(half, taggeds, sizeof half);
    for (unsigned table = 0; table < halves * halves; table++) {
        plains[table] = keep_plain(sylvan_makenode(v, plain[table % halves], plain[table / halves]));
        taggeds[table] = keep(tbdd_makenode(v, half[table % halves], half[table / halves], next));
        CHECK(tbdd_eval(taggeds[table], v, 0, next) == half[table % halves]);
        CHECK(tbdd_eval(taggeds[table], v, 1, next) == half[table / halves]);
    }
    return halves * halves;
}

static void test_all_small_functions(void)
{
    Domain d = domain_of((1 << FEW) - 1), first = domain_of(1);
    build_all(0);
    for (unsigned f = 0; f < FUNCTIONS; f++) {
        unsigned g = random_below(FUNCTIONS), h = random_below(FUNCTIONS), low = f % 256, high = f / 256;
        TBDD a = taggeds[f], b = taggeds[g];
        CHECK(tbdd_from_mtbdd(plains[f], d.plain) == a && tbdd_to_mtbdd(a, d.tagged) == plains[f]);
        CHECK(tbdd_satcount(a, d.tagged) == __builtin_popcount(f));
        CHECK(tbdd_not(a, d.tagged) == taggeds[FUNCTIONS - 1 - f]);
        CHECK(tbdd_and(a, b, d.tagged) == taggeds[f & g] && tbdd_or(a, b, d.tagged) == taggeds[f | g]);
        CHECK(tbdd_ite(a, b, taggeds[h], d.tagged) == taggeds[(f & g) | (~f & h)]);
        CHECK(tbdd_exists(a, first.tagged, d.tagged) == taggeds[(low | high) * 257]);
        CHECK(tbdd_forall(a, first.tagged, d.tagged) == taggeds[(low & high) * 257]);
    }
    release();
}

/* The largest variables fill every bit that a node has for them. */
static void test_depth(void)
{
    enum { DEPTH = 100000 };
    static uint32_t variables[DEPTH];
    static uint8_t values[DEPTH];
    for (uint32_t i = 0; i < DEPTH; i++) variables[i] = tbdd_end - 1 - 10 * i, values[i] = i % 3 == 0;
    TBDD domain = keep(tbdd_from_array(variables, DEPTH)), cube = keep(tbdd_cube(domain, values));
    CHECK(tbdd_not(tbdd_not(cube, domain), domain) == cube && tbdd_satcount(cube, domain) == 1);
    CHECK(tbdd_exists(cube, domain, domain) == tbdd_true && tbdd_nodecount(cube) == DEPTH / 3 + 1);
    release();
}

static void use_large_variable(void)
{
    start_library(1);
    tbdd_ithvar(tbdd_end);
}

static void convert_large_variable(void)
{
    start_library(1);
    BDD variable = sylvan_ithvar(1 << 20);
    tbdd_from_mtbdd(variable, variable);
}

static void leave_domain(void)
{
    start_library(1);
    tbdd_not(keep(tbdd_ithvar(3)), tbdd_true);
}

static void leave_out_target(void)
{
    start_library(1);
    TBDD variable = tbdd_ithvar(2);
    tbdd_relnext(variable, variable, variable, variable);
}

int main(void)
{
    in_every_mode(test_connectives);
    in_every_mode(test_domains);
    in_every_mode(test_images);
    lace_set_stacksize(1 << 30); /* the default, except under valgrind */

    strcpy(current_mode, "many rounds");
    rounds = 2000;
    start_library(2);
    sylvan_init_tbdd();
    test_connectives();
    test_domains();
    test_images();
    test_all_small_functions();
    test_depth();
    stop_library();

    CHECK(is_refused(use_large_variable, "use variables below 1048575"));
    CHECK(is_refused(convert_large_variable, "use variables below 1048575"));
    CHECK(is_refused(leave_domain, "variable 3 of a tagged BDD is not in the given domain"));
    CHECK(is_refused(leave_out_target, "has no partner"));
}
