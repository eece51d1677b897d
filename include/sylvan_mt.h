/* Generated from src/capi/mt by build.rs. Do not edit. */

#ifndef SYLVAN_MT_H
#define SYLVAN_MT_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
