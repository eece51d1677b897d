/*
 * Parallel decision diagrams: the API of Sylvan, implemented by sylvan-rs.
 *
 * Any function that returns a diagram may collect garbage. It keeps its own arguments alive, and
 * its result stays valid until the end of the thread's next such call. To keep a diagram longer,
 * protect it: see mtbdd_protect, mtbdd_ref and mtbdd_refs_push, and their like in each family.
 */

#ifndef SYLVAN_H
#define SYLVAN_H

#include "sylvan_common.h"
#include "sylvan_stats.h"
#include "sylvan_mt.h"
#include "sylvan_mtbdd.h"
#include "sylvan_bdd.h"
#include "sylvan_ldd.h"
#include "sylvan_zdd.h"
#include "sylvan_tbdd.h"
#include "sylvan_io.h"
#include "sylvan_exact.h"
#include "sylvan_iterator.h"
#include "sylvan_reach.h"
#include "sylvan_reorder.h"

#endif
