/** Sylvan 1.12's handler. `kind` is "BDD", "MDD", "ZDD" or "TBDD", and the counts are of slots. */
typedef void (*sylvan_table_report_cb)(const char *kind, size_t filled, size_t total);

#ifdef __cplusplus
/* A template, so that a null pointer goes to the other function. */
extern "C++" template <class = void> void sylvan_set_table_full_handler(sylvan_table_report_cb handler)
{
    sylvan_set_table_full_handler(reinterpret_cast<sylvan_table_full_cb>(handler));
}
#else
#define sylvan_set_table_full_handler(handler) \
    sylvan_set_table_full_handler(__extension__ _Generic((handler), \
        sylvan_table_report_cb: (sylvan_table_full_cb)(uintptr_t)(handler), default: (handler)))
#endif
