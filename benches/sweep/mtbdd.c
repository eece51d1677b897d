/* Operations on MTBDDs, with built-in leaves and with GMP's rationals. */

#include "sweep.h"

#define MAKES(kind, name, ...) DEFINE(name, GRAPHS, kind, kind, 0, , return name(__VA_ARGS__))
#define GIVES(name, ...) DEFINE(name, GRAPHS, INTEGERS, NUMBER, 0, , __VA_ARGS__)
#define VISITS(name, ...) DEFINE(name, GRAPHS, INTEGERS, NUMBER, 1, , __VA_ARGS__; return calls)
/* `g` is `f` moved by a `distance`, so that the comparison has to look everywhere. */
#define COMPARES(name, distance, ...) \
    DEFINE(name, GRAPHS, DOUBLES, NUMBER, 0, o->g = mtbdd_uapply(o->f, moved_CALL, distance), return name(__VA_ARGS__))
#define ENUMERATES(first, next) \
    VISITS(next, for (MTBDD leaf = first(o->f, o->domain, o->found, NULL); leaf != mtbdd_false; \
                      leaf = next(o->f, o->domain, o->found, NULL)) calls++)

TASK_2(MTBDD, moved, MTBDD, f, size_t, distance)
{
    if (!mtbdd_isleaf(f)) return mtbdd_invalid;
    return f == mtbdd_false ? f : mtbdd_double(mtbdd_getdouble(f) + distance);
}

TASK_2(MTBDD, sum, MTBDD *, a, MTBDD *, b)
{
    if (*a == mtbdd_false || *b == mtbdd_false) return *a == mtbdd_false ? *b : *a;
    return mtbdd_isleaf(*a) && mtbdd_isleaf(*b) ? mtbdd_int64(mtbdd_getint64(*a) + mtbdd_getint64(*b)) : mtbdd_invalid;
}

TASK_3(MTBDD, sum_with_parameter, MTBDD *, a, MTBDD *, b, size_t, parameter)
{
    (void)parameter;
    return CALL(sum, a, b);
}

TASK_3(MTBDD, larger, MTBDD, a, MTBDD, b, int, skipped)
{
    return skipped ? a : mtbdd_max(a, b);
}

TASK_1(MTBDD, same, MTBDD, f)
{
    return f;
}

VOID_TASK_3(count_path, mtbdd_enum_trace_t, trace, MTBDD, leaf, void *, context)
{
    (void)trace, (void)leaf, (void)context;
    calls++;
}

TASK_2(int, count_visit, MTBDD, f, void *, context)
{
    (void)f, (void)context;
    return calls++, 1;
}

MAKES(INTEGERS, mtbdd_plus, o->f, o->g)
MAKES(INTEGERS, mtbdd_minus, o->f, o->g)
MAKES(DOUBLES, mtbdd_times, o->f, o->g)
MAKES(INTEGERS, mtbdd_min, o->f, o->g)
MAKES(INTEGERS, mtbdd_max, o->f, o->g)
MAKES(INTEGERS, mtbdd_negate, o->f)
MAKES(INTEGERS, mtbdd_cmpl, o->f)
MAKES(INTEGERS, mtbdd_apply, o->f, o->g, sum_CALL)
MAKES(INTEGERS, mtbdd_applyp, o->f, o->g, 1, sum_with_parameter_CALL, UINT64_C(1004) << 40)
MAKES(DOUBLES, mtbdd_uapply, o->f, moved_CALL, 1)
MAKES(INTEGERS, mtbdd_abstract, o->f, o->some, larger_CALL)
MAKES(DOUBLES, mtbdd_abstract_plus, o->f, o->some)
MAKES(DOUBLES, mtbdd_abstract_times, o->f, o->some)
MAKES(INTEGERS, mtbdd_abstract_min, o->f, o->some)
MAKES(INTEGERS, mtbdd_abstract_max, o->f, o->some)
MAKES(DOUBLES, mtbdd_and_abstract_plus, o->f, o->g, o->some)
MAKES(DOUBLES, mtbdd_and_abstract_max, o->f, o->g, o->some)
MAKES(INTEGERS, mtbdd_ite, o->condition, o->f, o->g)
MAKES(INTEGERS, mtbdd_compose, o->f, o->map)
MAKES(INTEGERS, mtbdd_eval_compose, o->f, o->domain, same_CALL)
MAKES(INTEGERS, mtbdd_support, o->f)
MAKES(INTEGERS, mtbdd_minimum, o->f)
MAKES(INTEGERS, mtbdd_maximum, o->f)
MAKES(INTEGERS, mtbdd_cube, o->domain, o->cube, mtbdd_int64(7))
MAKES(INTEGERS, mtbdd_union_cube, o->f, o->domain, o->cube, mtbdd_int64(7))
MAKES(DOUBLES, mtbdd_threshold_double, o->f, 2.0)
MAKES(DOUBLES, mtbdd_strict_threshold_double, o->f, 2.0)
COMPARES(mtbdd_equal_norm_d, 1, o->f, o->g, 2.0)
COMPARES(mtbdd_equal_norm_rel_d, 1, o->f, o->g, 2.0)
COMPARES(mtbdd_leq, 1, o->f, o->g)
COMPARES(mtbdd_less, 1, o->f, o->g)
COMPARES(mtbdd_geq, 1, o->g, o->f)
COMPARES(mtbdd_greater, 1, o->g, o->f)

