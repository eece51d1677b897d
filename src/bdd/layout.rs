//! Where a BDD or MTBDD node keeps what. Files and clients rely on these places.

use crate::engine::shape::Kind;
pub use crate::engine::shape::LEAF;
use crate::store::table::{INDEX_BITS, INDEX_MASK, Node};

/// In an edge: it stands for the negation. In a node: the high edge does.
pub const COMPLEMENT: u64 = 1 << 63;
/// The node is an entry of a map.
pub const MAP: u64 = 1 << 60;

/// The low edge must be regular.
#[inline(always)]
pub const fn branch(level: u32, low: u64, high: u64) -> Node {
    Node { a: Kind::Bdd.bits() | high, b: (level as u64) << INDEX_BITS | low }
}

#[inline(always)]
pub const fn leaf(leaf_type: u32, value: u64) -> Node {
    Node { a: Kind::Bdd.bits() | LEAF | leaf_type as u64, b: value }
}

#[inline(always)]
pub const fn level(node: Node) -> u32 {
    (node.b >> INDEX_BITS) as u32
}

#[inline(always)]
pub const fn low(node: Node) -> u64 {
    node.b & INDEX_MASK
}

#[inline(always)]
pub const fn high(node: Node) -> u64 {
    node.a & (COMPLEMENT | INDEX_MASK)
}
