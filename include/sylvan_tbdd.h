/* Generated from src/capi/tbdd by build.rs. Do not edit. */

#ifndef SYLVAN_TBDD_H
#define SYLVAN_TBDD_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
