/* The build options of Lace, which are fixed here. */

#ifndef LACE_CONFIG_H
#define LACE_CONFIG_H

/* The API is the union of Lace 1.4 to 1.9. */
#define LACE_VERSION_MAJOR 1
#define LACE_VERSION_MINOR 9
#define LACE_VERSION_PATCH 0

/* The bytes that a task's slot has for its arguments, and for its result. */
#undef LACE_TASKSIZE
#define LACE_TASKSIZE 48

#define LACE_BACKOFF 1
#define LACE_COUNT_EVENTS 0
#define LACE_COUNT_SPLITS 0
#define LACE_COUNT_STEALS 0
#define LACE_COUNT_TASKS 0
#define LACE_MSVC 0
#define LACE_PIE_TIMES 0
#define LACE_USE_HWLOC 0
#ifndef LACE_LEAP_RANDOM
#define LACE_LEAP_RANDOM 1
#endif

#endif
