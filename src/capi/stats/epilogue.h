#if !SYLVAN_STATS && !defined(SYLVAN_NO_INLINE)
SYLVAN_INLINE void sylvan_stats_count(size_t counter LACE_UNUSED) {}
SYLVAN_INLINE void sylvan_stats_add(size_t counter LACE_UNUSED, size_t amount LACE_UNUSED) {}
SYLVAN_INLINE void sylvan_timer_start(size_t timer LACE_UNUSED) {}
SYLVAN_INLINE void sylvan_timer_stop(size_t timer LACE_UNUSED) {}
#endif
