#include "sylvan_table.h"
