/* Generated from src/capi/nodes by build.rs. Do not edit. */

#ifndef SYLVAN_NODES_H
#define SYLVAN_NODES_H

#include "sylvan_types.h"

SYLVAN_BEGIN_DECLARATIONS

SYLVAN_END_DECLARATIONS

#endif
