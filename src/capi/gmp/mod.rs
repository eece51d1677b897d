//! The exports of `sylvan_gmp.h`.
