/* Generated from src/capi/hash by build.rs. Do not edit. */

#ifndef SYLVAN_HASH_H
#define SYLVAN_HASH_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
