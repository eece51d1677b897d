//! Leaves of any type, clients' own included, on their way to and from a file.

use std::io;

use super::stream::Stream;
use crate::capi::mt::registry::sylvan_mt_hash;
use crate::capi::mt::values;
use crate::capi::prelude::*;
use crate::engine::leaf_types::LeafType;
use crate::io::{Fault, Leaf, Leaves};
use crate::mtbdd::leaf;

fn in_memory(leaf: Leaf) -> leaf::Leaf {
    leaf::Leaf { kind: leaf.leaf_type, value: leaf.value }
}

/// Leaves of every type. It has the values that it has read and that the table copies.
#[derive(Default)]
pub(super) struct AnyType(Vec<(unsafe extern "C-unwind" fn(u64), u64)>);

impl Leaves<Stream> for AnyType {
    fn read(&mut self, input: &mut Stream, leaf: &mut Leaf) -> Result<(), Fault> {
        let Some(LeafType { hash, create, destroy, read_binary, .. }) =
            LeafType::find(leaf.leaf_type)
        else {
            return Leaf::built_in(input, leaf);
        };
        // The bits of a value that must be copied are a pointer, which a file cannot vouch for.
        if create.is_some() && read_binary.is_none() {
            return Err(Fault::LeafValue);
        }
        // SAFETY: a stream's file is open.
        if unsafe { values::sylvan_mt_read_binary(leaf.leaf_type, &mut leaf.value, input.file()) }
            != 0
        {
            return Err(Fault::LeafValue);
        }
        let is_copied = hash.is_some() && create.is_some();
        self.0.extend(destroy.filter(|_| is_copied).map(|destroy| (destroy, leaf.value)));
        Ok(())
    }

    fn make(&self, cx: &Context, leaf: Leaf) -> Bdd {
        values::make_leaf(cx, in_memory(leaf))
    }
}

impl Drop for AnyType {
    fn drop(&mut self) {
        // SAFETY: each value was made by a read, and the table has its own copy.
        self.0.iter().for_each(|&(destroy, value)| unsafe { destroy(value) });
    }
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
    // SAFETY: the value is that of a leaf in the table.
    LeafType::of(leaf_type)
        .hash
        .map_or(value, |_| unsafe { sylvan_mt_hash(leaf_type, value, value) })
}
