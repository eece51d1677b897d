//! ZDDs in files.

use sylvan_common::files::{BddRecord, Branch, ZddRecord};

use super::{Fault, Stored};
use crate::engine::{Context, order};
use crate::reorder::Family;
use crate::zdd::{self, Zdd};

impl Stored for Zdd {
    type Record = ZddRecord;

    const FAMILY: Option<Family> = Some(Family::Zdd);

    #[inline]
    fn branch(record: ZddRecord) -> Option<Branch> {
        if let BddRecord::Branch(branch) = record.0 { Some(branch) } else { None }
    }

    fn children(self) -> Option<[Self; 2]> {
        (!self.is_leaf()).then(|| self.top().1)
    }

    fn record(self, [low, high]: [u64; 2]) -> ZddRecord {
        ZddRecord(match self.is_leaf() {
            true => BddRecord::Leaf(super::leaf_in(self)),
            false => BddRecord::Branch(Branch { variable: variable(self), low, high }),
        })
    }

    #[inline]
    fn build(cx: &Context, record: ZddRecord, edge: impl Fn(u64) -> Self) -> Result<Self, Fault> {
        let Branch { variable, low, high } = Self::branch(record).ok_or(Fault::LeafType)?;
        let built =
            zdd::any_order::node(cx, order::zdd().level_of(variable), edge(low), edge(high));
        if built == Zdd::INVALID { Err(Fault::VariableOrder) } else { Ok(built) }
    }
}

/// The variable of a node that is no leaf. A map's nodes hold that already.
pub(super) fn variable(node: Zdd) -> u32 {
    let is_entry = node.node().a & zdd::layout::MAP != 0;
    if is_entry { node.level() } else { order::zdd().variable_at(node.level()) }
}
