//! Counts as C's `long double` holds them. Rust has no such type.

use std::ops::Add;

use crate::engine::Roots;

/// The significant bits of IEEE binary128, the widest `long double`.
const PRECISION: u32 = 113;
const BIAS: u32 = 16383;
const INFINITE: u32 = 2 * BIAS + 1;

/// A whole number: the low [`PRECISION`] bits, shifted left by the number above them. The shift
/// is as small as it can be, so the order of the bits is that of the numbers.
#[derive(Clone, Copy)]
pub struct Magnitude(u128);

impl Roots for Magnitude {}

impl From<bool> for Magnitude {
    fn from(is_one: bool) -> Self {
        Self(is_one.into())
    }
}

impl Add for Magnitude {
    type Output = Self;

    /// Drops the bits that do not fit.
    fn add(self, other: Self) -> Self {
        let (large, shift) = Self(self.0.max(other.0)).parts();
        let (small, small_shift) = Self(self.0.min(other.0)).parts();
        let sum = large + small.unbounded_shr(shift - small_shift);
        let carry = (sum >> PRECISION) as u32;
        Self((sum >> carry) | (u128::from(INFINITE.min(shift + carry)) << PRECISION))
    }
}

impl Magnitude {
    fn parts(self) -> (u128, u32) {
        (self.0 % (1 << PRECISION), (self.0 >> PRECISION) as u32)
    }

    pub fn to_words(self) -> (u64, u64) {
        (self.0 as u64, (self.0 >> 64) as u64)
    }

    pub fn from_words((low, high): (u64, u64)) -> Self {
        Self(u128::from(high) << 64 | u128::from(low))
    }

    /// The bytes of the nearest `long double`: x87's 80 bits on x86-64, and binary128 elsewhere.
    pub fn to_long_double(self) -> u128 {
        const IS_X87: bool = cfg!(target_arch = "x86_64");
        const FRACTION: u32 = if IS_X87 { 63 } else { PRECISION - 1 };
        let (significand, shift) = self.parts();
        let Some(top) = significand.checked_ilog2() else { return 0 };
        // The leading one goes to bit 126, which leaves room for rounding up.
        let (aligned, excess) = (significand << (126 - top), 126 - FRACTION);
        let rounded = (aligned + (1 << (excess - 1)) - 1 + (aligned >> excess) % 2) >> excess;
        let exponent = INFINITE.min(BIAS + shift + top + rounded.ilog2() - FRACTION);
        let fraction = if exponent == INFINITE { 0 } else { rounded % (1 << FRACTION) };
        // Only x87 stores the leading one.
        let above = if IS_X87 { exponent << 1 | 1 } else { exponent };
        u128::from(above) << FRACTION | fraction
    }
}
