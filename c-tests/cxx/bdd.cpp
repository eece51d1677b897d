/* Every method of Bdd, BddSet and BddMap, against truth tables. */

#include <set>

#include <sylvan_obj.hpp>

#include "truth_table.h"

/* Checks that the function `f` has the value of `formula` at each point `p`. */
#define CHECK_FUNCTION(f, formula) \
    do { \
        Table expected; \
        FOR_EACH_POINT(p) expected.at[p] = (formula); \
        CHECK(is_bdd_of(Bdd(f).GetBDD(), &expected)); \
    } while (0)

enum { ROUNDS = 6 };

static bool holds(const Bdd &f, unsigned point)
{
    return leaf_at(f.GetBDD(), point) == sylvan_true;
}

static Bdd random_bdd()
{
    Table table = random_table();
    return bdd_of(&table);
}

static BddSet variables_in(unsigned mask)
{
    return Bdd(set_of(mask));
}

/* Whether `f` holds at some point that differs from `point` only in `mask`. */
static bool holds_near(const Bdd &f, unsigned point, unsigned mask)
{
    for (unsigned bits = mask;; bits = (bits - 1) & mask) {
        if (holds(f, (point & ~mask) | bits)) return true;
        if (bits == 0) return false;
    }
}

static void connectives()
{
    Bdd f = random_bdd(), g = random_bdd(), h = random_bdd();
    for (const Bdd &r : {f.And(g), f & g, f * g, Bdd(f) &= g, Bdd(f) *= g, Bdd::VectorCube({f, g}), !f.Nand(g)})
        CHECK_FUNCTION(r, holds(f, p) && holds(g, p));
    for (const Bdd &r : {f.Or(g), f | g, f + g, Bdd(f) |= g, Bdd(f) += g, ~f.Nor(g)})
        CHECK_FUNCTION(r, holds(f, p) || holds(g, p));
    for (const Bdd &r : {f.Xor(g), f ^ g, Bdd(f) ^= g, !f.Xnor(g)}) CHECK_FUNCTION(r, holds(f, p) != holds(g, p));
    for (const Bdd &r : {f - g, Bdd(f) -= g}) CHECK_FUNCTION(r, holds(f, p) && !holds(g, p));
    CHECK_FUNCTION(f.Ite(g, h), holds(holds(f, p) ? g : h, p));
    CHECK((f.Constrain(g) & g) == (f & g) && (f.Restrict(g) & g) == (f & g));

    for (const Bdd &other : {g, f, f | g, f & g, g - f}) {
        bool within = (f - other).isZero(), contains = (other - f).isZero();
        CHECK(f.Leq(other) == within && (f <= other) == within && (f >= other) == contains);
        CHECK((f < other) == (within && !contains) && (f > other) == (contains && !within));
        CHECK((f == other) == (within && contains) && (f != other) != (within && contains));
        CHECK(f.Disjoint(other) == (f & other).isZero());
    }
}

static void quantifiers_and_substitution()
{
    Bdd f = random_bdd(), g = random_bdd();
    unsigned mask = random_below(POINTS) & random_below(POINTS);
    CHECK_FUNCTION(f.ExistAbstract(variables_in(mask)), holds_near(f, p, mask));
    CHECK(f.UnivAbstract(variables_in(mask)) == !(!f).ExistAbstract(variables_in(mask)));
    CHECK(f.AndAbstract(g, variables_in(mask)) == (f & g).ExistAbstract(variables_in(mask)));
    CHECK_FUNCTION(f.UniqueAbstract(variables_in(4)), holds(f, p) != holds(f, p ^ 4));
    CHECK_FUNCTION(f.PickRepresentatives(variables_in(4)), holds(f, p) && !(p & 4 && holds(f, p ^ 4)));

    CHECK_FUNCTION(f.Cofactor(Bdd::bddVar(1) - Bdd::bddVar(2)), holds(f, (p | 2) & ~4u));
    CHECK_FUNCTION(f.Compose(BddMap(3, g)), holds(f, (p & ~8u) | holds(g, p) << 3));
    CHECK_FUNCTION(f.Permute({0, 1, 2}, {1, 2, 0}), holds(f, (p & ~7u) | (p >> 1 & 3) | (p & 1) << 2));

    BddMap map(3, g);
    map.put(5, f);
    CHECK((map + Bdd(sylvan_map_add(sylvan_map_empty(), 6, f.GetBDD()))).size() == 3 && map.size() == 2);
    CHECK(f.Compose(map - Bdd::bddVar(5)) == f.Compose(BddMap(3, g)));
    map.removeKey(3);
    CHECK(!map.isEmpty() && (map -= Bdd::bddVar(5)).isEmpty());
}

