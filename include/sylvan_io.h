/* Generated from src/capi/io by build.rs. Do not edit. */

#ifndef SYLVAN_IO_H
#define SYLVAN_IO_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
