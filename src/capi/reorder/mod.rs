//! The exports of `sylvan_reorder.h`.

mod sifting;
mod structure;
mod zdd;

pub(super) use sifting::describe;
