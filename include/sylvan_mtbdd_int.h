/* Another name for sylvan_int.h, which has the layout of MTBDD nodes. */

#include "sylvan_int.h"
