/* Bdd, BddSet and BddMap. Include sylvan_obj.hpp rather than this. */

#ifndef SYLVAN_OBJ_BDD_HPP
#define SYLVAN_OBJ_BDD_HPP

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "sylvan_obj_handle.hpp"

namespace sylvan {

class Bdd;

/** A set of variables. */
class BddSet : public ::sylvan_rs::Handle {
public:
    BddSet() : Handle(sylvan_true) {}
    /** The variables of a conjunction of variables. */
    BddSet(const Bdd &conjunction);

    static BddSet fromArray(const BDDVAR *variables, size_t count) { return wrap(sylvan_set_fromarray(variables, count)); }
    static BddSet fromVector(const std::vector<uint32_t> &variables) { return fromArray(variables.data(), variables.size()); }
    static BddSet fromVector(const std::vector<Bdd> &variables);

    void add(uint32_t variable) { assign(sylvan_set_add(dd, variable)); }
    void add(const BddSet &other) { assign(sylvan_set_addall(dd, other.dd)); }
    void remove(uint32_t variable) { assign(sylvan_set_remove(dd, variable)); }
    void remove(const BddSet &other) { assign(sylvan_set_removeall(dd, other.dd)); }

    bool isEmpty() const { return dd == sylvan_true; }
    bool contains(uint32_t variable) const { return sylvan_set_in(dd, variable); }
    size_t size() const { return sylvan_set_count(dd); }
    /** The topmost variable of a set that is not empty. */
    uint32_t TopVar() const { return sylvan_set_first(dd); }
    /** The set without its topmost variable. */
    BddSet Next() const { return wrap(sylvan_set_next(dd)); }
    /** The handle for the C API, which is protected while this object keeps its value. */
    BDDSET GetBDD() const { return dd; }

    /** Writes the variables in increasing order. There must be room for all. */
    void toArray(BDDVAR *variables) const { sylvan_set_toarray(dd, variables); }
    std::vector<uint32_t> toVector() const
    {
        std::vector<uint32_t> variables(size());
        toArray(variables.data());
        return variables;
    }

private:
    static BddSet wrap(BDDSET variables)
    {
        BddSet set;
        set.assign(variables);
        return set;
    }
};

/** A map from variables to the functions that `Bdd::Compose` puts in their place. */
class BddMap : public ::sylvan_rs::Map<BddMap, Bdd> {
public:
    using Map::Map;
};

/** A Boolean function. Methods that have no comment are the C function of the same meaning. */
class Bdd : public ::sylvan_rs::Handle {
public:
    /** False. */
    Bdd() : Handle(sylvan_false) {}
    Bdd(BDD handle) : Handle(handle) {}
    /** The same as `bddVar`. */
    Bdd(uint32_t variable) : Handle(sylvan_ithvar(variable)) {}

    static Bdd bddZero() { return sylvan_false; }
    static Bdd bddOne() { return sylvan_true; }
    static Bdd bddVar(uint32_t variable) { return sylvan_ithvar(variable); }
    /** The cube with `values[i]` for the i-th smallest of `variables`: 0, 1, or 2 for either. */
    static Bdd bddCube(const BddSet &variables, const uint8_t *values) { return sylvan_cube(raw(variables), values); }
    static Bdd bddCube(const BddSet &variables, const std::vector<uint8_t> &values)
    {
        require(values.size(), variables.size(), "bddCube");
        return bddCube(variables, values.data());
    }
    /** The conjunction of `variables`. */
    static Bdd VariablesCube(const std::vector<uint32_t> &variables) { return raw(BddSet::fromVector(variables)); }
    /** The conjunction of `factors`. */
    static Bdd VectorCube(const std::vector<Bdd> &factors)
    {
        Bdd product = bddOne();
        for (size_t i = factors.size(); i-- > 0;) product &= factors[i];
        return product;
    }

    /** The handle for the C API, which is protected while this object keeps its value. */
    BDD GetBDD() const { return dd; }
    bool isZero() const { return dd == sylvan_false; }
    bool isOne() const { return dd == sylvan_true; }
    bool isConstant() const { return isZero() || isOne(); }
    bool isTerminal() const { return isConstant(); }
    uint32_t TopVar() const { return sylvan_var(dd); }
    Bdd Then() const { return sylvan_high(dd); }
    Bdd Else() const { return sylvan_low(dd); }
    Bdd Support() const { return sylvan_support(dd); }
    size_t NodeCount() const { return checked(sylvan_nodecount(dd)); }

