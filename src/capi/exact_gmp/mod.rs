//! The exports of `sylvan_exact_gmp.h`.

mod counts;

/// Declared by `gmp.h`. It is in this file so that our header does not repeat it.
type mpz_ptr = *mut gmp_mpfr_sys::gmp::mpz_t;
