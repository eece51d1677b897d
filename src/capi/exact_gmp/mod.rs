//! The exports of `sylvan_exact_gmp.h`.
