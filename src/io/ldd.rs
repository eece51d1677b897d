//! LDDs in files.

use sylvan_common::files::LddRecord;

use super::{Fault, Stored};
use crate::engine::Context;
use crate::ldd::{self, Label, Ldd};

impl Stored for Ldd {
    type Record = LddRecord;

    fn children(self) -> Option<[Self; 2]> {
        let item = self.first();
        Some([item.right, item.down])
    }

    fn record(self, [right, down]: [u64; 2]) -> LddRecord {
        let label = self.first().label;
        LddRecord { value: (!label.is_copy()).then_some(label.value()), down, right }
    }

    #[inline]
    fn build(cx: &Context, record: LddRecord, edge: impl Fn(u64) -> Self) -> Result<Self, Fault> {
        let label = record.value.map_or(Label::COPY, Label::of);
        Ok(ldd::node(cx, label, edge(record.down), edge(record.right)))
    }
}
