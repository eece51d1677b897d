//! Edges, and reading and making nodes.

use super::layout;
pub use super::layout::Label;
use crate::engine::fail;
use crate::engine::{Context, edge_type, forest};

/// An edge to an LDD.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Ldd(pub u64);

edge_type!(Ldd, is_narrow: true);

/// A node, read.
#[derive(Clone, Copy)]
pub struct Item {
    pub label: Label,
    pub down: Ldd,
    pub right: Ldd,
    /// The edge to this node.
    pub edge: Ldd,
}

impl Ldd {
    /// The empty set.
    pub const FALSE: Self = Self(0);
    /// The set of the empty vector.
    pub const TRUE: Self = Self(1);

    #[inline(always)]
    pub fn is_terminal(self) -> bool {
        self.0 <= Self::TRUE.0
    }

    /// The first item of a set that is not empty. Asking this of the empty vector means that the
    /// operands' lengths do not fit together, which fails the call.
    #[inline(always)]
    pub fn first(self) -> Item {
        if self.is_terminal() {
            lengths_differ();
        }
        let (label, down, right) = layout::decode(forest().table.node(self.0));
        Item { label, down: Self(down), right: Self(right), edge: self }
    }

    /// The list's items, in order.
    #[inline(always)]
    pub fn items(mut self) -> impl Iterator<Item = Item> + Clone {
        std::iter::from_fn(move || {
            (self != Self::FALSE).then(|| self.first()).inspect(|item| self = item.right)
        })
    }

    /// The list without the items below `label`.
    #[inline(always)]
    pub fn starting_at(self, label: Label) -> Self {
        self.items().find(|item| item.label >= label).map_or(Self::FALSE, |item| item.edge)
    }
}

#[cold]
fn lengths_differ() -> ! {
    fail!("an LDD ended too early: the operands' vectors, or the meta, differ in length")
}

impl Item {
    /// This item with other children. If they are the same, the table is not consulted.
    #[inline(always)]
    pub fn with(self, cx: &Context, (down, right): (Ldd, Ldd)) -> Ldd {
        let is_unchanged = (down.0 ^ self.down.0) | (right.0 ^ self.right.0) == 0;
        if is_unchanged { self.edge } else { node(cx, self.label, down, right) }
    }
}

/// `label` followed by `down`, in front of `right`, whose labels must all be larger.
#[inline(always)]
pub fn node(cx: &Context, label: Label, down: Ldd, right: Ldd) -> Ldd {
    if down == Ldd::FALSE { right } else { intern(cx, label, down, right) }
}

/// Kept out of line, so that operations recurse in small stack frames.
#[inline(never)]
fn intern(cx: &Context, label: Label, down: Ldd, right: Ldd) -> Ldd {
    cx.intern(layout::encode(label, down.0, right.0), down.0.max(right.0))
}
