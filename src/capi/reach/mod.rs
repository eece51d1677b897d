//! The exports of `sylvan_reach.h`.
