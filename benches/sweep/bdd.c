/* Operations on BDDs, and on sets and maps of variables. */

#include "sweep.h"

#define MAKES(name, ...) DEFINE(name, GRAPHS, BOOLEAN, BOOLEAN, 0, , return name(__VA_ARGS__))
#define GIVES(name, ...) DEFINE(name, GRAPHS, BOOLEAN, NUMBER, 0, , __VA_ARGS__)
#define VISITS(name, result, ...) DEFINE(name, GRAPHS, BOOLEAN, result, 1, , __VA_ARGS__)
#define ON_LISTS(name, result, ...) DEFINE(name, LISTS, BOOLEAN, result, 0, , __VA_ARGS__)

VOID_TASK_4(count_assignment, void *, context, BDDVAR *, variables, uint8_t *, values, int, count)
{
    (void)context, (void)variables, (void)values, (void)count;
    calls++;
}

TASK_2(BDD, same_assignment, void *, domain, uint8_t *, values)
{
    return sylvan_cube(*(BDDSET *)domain, values);
}

static BDD negation_of_all(const Operands *o)
{
    BDD relation = sylvan_true;
    for (uint32_t i = o->length; i-- > 0;)
        relation = sylvan_and(sylvan_xor(sylvan_ithvar(o->values[i]), sylvan_ithvar(o->values[i] + 1)), relation);
    return relation;
}

MAKES(sylvan_and, o->f, o->g)
MAKES(sylvan_or, o->f, o->g)
MAKES(sylvan_xor, o->f, o->g)
MAKES(sylvan_equiv, o->f, o->g)
MAKES(sylvan_nand, o->f, o->g)
MAKES(sylvan_nor, o->f, o->g)
MAKES(sylvan_imp, o->f, o->g)
MAKES(sylvan_invimp, o->f, o->g)
MAKES(sylvan_diff, o->f, o->g)
MAKES(sylvan_less, o->f, o->g)
MAKES(sylvan_ite, o->f, o->g, o->h)
MAKES(sylvan_exists, o->f, o->some)
MAKES(sylvan_forall, sylvan_not(o->f), o->some)
MAKES(sylvan_project, o->f, o->some)
MAKES(sylvan_and_exists, o->f, o->g, o->some)
MAKES(sylvan_and_project, o->f, o->g, o->some)
MAKES(sylvan_relnext, o->f, o->relation, o->relation_domain)
MAKES(sylvan_relprev, o->relation, o->f, o->relation_domain)
MAKES(sylvan_constrain, o->f, o->g)
MAKES(sylvan_restrict, o->f, o->g)
MAKES(sylvan_compose, o->f, o->map)
MAKES(sylvan_cube, o->domain, o->cube)
MAKES(sylvan_union_cube, o->f, o->domain, o->cube)
MAKES(sylvan_sat_single, o->f, o->domain)
DEFINE(sylvan_closure, GRAPHS, BOOLEAN, BOOLEAN, 0, o->f = sylvan_and(o->f, negation_of_all(o)), return sylvan_closure(o->f))
DEFINE(sylvan_disjoint, GRAPHS, BOOLEAN, NUMBER, 0, o->g = sylvan_diff(o->g, o->f), return sylvan_disjoint(o->f, o->g))
DEFINE(sylvan_subset, GRAPHS, BOOLEAN, NUMBER, 0, o->g = sylvan_or(o->g, o->f), return sylvan_subset(o->f, o->g))
DEFINE(zdd_from_mtbdd, GRAPHS, BOOLEAN, FAMILY, 0, , return zdd_from_mtbdd(o->f, o->domain))
DEFINE(zdd_isop, GRAPHS, BOOLEAN, FAMILY, 0, , return zdd_isop(o->f, o->f, NULL))
DEFINE(zdd_cover_to_bdd, GRAPHS, BOOLEAN, BOOLEAN, 0, o->g = zdd_isop(o->f, o->f, NULL), return zdd_cover_to_bdd(o->g))
DEFINE(zdd_cover_enum_next, GRAPHS, BOOLEAN, NUMBER, 1, o->g = zdd_isop(o->f, o->f, NULL),
       int32_t *cube = (int32_t *)o->copied_values;
       for (ZDD leaf = zdd_cover_enum_first(o->g, cube); leaf != zdd_false; leaf = zdd_cover_enum_next(o->g, cube)) calls++;
       return calls)

GIVES(sylvan_satcount, return rounded(sylvan_satcount(o->f, o->domain)))
GIVES(sylvan_pathcount, return rounded(sylvan_pathcount(o->f)))
GIVES(mtbdd_nodecount, return mtbdd_nodecount(o->f))
GIVES(sylvan_sat_one, return sylvan_sat_one(o->f, o->domain, o->found))
GIVES(sylvan_sat_one_bdd, return sylvan_sat_one_bdd(o->f) != sylvan_false)
GIVES(mtbdd_test_isvalid, return mtbdd_test_isvalid(o->f))
GIVES(mtbdd_getsha, char digest[65]; mtbdd_getsha(o->f, digest); return strlen(digest))
GIVES(mtbdd_fprintsha, mtbdd_fprintsha(sink, o->f); return 0)
GIVES(sylvan_fprint, sylvan_fprint(sink, o->f); return 0)
GIVES(sylvan_serialize_tofile, sylvan_serialize_reset(); sylvan_serialize_add(o->f); sylvan_serialize_tofile(sink);
      return sylvan_serialize_get(o->f))
DEFINE(sylvan_serialize_fromfile, GRAPHS, BOOLEAN, BOOLEAN, 0,
       sylvan_serialize_reset(); o->g = sylvan_serialize_add(o->f); sylvan_serialize_tofile(o->file),
       sylvan_serialize_reset(); sylvan_serialize_fromfile(o->file); return sylvan_serialize_get_reversed(o->g))