GIVES(mtbdd_satcount, return rounded(mtbdd_satcount(o->f, o->length)))
GIVES(mtbdd_nodecount_more, return mtbdd_nodecount_more((MTBDD[]){o->f, o->g, o->h}, 3))
GIVES(mtbdd_leafcount_more, return mtbdd_leafcount_more((MTBDD[]){o->f, o->g, o->h}, 3))
GIVES(mtbdd_fprintdot, mtbdd_fprintdot(sink, o->f); return 0)
GIVES(mtbdd_fprintdot_nc, mtbdd_fprintdot_nc(sink, o->f); return 0)
GIVES(mtbdd_writer_tobinary, mtbdd_writer_tobinary(sink, &o->f, 1); return 0)
GIVES(mtbdd_writer_totext, mtbdd_writer_totext(sink, &o->f, 1); return 0)
GIVES(mtbdd_writer_add, sylvan_skiplist_t list = mtbdd_writer_start(); mtbdd_writer_add(list, o->f);
      mtbdd_writer_writebinary(sink, list); uint64_t number = mtbdd_writer_get(list, o->f); mtbdd_writer_end(list); return number)
DEFINE(mtbdd_reader_frombinary, GRAPHS, INTEGERS, INTEGERS, 0, mtbdd_writer_tobinary(o->file, &o->f, 1),
       return mtbdd_reader_frombinary(o->file, &o->g, 1) == 0 ? o->g : mtbdd_false)

ENUMERATES(mtbdd_enum_first, mtbdd_enum_next)
ENUMERATES(mtbdd_enum_all_first, mtbdd_enum_all_next)
VISITS(mtbdd_enum_par, mtbdd_enum_par(o->f, count_path_CALL, NULL))
VISITS(mtbdd_visit_seq, mtbdd_visit_seq(o->f, count_visit_CALL, NULL, NULL))
VISITS(mtbdd_visit_par, mtbdd_visit_par(o->f, count_visit_CALL, NULL, NULL))

static MTBDD rational(unsigned long numerator)
{
    mpq_t value;
    mpq_init(value);
    mpq_set_ui(value, numerator, 1);
    MTBDD leaf = mtbdd_gmp(value);
    mpq_clear(value);
    return leaf;
}

MAKES(RATIONALS, gmp_plus, o->f, o->g)
MAKES(RATIONALS, gmp_minus, o->f, o->g)
MAKES(RATIONALS, gmp_times, o->f, o->g)
MAKES(RATIONALS, gmp_divide, o->f, o->g)
MAKES(RATIONALS, gmp_min, o->f, o->g)
MAKES(RATIONALS, gmp_max, o->f, o->g)
MAKES(RATIONALS, gmp_neg, o->f)
MAKES(RATIONALS, gmp_abs, o->f)
MAKES(RATIONALS, gmp_abstract_plus, o->f, o->some)
MAKES(RATIONALS, gmp_abstract_times, o->f, o->some)
MAKES(RATIONALS, gmp_abstract_min, o->f, o->some)
MAKES(RATIONALS, gmp_abstract_max, o->f, o->some)
MAKES(RATIONALS, gmp_and_abstract_plus, o->f, o->g, o->some)
MAKES(RATIONALS, gmp_and_abstract_max, o->f, o->g, o->some)
MAKES(RATIONALS, gmp_threshold, o->f, rational(1))
MAKES(RATIONALS, gmp_strict_threshold, o->f, rational(1))
MAKES(RATIONALS, gmp_threshold_d, o->f, 1.0)
MAKES(RATIONALS, gmp_strict_threshold_d, o->f, 1.0)
DEFINE(mtbdd_gmp, LISTS, BOOLEAN, NUMBER, 0, ,
       for (uint32_t i = 0; i < o->length; i++) calls += mtbdd_isleaf(rational(o->values[i]));
       return calls)
