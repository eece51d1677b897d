//! ZDDs in files.

use sylvan_common::files::{BddRecord, Branch, ZddRecord};

use super::{Fault, Stored};
use crate::engine::Context;
use crate::zdd::{self, Zdd};

impl Stored for Zdd {
    type Record = ZddRecord;

    fn children(self) -> Option<[Self; 2]> {
        (!self.is_leaf()).then(|| self.top().1)
    }

    fn record(self, [low, high]: [u64; 2]) -> ZddRecord {
        ZddRecord(match self.is_leaf() {
            true => BddRecord::Leaf(super::leaf_in(self)),
            false => BddRecord::Branch(Branch { variable: self.variable(), low, high }),
        })
    }

    #[inline]
    fn build(cx: &Context, record: ZddRecord, edge: impl Fn(u64) -> Self) -> Result<Self, Fault> {
        let BddRecord::Branch(Branch { variable, low, high }) = record.0 else {
            return Err(Fault::LeafType);
        };
        Ok(zdd::node(cx, variable, edge(low), edge(high)))
    }
}
