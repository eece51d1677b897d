//! Edges, reading nodes, and making them by the three reduction rules.

use super::layout::{self, END};
use crate::engine::fail;
use crate::engine::{Context, Edge, edge_type, forest};
use crate::store::table::FIRST_SLOT;

/// An edge to a tagged BDD.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Tbdd(pub u64);

edge_type!(Tbdd, is_narrow: false);

impl Tbdd {
    /// The only edge to the false terminal.
    pub const FALSE: Self = Self(layout::edge(0, END));
    pub const TRUE: Self = Self(layout::edge(1, END));

    #[inline(always)]
    pub fn is_leaf(self) -> bool {
        self.index() < FIRST_SLOT
    }

    /// The first variable that is not free.
    #[inline(always)]
    pub fn tag(self) -> u32 {
        layout::tag(self.0)
    }

    #[inline(always)]
    fn with_tag(self, tag: u32) -> Self {
        Self(layout::edge(self.0, tag))
    }

    /// The node's variable, and its low and high edges. A terminal has `END`, and itself twice.
    #[inline(always)]
    pub fn top(self) -> (u32, [Self; 2]) {
        if self.is_leaf() {
            return (END, [self.with_tag(END); 2]);
        }
        let (variable, edges) = layout::unpack(forest().table.node(self.0));
        (variable, edges.map(Self))
    }

    #[inline(always)]
    pub fn variable(self) -> u32 {
        self.top().0
    }

    /// The same node, with its zeros starting at `tag`, which is not past the node's variable.
    #[inline(always)]
    pub fn zeros_from(self, tag: u32) -> Self {
        match self.top() {
            (variable, [low, high]) if variable == tag && low == high => low,
            _ if self == Self::FALSE => self,
            _ => self.with_tag(tag),
        }
    }

    /// The function with `variable` false, and with it true, over the domain from `next` on. Any
    /// earlier variables are taken to be false, and the node must not be among them.
    #[inline(always)]
    pub fn cofactors(self, variable: u32, next: u32) -> [Self; 2] {
        if variable < self.tag() {
            return [self; 2];
        }
        match self.top() {
            (top, children) if top == variable => children,
            (top, _) if top < next => super::domain::missing(top),
            _ => [self.zeros_from(next), Self::FALSE],
        }
    }
}

/// Returns `variable`, or fails the call if a node has no room for it.
pub fn checked(variable: u32) -> u32 {
    if variable >= END {
        fail!("variable {variable} is out of range for a tagged BDD; use variables below {END}");
    }
    variable
}

/// If `variable` then `high` else `low`, which are over the domain from `next` on.
#[inline(always)]
pub fn node(cx: &Context, variable: u32, low: Tbdd, high: Tbdd, next: u32) -> Tbdd {
    if low == high {
        low
    } else if high == Tbdd::FALSE {
        after_zeros(cx, variable, next, low)
    } else {
        intern(cx, variable, low, high).with_tag(variable)
    }
}

/// `f`, which is over the domain from `end` on, with the variables from `start` up to `end` false.
#[inline(always)]
pub fn after_zeros(cx: &Context, start: u32, end: u32, f: Tbdd) -> Tbdd {
    if start == end || f == Tbdd::FALSE {
        f
    } else if f.tag() == end {
        f.with_tag(start)
    } else {
        // One edge cannot skip free variables after false ones, so a node must mark the change.
        intern(cx, end, f, f).with_tag(start)
    }
}

/// The node's bare slot. Kept out of line, so that operations recurse in small stack frames.
#[inline(never)]
pub fn intern(cx: &Context, variable: u32, low: Tbdd, high: Tbdd) -> Tbdd {
    let node = layout::pack(variable, [low.0, high.0]);
    let slot: Tbdd = cx.intern(node, low.index().max(high.index()));
    if slot.0 > layout::LAST_SLOT {
        fail!("tagged BDDs can use only the first 2^32 nodes of the table; limit it to that size");
    }
    slot
}
