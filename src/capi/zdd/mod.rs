//! The exports of `sylvan_zdd.h`.
