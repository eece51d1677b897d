/* Generated from src/capi/reach by build.rs. Do not edit. */

#ifndef SYLVAN_REACH_H
#define SYLVAN_REACH_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
