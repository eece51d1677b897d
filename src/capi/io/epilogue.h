/* Sylvan's macros take a second argument and ignore it. These take one argument or two. */
#define SYLVAN_FIRST_ARGUMENT(first, ...) first
#define mtbdd_printdot(...) mtbdd_printdot(SYLVAN_FIRST_ARGUMENT(__VA_ARGS__, 0))
#define mtbdd_printdot_nc(...) mtbdd_printdot_nc(SYLVAN_FIRST_ARGUMENT(__VA_ARGS__, 0))
#define sylvan_printdot(...) sylvan_printdot(SYLVAN_FIRST_ARGUMENT(__VA_ARGS__, 0))
