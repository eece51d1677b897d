//! The exports of `sylvan_cache.h`.

mod entries;
mod size;