    Bdd And(const Bdd &g) const { return sylvan_and(dd, g.dd); }
    Bdd Or(const Bdd &g) const { return sylvan_or(dd, g.dd); }
    Bdd Xor(const Bdd &g) const { return sylvan_xor(dd, g.dd); }
    Bdd Nand(const Bdd &g) const { return sylvan_nand(dd, g.dd); }
    Bdd Nor(const Bdd &g) const { return sylvan_nor(dd, g.dd); }
    Bdd Xnor(const Bdd &g) const { return sylvan_equiv(dd, g.dd); }
    Bdd Ite(const Bdd &g, const Bdd &h) const { return sylvan_ite(dd, g.dd, h.dd); }
    bool Disjoint(const Bdd &g) const { return checked(sylvan_disjoint(dd, g.dd)); }
    /** Whether this implies `g`. The operators <, <=, > and >= compare in the same way. */
    bool Leq(const Bdd &g) const { return checked(sylvan_subset(dd, g.dd)); }

    bool operator==(const Bdd &g) const { return dd == g.dd; }
    bool operator!=(const Bdd &g) const { return dd != g.dd; }
    bool operator<=(const Bdd &g) const { return Leq(g); }
    bool operator>=(const Bdd &g) const { return g.Leq(*this); }
    bool operator<(const Bdd &g) const { return dd != g.dd && Leq(g); }
    bool operator>(const Bdd &g) const { return g < *this; }

    /* `*` is and, `+` is or, and `-` is and not. */
    Bdd operator!() const { return sylvan_not(dd); }
    Bdd operator~() const { return sylvan_not(dd); }
    Bdd operator&(const Bdd &g) const { return And(g); }
    Bdd operator*(const Bdd &g) const { return And(g); }
    Bdd operator|(const Bdd &g) const { return Or(g); }
    Bdd operator+(const Bdd &g) const { return Or(g); }
    Bdd operator^(const Bdd &g) const { return Xor(g); }
    Bdd operator-(const Bdd &g) const { return sylvan_diff(dd, g.dd); }
    Bdd &operator&=(const Bdd &g) { return *this = *this & g; }
    Bdd &operator*=(const Bdd &g) { return *this = *this * g; }
    Bdd &operator|=(const Bdd &g) { return *this = *this | g; }
    Bdd &operator+=(const Bdd &g) { return *this = *this + g; }
    Bdd &operator^=(const Bdd &g) { return *this = *this ^ g; }
    Bdd &operator-=(const Bdd &g) { return *this = *this - g; }

    Bdd ExistAbstract(const BddSet &variables) const { return sylvan_exists(dd, raw(variables)); }
    Bdd UnivAbstract(const BddSet &variables) const { return sylvan_forall(dd, raw(variables)); }
    Bdd AndAbstract(const Bdd &g, const BddSet &variables) const { return sylvan_and_exists(dd, g.dd, raw(variables)); }
#ifndef SYLVAN_NO_ADDITIONS
    Bdd UniqueAbstract(const BddSet &variables) const { return sylvan_unique(dd, raw(variables)); }
    Bdd PickRepresentatives(const BddSet &variables) const { return sylvan_pick_representatives(dd, raw(variables)); }
#endif

    /** The successors of this set. See `sylvan_relnext` for the form of a relation. */
    Bdd RelNext(const Bdd &relation, const BddSet &variables) const { return sylvan_relnext(dd, relation.dd, raw(variables)); }
    /** The predecessors of this set. */
    Bdd RelPrev(const Bdd &relation, const BddSet &variables) const { return sylvan_relprev(relation.dd, dd, raw(variables)); }
    Bdd Closure() const { return sylvan_closure(dd); }

#ifndef SYLVAN_NO_ADDITIONS
    /** A transition relation in parts, each with the variables that `RelNext` takes. */
    typedef std::vector<std::pair<Bdd, BddSet>> Parts;
    /** The states reachable from this set. See `sylvan_saturate` and `sylvan_reach`. */
    Bdd Saturate(const Parts &parts, sylvan_progress_cb progress = nullptr, void *context = nullptr) const
    {
        return sylvan_saturate(dd, unwrap(parts).data(), parts.size(), progress, context);
    }
    Bdd Reach(const Parts &parts, sylvan_progress_cb progress = nullptr, void *context = nullptr) const
    {
        return sylvan_reach(dd, unwrap(parts).data(), parts.size(), progress, context);
    }
    /** The states of a shortest path from this set to `targets`, as cubes over `variables`; or none. */
    std::vector<Bdd> ShortestTrace(const Bdd &targets, const BddSet &variables, const Parts &parts) const
    {
        std::unique_ptr<sylvan_trace_t, void (*)(sylvan_trace_t *)> trace(
            sylvan_shortest_trace(dd, targets.dd, raw(variables), unwrap(parts).data(), parts.size(), nullptr, nullptr),
            sylvan_trace_free);
        std::vector<Bdd> states;
        for (size_t i = 0; trace && i < trace->length; i++) {
            const uint32_t *values = trace->states + i * trace->width;
            states.push_back(bddCube(variables, std::vector<uint8_t>(values, values + trace->width)));
        }
        return states;
    }

