//! Comparing doubles within a tolerance, on the points where both operands have one.

use super::apply::Operator;
use super::arithmetic::are_leaves;
use super::compare::{double, everywhere};
use crate::bdd::Bdd;
use crate::engine::{Cached, Context, Key, Op};

/// As an operator, it gives the points where the operands are equal or less than this apart.
#[derive(Clone, Copy)]
pub enum Tolerance {
    Absolute(f64),
    /// Measured against the first operand.
    Relative(f64),
}

impl Tolerance {
    fn accepts(self, leaves: [Bdd; 2]) -> bool {
        let [a, b] = leaves.map(double);
        match self {
            _ if a == b => true,
            Self::Absolute(bound) => (a - b).abs() < bound,
            Self::Relative(bound) => ((a - b) / a).abs() < bound,
        }
    }

    /// Which kind it is, and its bound.
    fn kind_and_bound(self) -> (usize, u64) {
        match self {
            Self::Absolute(bound) => (0, bound.to_bits()),
            Self::Relative(bound) => (1, bound.to_bits()),
        }
    }
}

impl Operator<2> for Tolerance {
    fn decide(self, _: &Context, &mut operands: &mut [Bdd; 2]) -> Option<Bdd> {
        if operands.contains(&Bdd::FALSE) {
            return Some(Bdd::FALSE);
        }
        are_leaves(operands).then(|| Bdd::constant(self.accepts(operands)))
    }

    fn op(self) -> impl Cached {
        static OPS: [Op; 2] = [const { Op::new("MTBDD_APPLY") }; 2];
        &OPS[self.kind_and_bound().0]
    }

    fn key(self, [a, b]: [Bdd; 2]) -> impl Key {
        (a, b, self.kind_and_bound().1)
    }
}

/// Whether there is a point where both have a value, and where their being close is `is_close`.
pub fn finds(cx: &Context, tolerance: Tolerance, is_close: bool, operands: [Bdd; 2]) -> bool {
    static OPS: [Op; 4] = [const { Op::new("MTBDD_EQUAL_NORM") }; 4];
    let (kind, bound) = tolerance.kind_and_bound();
    !everywhere(cx, &OPS[2 * kind + usize::from(is_close)], bound, operands, &|operands| {
        if operands.contains(&Bdd::FALSE) {
            return Some(true);
        }
        are_leaves(operands).then(|| tolerance.accepts(operands) != is_close)
    })
}
