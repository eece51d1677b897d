//! The exports of `sylvan_exact.h`.
