//! What the engine must know of each family's nodes: where the children are.
//!
//! Bits 46 and 47 of a node, which no layout uses, name its family. So equal bytes never stand for
//! two things, and marking needs no hint from the root.

use crate::store::table::{INDEX_MASK, Node};

const KIND_SHIFT: u32 = 46;

/// In a node of the `Bdd` or `Zdd` kind: it is a leaf, and has no children.
pub const LEAF: u64 = 1 << 62;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Right in bits 1-40, down in bits 81-120. Clients read these nodes whole, so they get zero.
    Ldd,
    /// High in bits 0-39, low in bits 64-103. Also MTBDDs.
    Bdd,
    /// The same places as `Bdd`.
    Zdd,
    /// High in bits 0-31, low in bits 64-95.
    Tbdd,
}

impl Kind {
    /// What a node of this kind has in its first word.
    pub const fn bits(self) -> u64 {
        (self as u64) << KIND_SHIFT
    }

    #[inline(always)]
    pub fn of(node: Node) -> Self {
        [Self::Ldd, Self::Bdd, Self::Zdd, Self::Tbdd][(node.a >> KIND_SHIFT) as usize % 4]
    }
}

/// The slots of a node's children. A leaf has the terminal's.
#[inline(always)]
pub fn children(node: Node) -> [u64; 2] {
    match Kind::of(node) {
        Kind::Ldd => [node.a >> 1 & INDEX_MASK, node.b >> 17 & INDEX_MASK],
        Kind::Bdd | Kind::Zdd if node.a & LEAF != 0 => [0, 0],
        Kind::Bdd | Kind::Zdd => [node.a & INDEX_MASK, node.b & INDEX_MASK],
        Kind::Tbdd => [node.a & 0xffff_ffff, node.b & 0xffff_ffff],
    }
}

/// The child that a node is indexed beside: the higher slot, which is usually the younger.
#[inline(always)]
pub fn anchor(node: Node) -> u64 {
    let [first, second] = children(node);
    first.max(second)
}
