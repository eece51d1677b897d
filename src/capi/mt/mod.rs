//! The exports of `sylvan_mt.h`.
