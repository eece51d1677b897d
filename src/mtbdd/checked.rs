//! Arithmetic that survives an integer overflow, for a caller that can report one.
//!
//! The operands have only numbers for leaves. A result is true wherever it does not fit.

use super::abstraction::Abstraction;
use super::apply::{Operator, apply, own_op};
use super::arithmetic::are_leaves;
use super::calculate;
use super::extremes::MAX;
use super::leaf::INTEGER;
use super::number::{Binary, Number};
use crate::bdd::Bdd;
use crate::engine::{Cached, Context, Op};

#[derive(Clone, Copy)]
pub enum Checked {
    Plus,
    Minus,
    Times,
}

pub fn has_overflowed(cx: &Context, result: Bdd) -> bool {
    MAX.leaf(cx, result) == Bdd::TRUE
}

impl Checked {
    fn combine(self, cx: &Context, leaves: [Bdd; 2]) -> Bdd {
        let operator = [Binary::Plus, Binary::Minus, Binary::Times][self as usize];
        let [a, b] = leaves.map(calculate::contents);
        if a.kind != INTEGER {
            return calculate::binary(cx, operator, leaves);
        }
        let result = i64::read(a.value).binary(operator, &i64::read(b.value));
        result.map_or(Bdd::TRUE, |result| result.leaf(cx))
    }
}

impl Operator<2> for Checked {
    fn decide(self, cx: &Context, operands: &mut [Bdd; 2]) -> Option<Bdd> {
        match *operands {
            [Bdd::TRUE, _] | [_, Bdd::TRUE] => Some(Bdd::TRUE),
            both => are_leaves(both).then(|| self.combine(cx, both)),
        }
    }

    fn op(self) -> impl Cached {
        static OPS: [Op; 3] = [const { Op::new("MTBDD_APPLY") }; 3];
        &OPS[self as usize]
    }
}

/// The sum of integers over a set of variables.
#[derive(Clone, Copy)]
pub struct CheckedSum;

impl Abstraction for CheckedSum {
    own_op!("MTBDD_ABSTRACT");

    fn merge(self, cx: &Context, low: Bdd, high: Bdd) -> Bdd {
        apply(cx, Checked::Plus, [low, high])
    }

    fn repeat(self, cx: &Context, f: Bdd, count: u32) -> Bdd {
        // By then, all but zero has overflowed.
        cx.fold(0..count.min(i64::BITS), f, |f, _| self.merge(cx, f, f))
    }
}
