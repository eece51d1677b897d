#include <gmp.h>

#include "sylvan.h"
