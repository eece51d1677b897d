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

impl Branch {
    #[inline]
    pub(super) fn decode([a, b]: [u64; 2]) -> Result<Self, Fault> {
        if a & !(COMPLEMENT | NUMBER) != 0 {
            return Err(Fault::ReservedBits);
        }
        Ok(Self { variable: (b >> NUMBER_BITS) as u32, low: b & NUMBER, high: a })
    }

    pub(super) fn encode(self) -> [u64; 2] {
        [self.high, u64::from(self.variable) << NUMBER_BITS | self.low]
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
    fn decode([a, b]: [u64; 2], earlier: &[Self]) -> Result<Self, Fault> {
        if a & LEAF != 0 {
            let leaf_type = u32::try_from(a ^ LEAF).map_err(|_| Fault::ReservedBits)?;
            return Ok(Self::Leaf(Leaf { leaf_type, value: b }));
        }
        let branch = Branch::decode([a, b])?;
        Self::follow(branch.low, earlier).and(Self::follow(branch.high, earlier))?;
        if branch.low == branch.high { Err(Fault::Redundant) } else { Ok(Self::Branch(branch)) }
    }

    fn encode(self) -> [u64; 2] {
        match self {
            Self::Branch(branch) => branch.encode(),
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
            if let Ok(Some(BddRecord::Branch(child))) = BddRecord::follow(child, records)
                && child.variable <= parent.variable
            {
                return Err(FileError::Node(number, Fault::VariableOrder));
            }
        }
    }
    Ok(())
}
