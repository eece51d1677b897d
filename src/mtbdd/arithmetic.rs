//! The arithmetic operators, and what each makes of true and false.

use super::apply::{Operator, own_op};
use super::calculate;
use super::number::{Binary, Unary};
use crate::bdd::Bdd;
use crate::engine::Context;

#[inline(always)]
pub(super) fn are_leaves([a, b]: [Bdd; 2]) -> bool {
    a.is_leaf() && b.is_leaf()
}

/// The operands if both are leaves. Otherwise sorts them, for the cache's sake.
#[inline(always)]
pub(super) fn leaves_or_sort(operands: &mut [Bdd; 2]) -> Option<[Bdd; 2]> {
    let [a, b] = *operands;
    if are_leaves([a, b]) {
        return Some([a, b]);
    }
    *operands = [a.min(b), a.max(b)];
    None
}

/// False counts as zero, and true absorbs, so on BDDs this is "or".
#[derive(Clone, Copy)]
pub struct Plus {
    /// False; or the number zero, if the operands are known to have only leaves of its type.
    pub(super) zero: Bdd,
}

pub const PLUS: Plus = Plus { zero: Bdd::FALSE };

impl Operator<2> for Plus {
    own_op!("MTBDD_APPLY");

    #[inline(always)]
    fn hint(self, [a, b]: [Bdd; 2]) -> ([Bdd; 2], bool) {
        ([a.min(b), a.max(b)], (a != self.zero) & (b != self.zero))
    }

    #[inline(always)]
    fn decide(self, cx: &Context, operands: &mut [Bdd; 2]) -> Option<Bdd> {
        match *operands {
            [zero, other] | [other, zero] if zero == self.zero => Some(other),
            [Bdd::TRUE, _] | [_, Bdd::TRUE] => Some(Bdd::TRUE),
            _ => leaves_or_sort(operands).map(|leaves| calculate::binary(cx, Binary::Plus, leaves)),
        }
    }
}

/// False absorbs, and true counts as one, so on BDDs this is "and".
#[derive(Clone, Copy)]
pub struct Times {
    /// As for [`Plus`].
    pub(super) zero: Bdd,
}

pub const TIMES: Times = Times { zero: Bdd::FALSE };

impl Operator<2> for Times {
    own_op!("MTBDD_APPLY");

    #[inline(always)]
    fn hint(self, [a, b]: [Bdd; 2]) -> ([Bdd; 2], bool) {
        ([a.min(b), a.max(b)], (a != self.zero) & (b != self.zero))
    }

    #[inline(always)]
    fn decide(self, cx: &Context, operands: &mut [Bdd; 2]) -> Option<Bdd> {
        match *operands {
            [a, b] if a == self.zero || b == self.zero => Some(self.zero),
            [Bdd::TRUE, other] | [other, Bdd::TRUE] => Some(other),
            _ => {
                leaves_or_sort(operands).map(|leaves| calculate::binary(cx, Binary::Times, leaves))
            }
        }
    }
}

/// False counts as zero. On BDDs this is the difference of sets.
#[derive(Clone, Copy)]
pub struct Minus;

impl Operator<2> for Minus {
    own_op!("MTBDD_APPLY");

    #[inline(always)]
    fn decide(self, cx: &Context, operands: &mut [Bdd; 2]) -> Option<Bdd> {
        match *operands {
            [a, Bdd::FALSE] => Some(a),
            [Bdd::FALSE | Bdd::TRUE, Bdd::TRUE] => Some(Bdd::FALSE),
            [Bdd::FALSE, b] => b.is_leaf().then(|| calculate::unary(cx, Unary::Negate, b)),
            both => are_leaves(both).then(|| calculate::binary(cx, Binary::Minus, both)),
        }
    }
}

macro_rules! binary_operators {
    ($($name:ident),*) => {$(
        /// False where either operand is.
        #[derive(Clone, Copy)]
        pub struct $name;

        impl Operator<2> for $name {
            own_op!("MTBDD_APPLY");

            fn decide(self, cx: &Context, operands: &mut [Bdd; 2]) -> Option<Bdd> {
                match *operands {
                    [Bdd::FALSE, _] | [_, Bdd::FALSE] => Some(Bdd::FALSE),
                    both => are_leaves(both).then(|| calculate::binary(cx, Binary::$name, both)),
                }
            }
        }
    )*};
}
binary_operators!(Divide, Modulo, Power, Logarithm);

macro_rules! unary_operators {
    ($($name:ident),*) => {$(
        /// True and false stay as they are.
        #[derive(Clone, Copy)]
        pub struct $name;

        impl Operator<1> for $name {
            own_op!("MTBDD_UAPPLY");

            fn decide(self, cx: &Context, &mut [f]: &mut [Bdd; 1]) -> Option<Bdd> {
                f.is_leaf().then(|| if f.is_constant() { f } else { calculate::unary(cx, Unary::$name, f) })
            }
        }
    )*};
}
unary_operators!(Negate, Floor, Ceiling, Complement, Absolute);
