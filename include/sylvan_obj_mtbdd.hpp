/* Mtbdd and MtbddMap. Include sylvan_obj.hpp rather than this. */

#ifndef SYLVAN_OBJ_MTBDD_HPP
#define SYLVAN_OBJ_MTBDD_HPP

#include "sylvan_obj_bdd.hpp"

namespace sylvan {

class Mtbdd;

/** A map from variables to the Boolean functions that `Mtbdd::Compose` puts in their place. */
class MtbddMap : public ::sylvan_rs::Map<MtbddMap, Mtbdd> {
public:
    using Map::Map;
};

/** A function from assignments to leaves. Methods that have no comment are the C function of the same meaning. */
class Mtbdd : public ::sylvan_rs::Handle {
public:
    /** False, which stands for no value. */
    Mtbdd() : Handle(mtbdd_false) {}
    Mtbdd(MTBDD handle) : Handle(handle) {}
    Mtbdd(const Bdd &f) : Handle(f.GetBDD()) {}

    static Mtbdd int64Terminal(int64_t value) { return mtbdd_int64(value); }
    static Mtbdd doubleTerminal(double value) { return mtbdd_double(value); }
    static Mtbdd fractionTerminal(int64_t numerator, uint64_t denominator) { return mtbdd_fraction(numerator, denominator); }
    static Mtbdd terminal(uint32_t type, uint64_t value) { return mtbdd_makeleaf(type, value); }
    /** False and true, which are not the numbers 0 and 1. */
    static Mtbdd mtbddZero() { return mtbdd_false; }
    static Mtbdd mtbddOne() { return mtbdd_true; }
    static Mtbdd mtbddVar(uint32_t variable) { return mtbdd_ithvar(variable); }
    /** `leaf` on the cube with `values` for `variables`, and false elsewhere. */
    static Mtbdd mtbddCube(const BddSet &variables, const uint8_t *values, const Mtbdd &leaf)
    {
        return mtbdd_cube(raw(variables), values, leaf.dd);
    }
    static Mtbdd mtbddCube(const BddSet &variables, const std::vector<uint8_t> &values, const Mtbdd &leaf)
    {
        require(values.size(), variables.size(), "mtbddCube");
        return mtbddCube(variables, values.data(), leaf);
    }

    /** The handle for the C API, which is protected while this object keeps its value. */
    MTBDD GetMTBDD() const { return dd; }
    bool isZero() const { return dd == mtbdd_false; }
    bool isOne() const { return dd == mtbdd_true; }
    bool isLeaf() const { return mtbdd_isleaf(dd); }
    bool isTerminal() const { return isLeaf(); }
    uint32_t TopVar() const { return mtbdd_getvar(dd); }
    /** The children. Those of a leaf are the leaf itself. */
    Mtbdd Then() const { return isLeaf() ? dd : mtbdd_gethigh(dd); }
    Mtbdd Else() const { return isLeaf() ? dd : mtbdd_getlow(dd); }
    Mtbdd Support() const { return mtbdd_support(dd); }
    size_t NodeCount() const { return checked(mtbdd_nodecount(dd)); }
    double SatCount(size_t variable_count) const { return checked(mtbdd_satcount(dd, variable_count)); }
    double SatCount(const BddSet &variables) const { return SatCount(variables.size()); }

    Mtbdd Negate() const { return mtbdd_negate(dd); }
    Mtbdd Plus(const Mtbdd &g) const { return mtbdd_plus(dd, g.dd); }
    Mtbdd Times(const Mtbdd &g) const { return mtbdd_times(dd, g.dd); }
#ifndef SYLVAN_NO_ADDITIONS
    Mtbdd Divide(const Mtbdd &g) const { return mtbdd_divide(dd, g.dd); }
    Mtbdd Mod(const Mtbdd &g) const { return mtbdd_mod(dd, g.dd); }
    Mtbdd Pow(const Mtbdd &exponent) const { return mtbdd_pow(dd, exponent.dd); }
    Mtbdd Logxy(const Mtbdd &base) const { return mtbdd_logxy(dd, base.dd); }
    Mtbdd Floor() const { return mtbdd_floor(dd); }
    Mtbdd Ceil() const { return mtbdd_ceil(dd); }
#endif
    Mtbdd Min(const Mtbdd &g) const { return mtbdd_min(dd, g.dd); }
    Mtbdd Max(const Mtbdd &g) const { return mtbdd_max(dd, g.dd); }
    /** `g` where this Boolean function holds, and `h` elsewhere. */
    Mtbdd Ite(const Mtbdd &g, const Mtbdd &h) const { return mtbdd_ite(dd, g.dd, h.dd); }
    Mtbdd Apply(const Mtbdd &g, mtbdd_apply_op op) const { return mtbdd_apply(dd, g.dd, op); }
    Mtbdd UApply(mtbdd_uapply_op op, size_t parameter) const { return mtbdd_uapply(dd, op, parameter); }

