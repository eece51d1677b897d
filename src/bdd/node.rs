//! Edges, and reading and making nodes.

use std::ops::Not;

use super::layout::{self, COMPLEMENT};
use super::rules::{self, BooleanEdge};
use crate::engine::{Context, Edge, edge_type, forest};
use crate::store::table::Node;

/// The level of the constants and of MTBDD leaves, which is below every variable.
pub const LEAF_LEVEL: u32 = u32::MAX;

/// An edge to a BDD or MTBDD.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Bdd(pub u64);

edge_type!(Bdd, is_narrow: true);

impl Bdd {
    pub const FALSE: Self = Self(0);
    pub const TRUE: Self = Self(COMPLEMENT);
    /// No diagram; a client's operator returns it to ask for recursion.
    pub const INVALID: Self = Self(u64::MAX);

    #[inline(always)]
    pub fn constant(value: bool) -> Self {
        Self::FALSE.negated_if(value)
    }

    #[inline(always)]
    pub fn is_constant(self) -> bool {
        self.regular() == Self::FALSE
    }

    #[inline(always)]
    pub fn is_complemented(self) -> bool {
        self.0 & COMPLEMENT != 0
    }

    #[inline(always)]
    pub fn negated_if(self, negate: bool) -> Self {
        Self(self.0 ^ u64::from(negate) << 63)
    }

    /// The edge without its complement.
    #[inline(always)]
    pub fn regular(self) -> Self {
        Self(self.0 & !COMPLEMENT)
    }

    #[inline(always)]
    pub fn node(self) -> Node {
        forest().table.node(self.0)
    }

    /// Whether this is a constant or an MTBDD leaf.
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
        let level = if node.a & layout::LEAF != 0 { LEAF_LEVEL } else { layout::level(node) };
        let complement = self.0 & COMPLEMENT;
        (level, [Self(layout::low(node) ^ complement), Self(layout::high(node) ^ complement)])
    }

    /// The function with the variable at `level` false, and with it true. No variable may be above.
    #[inline(always)]
    pub fn cofactors(self, level: u32) -> [Self; 2] {
        let (top, children) = self.top();
        if top == level { children } else { [self; 2] }
    }
}

impl Not for Bdd {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(self.0 ^ COMPLEMENT)
    }
}

impl BooleanEdge for Bdd {
    const FALSE: Self = Self::FALSE;
    const TRUE: Self = Self::TRUE;

    #[inline(always)]
    fn is_complemented(self) -> bool {
        self.is_complemented()
    }

    #[inline(always)]
    fn negated_if(self, negate: bool) -> Self {
        self.negated_if(negate)
    }
}

/// If the variable at `level` then `high` else `low`, which must both be below that level.
#[inline(always)]
pub fn node(cx: &Context, level: u32, low: Bdd, high: Bdd) -> Bdd {
    rules::reduce(low, high, |low, high| intern(cx, level, low, high))
}

/// A node with `child` on both sides, against the reduction rule.
pub fn redundant_node(cx: &Context, level: u32, child: Bdd) -> Bdd {
    intern(cx, level, child.regular(), child.regular()).negated_if(child.is_complemented())
}

/// Kept out of line, so that operations recurse in small stack frames.
#[inline(never)]
fn intern(cx: &Context, level: u32, low: Bdd, high: Bdd) -> Bdd {
    cx.intern(layout::branch(level, low.0, high.0), low.index().max(high.index()))
}

/// The variable at `level`, as a function.
pub fn literal(cx: &Context, level: u32) -> Bdd {
    node(cx, level, Bdd::FALSE, Bdd::TRUE)
}
