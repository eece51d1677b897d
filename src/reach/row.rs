//! A list of an LDD that is being saturated, and which of its values have news to pass on.
//!
//! A list in the table cannot change, so adding to it value by value would take quadratic time.

use std::collections::BinaryHeap;
use std::ops::ControlFlow;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::engine::{Context, Roots};
use crate::ldd::{self, Label, Ldd};

/// Up to this many values, a scan is quicker than an index.
const FEW: usize = 12;

#[derive(Clone, Copy)]
struct Entry {
    value: u32,
    is_pending: bool,
    down: Ldd,
}

/// The pending values are served in sweeps, up and down in turn like a lift. So a chain of steps
/// that all raise the value, or all lower it, is followed to its end in one sweep.
#[derive(Default)]
pub struct Row {
    entries: SmallVec<[Entry; 6]>,
    index: FxHashMap<u32, usize>,
    /// The ranks of the pending values in this sweep and in the next. The highest is served first.
    sweeps: [BinaryHeap<u32>; 2],
    /// A value's rank in this sweep is its exclusive or with this.
    direction: u32,
    latest: Option<u32>,
}

impl Roots for Row {
    const HAS_ROOTS: bool = true;

    fn for_each_root(&self, visit: &mut impl FnMut(u64)) {
        self.entries.iter().for_each(|entry| entry.down.for_each_root(visit));
    }
}

impl Row {
    /// An empty row, whose first sweep `rises` or falls.
    pub fn new(rises: bool) -> Self {
        Self { direction: if rises { u32::MAX } else { 0 }, ..Self::default() }
    }

    fn position(&self, value: u32) -> Option<usize> {
        match self.entries.len() {
            ..=FEW => self.entries.iter().position(|entry| entry.value == value),
            _ => self.index.get(&value).copied(),
        }
    }

    /// Adds the vectors that are `value` and then one of `down`.
    pub fn add(&mut self, cx: &Context, value: u32, down: Ldd) {
        if down == Ldd::FALSE {
            return;
        }
        if let Some(position) = self.position(value) {
            let entry = &mut self.entries[position];
            let united = ldd::union(cx, entry.down, down);
            if std::mem::replace(&mut entry.down, united) == united
                || std::mem::replace(&mut entry.is_pending, true)
            {
                return;
            }
        } else {
            self.entries.push(Entry { value, is_pending: true, down });
            if self.entries.len() > FEW {
                let unindexed = self.index.len()..self.entries.len();
                self.index.extend(unindexed.map(|at| (self.entries[at].value, at)));
            }
        }
        let rank = value ^ self.direction;
        match self.latest {
            Some(latest) if rank > latest => self.sweeps[1].push(!rank),
            _ => self.sweeps[0].push(rank),
        }
    }

    /// Replaces what follows `value`, which the row has, by a superset that brings no news.
    pub fn replace(&mut self, value: u32, down: Ldd) {
        if let Some(position) = self.position(value) {
            self.entries[position].down = down;
        }
    }

    fn next_pending(&mut self) -> Option<(u32, Ldd)> {
        if self.sweeps[0].is_empty() {
            self.sweeps.swap(0, 1);
            self.direction = !self.direction;
        }
        self.latest = self.sweeps[0].pop();
        let position = self.position(self.latest? ^ self.direction)?;
        let entry = &mut self.entries[position];
        entry.is_pending = false;
        Some((entry.value, entry.down))
    }

    /// Has `serve` add what each pending value and its rest lead to, until none is pending or
    /// `may_go_on` says no. Returns the list.
    pub fn close(
        self,
        cx: &Context,
        may_go_on: impl Fn() -> bool,
        mut serve: impl FnMut(&mut Self, u32, Ldd),
    ) -> Ldd {
        cx.iterate(self, |mut row| {
            // Letting go of garbage costs a step for each entry, so it waits for as many.
            for _ in 0..row.entries.len() / 4 + 16 {
                match row.next_pending().filter(|_| may_go_on()) {
                    Some((value, down)) => serve(&mut row, value, down),
                    None => return ControlFlow::Break(row.into_list(cx)),
                }
            }
            ControlFlow::Continue(row)
        })
    }

    fn into_list(mut self, cx: &Context) -> Ldd {
        self.entries.sort_unstable_by_key(|entry| entry.value);
        let prepend =
            |right, entry: &Entry| ldd::node(cx, Label::of(entry.value), entry.down, right);
        self.entries.iter().rfold(Ldd::FALSE, prepend)
    }
}

/// Replaces each element's set by its `image`, in parallel.
pub fn fill<T: Copy + Send>(
    cx: &Context,
    elements: &mut [(T, Ldd)],
    image: &(impl Fn(&Context, T, Ldd) -> Ldd + Sync),
) {
    match elements {
        [] => {}
        [(key, set)] => *set = image(cx, *key, *set),
        _ => {
            let (left, right) = elements.split_at_mut(elements.len() / 2);
            // Handing the half back keeps its results alive if another worker has made them.
            cx.fork(
                |cx| fill(cx, left, image),
                move |cx| {
                    fill(cx, right, image);
                    Filled(right)
                },
            );
        }
    }
}

struct Filled<'a, T>(&'a mut [(T, Ldd)]);

impl<T: Send> Roots for Filled<'_, T> {
    const HAS_ROOTS: bool = true;

    fn for_each_root(&self, visit: &mut impl FnMut(u64)) {
        self.0.iter().for_each(|(_, set)| set.for_each_root(visit));
    }
}
