//! The exports of `sylvan_hash.h`.
