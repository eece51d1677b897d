//! What a caller may ask of a diagram from a file, beyond what the format guarantees.

use sylvan_common::files::{BddRecord, LddRecord};

use super::{Catalogue, Record};
use crate::bdd::Bdd;
use crate::engine::Context;
use crate::ldd::Ldd;

/// Whether every path ends in a leaf with a value, and passes no complement.
pub fn is_total(cx: &Context, f: Bdd) -> bool {
    let is_plain_node = |edge| BddRecord::position(edge).is_some() && edge & BddRecord::MARKS == 0;
    let mut nodes = Catalogue::default();
    is_plain_node(nodes.add(cx, f))
        && nodes.records().iter().all(|record| match record {
            BddRecord::Branch(branch) => is_plain_node(branch.low) && is_plain_node(branch.high),
            BddRecord::Leaf(_) => true,
        })
}

/// Whether every vector has `width` values, and no copy node.
pub fn has_width(cx: &Context, set: Ldd, width: usize) -> bool {
    let width_of = |widths: &[usize], edge| LddRecord::position(edge).map_or(0, |at| widths[at]);
    let (mut nodes, mut widths) = (Catalogue::default(), Vec::new());
    let root = nodes.add(cx, set);
    for &LddRecord { value, down, right } in nodes.records() {
        let own = width_of(&widths, down) + 1;
        if value.is_none() || right != Ldd::FALSE.0 && width_of(&widths, right) != own {
            return false;
        }
        widths.push(own);
    }
    set == Ldd::FALSE || width_of(&widths, root) == width
}
