/* The classes throw where a C function would return an error, and a callback may not throw. */

#include <sylvan_obj.hpp>

#include "check.h"

template <class Action> static int code_thrown_by(Action action)
{
    try {
        action();
    } catch (const sylvan_exception &error) {
        return error.what()[0] != '\0' ? error.code() : -1;
    }
    return 0;
}

static void test_methods_throw(void)
{
    sylvan_return_errors(1);
    size_t protected_before = mtbdd_count_protected();
    {
        Bdd a = Bdd::bddVar(0), b = Bdd::bddVar(1), both = a & b;
        CHECK(code_thrown_by([] { Bdd::bddVar(1 << 24); }) == SYLVAN_ERROR_ARGUMENT);
        CHECK(code_thrown_by([&] { both.SatCount(BddSet(a)); }) == SYLVAN_ERROR_ARGUMENT);
        sylvan_interrupt();
        CHECK(code_thrown_by([&] { a ^= b; }) == SYLVAN_ERROR_INTERRUPTED);
        CHECK(a == Bdd::bddVar(0) && both.SatCount(2) == 1 && sylvan_take_error() == 0);
    }
    CHECK(mtbdd_count_protected() == protected_before);
    sylvan_return_errors(0);
}

TASK_2(MTBDD, throwing, MTBDD, dd, size_t, unused)
{
    if (mtbdd_isleaf(dd) && unused == 0) throw 1;
    return mtbdd_invalid;
}

template <unsigned WORKERS> static void throw_in_a_callback(void)
{
    start_library(WORKERS);
    code_thrown_by([] { mtbdd_uapply(sylvan_xor(Bdd::bddVar(0).GetBDD(), sylvan_ithvar(1)), TASK(throwing), 0); });
}

VOID_TASK_0(throwing_task) { throw 1; }

static void throw_in_a_task(void)
{
    start_library(2);
    RUN(throwing_task);
}

int main()
{
    CHECK(is_refused(throw_in_a_callback<1>, "exception") && is_refused(throw_in_a_callback<4>, "exception"));
    CHECK(is_refused(throw_in_a_task, "exception"));
    in_every_mode(test_methods_throw);
}
