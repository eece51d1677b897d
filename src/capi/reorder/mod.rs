//! The exports of `sylvan_reorder.h`.

mod sifting;
mod structure;
