/* Another name for sylvan_int.h, which has the layout of LDD nodes. */

#include "sylvan_int.h"
