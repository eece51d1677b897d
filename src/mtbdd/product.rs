//! Multiplying and abstracting in one pass: the product of a matrix and a vector.

use super::abstraction::{Abstraction, Members, abstract_members};
use super::apply::{Operator, apply};
use super::arithmetic::{Plus, Times};
use super::calculate;
use super::extremes::MAX;
use super::leaf::Leaf;
use crate::bdd::{Bdd, LEAF_LEVEL};
use crate::engine::{Context, Op};

pub fn and_abstract_plus(cx: &Context, operands: [Bdd; 2], variables: Bdd) -> Bdd {
    static OP: Op = Op::new("MTBDD_AND_ABSTRACT_PLUS");
    let zero = common_zero(cx, operands);
    let product = Product { op: &OP, times: Times { zero }, abstraction: Plus { zero } };
    Members::with(variables, |members| product.of(cx, operands, members))
}

pub fn and_abstract_max(cx: &Context, operands: [Bdd; 2], variables: Bdd) -> Bdd {
    static OP: Op = Op::new("MTBDD_AND_ABSTRACT_MAX");
    let product =
        Product { op: &OP, times: Times { zero: common_zero(cx, operands) }, abstraction: MAX };
    Members::with(variables, |members| product.of(cx, operands, members))
}

struct Product<A> {
    op: &'static Op,
    times: Times,
    abstraction: A,
}

impl<A: Abstraction> Product<A> {
    #[inline(always)]
    fn of(&self, cx: &Context, mut operands: [Bdd; 2], members: Members) -> Bdd {
        match self.times.decide(cx, &mut operands) {
            Some(product) if product == self.times.zero => product,
            Some(product) => abstract_members(cx, self.abstraction, product, members),
            None => self.step(cx, operands, members),
        }
    }

    fn step(&self, cx: &Context, operands @ [a, b]: [Bdd; 2], members: Members) -> Bdd {
        members.remove(cx, self.abstraction, a.level().min(b.level()), |members| {
            if members.set().is_none() {
                return apply(cx, self.times, operands);
            }
            let key_of = |operands, set| {
                let ([a, b], goes_on) = self.times.hint(operands);
                ([a, b, set], goes_on)
            };
            members.step(cx, self.abstraction, (self.op, operands), key_of, |cx, half, rest| {
                self.of(cx, half, rest)
            })
        })
    }
}

/// The number zero if every leaf of both operands is of its type, and otherwise false.
///
/// Zero times a diagram is zero only where that diagram is defined. One pass to learn that it is
/// defined everywhere saves a pass for each zero of a sparse matrix.
fn common_zero(cx: &Context, [a, b]: [Bdd; 2]) -> Bdd {
    let Some(kind) = first_type(a).filter(|&kind| first_type(b) == Some(kind)) else {
        return Bdd::FALSE;
    };
    let is_common = |_: &Bdd| has_only(cx, a, kind) && has_only(cx, b, kind);
    calculate::zero(cx, kind).filter(is_common).unwrap_or(Bdd::FALSE)
}

/// The type of the leaf that all low edges lead to.
fn first_type(mut f: Bdd) -> Option<u32> {
    while !f.is_leaf() {
        f = f.low();
    }
    (!f.is_constant()).then(|| Leaf::in_node(f.node()).kind)
}

fn has_only(cx: &Context, f: Bdd, kind: u32) -> bool {
    static HAS_ONLY: Op = Op::new("MTBDD_HAS_ONLY");
    let (level, [low, high]) = f.top();
    if level == LEAF_LEVEL {
        return first_type(f) == Some(kind);
    }
    cx.memo(&HAS_ONLY, (f, kind), move |cx| {
        cx.fork_absorbing(false, |cx| has_only(cx, low, kind), |cx| has_only(cx, high, kind))
            == (true, true)
    })
}
