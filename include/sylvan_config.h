/* The version of the API, and Sylvan's build options, which are fixed here. */

#ifndef SYLVAN_CONFIG_H
#define SYLVAN_CONFIG_H

#define SYLVAN_VERSION_MAJOR 1
#define SYLVAN_VERSION_MINOR 12
#define SYLVAN_VERSION_PATCH 8

/* Defined by this implementation only. */
#define SYLVAN_RS 1
#include "sylvan_rs_version.h"

/* sylvan.pc sets this to 1 for a library built with STATS=1. */
#ifndef SYLVAN_STATS
#define SYLVAN_STATS 0
#endif

#ifndef CACHE_MASK
#define CACHE_MASK 1
#endif
#ifndef LLMSSET_MASK
#define LLMSSET_MASK 1
#endif
#ifndef SYLVAN_SIZE_FIBONACCI
#define SYLVAN_SIZE_FIBONACCI 0
#endif
#ifndef SYLVAN_USE_MMAP
#define SYLVAN_USE_MMAP 1
#endif
#ifndef SYLVAN_AGGRESSIVE_RESIZE
#define SYLVAN_AGGRESSIVE_RESIZE 1
#endif

#endif
