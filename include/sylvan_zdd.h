/* Generated from src/capi/zdd by build.rs. Do not edit. */

#ifndef SYLVAN_ZDD_H
#define SYLVAN_ZDD_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
