//! BDDs and MTBDDs in files.

use sylvan_common::files::{BddRecord, Branch};

use super::{Fault, Stored};
use crate::bdd::{self, Bdd, Split, layout};
use crate::engine::{Context, Op, order};
use crate::reorder::Family;

impl Stored for Bdd {
    type Record = BddRecord;

    const FAMILY: Option<Family> = Some(Family::Bdd);

    #[inline]
    fn branch(record: BddRecord) -> Option<Branch> {
        if let BddRecord::Branch(branch) = record { Some(branch) } else { None }
    }

    fn children(self) -> Option<[Self; 2]> {
        (!self.is_leaf()).then(|| self.top().1)
    }

    fn record(self, [low, high]: [u64; 2]) -> BddRecord {
        match self.is_leaf() {
            true => BddRecord::Leaf(super::leaf_in(self)),
            false => BddRecord::Branch(Branch { variable: variable(self), low, high }),
        }
    }

    #[inline]
    fn build(cx: &Context, record: BddRecord, edge: impl Fn(u64) -> Self) -> Result<Self, Fault> {
        let Branch { variable, low, high } = Self::branch(record).ok_or(Fault::LeafType)?;
        let built = decide(cx, order::level_of(variable), [edge(low), edge(high)]);
        if built == Bdd::INVALID { Err(Fault::VariableOrder) } else { Ok(built) }
    }
}

/// The variable of a node that is no leaf. A map's nodes hold that already.
pub(super) fn variable(node: Bdd) -> u32 {
    if node.node().a & layout::MAP == 0 { order::variable_at(node.level()) } else { node.level() }
}

/// If the variable at `level` then `high` else `low`, wherever in the order their variables are.
/// It is invalid if it meets that same variable in them, which no order allows.
#[inline]
fn decide(cx: &Context, level: u32, [low, high]: [Bdd; 2]) -> Bdd {
    let top = low.level().min(high.level());
    if level < top || low == high {
        bdd::node(cx, level, low, high)
    } else if level == top {
        Bdd::INVALID
    } else {
        decide_below(cx, level, [low, high])
    }
}

fn decide_below(cx: &Context, level: u32, [low, high]: [Bdd; 2]) -> Bdd {
    static DECIDE: Op = Op::new("MTBDD_ITE");
    cx.memo(&DECIDE, (bdd::literal(cx, level), low, high), move |cx| {
        let split = Split::of([low, high]);
        match cx.fork(|cx| decide(cx, level, split.low), |cx| decide(cx, level, split.high)) {
            (Bdd::INVALID, _) | (_, Bdd::INVALID) => Bdd::INVALID,
            (low, high) => bdd::node(cx, split.level, low, high),
        }
    })
}
