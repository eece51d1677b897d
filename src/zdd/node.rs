//! Edges, and reading and making nodes.

use super::layout::{self, COMPLEMENT};
use crate::engine::{Context, Edge, edge_type, forest};
use crate::store::table::Node;

/// The level of the constants and of other leaves, which is below every real one.
pub const LEAF_LEVEL: u32 = u32::MAX;

/// An edge to a ZDD. A complement passes down low edges only, so it says that the empty set (the
/// assignment of all zeros) is a member.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Zdd(pub u64);

edge_type!(Zdd, is_narrow: true);

impl Zdd {
    /// The family with no member.
    pub const FALSE: Self = Self(0);
    /// The family whose one member is the empty set.
    pub const TRUE: Self = Self(COMPLEMENT);
    /// No diagram.
    pub const INVALID: Self = Self(u64::MAX);

    /// The edge without its complement.
    #[inline(always)]
    pub fn regular(self) -> Self {
        Self(self.0 & !COMPLEMENT)
    }

    #[inline(always)]
    pub fn has_empty_set(self) -> bool {
        self.0 & COMPLEMENT != 0
    }

    #[inline(always)]
    pub fn with_empty_set_if(self, condition: bool) -> Self {
        Self(self.0 | u64::from(condition) << 63)
    }

    #[inline(always)]
    pub fn node(self) -> Node {
        forest().table.node(self.0)
    }

    /// Whether this is a constant or a leaf with a value.
    #[inline(always)]
    pub fn is_leaf(self) -> bool {
        self.node().a & layout::LEAF != 0
    }

    #[inline(always)]
    pub fn level(self) -> u32 {
        self.top().0
    }

    #[inline(always)]
    pub fn low(self) -> Self {
        self.top().1[0]
    }

    #[inline(always)]
    pub fn high(self) -> Self {
        self.top().1[1]
    }

    /// The level, and the low and high edges, which mean nothing for a leaf.
    #[inline(always)]
    pub fn top(self) -> (u32, [Self; 2]) {
        let node = self.node();
        let is_leaf = node.a & layout::LEAF != 0;
        (
            if is_leaf { LEAF_LEVEL } else { layout::level(node) },
            [Self(layout::low(node) | self.0 & COMPLEMENT), Self(layout::high(node))],
        )
    }

    /// The members without the variable at `level`, and those with it, less it. `level` is not
    /// below the top.
    #[inline(always)]
    pub fn cofactors(self, level: u32) -> [Self; 2] {
        let (top, children) = self.top();
        if top == level { children } else { [self, Self::FALSE] }
    }
}

/// The members of `low`, and those of `high` with the variable at `level` added, which must be
/// above both.
#[inline(always)]
pub fn node(cx: &Context, level: u32, low: Zdd, high: Zdd) -> Zdd {
    if high == Zdd::FALSE { low } else { unreduced_node(cx, level, low, high) }
}

/// Like [`node`], but it makes a node even if `high` is empty.
#[inline(always)]
pub fn unreduced_node(cx: &Context, level: u32, low: Zdd, high: Zdd) -> Zdd {
    intern(cx, level, low.regular(), high).with_empty_set_if(low.has_empty_set())
}

/// Kept out of line, so that operations recurse in small stack frames.
#[inline(never)]
fn intern(cx: &Context, level: u32, low: Zdd, high: Zdd) -> Zdd {
    cx.intern(layout::branch(level, low.0, high.0), low.index().max(high.index()))
}
