//! The exports of `sylvan_stats.h`.
