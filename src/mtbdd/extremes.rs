//! Minima and maxima: at each point, over some variables, over all, and where they are reached.

use super::abstraction::{Abstraction, abstract_over};
use super::apply::{Operator, apply};
use super::arithmetic::leaves_or_sort;
use super::calculate;
use super::compare::Relation;
use crate::bdd::{self, Bdd, Split};
use crate::engine::{Cached, Context, Op};

/// Beside a number, false gives way, and a NaN wins. True is above everything.
#[derive(Clone, Copy)]
pub struct Extreme<const IS_MAX: bool>;

pub const MIN: Extreme<false> = Extreme;
pub const MAX: Extreme<true> = Extreme;

impl<const IS_MAX: bool> Operator<2> for Extreme<IS_MAX> {
    #[inline(always)]
    fn decide(self, _: &Context, operands: &mut [Bdd; 2]) -> Option<Bdd> {
        match *operands {
            [a, b] if a == b => Some(a),
            [Bdd::TRUE, other] | [other, Bdd::TRUE] => Some(if IS_MAX { Bdd::TRUE } else { other }),
            // The minimum of false and a diagram is false wherever that diagram is true.
            [Bdd::FALSE, other] | [other, Bdd::FALSE] if IS_MAX || other.is_leaf() => Some(other),
            _ => leaves_or_sort(operands).map(|[a, b]| {
                let is_first = match calculate::compare([a, b]) {
                    Some(order) => order.is_gt() == IS_MAX,
                    None => calculate::compare([a, a]).is_none(),
                };
                if is_first { a } else { b }
            }),
        }
    }

    #[inline(always)]
    fn hint(self, [a, b]: [Bdd; 2]) -> ([Bdd; 2], bool) {
        ([a.min(b), a.max(b)], a != b)
    }

    #[inline(always)]
    fn op(self) -> impl Cached {
        static OPS: [Op; 2] = [const { Op::new("MTBDD_APPLY") }; 2];
        &OPS[usize::from(IS_MAX)]
    }
}

impl<const IS_MAX: bool> Abstraction for Extreme<IS_MAX> {
    fn merge(self, cx: &Context, low: Bdd, high: Bdd) -> Bdd {
        apply(cx, self, [low, high])
    }

    fn repeat(self, _: &Context, f: Bdd, _: u32) -> Bdd {
        f
    }

    #[inline(always)]
    fn op(self) -> impl Cached {
        static OPS: [Op; 2] = [const { Op::new("MTBDD_ABSTRACT") }; 2];
        &OPS[usize::from(IS_MAX)]
    }
}

impl<const IS_MAX: bool> Extreme<IS_MAX> {
    /// The extreme among all leaves of `f`.
    pub fn leaf(self, cx: &Context, f: Bdd) -> Bdd {
        static OPS: [Op; 2] = [Op::new("MTBDD_MINIMUM"), Op::new("MTBDD_MAXIMUM")];
        if f.is_leaf() {
            return f;
        }
        cx.memo(&OPS[usize::from(IS_MAX)], [f], move |cx| {
            let (low, high) = Split::of([f]).fork(cx, move |cx, [f]| self.leaf(cx, f));
            self.merge(cx, low, high)
        })
    }

    /// For each assignment to the other variables, one to `variables` that reaches the extreme.
    pub fn argument(self, cx: &Context, f: Bdd, variables: Bdd) -> Bdd {
        let best = abstract_over(cx, self, f, variables);
        bdd::representatives(cx, apply(cx, Relation::Equal, [f, best]), variables)
    }
}
