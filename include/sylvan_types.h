/* Handles and their constants. Include sylvan.h rather than this. */

#ifndef SYLVAN_TYPES_H
#define SYLVAN_TYPES_H

#include "lace.h"
#include "sylvan_config.h"
#include "sylvan_platform.h"
#include "sylvan_tls.h"

/*
 * A client may define these before it includes any header:
 *
 *     SYLVAN_GLOBAL_API     in C++, the C API is outside the namespace `sylvan`
 *     SYLVAN_NO_ADDITIONS   only Sylvan's own names are declared, and the others are the client's
 */
#if defined(__cplusplus) && defined(SYLVAN_GLOBAL_API)
#define SYLVAN_BEGIN_DECLARATIONS extern "C" {
#define SYLVAN_END_DECLARATIONS }
#elif defined(__cplusplus)
#define SYLVAN_BEGIN_DECLARATIONS namespace sylvan { extern "C" {
#define SYLVAN_END_DECLARATIONS } }
#else
#define SYLVAN_BEGIN_DECLARATIONS
#define SYLVAN_END_DECLARATIONS
#endif

/* A body for the compiler to inline. The function's address is still that of the library's. */
#define SYLVAN_INLINE extern __inline __attribute__((gnu_inline))

SYLVAN_BEGIN_DECLARATIONS

/* A handle has a node's index in bits 0 to 39. Bit 63 negates a BDD. */
typedef uint64_t MTBDD;
typedef uint64_t MDD;
typedef uint64_t ZDD;
typedef MTBDD BDD;
/* A set of variables is their conjunction. */
typedef MTBDD BDDSET;
/* Maps go from variables to diagrams. */
typedef MTBDD MTBDDMAP;
typedef MTBDDMAP BDDMAP;
typedef ZDD ZDDMAP;
/* Below 2^24. */
typedef uint32_t BDDVAR;

#ifndef SYLVAN_NO_ADDITIONS

typedef uint64_t TBDD;

#endif

static const MTBDD mtbdd_complement LACE_UNUSED = UINT64_C(1) << 63;
static const MTBDD mtbdd_false LACE_UNUSED = 0;
static const MTBDD mtbdd_true LACE_UNUSED = UINT64_C(1) << 63;
static const MTBDD mtbdd_invalid LACE_UNUSED = ~UINT64_C(0);

static const BDD sylvan_complement LACE_UNUSED = UINT64_C(1) << 63;
static const BDD sylvan_false LACE_UNUSED = 0;
static const BDD sylvan_true LACE_UNUSED = UINT64_C(1) << 63;
static const BDD sylvan_invalid LACE_UNUSED = ~UINT64_C(0);

static const MDD lddmc_false LACE_UNUSED = 0;
static const MDD lddmc_true LACE_UNUSED = 1;

SYLVAN_END_DECLARATIONS

#endif
