/* Generated from src/capi/exact_gmp by build.rs. Do not edit. */

#ifndef SYLVAN_EXACT_GMP_H
#define SYLVAN_EXACT_GMP_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
