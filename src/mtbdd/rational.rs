//! The Rust API's rationals as numbers. They need no GMP.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

use super::leaf::Leaf;
use super::number::{Binary, Number, Unary};
use crate::bdd::Bdd;
use crate::engine::Context;
use crate::engine::shared_leaves::{self, Shared, SharedType};

static TYPE: OnceLock<SharedType<Reduced>> = OnceLock::new();

pub fn is_type(kind: u32) -> bool {
    TYPE.get().is_some_and(|own| own.kind == kind)
}

/// In lowest terms, so that it is hashed and compared without a division.
pub struct Reduced(BigRational);

impl Reduced {
    fn parts(&self) -> [&BigInt; 2] {
        [self.0.numer(), self.0.denom()]
    }
}

impl PartialEq for Reduced {
    fn eq(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }
}

impl Eq for Reduced {}

impl Hash for Reduced {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.parts().hash(hasher);
    }
}

impl Shared for Reduced {
    fn heap_bytes(&self) -> usize {
        self.parts().iter().map(|part| 32 + part.bits() as usize / 8).sum()
    }
}

#[derive(Clone, PartialEq)]
pub struct Rational(Arc<Reduced>);

impl Rational {
    /// `value` must be in lowest terms.
    pub fn new(value: BigRational) -> Self {
        Self(Arc::new(Reduced(value)))
    }

    pub fn get(&self) -> &BigRational {
        &self.0.0
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let ([a, b], [c, d]) = (self.0.parts(), other.0.parts());
        Some((a * d).cmp(&(c * b)))
    }
}

impl Number for Rational {
    const ADVICE: &str = "a rational; use doubles";

    fn read(value: u64) -> Self {
        Self(shared_leaves::read(value))
    }

    fn leaf(self, cx: &Context) -> Bdd {
        let own = TYPE.get_or_init(SharedType::by_value);
        own.leaf(&self.0, |kind, value| cx.intern_custom(Leaf { kind, value }.node()))
    }

    fn indicator(is_one: bool) -> Self {
        Self::new(BigInt::from(u8::from(is_one)).into())
    }

    fn binary(&self, operator: Binary, other: &Self) -> Option<Self> {
        let (x, y) = (self.get(), other.get());
        Some(Self::new(match operator {
            Binary::Plus => x + y,
            Binary::Minus => x - y,
            Binary::Times => x * y,
            Binary::Divide => x / y,
            Binary::Modulo => x % y,
            Binary::Power | Binary::Logarithm => return None,
        }))
    }

    fn unary(&self, operator: Unary) -> Option<Self> {
        let x = self.get();
        Some(match operator {
            Unary::Absolute if x.numer().sign() != Sign::Minus => self.clone(),
            Unary::Negate | Unary::Absolute => Self::new(-x),
            Unary::Floor => Self::new(x.floor()),
            Unary::Ceiling => Self::new(x.ceil()),
            Unary::Complement => Self::indicator(self.is_zero()),
        })
    }

    fn compare_with_double(&self, other: f64) -> Option<Ordering> {
        match BigRational::from_float(other) {
            Some(other) => Some(self.get().cmp(&other)),
            None => 0.0.partial_cmp(&other),
        }
    }

    fn is_zero(&self) -> bool {
        self.get().numer().sign() == Sign::NoSign
    }
}
