/* Generated from src/capi/gmp by build.rs. Do not edit. */

#ifndef SYLVAN_GMP_H
#define SYLVAN_GMP_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
