//! Fractions with a 32-bit numerator and denominator.

/// In lowest terms.
#[derive(Clone, Copy, PartialEq)]
pub struct Fraction {
    pub numerator: i32,
    pub denominator: u32,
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

    pub fn bits(self) -> u64 {
        (self.numerator as u64) << 32 | u64::from(self.denominator)
    }
}
