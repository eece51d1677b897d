/* Operations on ZDDs, and on their sets of variables. */

#include "sweep.h"

#define MAKES(name, ...) DEFINE(name, GRAPHS, FAMILY, FAMILY, 0, , return name(__VA_ARGS__))
#define GIVES(name, ...) DEFINE(name, GRAPHS, FAMILY, NUMBER, 0, , __VA_ARGS__)
#define VISITS(name, ...) DEFINE(name, GRAPHS, FAMILY, NUMBER, 1, , __VA_ARGS__; return calls)
#define ON_LISTS(name, result, ...) DEFINE(name, LISTS, FAMILY, result, 0, , __VA_ARGS__)
#define FOR_EACH(name, ...) \
    ON_LISTS(name, NUMBER, for (uint32_t i = 0; i < o->length; i++) { __VA_ARGS__; } return calls)

TASK_2(int, count_zdd_visit, ZDD, f, void *, context)
{
    (void)f, (void)context;
    return calls++, 1;
}

MAKES(zdd_and, o->f, o->g)
MAKES(zdd_or, o->f, o->g)
MAKES(zdd_diff, o->f, o->g)
MAKES(zdd_not, o->f, o->domain)
MAKES(zdd_ite, o->f, o->g, o->h, o->domain)
MAKES(zdd_exists, o->f, o->some)
MAKES(zdd_project, o->f, o->some)
MAKES(zdd_support, o->f)
MAKES(zdd_eval, o->f, o->values[0], 1)
MAKES(zdd_cube, o->domain, o->cube, zdd_true)
MAKES(zdd_union_cube, o->f, o->domain, o->cube, zdd_true)
DEFINE(zdd_extend_domain, GRAPHS, FAMILY, FAMILY, 0, o->key++; o->some = zdd_set_from_array(&o->key, 1),
       return zdd_extend_domain(o->f, o->some, 2))
DEFINE(zdd_to_mtbdd, GRAPHS, FAMILY, BOOLEAN, 0, , return zdd_to_mtbdd(o->f, o->domain))

GIVES(zdd_pathcount, return rounded(zdd_pathcount(o->f)))
GIVES(zdd_nodecount, return zdd_nodecount((ZDD[]){o->f, o->g, o->h}, 3))
GIVES(zdd_fprintdot, zdd_fprintdot(sink, o->f); return 0)
GIVES(zdd_writer_tobinary, zdd_writer_tobinary(sink, &o->f, 1); return 0)
GIVES(zdd_writer_totext, zdd_writer_totext(sink, &o->f, 1); return 0)
GIVES(zdd_writer_add, sylvan_skiplist_t list = zdd_writer_start(); zdd_writer_add(list, o->f);
      zdd_writer_writebinary(sink, list); uint64_t number = zdd_writer_get(list, o->f); zdd_writer_end(list); return number)
DEFINE(zdd_reader_frombinary, GRAPHS, FAMILY, FAMILY, 0, zdd_writer_tobinary(o->file, &o->f, 1),
       return zdd_reader_frombinary(o->file, &o->g, 1) == 0 ? o->g : zdd_false)

VISITS(zdd_enum_next, for (ZDD leaf = zdd_enum_first(o->f, o->domain, o->found, NULL); leaf != zdd_false;
                           leaf = zdd_enum_next(o->f, o->domain, o->found, NULL)) calls++)
VISITS(zdd_visit_seq, zdd_visit_seq(o->f, count_zdd_visit_CALL, NULL, NULL))
VISITS(zdd_visit_par, zdd_visit_par(o->f, count_zdd_visit_CALL, NULL, NULL))

ON_LISTS(zdd_set_from_array, FAMILY, return zdd_set_from_array(o->values + 1, o->length - 2))
ON_LISTS(zdd_set_to_array, NUMBER, zdd_set_to_array(o->f, o->copied_values); return o->copied_values[1] - o->values[0])
ON_LISTS(zdd_set_count, NUMBER, return zdd_set_count(o->f))
ON_LISTS(zdd_set_contains, NUMBER, return zdd_set_contains(o->f, o->key))
ON_LISTS(zdd_set_add, FAMILY, return zdd_set_add(o->f, o->key + 1))
ON_LISTS(zdd_set_remove, FAMILY, return zdd_set_remove(o->f, o->key))
ON_LISTS(zdd_set_union, FAMILY, return zdd_set_union(o->f, o->g))
ON_LISTS(zdd_set_minus, FAMILY, return zdd_set_minus(o->f, o->g))
ON_LISTS(zdd_set_to_mtbdd, BOOLEAN, return zdd_set_to_mtbdd(o->f))
DEFINE(zdd_set_from_mtbdd, LISTS, BOOLEAN, FAMILY, 0, , return zdd_set_from_mtbdd(o->f))

FOR_EACH(zdd_makenode, calls += zdd_makenode(o->values[i] - 1, zdd_false, o->f) != o->f; o->f = zdd_gethigh(o->f))
FOR_EACH(zdd_ithvar, calls += zdd_ithvar(o->values[i]) != zdd_nithvar(o->values[i] + 1))
FOR_EACH(zdd_getvar, calls += zdd_isleaf(zdd_getlow(o->f)) + (zdd_getvar(o->f) == o->values[i]); o->f = zdd_gethigh(o->f))
FOR_EACH(zdd_protect, zdd_protect(&o->g); zdd_unprotect(&o->g))
FOR_EACH(zdd_refs_push, zdd_refs_push(o->f); zdd_refs_pushptr(&o->g); zdd_refs_popptr(1); zdd_refs_pop(1))
