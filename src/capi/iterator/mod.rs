//! The exports of `sylvan_iterator.h`.

mod solutions;

use crate::capi::prelude::*;
use crate::engine::Handle;
use crate::exact::walk::{Lists, Paths, Subsets, Walk};

/// Opaque in `prologue.h`.
pub struct sylvan_iterator {
    family: Family,
    _diagram: Handle,
    /// The version of the variable order that it was made in.
    order: u64,
}

enum Family {
    Bdd(Walk<Paths>),
    Mtbdd(Walk<Paths>, Box<dyn Fn(Bdd) -> bool>),
    Zdd(Walk<Subsets>),
    Ldd(Walk<Lists>),
}
