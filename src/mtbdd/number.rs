//! What a type of leaves needs for the built-in arithmetic.

use std::cmp::Ordering;

use crate::bdd::Bdd;
use crate::engine::Context;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binary {
    Plus,
    Minus,
    Times,
    Divide,
    /// What is left by a division that rounds towards zero.
    Modulo,
    Power,
    /// Of the first operand, with the second as the base.
    Logarithm,
}

#[derive(Clone, Copy, Debug)]
pub enum Unary {
    Negate,
    Absolute,
    Floor,
    Ceiling,
    /// One for zero, and zero for all else.
    Complement,
}

pub trait Number: PartialOrd + Clone {
    /// What to use when a result does not fit.
    const ADVICE: &str;

    /// Whether a quotient may have zero as its divisor.
    const DIVIDES_BY_ZERO: bool = false;

    fn read(value: u64) -> Self;

    fn leaf(self, cx: &Context) -> Bdd;

    /// One or zero.
    fn indicator(is_one: bool) -> Self;

    /// `None` if the type cannot hold the result. No divisor is zero, unless the type allows it.
    fn binary(&self, operator: Binary, other: &Self) -> Option<Self>;

    fn unary(&self, operator: Unary) -> Option<Self>;

    fn compare_with_double(&self, other: f64) -> Option<Ordering>;

    fn is_zero(&self) -> bool {
        *self == Self::indicator(false)
    }
}
