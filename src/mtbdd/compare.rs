//! Comparing values: at each point, which gives a BDD, or at all points at once.

use std::cmp::Ordering;

use super::apply::Operator;
use super::arithmetic::are_leaves;
use super::{calculate, leaf};
use crate::bdd::{Bdd, Split};
use crate::engine::fail;
use crate::engine::{Cached, Context, Key, Op};

/// As an operator, it gives the points where both operands are defined and so related.
#[derive(Clone, Copy)]
pub enum Relation {
    Less,
    AtMost,
    AtLeast,
    Greater,
    Equal,
}

impl Relation {
    fn accepts(self, order: Option<Ordering>) -> bool {
        order.is_some_and(|order| match self {
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::AtLeast => order.is_ge(),
            Self::Greater => order.is_gt(),
            Self::Equal => order.is_eq(),
        })
    }

    /// Whether the operands are so related at some point where both are defined.
    pub fn holds_somewhere(self, cx: &Context, operands: [Bdd; 2]) -> bool {
        static NOWHERE: Op = Op::new("MTBDD_APPLY");
        !everywhere(cx, &NOWHERE, self as u64, operands, &|operands| match operands {
            [Bdd::FALSE, _] | [_, Bdd::FALSE] => Some(true),
            _ => are_leaves(operands).then(|| !self.accepts(calculate::compare(operands))),
        })
    }

    /// Whether the operands are so related wherever both are defined.
    pub fn holds(self, cx: &Context, operands: [Bdd; 2]) -> bool {
        static OPS: [Op; 5] = [
            Op::new("MTBDD_LESS"),
            Op::new("MTBDD_LEQ"),
            Op::new("MTBDD_GEQ"),
            Op::new("MTBDD_GREATER"),
            Op::new("MTBDD_EQUAL"),
        ];
        everywhere(cx, &OPS[self as usize], 0, operands, &|operands| match operands {
            [Bdd::FALSE, _] | [_, Bdd::FALSE] => Some(true),
            // A diagram other than false is defined somewhere.
            [a, b] if a == b => Some(self.accepts(Some(Ordering::Equal))),
            _ => are_leaves(operands).then(|| self.accepts(calculate::compare(operands))),
        })
    }
}

impl Operator<2> for Relation {
    fn decide(self, _: &Context, operands: &mut [Bdd; 2]) -> Option<Bdd> {
        match *operands {
            [Bdd::FALSE, _] | [_, Bdd::FALSE] => Some(Bdd::FALSE),
            both => are_leaves(both).then(|| Bdd::constant(self.accepts(calculate::compare(both)))),
        }
    }

    fn op(self) -> impl Cached {
        static OPS: [Op; 5] = [const { Op::new("MTBDD_APPLY") }; 5];
        &OPS[self as usize]
    }
}

/// Gives the points where the operand is defined and so related to the bound.
#[derive(Clone, Copy)]
pub struct Threshold(pub Relation, pub f64);

impl Operator<1> for Threshold {
    fn decide(self, _: &Context, &mut [f]: &mut [Bdd; 1]) -> Option<Bdd> {
        let Self(relation, bound) = self;
        let is_reached =
            || f != Bdd::FALSE && relation.accepts(calculate::compare_with_double(f, bound));
        f.is_leaf().then(|| Bdd::constant(is_reached()))
    }

    fn op(self) -> impl Cached {
        static THRESHOLD: Op = Op::new("MTBDD_UAPPLY");
        &THRESHOLD
    }

    fn key(self, [f]: [Bdd; 1]) -> impl Key {
        (f, self.0 as u32, self.1)
    }
}

/// Whether two diagrams of doubles are defined at the same points, and are there equal or less than
/// `epsilon` apart. A relative distance is measured against the first.
pub fn are_close(cx: &Context, operands: [Bdd; 2], epsilon: f64, is_relative: bool) -> bool {
    static OPS: [Op; 2] = [Op::new("MTBDD_EQUAL_NORM"), Op::new("MTBDD_EQUAL_NORM_REL")];
    let op = &OPS[usize::from(is_relative)];
    everywhere(cx, op, epsilon.to_bits(), operands, &|operands| match operands {
        [a, b] if a == b => Some(true),
        [Bdd::FALSE, _] | [_, Bdd::FALSE] => Some(false),
        _ => are_leaves(operands).then(|| {
            let [a, b] = operands.map(double);
            (if is_relative { (a - b) / a } else { a - b }).abs() < epsilon
        }),
    })
}

pub(super) fn double(leaf: Bdd) -> f64 {
    let leaf::Leaf { kind, value } = calculate::contents(leaf);
    if kind != leaf::DOUBLE {
        fail!("a norm met a leaf of type {kind}; it needs doubles");
    }
    f64::from_bits(value)
}

/// Whether `decide`, which `op` and `parameter` stand for in the cache, says yes at every point.
pub(super) fn everywhere(
    cx: &Context,
    op: &Op,
    parameter: u64,
    operands @ [a, b]: [Bdd; 2],
    decide: &(impl Fn([Bdd; 2]) -> Option<bool> + Sync),
) -> bool {
    decide(operands).unwrap_or_else(|| {
        cx.memo(op, (a, b, parameter), |cx| {
            let Split { low, high, .. } = Split::of(operands);
            let half = |cx: &Context, half| everywhere(cx, op, parameter, half, decide);
            cx.fork_absorbing(false, |cx| half(cx, low), |cx| half(cx, high)) == (true, true)
        })
    })
}
