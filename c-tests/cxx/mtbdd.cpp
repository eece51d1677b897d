/* Every method of Mtbdd and MtbddMap, against arithmetic at each point. */

#include <algorithm>
#include <cmath>

#include <sylvan_obj.hpp>

#include "truth_table.h"

enum { USED = 5, USED_POINTS = 1 << USED };

#define CHECK_VALUES(f, formula) \
    do { \
        Mtbdd actual = (f); \
        for (unsigned p = 0; p < USED_POINTS; p++) CHECK(at(actual, p) == (formula)); \
    } while (0)

static double at(const Mtbdd &f, unsigned point)
{
    MTBDD leaf = leaf_at(f.GetMTBDD(), point);
    return leaf == mtbdd_false ? 0 : leaf == mtbdd_true ? 1 : mtbdd_getdouble(leaf);
}

static Mtbdd random_function(uint32_t variable = 0)
{
    if (variable == USED) return Mtbdd::doubleTerminal(1 + random_below(6));
    Mtbdd low = random_function(variable + 1);
    return random_below(5) ? Mtbdd::mtbddVar(variable).Ite(random_function(variable + 1), low) : low;
}

static void arithmetic(const Mtbdd &f, const Mtbdd &g)
{
    for (const Mtbdd &r : {f.Plus(g), f + g, Mtbdd(f) += g, f.Apply(g, TASK(mtbdd_op_plus))}) CHECK_VALUES(r, at(f, p) + at(g, p));
    for (const Mtbdd &r : {f.Times(g), f * g, Mtbdd(f) *= g}) CHECK_VALUES(r, at(f, p) * at(g, p));
    for (const Mtbdd &r : {f - g, Mtbdd(f) -= g}) CHECK_VALUES(r, at(f, p) - at(g, p));
    for (const Mtbdd &r : {f.Negate(), f.UApply(TASK(mtbdd_op_negate), 0)}) CHECK_VALUES(r, -at(f, p));
    CHECK_VALUES(f.Divide(g), at(f, p) / at(g, p));
    CHECK_VALUES(f.Divide(g).Floor(), std::floor(at(f, p) / at(g, p)));
    CHECK_VALUES(f.Divide(g).Ceil(), std::ceil(at(f, p) / at(g, p)));
    CHECK_VALUES(f.Mod(g), std::fmod(at(f, p), at(g, p)));
    CHECK_VALUES(f.Pow(g), std::pow(at(f, p), at(g, p)));
    CHECK_VALUES(f.Logxy(Mtbdd::doubleTerminal(2.5)).Floor(), at(f, p) > 2.5);
    CHECK_VALUES(f.Equals(g), at(f, p) == at(g, p));
    CHECK_VALUES(f.Less(g), at(f, p) < at(g, p));
    CHECK(f.LessOrEqual(g) == (f.Less(g) | f.Equals(g)) && f.Greater(g) == g.Less(f) && f.GreaterOrEqual(g) == !f.Less(g));
    CHECK_VALUES(f.Min(g), std::min(at(f, p), at(g, p)));
    CHECK_VALUES(f.Max(g), std::max(at(f, p), at(g, p)));
    CHECK_VALUES(f.MtbddThreshold(3), at(f, p) >= 3);
    CHECK_VALUES(!f.MtbddStrictThreshold(3), at(f, p) <= 3);
    CHECK(Mtbdd(!f.BddThreshold(3)) == ~f.MtbddThreshold(3) && f != f + g);
}

static void abstraction(const Mtbdd &f, const Mtbdd &g)
{
    BddSet second = Bdd::bddVar(1);
    CHECK_VALUES(f.AbstractPlus(second), at(f, p & ~2u) + at(f, p | 2));
    CHECK_VALUES(f.AbstractTimes(second), at(f, p & ~2u) * at(f, p | 2));
    CHECK_VALUES(f.AbstractMin(second), std::min(at(f, p & ~2u), at(f, p | 2)));
    CHECK_VALUES(f.AbstractMax(second), std::max(at(f, p & ~2u), at(f, p | 2)));
    CHECK_VALUES(f.AbstractMinRepresentative(second), (at(f, p | 2) < at(f, p & ~2u)) == (p >> 1 & 1));
    CHECK_VALUES(f.AbstractMaxRepresentative(second), (at(f, p | 2) > at(f, p & ~2u)) == (p >> 1 & 1));
    CHECK(f.Abstract(second, TASK(mtbdd_abstract_op_max)) == f.AbstractMax(second));
    CHECK(f.AndExists(g, second) == (f * g).AbstractPlus(second));
}

static void substitution(const Mtbdd &f, const Mtbdd &g)
{
    MtbddMap map(2, g.MtbddThreshold(4));
    CHECK_VALUES(f.Compose(map), at(f, (p & ~4u) | (at(g, p) >= 4) << 2));
    CHECK_VALUES(f.Permute({0, 1, 2}, {1, 2, 0}), at(f, (p & ~7u) | (p >> 1 & 3) | (p & 1) << 2));
    CHECK((map - Mtbdd::mtbddVar(2)).isEmpty() && map.size() == 1);
    CHECK(f.isLeaf() ? f.Then() == f && f.Else() == f : Mtbdd::mtbddVar(f.TopVar()).Ite(f.Then(), f.Else()) == f);
}

static void leaves_and_cubes()
{
    Mtbdd seven = Mtbdd::int64Terminal(7), third = Mtbdd::fractionTerminal(2, 6);
    CHECK(seven.isTerminal() && seven == Mtbdd::terminal(0, 7) && third + third == Mtbdd::fractionTerminal(2, 3));
    CHECK(Mtbdd().isZero() && Mtbdd::mtbddZero().isZero() && Mtbdd::mtbddOne().isOne() && !seven.isOne());

    BddSet three = Bdd::VariablesCube({0, 1, 2});
    Mtbdd cube = Mtbdd::mtbddCube(three, std::vector<uint8_t>{1, 2, 0}, Mtbdd::doubleTerminal(9));
    CHECK_VALUES(cube, (p & 5) == 1 ? 9 : 0);
    CHECK(cube.SatCount(three) == 2 && cube.SatCount(5) == 8 && cube.NodeCount() == 4);
    CHECK(cube.Support() == Bdd::VariablesCube({0, 2}));
}

static void all_methods()
{
    for (int round = 0; round < 6; round++) {
        Mtbdd f = random_function(), g = random_function();
        arithmetic(f, g);
        abstraction(f, g);
        substitution(f, g);
    }
    leaves_and_cubes();
    CHECK(mtbdd_count_protected() == 0);
}

int main()
{
    in_every_mode(all_methods);
}
