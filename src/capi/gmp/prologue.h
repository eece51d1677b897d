#include <gmp.h>

#include "sylvan.h"
#include "sylvan_exact_gmp.h"
