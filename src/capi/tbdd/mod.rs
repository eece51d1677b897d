//! The exports of `sylvan_tbdd.h`.
