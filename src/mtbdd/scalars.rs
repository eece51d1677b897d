//! Integers and doubles as numbers.

use std::cmp::Ordering;

use super::leaf::{DOUBLE, INTEGER, Leaf};
use super::number::{Binary, Number, Unary};
use crate::bdd::Bdd;
use crate::engine::Context;

impl Number for i64 {
    const ADVICE: &str = "a 64-bit integer; use doubles or GMP leaves";

    fn read(value: u64) -> Self {
        value as Self
    }

    fn leaf(self, cx: &Context) -> Bdd {
        Leaf { kind: INTEGER, value: self as u64 }.intern(cx)
    }

    fn indicator(is_one: bool) -> Self {
        is_one.into()
    }

    #[inline(always)]
    fn binary(&self, operator: Binary, &other: &Self) -> Option<Self> {
        match operator {
            Binary::Plus => self.checked_add(other),
            Binary::Minus => self.checked_sub(other),
            Binary::Times => self.checked_mul(other),
            Binary::Divide => self.checked_div(other),
            Binary::Modulo => Some(self.wrapping_rem(other)),
            Binary::Power if other < 0 && self.unsigned_abs() != 1 => None,
            Binary::Power => power(*self, other.unsigned_abs()),
            Binary::Logarithm => None,
        }
    }

    fn unary(&self, operator: Unary) -> Option<Self> {
        match operator {
            Unary::Negate => self.checked_neg(),
            Unary::Absolute => self.checked_abs(),
            Unary::Floor | Unary::Ceiling => Some(*self),
            Unary::Complement => Some(Self::indicator(self.is_zero())),
        }
    }

    fn compare_with_double(&self, other: f64) -> Option<Ordering> {
        // Rounding can make the two look equal, and then the double is a whole number.
        Some((*self as f64).partial_cmp(&other)?.then(i128::from(*self).cmp(&(other as i128))))
    }
}

pub(super) fn power(base: i64, exponent: u64) -> Option<i64> {
    // Past 64, a power overflows or depends only on whether the exponent is odd.
    base.checked_pow(exponent.min(64 + exponent % 2) as u32)
}

impl Number for f64 {
    const ADVICE: &str = "a double";
    const DIVIDES_BY_ZERO: bool = true;

    fn read(value: u64) -> Self {
        Self::from_bits(value)
    }

    fn leaf(self, cx: &Context) -> Bdd {
        // Adding zero makes a negative zero positive.
        Leaf { kind: DOUBLE, value: (self + 0.0).to_bits() }.intern(cx)
    }

    fn indicator(is_one: bool) -> Self {
        is_one.into()
    }

    #[inline(always)]
    fn binary(&self, operator: Binary, &other: &Self) -> Option<Self> {
        Some(match operator {
            Binary::Plus => self + other,
            Binary::Minus => self - other,
            // An impossible step to an infinite reward is worth nothing.
            Binary::Times if self.is_zero() || other.is_zero() => 0.0,
            Binary::Times => self * other,
            // As in Storm, so that normalising leaves a state without transitions as it is.
            Binary::Divide if self.is_zero() => 0.0,
            Binary::Divide => self / other,
            Binary::Modulo => self % other,
            Binary::Power => self.powf(other),
            Binary::Logarithm if other == 2.0 => self.log2(),
            Binary::Logarithm if other == 10.0 => self.log10(),
            Binary::Logarithm => self.log(other),
        })
    }

    fn unary(&self, operator: Unary) -> Option<Self> {
        Some(match operator {
            Unary::Negate => -self,
            Unary::Absolute => self.abs(),
            Unary::Floor => self.floor(),
            Unary::Ceiling => self.ceil(),
            Unary::Complement => Self::indicator(self.is_zero()),
        })
    }

    fn compare_with_double(&self, other: f64) -> Option<Ordering> {
        self.partial_cmp(&other)
    }
}
