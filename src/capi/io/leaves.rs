//! Leaves of any type, clients' own included, on their way to and from a file.

use std::io;

use super::stream::Stream;
use crate::capi::mt::registry::{LeafType, sylvan_mt_hash};
use crate::capi::mt::values;
use crate::capi::prelude::*;
use crate::io::{Fault, Leaf};
use crate::mtbdd::leaf;

fn in_memory(leaf: Leaf) -> leaf::Leaf {
    leaf::Leaf { kind: leaf.leaf_type, value: leaf.value }
}

pub(super) fn read(cx: &Context, input: &mut Stream, leaf: Leaf) -> Result<Bdd, Fault> {
    let Some(callbacks) = LeafType::find(leaf.leaf_type) else {
        return crate::io::built_in_leaf(cx, input, leaf);
    };
    // The bits of a value that must be copied are a pointer, which a file cannot vouch for.
    if callbacks.create.is_some() && callbacks.read_binary.is_none() {
        return Err(Fault::LeafValue);
    }
    // SAFETY: a stream's file is open.
    unsafe { values::read_leaf(cx, in_memory(leaf), input.file()) }.ok_or(Fault::LeafValue)
}

pub(super) fn write(output: &mut Stream, leaf: Leaf) -> io::Result<()> {
    // SAFETY: a stream's file is open, and the value is that of a live leaf.
    match unsafe { values::sylvan_mt_write_binary(leaf.leaf_type, leaf.value, output.file()) } {
        0 => Ok(()),
        _ => Err(io::Error::other(format!("the callback of leaf type {} failed", leaf.leaf_type))),
    }
}

pub(super) fn text(leaf: Leaf, is_complemented: bool) -> String {
    let bytes = values::leaf_text(in_memory(leaf), is_complemented).unwrap_or_default();
    String::from_utf8_lossy(&bytes).into_owned()
}

/// What a digest takes for the leaf's value.
pub(super) fn hash(Leaf { leaf_type, value }: Leaf) -> u64 {
    LeafType::of(leaf_type).hash.map_or(value, |_| sylvan_mt_hash(leaf_type, value, value))
}
