SYLVAN_BEGIN_DECLARATIONS

/** An operation has three counters: its steps, the results it has cached, and its cache hits. */
typedef enum {
    @COUNTERS@
    SYLVAN_GC_COUNT,
    LLMSSET_LOOKUP,
    SYLVAN_COUNTER_COUNTER
} Sylvan_Counters;

typedef enum { SYLVAN_GC, SYLVAN_TIMER_COUNTER } Sylvan_Timers;

/** The counts of all threads together. Times are in nanoseconds. */
typedef struct {
    uint64_t counters[SYLVAN_COUNTER_COUNTER];
    uint64_t timers[SYLVAN_TIMER_COUNTER];
    uint64_t timers_startstop[SYLVAN_TIMER_COUNTER]; /* always 0 */
} sylvan_stats_t;

SYLVAN_END_DECLARATIONS
