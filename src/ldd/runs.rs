//! Cutting a long list into runs, at places that depend only on its values.
//!
//! Lists share their tails, so work on a tail has to be cached. But combining each item with the
//! result for its tail can take quadratic time. So each value has a pseudo-random *rank*, and the
//! *run* of an item reaches up to the next item of a higher rank. A list of n items is about ln n
//! runs, and the runs of all its tails together have about n ln n items.

use smallvec::SmallVec;

use super::{Item, Label, Ldd, union};
use crate::engine::{Context, Op};

/// A list of up to this many items is treated as a whole.
const SHORT: usize = 8;
/// A search reads this many items before it tries to leap.
const NEAR: usize = 48;
/// Where a run ends is cached for the items of these ranks: one in sixteen.
const LEAPING_RANK: u64 = u64::MAX - u64::MAX / 16;

#[inline(always)]
fn rank(label: Label) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    let spread = (u64::from(label.value()) + 1).wrapping_mul(GOLDEN_RATIO);
    (spread ^ spread >> 32).wrapping_mul(GOLDEN_RATIO)
}

impl Ldd {
    #[inline(always)]
    pub(super) fn is_long(self) -> bool {
        self.items().nth(SHORT).is_some()
    }

    /// Calls `visit` with each item of the list's first run, and returns the list after that run.
    #[inline(always)]
    pub(super) fn visit_run(self, mut visit: impl FnMut(Item)) -> Self {
        let own = rank(self.first().label);
        for item in self.items() {
            if rank(item.label) > own {
                return item.edge;
            }
            visit(item);
        }
        Self::FALSE
    }

    /// Like [`starting_at`](Self::starting_at), but far quicker if a long list is searched often.
    #[inline(always)]
    pub(super) fn seek(mut self, cx: &Context, label: Label) -> Self {
        for item in self.items().take(NEAR) {
            if item.label >= label {
                return item.edge;
            }
            self = item.right;
        }
        if self == Self::FALSE { self } else { seek_far(cx, self, label) }
    }

    /// Like [`first_common`](Self::first_common), with the search of [`seek`](Self::seek).
    #[inline(always)]
    pub(super) fn seek_common(mut self, cx: &Context, mut other: Self) -> Option<(Item, Item)> {
        while self != Self::FALSE && other != Self::FALSE {
            let (x, y) = (self.first(), other.first());
            if x.label == y.label {
                return Some((x, y));
            } else if x.label < y.label {
                self = x.right.seek(cx, y.label);
            } else {
                other = y.right.seek(cx, x.label);
            }
        }
        None
    }
}

#[inline(never)]
fn seek_far(cx: &Context, mut list: Ldd, label: Label) -> Ldd {
    cx.scope(move |cx| {
        while let Some(item) = list.items().next().filter(|item| item.label < label) {
            let next = leap(cx, item);
            let overshoots =
                next != item.right && (next == Ldd::FALSE || next.first().label > label);
            list = if overshoots { item.right } else { next };
        }
        list
    })
}

/// The list after the run of `item` if that is cached for its rank, and otherwise after `item`.
#[inline(always)]
fn leap(cx: &Context, item: Item) -> Ldd {
    if rank(item.label) < LEAPING_RANK { item.right } else { after_run(cx, item) }
}

fn after_run(cx: &Context, first: Item) -> Ldd {
    static AFTER_RUN: Op = Op::new("LDD_AFTER_RUN");
    cx.memo(&AFTER_RUN, [first.edge], move |cx| {
        let mut list = first.right;
        while list != Ldd::FALSE && rank(list.first().label) <= rank(first.label) {
            list = leap(cx, list.first());
        }
        list
    })
}

/// The union of `map` of what is below each item of `list`. `of_tail` gives the same for a tail of
/// the list, and should be cached.
#[inline(never)]
pub fn union_below(
    cx: &Context,
    list: Ldd,
    map: impl Fn(&Context, Ldd) -> Ldd + Sync,
    of_tail: impl Fn(&Context, Ldd) -> Ldd + Sync,
) -> Ldd {
    let mut rests = SmallVec::<[Ldd; SHORT]>::new();
    let mut note = |item: Item| {
        if rests.last() != Some(&item.down) {
            rests.push(item.down);
        }
    };
    let tail = if list.is_long() {
        list.visit_run(note)
    } else {
        list.items().for_each(&mut note);
        Ldd::FALSE
    };
    union_with_tail(cx, &rests, |cx, &rest| map(cx, rest), tail, of_tail)
}

/// The union of `map` of each of `parts`, taken in a balanced tree, and `of_tail` of `tail`.
#[inline(always)]
pub(super) fn union_with_tail<T: Sync>(
    cx: &Context,
    parts: &[T],
    map: impl Fn(&Context, &T) -> Ldd + Sync,
    tail: Ldd,
    of_tail: impl Fn(&Context, Ldd) -> Ldd + Sync,
) -> Ldd {
    let of_parts = |cx: &Context| match parts {
        [only] => map(cx, only),
        _ => {
            cx.map_reduce(0..parts.len(), &|cx, i| map(cx, &parts[i]), &union).unwrap_or(Ldd::FALSE)
        }
    };
    if tail == Ldd::FALSE {
        return of_parts(cx);
    }
    let (first, rest) = cx.fork(of_parts, |cx| of_tail(cx, tail));
    union(cx, first, rest)
}
