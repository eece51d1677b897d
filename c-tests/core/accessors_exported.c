/* The same checks of the library's symbols, which other languages call, as of the inline bodies. */

#undef SYLVAN_NO_INLINE
#define SYLVAN_NO_INLINE
#include "accessors.c"
