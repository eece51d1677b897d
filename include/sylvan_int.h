/* For clients that write their own operations: the cache, the table and the nodes' layouts. */

#ifndef SYLVAN_INT_H
#define SYLVAN_INT_H

#include "sylvan.h"

#include "sylvan_cache.h"
#include "sylvan_hash.h"
#include "sylvan_nodes.h"
#include "sylvan_table.h"

#endif
