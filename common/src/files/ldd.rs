//! The records of LDDs.

use super::{Fault, Record};

const FALSE: u64 = 0;
const TRUE: u64 = 1;
const COPY: u64 = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LddRecord {
    /// `None` in a copy node, which sorts first.
    pub value: Option<u32>,
    pub down: u64,
    pub right: u64,
}

impl Record for LddRecord {
    const FIRST: u64 = 2;
    const MARKS: u64 = 0;

    #[inline]
    fn decode([a, b]: [u64; 2], earlier: &[Self]) -> Result<Self, Fault> {
        let value = (b & COPY == 0).then_some((a >> 48 | b << 16) as u32);
        let record = Self { value, down: b >> 17, right: a << 16 >> 17 };
        if record.encode() != [a, b] {
            return Err(Fault::ReservedBits);
        }
        Self::follow(record.down, earlier)?;
        let next = Self::follow(record.right, earlier)?;
        if record.right == TRUE || next.is_some_and(|next| next.value <= value) {
            return Err(Fault::ValueOrder);
        }
        // Sylvan does make copy nodes that lead to nothing.
        if record.down == FALSE && value.is_some() { Err(Fault::Redundant) } else { Ok(record) }
    }

    #[inline]
    fn encode(self) -> [u64; 2] {
        let label = self.value.map_or(COPY << 16, u64::from);
        [label << 48 | self.right << 1, self.down << 17 | label >> 16]
    }
}
