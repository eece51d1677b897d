//! The exports of `sylvan_nodes.h`: reading and writing the bytes of nodes.

use crate::capi::prelude::*;
use crate::engine::{Edge, forest};

/// Converts between a family's C struct and the table's node.
macro_rules! node_struct {
    ($name:ident) => {
        impl $name {
            fn get(&self) -> Node {
                Node { a: self.a, b: self.b }
            }

            fn set(&mut self, Node { a, b }: Node) {
                *self = Self { a, b };
            }
        }
    };
}

mod ldd;
mod mtbdd;
mod zdd;

fn address_of<T>(name: &str, edge: impl Edge) -> *mut T {
    let offset = edge.index() as usize;
    accessor(name, edge, || forest().table.address().cast::<T>().wrapping_add(offset))
}

fn has(word: u64, bit: u64) -> c_int {
    (word & bit != 0).into()
}

fn with(word: u64, bit: u64, is_set: bool) -> u64 {
    if is_set { word | bit } else { word & !bit }
}
