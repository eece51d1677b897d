/* Generated from src/capi/reorder by build.rs. Do not edit. */

#ifndef SYLVAN_REORDER_H
#define SYLVAN_REORDER_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
