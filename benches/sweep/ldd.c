/* Operations on LDDs. */

#include "sweep.h"

#define MAKES(name, ...) DEFINE(name, VECTOR_SETS, VECTORS, VECTORS, 0, , return name(__VA_ARGS__))
#define MAKES_BY(name, ...) DEFINE(name, VECTOR_SETS, VECTORS, VECTORS, 0, , return __VA_ARGS__)
#define GIVES(name, ...) DEFINE(name, VECTOR_SETS, VECTORS, NUMBER, 0, , __VA_ARGS__)
#define VISITS(name, ...) DEFINE(name, VECTOR_SETS, VECTORS, NUMBER, 1, , __VA_ARGS__; return calls)
#define FOR_EACH(name, ...) \
    DEFINE(name, LISTS, BOOLEAN, NUMBER, 0, o->g = lddmc_cube(o->values, o->length), \
           for (uint32_t i = 0; i < o->length; i++) { __VA_ARGS__; } return calls)

VOID_TASK_3(count_vector, uint32_t *, values, size_t, length, void *, context)
{
    (void)values, (void)length, (void)context;
    calls++;
}

TASK_3(MDD, same_vector, uint32_t *, values, size_t, length, void *, context)
{
    (void)context;
    return lddmc_cube(values, length);
}

TASK_2(MDD, same_set, MDD, set, void *, context)
{
    (void)context;
    return set;
}

TASK_2(int, count_ldd_visit, MDD, set, void *, context)
{
    (void)context;
    return calls++, set > lddmc_true;
}

VOID_TASK_3(no_context, void *, child, void *, parent, int, is_down)
{
    (void)child, (void)parent, (void)is_down;
}

static lddmc_visit_callbacks_t visitor = {count_ldd_visit_CALL, NULL, no_context_CALL};

MAKES(lddmc_union, o->f, o->g)
MAKES(lddmc_minus, o->f, o->g)
MAKES(lddmc_intersect, o->f, o->g)
MAKES(lddmc_zip, o->f, o->g, &o->h)
MAKES(lddmc_match, o->f, o->guard, o->part)
MAKES(lddmc_join, o->f, o->guard, o->domain, o->kept)
MAKES(lddmc_project, o->f, o->some)
MAKES(lddmc_project_minus, o->f, o->kept, o->guard)
MAKES(lddmc_relprod, o->f, o->relation, o->relation_domain)
MAKES_BY(lddmc_relprod_read_only, lddmc_relprod(o->f, o->guard, o->guard_meta))
MAKES_BY(lddmc_relprod_write_only, lddmc_relprod(o->f, o->writes, o->writes_meta))
MAKES(lddmc_relprod_union, o->f, o->relation, o->relation_domain, o->g)
MAKES(lddmc_relprev, o->f, o->relation, o->relation_domain, o->g)
MAKES_BY(lddmc_relprev_read_only, lddmc_relprev(o->f, o->guard, o->guard_meta, o->g))
MAKES_BY(lddmc_relprev_write_only, lddmc_relprev(o->f, o->writes, o->writes_meta, o->g))
MAKES(lddmc_cube, o->values, o->length)
MAKES(lddmc_cube_copy, o->values, o->is_copy, o->length)
MAKES(lddmc_union_cube, o->f, o->values, o->length)
MAKES(lddmc_union_cube_copy, o->f, o->values, o->is_copy, o->length)
MAKES(lddmc_extendnode, o->f, o->values[0] + 1, lddmc_getdown(o->g))
MAKES(lddmc_follow, o->f, o->values[0])
MAKES(lddmc_sat_one_mdd, o->f)
DEFINE(lddmc_compose, VECTOR_SETS, VECTORS, VECTORS, 1, , return lddmc_compose(o->f, same_set_CALL, NULL, o->length - 1))
DEFINE(lddmc_collect, VECTOR_SETS, VECTORS, VECTORS, 1, , return lddmc_collect(o->f, same_vector_CALL, NULL))

GIVES(lddmc_member_cube, return lddmc_member_cube(o->f, o->values, o->length))
GIVES(lddmc_member_cube_copy, return lddmc_member_cube_copy(o->f, o->values, o->is_copy, o->length))
GIVES(lddmc_sat_one, return lddmc_sat_one(o->f, o->copied_values, o->length))
GIVES(lddmc_satcount, return rounded(lddmc_satcount(o->f)))
GIVES(lddmc_satcount_cached, return rounded(lddmc_satcount_cached(o->f)))
GIVES(lddmc_nodecount, return lddmc_nodecount(o->f))
DEFINE(lddmc_nodecount_levels, VECTOR_SETS, VECTORS, NUMBER, 0, o->found = scratch(o->length * sizeof(size_t)),
       size_t *counts = (size_t *)o->found; lddmc_nodecount_levels(o->f, counts); return counts[1])
GIVES(lddmc_getsha, char digest[65]; lddmc_getsha(o->f, digest); return strlen(digest))
GIVES(lddmc_fprintsha, lddmc_fprintsha(sink, o->f); return 0)
GIVES(lddmc_fprint, lddmc_fprint(sink, o->f); return 0)
GIVES(lddmc_serialize_tofile, lddmc_serialize_reset(); lddmc_serialize_add(o->f); lddmc_serialize_tofile(sink);
      return lddmc_serialize_get(o->f))
DEFINE(lddmc_serialize_fromfile, VECTOR_SETS, VECTORS, VECTORS, 0,
       lddmc_serialize_reset(); o->g = lddmc_serialize_add(o->f); lddmc_serialize_tofile(o->file),
       lddmc_serialize_reset(); lddmc_serialize_fromfile(o->file); return lddmc_serialize_get_reversed(o->g))

/* A picture has each list in full, even where they share their tails. */
VISITS(lddmc_fprintdot, lddmc_fprintdot(sink, o->f))
VISITS(lddmc_sat_all_nopar, lddmc_sat_all_nopar(o->f, count_vector_CALL, NULL))
VISITS(lddmc_sat_all_par, lddmc_sat_all_par(o->f, count_vector_CALL, NULL))
VISITS(lddmc_match_sat_par, lddmc_match_sat_par(o->f, o->g, o->domain, count_vector_CALL, NULL))
VISITS(lddmc_visit_seq, lddmc_visit_seq(o->f, &visitor, 8, &o->g))
VISITS(lddmc_visit_par, lddmc_visit_par(o->f, &visitor, 8, &o->g))

FOR_EACH(lddmc_makenode, o->g = lddmc_makenode(o->values[i], o->g, lddmc_false))
FOR_EACH(lddmc_make_copynode, MDD copy = lddmc_make_copynode(o->g, lddmc_false);
         calls += lddmc_iscopy(copy) && lddmc_followcopy(copy) == o->g; o->g = copy)
FOR_EACH(lddmc_getvalue, calls += lddmc_getvalue(o->g) == o->values[i] && lddmc_getright(o->g) == lddmc_false; o->g = lddmc_getdown(o->g))
FOR_EACH(lddmc_ref, lddmc_ref(o->g); lddmc_deref(o->g); o->g = lddmc_getdown(o->g))
FOR_EACH(lddmc_protect, lddmc_protect(&o->g); lddmc_unprotect(&o->g))
FOR_EACH(lddmc_refs_push, lddmc_refs_push(o->g); lddmc_refs_pushptr(&o->g); lddmc_refs_popptr(1); lddmc_refs_pop(1))
