/* Another name for sylvan_int.h, which has the layout of ZDD nodes. */

#include "sylvan_int.h"
