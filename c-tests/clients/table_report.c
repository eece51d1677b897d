/* Sylvan 1.12's handler for a full table, from C. */

#include "check.h"

static void report(const char *kind, size_t filled, size_t total)
{
    _exit(strcmp(kind, "MDD") == 0 && total == 4096 && filled > total / 2 && filled <= total ? 0 : 3);
}

int main(void)
{
    lace_start(2, 0);
    sylvan_set_sizes(4096, 4096, 4096, 4096);
    sylvan_init_package();
    sylvan_set_table_full_handler(NULL);
    sylvan_set_table_full_handler(report);
    for (uint32_t value = 0; value < 5000; value++) lddmc_ref(lddmc_cube(&value, 1));
    return 4;
}
