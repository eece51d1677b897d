//! Where an LDD node keeps what. Files and clients rely on these places.

use crate::store::table::{INDEX_MASK, Node};

const COPY: u64 = 1 << 32;

/// What a node stands for: a value, or in a relation "any value, unchanged". That sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label(u64);

impl Label {
    pub const COPY: Self = Self(0);

    #[inline(always)]
    pub const fn of(value: u32) -> Self {
        Self(COPY | value as u64)
    }

    #[inline(always)]
    pub const fn is_copy(self) -> bool {
        self.0 < COPY
    }

    /// Zero for a copy node.
    #[inline(always)]
    pub const fn value(self) -> u32 {
        self.0 as u32
    }
}

#[inline(always)]
pub const fn encode(label: Label, down: u64, right: u64) -> Node {
    let bits = label.0 ^ COPY;
    Node { a: right << 1 | bits << 48, b: bits >> 16 | down << 17 }
}

/// The label, down and right.
#[inline(always)]
pub const fn decode(node: Node) -> (Label, u64, u64) {
    let bits = node.a >> 48 | (node.b & 0x1_ffff) << 16;
    (Label(bits ^ COPY), node.b >> 17, node.a >> 1 & INDEX_MASK)
}
