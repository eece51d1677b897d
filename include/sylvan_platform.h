/* Sylvan's names for compiler attributes. */

#ifndef SYLVAN_PLATFORM_H
#define SYLVAN_PLATFORM_H

#include "lace_portable.h"

#define SYLVAN_UNUSED LACE_UNUSED
#define SYLVAN_NOINLINE LACE_NOINLINE
#define SYLVAN_NORETURN LACE_NORETURN
#define SYLVAN_ALIGN(bytes) LACE_ALIGN(bytes)
#define SYLVAN_LIKELY(x) LACE_LIKELY(x)
#define SYLVAN_UNLIKELY(x) LACE_UNLIKELY(x)
#define SYLVAN_TLS LACE_TLS

#endif
