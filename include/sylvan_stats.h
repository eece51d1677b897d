/* Generated from src/capi/stats by build.rs. Do not edit. */

#ifndef SYLVAN_STATS_H
#define SYLVAN_STATS_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
