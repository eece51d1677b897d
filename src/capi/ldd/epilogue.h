/* For the two tasks below, and not for clients. */
static inline MDD lddmc_with_prefix_(MDD set, const uint32_t *prefix, size_t count)
{
    while (count > 0) set = lddmc_makenode(prefix[--count], set, lddmc_false);
    return set;
}

LACE_FUNCTION_AS_TASK(LACE_VOID, void, lddmc_sat_all_par, 5, (MDD, lddmc_enum_cb, void *, uint32_t *, size_t),
                      (lddmc_with_prefix_(lace_arg_1, lace_arg_4, lace_arg_5), lace_arg_2, lace_arg_3))
LACE_FUNCTION_AS_TASK(LACE_VALUE, MDD, lddmc_collect, 5, (MDD, lddmc_collect_cb, void *, uint32_t *, size_t),
                      (lddmc_with_prefix_(lace_arg_1, lace_arg_4, lace_arg_5), lace_arg_2, lace_arg_3))
