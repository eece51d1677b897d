//! The records of ZDDs, which have the layout of a BDD's, and other rules.

use super::{BddRecord, Fault, Leaf, Record};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ZddRecord(pub BddRecord);

impl Record for ZddRecord {
    const FIRST: u64 = BddRecord::FIRST;
    const MARKS: u64 = BddRecord::MARKS;

    #[inline]
    fn decode(words: [u64; 2], earlier: &[Self]) -> Result<Self, Fault> {
        let record = BddRecord::parse(words)?;
        if let BddRecord::Branch(parent) = record {
            Self::follow(parent.low, earlier).and(Self::follow(parent.high, earlier))?;
            if parent.high == 0 {
                return Err(Fault::Redundant);
            }
        }
        Ok(Self(record))
    }

    fn encode(self) -> [u64; 2] {
        self.0.encode()
    }

    #[inline]
    fn leaf(&mut self) -> Option<&mut Leaf> {
        self.0.leaf()
    }
}
