//! The records of BDDs and MTBDDs.

use super::{Fault, FileError, Record};

const COMPLEMENT: u64 = 1 << 63;
const LEAF: u64 = 1 << 62;
const NUMBER_BITS: u32 = 40;
const NUMBER: u64 = (1 << NUMBER_BITS) - 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BddRecord {
    Branch(Branch),
    Leaf(Leaf),
}

/// A variable and two references. Only `high` may be complemented.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Branch {
    pub variable: u32,
    pub low: u64,
    pub high: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leaf {
    pub leaf_type: u32,
    pub value: u64,
}

impl BddRecord {
    /// Checks only the record's own bits.
    #[inline]
    pub(super) fn parse([a, b]: [u64; 2]) -> Result<Self, Fault> {
        let record = if a & LEAF == 0 {
            let variable = (b >> NUMBER_BITS) as u32;
            Self::Branch(Branch { variable, low: b & NUMBER, high: a & (COMPLEMENT | NUMBER) })
        } else {
            Self::Leaf(Leaf { leaf_type: a as u32, value: b })
        };
        if record.encode() == [a, b] { Ok(record) } else { Err(Fault::ReservedBits) }
    }

    fn is_below(self, parent: Branch) -> bool {
        !matches!(self, Self::Branch(child) if child.variable <= parent.variable)
    }
}

impl Leaf {
    /// For [`read_list`](super::read_list): accepts integers, doubles and fractions, which have
    /// nothing after them.
    pub fn built_in<I>(_input: &mut I, leaf: &mut Self) -> Result<(), Fault> {
        if leaf.leaf_type <= 2 { Ok(()) } else { Err(Fault::LeafType) }
    }
}

/// A file is in the variable order of its writer, so `decode` leaves the order to the builder.
impl Record for BddRecord {
    const FIRST: u64 = 1;
    const MARKS: u64 = COMPLEMENT;

    #[inline]
    fn decode(words: [u64; 2], earlier: &[Self]) -> Result<Self, Fault> {
        let record = Self::parse(words)?;
        if let Self::Branch(Branch { low, high, .. }) = record {
            Self::follow(low, earlier).and(Self::follow(high, earlier))?;
            if low == high {
                return Err(Fault::Redundant);
            }
        }
        Ok(record)
    }

    #[inline]
    fn encode(self) -> [u64; 2] {
        match self {
            Self::Branch(Branch { variable, low, high }) => {
                [high, u64::from(variable) << NUMBER_BITS | low]
            }
            Self::Leaf(leaf) => [LEAF | u64::from(leaf.leaf_type), leaf.value],
        }
    }

    #[inline]
    fn leaf(&mut self) -> Option<&mut Leaf> {
        if let Self::Leaf(leaf) = self { Some(leaf) } else { None }
    }
}

/// For a builder that cannot change the order: checks that variables increase along every edge.
pub fn check_increasing(records: &[BddRecord]) -> Result<(), FileError> {
    for (number, record) in (BddRecord::FIRST..).zip(records) {
        let BddRecord::Branch(parent) = record else { continue };
        for child in [parent.low, parent.high] {
            if let Ok(Some(child)) = BddRecord::follow(child, records)
                && !child.is_below(*parent)
            {
                return Err(FileError::Node(number, Fault::VariableOrder));
            }
        }
    }
    Ok(())
}
