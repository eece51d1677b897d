/* Generated from src/capi/table by build.rs. Do not edit. */

#ifndef SYLVAN_TABLE_H
#define SYLVAN_TABLE_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