VISITS(sylvan_enum, NUMBER, sylvan_enum(o->f, o->domain, count_assignment_CALL, NULL); return calls)
VISITS(sylvan_enum_par, NUMBER, sylvan_enum_par(o->f, o->domain, count_assignment_CALL, NULL); return calls)
VISITS(sylvan_collect, BOOLEAN, return sylvan_collect(o->f, o->domain, same_assignment_CALL, &o->domain))

ON_LISTS(mtbdd_set_from_array, BOOLEAN, return mtbdd_set_from_array(o->values + 1, o->length - 2))
ON_LISTS(mtbdd_set_to_array, NUMBER, mtbdd_set_to_array(o->f, o->copied_values); return o->copied_values[1] - o->values[0])
ON_LISTS(mtbdd_set_count, NUMBER, return mtbdd_set_count(o->f))
ON_LISTS(mtbdd_set_contains, NUMBER, return mtbdd_set_contains(o->f, o->key))
ON_LISTS(mtbdd_set_add, BOOLEAN, return mtbdd_set_add(o->f, o->key + 1))
ON_LISTS(mtbdd_set_remove, BOOLEAN, return mtbdd_set_remove(o->f, o->key))
ON_LISTS(mtbdd_set_union, BOOLEAN, return mtbdd_set_union(o->f, o->g))
ON_LISTS(mtbdd_set_minus, BOOLEAN, return mtbdd_set_minus(o->f, o->g))
ON_LISTS(mtbdd_set_next, NUMBER, uint64_t sum = 0;
         for (MTBDD set = o->f; !mtbdd_set_isempty(set); set = mtbdd_set_next(set)) sum += mtbdd_set_first(set) - o->values[0];
         return sum)
ON_LISTS(mtbdd_test_isset, NUMBER, mtbdd_test_isset(o->f); return 0)
ON_LISTS(mtbdd_map_count, NUMBER, return mtbdd_map_count(o->map))
ON_LISTS(mtbdd_map_contains, NUMBER, return mtbdd_map_contains(o->map, o->key))
ON_LISTS(mtbdd_map_add, BOOLEAN, return mtbdd_map_add(o->map, o->key + 1, mtbdd_true))
ON_LISTS(mtbdd_map_remove, BOOLEAN, return mtbdd_map_remove(o->map, o->key))
ON_LISTS(mtbdd_map_update, BOOLEAN, return mtbdd_map_update(o->map, o->other_map))
ON_LISTS(mtbdd_map_removeall, BOOLEAN, return mtbdd_map_removeall(o->map, o->g))
ON_LISTS(mtbdd_map_next, NUMBER, uint64_t sum = 0;
         for (MTBDDMAP map = o->map; !mtbdd_map_isempty(map); map = mtbdd_map_next(map))
             sum += mtbdd_map_key(map) - o->values[0] + (mtbdd_map_value(map) == mtbdd_true);
         return sum)

/* Calls that take constant time are made once for each variable. */
#define FOR_EACH(name, ...) \
    ON_LISTS(name, NUMBER, for (uint32_t i = 0; i < o->length; i++) { __VA_ARGS__; } return calls)

FOR_EACH(mtbdd_makenode, calls += mtbdd_makenode(o->values[0] - 1, mtbdd_int64(o->values[i]), o->f) != o->f)
FOR_EACH(mtbdd_ithvar, calls += mtbdd_ithvar(o->values[i]) != sylvan_nithvar(o->values[i] + 1))
FOR_EACH(mtbdd_getvar, calls += mtbdd_isleaf(mtbdd_getlow(o->f)) + (mtbdd_getvar(o->f) == o->values[i]); o->f = mtbdd_gethigh(o->f))
FOR_EACH(mtbdd_int64, calls += mtbdd_getint64(mtbdd_int64(o->values[i])) == o->values[i])
FOR_EACH(mtbdd_double, calls += mtbdd_getdouble(mtbdd_double(o->values[i])) == o->values[i])
FOR_EACH(mtbdd_fraction, MTBDD leaf = mtbdd_fraction(o->values[i], 6); calls += mtbdd_getnumer(leaf) > 0 && mtbdd_getdenom(leaf) <= 6)
FOR_EACH(mtbdd_makeleaf, MTBDD leaf = mtbdd_makeleaf(0, o->values[i]); calls += mtbdd_getvalue(leaf) > mtbdd_gettype(leaf))
FOR_EACH(mtbdd_ref, mtbdd_ref(o->f); mtbdd_deref(o->f); o->f = mtbdd_gethigh(o->f))
FOR_EACH(mtbdd_protect, mtbdd_protect(&o->g); mtbdd_unprotect(&o->g))
FOR_EACH(mtbdd_refs_push, mtbdd_refs_push(o->f); mtbdd_refs_pushptr(&o->g); mtbdd_refs_popptr(1); mtbdd_refs_pop(1))
FOR_EACH(cache_put3, uint64_t found; cache_put3(UINT64_C(1001) << 40, o->f, o->g, i, o->f);
         if (cache_get3(UINT64_C(1001) << 40, o->f, o->g, i, &found) && found != o->f) abort())
FOR_EACH(cache_put4, uint64_t found; cache_put4(UINT64_C(1002) << 40, o->f, o->g, i, o->g, o->f);
         if (cache_get4(UINT64_C(1002) << 40, o->f, o->g, i, o->g, &found) && found != o->f) abort())
FOR_EACH(cache_put6, uint64_t found, other; cache_put6(UINT64_C(1003) << 40, o->f, o->g, i, i, i, o->f, o->g);
         if (cache_get6(UINT64_C(1003) << 40, o->f, o->g, i, i, i, &found, &other) && found != o->f) abort())
