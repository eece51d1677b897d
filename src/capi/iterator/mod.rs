//! The exports of `sylvan_iterator.h`.

mod solutions;

use crate::capi::prelude::*;
use crate::exact::walk::{Lists, Paths, Subsets, Walk};

/// Opaque in `prologue.h`.
pub struct sylvan_iterator {
    family: Family,
    /// The slot of the diagram, which is a root for as long as this lives.
    root: u64,
    /// The version of the variable order that it was made in.
    order: u64,
}

enum Family {
    Bdd(Walk<Paths>),
    Mtbdd(Walk<Paths>, Box<dyn Fn(Bdd) -> bool>),
    Zdd(Walk<Subsets>),
    Ldd(Walk<Lists>),
}