    Bdd Cofactor(const Bdd &cube) const { return sylvan_cofactor(dd, cube.dd); }
    /** The value where the i-th smallest of `variables` is `values[i]`. */
    bool Eval(const BddSet &variables, const std::vector<uint8_t> &values) const
    {
        require(values.size(), variables.size(), "Eval");
        return sylvan_eval(dd, raw(variables), values.data()) == sylvan_true;
    }
#endif
    Bdd Constrain(const Bdd &care) const { return sylvan_constrain(dd, care.dd); }
    Bdd Restrict(const Bdd &care) const { return sylvan_restrict(dd, care.dd); }
    Bdd Compose(const BddMap &map) const { return sylvan_compose(dd, raw(map)); }
    /** Renames each variable of `from` to the one at the same place in `to`. */
    Bdd Permute(const std::vector<uint32_t> &from, const std::vector<uint32_t> &to) const
    {
        return Compose(BddMap::renaming(from, to));
    }

    double SatCount(const BddSet &variables) const { return checked(sylvan_satcount(dd, raw(variables))); }
    double SatCount(size_t variable_count) const { return checked(mtbdd_satcount(dd, variable_count)); }
#ifndef SYLVAN_NO_ADDITIONS
    /** The exact count, in decimal digits. */
    std::string SatCountExact(const BddSet &variables) const
    {
        return std::unique_ptr<char, void (*)(void *)>(sylvan_satcount_decimal(dd, raw(variables)), free).get();
    }

    /** A uniformly random satisfying value for each of `variables`; or no values if this is false. */
    std::vector<uint8_t> Sample(const BddSet &variables, uint64_t seed) const
    {
        std::vector<uint8_t> values(variables.size());
        if (!sylvan_sample(dd, raw(variables), seed, 1, values.data())) values.clear();
        return values;
    }
#endif
    /** A random path to true, as a cube; or false if there is none. */
    Bdd PickOneCube() const { return sylvan_sat_one_bdd(dd); }
    /** Writes a satisfying value for each of `variables`, unless this is false. */
    void PickOneCube(const BddSet &variables, uint8_t *values) const { sylvan_sat_one(dd, raw(variables), values); }
    /** A satisfying value for each of `variables`; or no values if this is false. */
    std::vector<bool> PickOneCube(const BddSet &variables) const
    {
        std::vector<uint8_t> values(variables.size());
        if (!sylvan_sat_one(dd, raw(variables), values.data())) values.clear();
        return std::vector<bool>(values.begin(), values.end());
    }

    /** This or the cube that `bddCube` would make. */
    Bdd UnionCube(const BddSet &variables, const uint8_t *values) const { return sylvan_union_cube(dd, raw(variables), values); }
    Bdd UnionCube(const BddSet &variables, const std::vector<uint8_t> &values) const
    {
        require(values.size(), variables.size(), "UnionCube");
        return UnionCube(variables, values.data());
    }

    void PrintDot(FILE *out) const { sylvan_fprintdot(out, dd); }
    /** Writes 64 hexadecimal digits and a terminating zero. */
    void GetShaHash(char *digest) const { sylvan_getsha(dd, digest); }
    std::string GetShaHash() const
    {
        char digest[65];
        GetShaHash(digest);
        return digest;
    }

private:
#ifndef SYLVAN_NO_ADDITIONS
    static std::vector<sylvan_part_t> unwrap(const Parts &parts)
    {
        std::vector<sylvan_part_t> handles;
        for (const auto &part : parts) handles.push_back({raw(part.first), raw(part.second)});
        return handles;
    }
#endif
};

inline BddSet::BddSet(const Bdd &conjunction) : Handle(conjunction.GetBDD()) {}

inline BddSet BddSet::fromVector(const std::vector<Bdd> &variables)
{
    return Bdd::VectorCube(variables);
}

} // namespace sylvan

#endif