static void relations()
{
    /* Variable 0 is a source and 1 its target; the only step is from 0 to 1. */
    Bdd source = Bdd::bddVar(0), step = Bdd::bddVar(1) - source, other(uint32_t(4));
    BddSet pair = variables_in(3);
    CHECK((other - source).RelNext(step, pair) == (other & source) && source.RelNext(step, pair).isZero());
    CHECK((other & source).RelPrev(step, pair) == other - source && (!source).RelPrev(step, pair).isZero());
    CHECK((source ^ Bdd::bddVar(1)).Closure().isOne());

    /* With a like step for variable 2, which needs variable 0 to be set, 00 leads to 10 and then 11. */
    Bdd second = Bdd::bddVar(2), start = !source - second;
    Bdd::Parts parts = {{step, pair}, {(source & Bdd::bddVar(1) & Bdd::bddVar(3)) - second, variables_in(15)}};
    CHECK(start.Saturate(parts) == (start | source) && start.Reach(parts) == (start | source));
    CHECK(start.ShortestTrace(second, variables_in(5), parts) == (std::vector<Bdd>{start, source - second, source & second}));
    CHECK(start.ShortestTrace(second - source, variables_in(5), parts).empty());
}

static void structure_and_cubes()
{
    Bdd f = random_bdd();
    BddSet all = variables_in(POINTS - 1);
    unsigned count = 0, support = 0;
    FOR_EACH_POINT(p) {
        count += holds(f, p);
        for (unsigned bit = 1; bit < POINTS; bit <<= 1) support |= holds(f, p) != holds(f, p ^ bit) ? bit : 0;
    }
    CHECK(f.SatCount(all) == count && f.SatCount(VARIABLES) == count);
    CHECK(f.SatCountExact(all) == std::to_string(count));
    CHECK(count ? f.Eval(all, f.Sample(all, random_word())) : f.Sample(all, 1).empty());
    CHECK(f.Support().GetBDD() == set_of(support) && f.isConstant() == !support && f.isTerminal() == !support);
    CHECK(f.isConstant() || Bdd::bddVar(f.TopVar()).Ite(f.Then(), f.Else()) == f);
    CHECK(Bdd::VariablesCube({5, 1, 3}).NodeCount() == 4);

    std::vector<uint8_t> values(VARIABLES);
    unsigned point = random_below(POINTS);
    for (unsigned v = 0; v < VARIABLES; v++) values[v] = point >> v & 1;
    CHECK(f.Eval(all, values) == holds(f, point));
    CHECK_FUNCTION(Bdd::bddCube(all, values), p == point);
    CHECK_FUNCTION(f.UnionCube(all, values), p == point || holds(f, p));

    std::vector<bool> picked = f.PickOneCube(all);
    CHECK(picked.size() == (count ? VARIABLES : 0));
    CHECK(f.PickOneCube() <= f && f.PickOneCube().isZero() == f.isZero());
    f.PickOneCube(all, values.data());
    CHECK(!count || (Bdd::bddCube(all, values.data()) <= f && std::equal(picked.begin(), picked.end(), values.begin())));

    CHECK(f.GetShaHash().size() == 64 && f.GetShaHash() != (f ^ Bdd::bddVar(VARIABLES)).GetShaHash());
    char text[16] = "";
    FILE *file = tmpfile();
    f.PrintDot(file);
    rewind(file);
    CHECK(fscanf(file, "%15s", text) == 1 && strcmp(text, "digraph") == 0);
    fclose(file);
}

static void sets()
{
    BddSet set = BddSet::fromVector(std::vector<Bdd>{Bdd::bddVar(4), Bdd::bddVar(2)});
    std::set<uint32_t> expected = {2, 4};
    for (int step = 0; step < 20; step++) {
        uint32_t variable = random_below(10);
        BddSet single = BddSet::fromArray(&variable, 1);
        CHECK(set.contains(variable) == (expected.count(variable) == 1));
        if (random_below(2)) {
            expected.insert(variable);
            step % 2 ? set.add(variable) : set.add(single);
        } else {
            expected.erase(variable);
            step % 2 ? set.remove(variable) : set.remove(single);
        }
        CHECK(set.toVector() == std::vector<uint32_t>(expected.begin(), expected.end()));
        CHECK(set.isEmpty() == expected.empty());
        CHECK(set.isEmpty() || (set.TopVar() == *expected.begin() && set.Next().size() == expected.size() - 1));
    }
}

static void all_methods()
{
    for (int round = 0; round < ROUNDS; round++) {
        connectives();
        quantifiers_and_substitution();
        structure_and_cubes();
        sets();
    }
    relations();
    CHECK(sylvan_count_protected() == 0);
}

static void cube_with_too_few_values()
{
    start_library(1);
    Bdd::bddCube(variables_in(7), std::vector<uint8_t>(2));
}

int main()
{
    in_every_mode(all_methods);
    CHECK(is_refused(cube_with_too_few_values, "bddCube was given 2 elements where it needs 3"));
}
