/* Generated from src/capi/exact by build.rs. Do not edit. */

#ifndef SYLVAN_EXACT_H
#define SYLVAN_EXACT_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
