//! Where a tagged edge and node keep what. Files hold nodes in the same way.
//!
//! Each word of a node has a child's slot in its low half. The variable and the two tags are one
//! number of 60 bits, dealt out over the high halves and around the family's two bits.

use crate::engine::shape::Kind;
use crate::store::table::{INDEX_BITS, Node};

const VARIABLE_BITS: u32 = 20;
/// Comes after every variable: the variable of a terminal, and the tag of an edge with no zeros.
pub const END: u32 = (1 << VARIABLE_BITS) - 1;
/// In an edge.
pub const TAG: u64 = (END as u64) << INDEX_BITS;
/// The largest slot that a node can refer to.
pub const LAST_SLOT: u64 = u32::MAX as u64;

#[inline(always)]
pub const fn edge(slot: u64, tag: u32) -> u64 {
    slot & LAST_SLOT | ((tag & END) as u64) << INDEX_BITS
}

#[inline(always)]
pub const fn tag(edge: u64) -> u32 {
    (edge >> INDEX_BITS) as u32 & END
}

#[inline(always)]
pub const fn pack(variable: u32, [low, high]: [u64; 2]) -> Node {
    let labels = variable as u64 | (low & TAG) >> VARIABLE_BITS | high & TAG;
    let around_kind = (labels >> 32 & 0x3fff) << 32 | (labels >> 46) << 48;
    Node {
        a: Kind::Tbdd.bits() | around_kind | high & LAST_SLOT,
        b: labels << 32 | low & LAST_SLOT,
    }
}

#[inline(always)]
pub const fn unpack(Node { a, b }: Node) -> (u32, [u64; 2]) {
    let labels = b >> 32 | a & 0x3fff << 32 | (a >> 48) << 46;
    let edges = [labels << VARIABLE_BITS & TAG | b & LAST_SLOT, labels & TAG | a & LAST_SLOT];
    (labels as u32 & END, edges)
}
