/* Under a limit on the address space the tables are smaller, and the message names that limit. */

#include <sys/resource.h>

#include "check.h"

static void start_within(rlim_t bytes)
{
    CHECK(setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}) == 0);
    lace_start(2, 0);
    sylvan_set_sizes(1 << 16, (size_t)1 << 32, 1 << 16, 1 << 30);
    sylvan_init_package();
}

static BDD chain(uint32_t length)
{
    BDD result = sylvan_true;
    while (length-- > 0) result = sylvan_makenode(length, sylvan_false, result);
    return result;
}

static void outgrow_the_limit(void)
{
    start_within(60 << 20);
    chain(1 << 24);
}

static void ask_for_a_table_beyond_the_limit(void)
{
    start_within(200 << 20);
    llmsset_create(1 << 10, 1 << 30);
}

int main(void)
{
    CHECK(is_refused(outgrow_the_limit, "memory limit"));
    CHECK(is_refused(ask_for_a_table_beyond_the_limit, "cannot reserve"));
    start_within(1 << 30);
    CHECK(llmsset_get_max_size(nodes) >= 1 << 20 && llmsset_get_max_size(nodes) < 1 << 26);
    BDD all = sylvan_ref(chain(50000));
    sylvan_gc();
    CHECK(sylvan_satcount(all, all) == 1 && sylvan_nodecount(all) == 50001);
    stop_library();
}
