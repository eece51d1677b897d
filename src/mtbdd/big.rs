//! GMP's rationals as numbers. Their leaves are of a custom type, which a higher layer defines.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::LazyLock;

use rug::Rational;
use rug::ops::Pow;

use super::leaf::Leaf;
use super::number::{Binary, Number, Unary};
use crate::bdd::Bdd;
use crate::engine::Context;
use crate::engine::fail;
use crate::sys::Published;

/// How rationals are kept in leaves.
#[derive(Clone, Copy)]
pub struct Storage {
    pub kind: u32,
    /// The rational of a leaf's value, to be used only while the leaf lives.
    pub read: fn(u64) -> &'static Rational,
}

static STORAGE: LazyLock<Published<Option<Storage>>> = LazyLock::new(Published::default);

pub fn set_storage(storage: Option<Storage>) {
    STORAGE.set(storage);
}

pub fn try_storage() -> Option<Storage> {
    *STORAGE.get()?
}

fn storage() -> Storage {
    try_storage().unwrap_or_else(|| fail!("GMP leaves are not initialised; call gmp_init first"))
}

pub fn is_type(kind: u32) -> bool {
    try_storage().is_some_and(|storage| storage.kind == kind)
}

/// The leaf with a copy of `value`.
pub fn leaf(cx: &Context, value: &Rational) -> Bdd {
    let value = std::ptr::from_ref(value).expose_provenance() as u64;
    cx.intern_custom(Leaf { kind: storage().kind, value }.node())
}

#[derive(Clone, PartialEq, PartialOrd)]
pub struct Big(Cow<'static, Rational>);

/// GMP aborts on numbers a little larger than this many bits.
const MOST_BITS: u64 = 1 << 36;

impl Big {
    fn new(value: impl Into<Rational>) -> Self {
        Self(Cow::Owned(value.into()))
    }

    fn bits(&self) -> u64 {
        let (numerator, denominator) = (self.0.numer(), self.0.denom());
        numerator.significant_digits::<bool>().max(denominator.significant_digits::<bool>()) as u64
    }
}

impl Number for Big {
    const ADVICE: &str = "a GMP rational; use doubles";

    fn read(value: u64) -> Self {
        Self(Cow::Borrowed((storage().read)(value)))
    }

    fn leaf(self, cx: &Context) -> Bdd {
        leaf(cx, &self.0)
    }

    fn indicator(is_one: bool) -> Self {
        Self::new(u8::from(is_one))
    }

    fn binary(&self, operator: Binary, other: &Self) -> Option<Self> {
        let (x, y) = (&*self.0, &*other.0);
        Some(match operator {
            Binary::Plus => Self::new(x + y),
            Binary::Minus => Self::new(x - y),
            Binary::Times if self.bits() + other.bits() < MOST_BITS => Self::new(x * y),
            Binary::Divide => Self::new(x / y),
            Binary::Modulo => Self::new(Rational::from(x / y).rem_trunc() * y),
            Binary::Power if y.is_integer() => {
                let exponent = y.numer().to_i32()?;
                let bits = self.bits().checked_mul(exponent.unsigned_abs().into())?;
                (bits < MOST_BITS).then(|| Self::new(x.pow(exponent)))?
            }
            Binary::Times | Binary::Power | Binary::Logarithm => return None,
        })
    }

    fn unary(&self, operator: Unary) -> Option<Self> {
        Some(match operator {
            Unary::Negate => Self::new(-&*self.0),
            Unary::Absolute => Self::new(self.0.abs_ref()),
            Unary::Floor => Self::new(Rational::clone(&self.0).floor()),
            Unary::Ceiling => Self::new(Rational::clone(&self.0).ceil()),
            Unary::Complement => Self::indicator(self.is_zero()),
        })
    }

    fn compare_with_double(&self, other: f64) -> Option<Ordering> {
        (*self.0).partial_cmp(&other)
    }
}
