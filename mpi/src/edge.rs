//! Edges and nodes.
//!
//! An edge carries the level of its node. So an operation finds its top variable without reading
//! any node, and fetches only the operands that it will split.

use std::ops::Not;

use sylvan_common::bdd_rules::BooleanEdge;

pub const ADDRESS_BITS: u32 = 39;
pub const ADDRESS_MASK: u64 = (1 << ADDRESS_BITS) - 1;
/// The level of the constants, and so the number of variables.
pub const LEAF_LEVEL: u32 = 0xffff;
/// These low bits tell edges apart. The level follows from them.
pub const IDENTITY_BITS: u32 = ADDRESS_BITS + 1;
const EDGE_BITS: u32 = 56;

/// From the lowest bit: a complement, an address and a level. The constants have address 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Edge(pub u64);

impl Edge {
    pub const fn new(level: u32, address: u64) -> Self {
        Self((level as u64) << IDENTITY_BITS | address << 1)
    }

    /// Drops the top byte, which nodes and messages use for themselves.
    pub fn within(word: u64) -> Self {
        Self(word & ((1 << EDGE_BITS) - 1))
    }

    pub fn level(self) -> u32 {
        (self.0 >> IDENTITY_BITS) as u32
    }

    pub fn address(self) -> u64 {
        self.0 >> 1 & ADDRESS_MASK
    }

    pub fn is_constant(self) -> bool {
        self.level() == LEAF_LEVEL
    }

    pub fn plain(self) -> Self {
        Self(self.0 & !1)
    }
}

impl Not for Edge {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

impl BooleanEdge for Edge {
    const FALSE: Self = Self::new(LEAF_LEVEL, 0);
    const TRUE: Self = Self(Self::FALSE.0 | 1);

    fn is_complemented(self) -> bool {
        self.0 & 1 != 0
    }

    fn negated_if(self, negate: bool) -> Self {
        Self(self.0 ^ u64::from(negate))
    }
}

/// The low and the high edge, each with one byte of the node's own level on top.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Node(pub [u64; 2]);

impl Node {
    pub fn new(level: u32, low: Edge, high: Edge) -> Self {
        let level = u64::from(level);
        Self([level << EDGE_BITS | low.0, level >> 8 << EDGE_BITS | high.0])
    }

    /// The low and high cofactors of `edge`, which points at this node.
    pub fn children(self, edge: Edge) -> [Edge; 2] {
        self.0.map(|word| Edge::within(word).negated_if(edge.is_complemented()))
    }
}

pub fn hash([a, b]: [u64; 2]) -> u64 {
    let fold = |word: u64, factor: u64| {
        let product = u128::from(word) * u128::from(factor);
        (product >> 64) as u64 ^ product as u64
    };
    fold(fold(a, 0x9e37_79b9_7f4a_7c15) ^ b, 0xbf58_476d_1ce4_e5b9)
}

/// A number below `bound`, from the high bits of `hash`, and the rest of the hash.
pub fn choose(hash: u64, bound: usize) -> (usize, u64) {
    let product = u128::from(hash) * bound as u128;
    ((product >> 64) as usize, product as u64)
}
