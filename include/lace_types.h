/* The types of the scheduler. Include lace.h rather than this. */

#ifndef LACE_TYPES_H
#define LACE_TYPES_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "lace_config.h"
#include "lace_portable.h"

#ifdef __cplusplus
#define LACE_BEGIN_DECLARATIONS extern "C" {
#define LACE_END_DECLARATIONS }
#else
#define LACE_BEGIN_DECLARATIONS
#define LACE_END_DECLARATIONS
#endif

LACE_BEGIN_DECLARATIONS

struct _WorkerP;

/** One spawned call: its function, who has taken it, and its arguments or its result. */
typedef struct __attribute__((may_alias, aligned(16))) _Task {
    void (*f)(struct _WorkerP *, struct _Task *head, struct _Task *task);
    uintptr_t thief;
    char d[48];
} Task;

/** A worker. Clients may read `worker` and `pu`; the rest is for the macros of lace.h. */
typedef struct _WorkerP {
    Task *head;  /* the first free slot */
    Task *split; /* tasks below this have been offered to thieves */
    Task *end;
    uint64_t rng;
    char relinked[24];
    int worker; /* from 0 up to lace_workers() */
    int pu;     /* always -1 */
    char padding[128 - 3 * sizeof(Task *) - sizeof(uint64_t) - 24 - 2 * sizeof(int)];
    unsigned char wanted; /* another worker is asking for a task */
} WorkerP;

LACE_END_DECLARATIONS

#endif
