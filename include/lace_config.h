/* The build options of Lace, which are fixed here. */

#ifndef LACE_CONFIG_H
#define LACE_CONFIG_H

/* The API is the union of Lace 1.4 to 1.6. */
#define LACE_VERSION_MAJOR 1
#define LACE_VERSION_MINOR 6
#define LACE_VERSION_PATCH 3

/* The bytes that a task has for its arguments, and for its result. */
#undef LACE_TASKSIZE
#define LACE_TASKSIZE 48

#define LACE_COUNT_EVENTS 0

#endif
