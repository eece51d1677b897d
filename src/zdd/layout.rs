//! Where a ZDD node keeps what. Files and clients rely on these places, which are a BDD node's.
//!
//! A leaf with a value is the very node that MTBDDs use, so the two families exchange them freely.

pub use crate::bdd::layout::{COMPLEMENT, LEAF, high, level, low};
use crate::engine::shape::Kind;
use crate::store::table::{INDEX_BITS, Node};

/// The node is an entry of a map.
pub const MAP: u64 = 1 << 61;

/// The low edge must be regular.
#[inline(always)]
pub const fn branch(level: u32, low: u64, high: u64) -> Node {
    Node { a: Kind::Zdd.bits() | high, b: (level as u64) << INDEX_BITS | low }
}
