//! The exports of `sylvan_gmp.h`. The built-in arithmetic knows GMP leaves, so it does the work.

mod arithmetic;
mod leaves;
mod operators;

/// Declared here, where the header generator does not look: `gmp.h` has this name.
type mpq_ptr = *mut gmp_mpfr_sys::gmp::mpq_t;