    bool operator==(const Mtbdd &g) const { return dd == g.dd; }
    bool operator!=(const Mtbdd &g) const { return dd != g.dd; }
    /* The two negations are for Boolean functions only. */
    Mtbdd operator!() const { return mtbdd_not(dd); }
    Mtbdd operator~() const { return mtbdd_not(dd); }
    Mtbdd operator+(const Mtbdd &g) const { return Plus(g); }
    Mtbdd operator-(const Mtbdd &g) const { return mtbdd_minus(dd, g.dd); }
    Mtbdd operator*(const Mtbdd &g) const { return Times(g); }
    Mtbdd &operator+=(const Mtbdd &g) { return *this = *this + g; }
    Mtbdd &operator-=(const Mtbdd &g) { return *this = *this - g; }
    Mtbdd &operator*=(const Mtbdd &g) { return *this = *this * g; }

    Mtbdd Abstract(const BddSet &variables, mtbdd_abstract_op op) const { return mtbdd_abstract(dd, raw(variables), op); }
    Mtbdd AbstractPlus(const BddSet &variables) const { return mtbdd_abstract_plus(dd, raw(variables)); }
    Mtbdd AbstractTimes(const BddSet &variables) const { return mtbdd_abstract_times(dd, raw(variables)); }
    Mtbdd AbstractMin(const BddSet &variables) const { return mtbdd_abstract_min(dd, raw(variables)); }
    Mtbdd AbstractMax(const BddSet &variables) const { return mtbdd_abstract_max(dd, raw(variables)); }
#ifndef SYLVAN_NO_ADDITIONS
    /** True at one value of `variables` where this is smallest, or largest, for each value of the others. */
    Bdd AbstractMinRepresentative(const BddSet &variables) const { return mtbdd_min_abstract_representative(dd, raw(variables)); }
    Bdd AbstractMaxRepresentative(const BddSet &variables) const { return mtbdd_max_abstract_representative(dd, raw(variables)); }
#endif
    /** The sum over `variables` of this times `g`, as in a matrix product. */
    Mtbdd AndExists(const Mtbdd &g, const BddSet &variables) const { return mtbdd_and_exists(dd, g.dd, raw(variables)); }

#ifndef SYLVAN_NO_ADDITIONS
    /** The points where both have a value, and the comparison holds. */
    Bdd Equals(const Mtbdd &g) const { return mtbdd_equals(dd, g.dd); }
    Bdd Less(const Mtbdd &g) const { return mtbdd_less_as_bdd(dd, g.dd); }
    Bdd LessOrEqual(const Mtbdd &g) const { return mtbdd_less_or_equal_as_bdd(dd, g.dd); }
    Bdd Greater(const Mtbdd &g) const { return mtbdd_greater_as_bdd(dd, g.dd); }
    Bdd GreaterOrEqual(const Mtbdd &g) const { return mtbdd_greater_or_equal_as_bdd(dd, g.dd); }
#endif

    /** True where the leaf is at least `value`, or for the strict forms, above it. */
    Bdd BddThreshold(double value) const { return mtbdd_threshold_double(dd, value); }
    Bdd BddStrictThreshold(double value) const { return mtbdd_strict_threshold_double(dd, value); }
    Mtbdd MtbddThreshold(double value) const { return BddThreshold(value); }
    Mtbdd MtbddStrictThreshold(double value) const { return BddStrictThreshold(value); }

    Mtbdd Compose(const MtbddMap &map) const { return mtbdd_compose(dd, raw(map)); }
    /** Renames each variable of `from` to the one at the same place in `to`. */
    Mtbdd Permute(const std::vector<uint32_t> &from, const std::vector<uint32_t> &to) const
    {
        return Compose(MtbddMap::renaming(from, to));
    }
};

} // namespace sylvan

#endif
