/* Lace's variant for tasks of up to 14 arguments in 112 bytes. Here lace.h allows those too. */

#include "lace.h"

#undef LACE_TASKSIZE
#define LACE_TASKSIZE 112
