//! Fractions with a 32-bit numerator and denominator.

use std::cmp::Ordering;

use super::leaf::{FRACTION, Leaf};
use super::number::{Binary, Number, Unary};
use super::scalars::power;
use crate::bdd::Bdd;
use crate::engine::Context;
use crate::engine::fail;

/// In lowest terms.
#[derive(Clone, Copy, PartialEq)]
pub struct Fraction {
    numerator: i32,
    denominator: u32,
}

impl Fraction {
    /// `None` if the reduced fraction does not fit, or the denominator is zero.
    pub fn new(numerator: i128, denominator: i128) -> Option<Self> {
        let (mut divisor, mut rest) = (denominator.abs(), numerator.abs());
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        let divisor = divisor * denominator.signum();
        Some(Self {
            numerator: numerator.checked_div(divisor)?.try_into().ok()?,
            denominator: (denominator / divisor).try_into().ok()?,
        })
    }

    /// Wide enough that no sum of products overflows.
    fn parts(self) -> (i128, i128) {
        (self.numerator.into(), self.denominator.into())
    }

    fn power(self, exponent: i32) -> Option<Self> {
        let raised = |part: i64| power(part, exponent.unsigned_abs().into()).map(i128::from);
        let (top, bottom) = (raised(self.numerator.into())?, raised(self.denominator.into())?);
        if exponent < 0 { Self::new(bottom, top) } else { Self::new(top, bottom) }
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        Some((a * d).cmp(&(c * b)))
    }
}

impl Number for Fraction {
    const ADVICE: &str = "a 32-bit fraction; use doubles or GMP leaves";

    fn read(value: u64) -> Self {
        if value as u32 == 0 {
            fail!("a fraction leaf has the denominator zero; make fractions with mtbdd_fraction");
        }
        Self { numerator: (value >> 32) as i32, denominator: value as u32 }
    }

    fn leaf(self, cx: &Context) -> Bdd {
        let value = (self.numerator as u64) << 32 | u64::from(self.denominator);
        Leaf { kind: FRACTION, value }.intern(cx)
    }

    fn indicator(is_one: bool) -> Self {
        Self { numerator: is_one.into(), denominator: 1 }
    }

    fn binary(&self, operator: Binary, other: &Self) -> Option<Self> {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        match operator {
            Binary::Plus => Self::new(a * d + c * b, b * d),
            Binary::Minus => Self::new(a * d - c * b, b * d),
            Binary::Times => Self::new(a * c, b * d),
            Binary::Divide => Self::new(a * d, b * c),
            Binary::Modulo => Self::new(a * d % (c * b), b * d),
            Binary::Power if d == 1 => self.power(other.numerator),
            Binary::Power | Binary::Logarithm => None,
        }
    }

    fn unary(&self, operator: Unary) -> Option<Self> {
        let (a, b) = self.parts();
        match operator {
            Unary::Negate => Self::new(-a, b),
            Unary::Absolute => Self::new(a.abs(), b),
            Unary::Floor => Self::new(a.div_euclid(b), 1),
            Unary::Ceiling => Self::new(-(-a).div_euclid(b), 1),
            Unary::Complement => Some(Self::indicator(a == 0)),
        }
    }

    /// By the nearest double, so that 1/10 reaches the threshold 0.1.
    fn compare_with_double(&self, other: f64) -> Option<Ordering> {
        (f64::from(self.numerator) / f64::from(self.denominator)).partial_cmp(&other)
    }
}
