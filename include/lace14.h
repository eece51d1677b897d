/* Lace's name for the variant of lace.h with larger tasks. Here it is the same. */

#include "lace.h"
