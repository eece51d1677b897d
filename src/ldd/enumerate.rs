//! Visiting every vector of a set.

use std::ops::ControlFlow;

use super::project::{Match, first_match};
use super::{Ldd, matching, union};
use crate::engine::{Context, Roots};

/// Calls `map` with each vector, which it may overwrite, and returns the union of its results.
/// Unless `in_parallel`, the calls come one at a time, in increasing order.
pub fn map_union<F>(cx: &Context, set: Ldd, in_parallel: bool, map: &F) -> Ldd
where
    F: Fn(&Context, &mut [u32]) -> Ldd + Sync,
{
    match set {
        Ldd::FALSE => set,
        _ => walk(cx, Cursor::new(Vec::with_capacity(64), set), in_parallel, map),
    }
}

/// Calls `action` with each vector of [`matching`], in parallel.
pub fn for_each_match<F>(cx: &Context, operands: Match, action: &F)
where
    F: Fn(&Context, &mut [u32]) -> Ldd + Sync,
{
    let [prefix, vector] = [(); 2].map(|()| Vec::with_capacity(64));
    Matches { prefix, vector, credit: STEPS_A_MATCH * 64, action }.visit(cx, operands);
}

/// For each value of a vector that is found, the search may take this many steps.
const STEPS_A_MATCH: usize = 8;

/// A search that makes no nodes. It is not cached, so once it has met too many dead ends, or another
/// worker asks for work, it builds the matching vectors after all.
struct Matches<'a, F> {
    prefix: Vec<u32>,
    /// A copy, which `action` may overwrite.
    vector: Vec<u32>,
    credit: usize,
    action: &'a F,
}

impl<F: Fn(&Context, &mut [u32]) -> Ldd + Sync> Matches<'_, F> {
    fn visit(&mut self, cx: &Context, mut operands: Match) {
        cx.scope(|cx| {
            let rest = loop {
                match first_match(cx, operands) {
                    ControlFlow::Break(rest) => break rest,
                    _ if self.credit == 0 || cx.is_work_wanted() => {
                        break matching(cx, operands[0], operands[1], operands[2]);
                    }
                    ControlFlow::Continue((item, [down, right])) => {
                        self.credit -= 1;
                        self.prefix.push(item.label.value());
                        self.visit(cx, down);
                        self.prefix.pop();
                        operands = right;
                    }
                }
            };
            if rest == Ldd::TRUE {
                self.credit += STEPS_A_MATCH * self.prefix.len();
                self.vector.clone_from(&self.prefix);
                (self.action)(cx, &mut self.vector);
            } else if rest != Ldd::FALSE {
                walk(cx, Cursor::new(self.prefix.clone(), rest), true, self.action);
            }
        });
    }
}

/// A loop, which forks only when another worker asks for work. So a vector costs no allocation.
fn walk<F>(cx: &Context, mut cursor: Cursor, in_parallel: bool, map: &F) -> Ldd
where
    F: Fn(&Context, &mut [u32]) -> Ldd + Sync,
{
    let mut vector = Vec::new();
    cx.iterate(Unions::default(), |mut unions| {
        let wanted = in_parallel && cx.is_work_wanted();
        if wanted && let Some(theirs) = cursor.split_off() {
            let ours = std::mem::take(&mut cursor);
            let rest = cx.scope(|cx| {
                let half = |cx: &Context, cursor| walk(cx, cursor, true, map);
                let (ours, theirs) = cx.fork(|cx| half(cx, ours), |cx| half(cx, theirs));
                union(cx, ours, theirs)
            });
            return ControlFlow::Break(unions.total(cx, rest));
        }
        vector.clone_from(&cursor.vector);
        let result = cx.scope(|cx| map(cx, &mut vector));
        if !cursor.advance() {
            return ControlFlow::Break(unions.total(cx, result));
        }
        unions.add(cx, result);
        ControlFlow::Continue(unions)
    })
}

/// A vector of a set, and the way to those after it.
#[derive(Default)]
pub struct Cursor {
    pub vector: Vec<u32>,
    /// For each position, the larger values that are still to be visited.
    larger: Vec<Ldd>,
    /// The positions before this have no values left.
    first_open: usize,
}

impl Cursor {
    /// At the first of the vectors that are `prefix` and then one of `set`, which is not empty.
    pub fn new(prefix: Vec<u32>, set: Ldd) -> Self {
        let first_open = prefix.len();
        let mut larger = Vec::with_capacity(prefix.capacity());
        larger.resize(first_open, Ldd::FALSE);
        let mut cursor = Self { vector: prefix, larger, first_open };
        cursor.descend(set);
        cursor
    }

    #[inline(always)]
    fn descend(&mut self, mut set: Ldd) {
        while set != Ldd::TRUE {
            let item = set.first();
            self.vector.push(item.label.value());
            self.larger.push(item.right);
            set = item.down;
        }
    }

    /// Moves to the next vector, if there is one.
    #[inline(always)]
    pub fn advance(&mut self) -> bool {
        if let (Some(value), Some(larger)) = (self.vector.last_mut(), self.larger.last_mut())
            && *larger != Ldd::FALSE
        {
            let item = larger.first();
            (*value, *larger) = (item.label.value(), item.right);
            self.descend(item.down);
            return true;
        }
        while let Some(larger) = self.larger.pop() {
            self.vector.pop();
            if larger != Ldd::FALSE {
                self.descend(larger);
                return true;
            }
        }
        false
    }

    /// Gives up the values left at the earliest position, which likely have the most vectors.
    fn split_off(&mut self) -> Option<Self> {
        while let Some(larger) = self.larger.get_mut(self.first_open) {
            let (position, larger) = (self.first_open, std::mem::replace(larger, Ldd::FALSE));
            self.first_open += 1;
            if larger != Ldd::FALSE {
                return Some(Self::new(self.vector[..position].to_vec(), larger));
            }
        }
        None
    }
}

/// Unites sets in a balanced tree as they come. One after another can take quadratic time.
#[derive(Default)]
struct Unions {
    count: usize,
    /// The union of 2^i sets for each bit i of `count`, the largest first.
    partial: Vec<Ldd>,
}

impl Roots for Unions {
    const HAS_ROOTS: bool = true;

    #[inline(always)]
    fn for_each_root(&self, visit: &mut impl FnMut(u64)) {
        self.partial.for_each_root(visit);
    }
}

impl Unions {
    #[inline(always)]
    fn add(&mut self, cx: &Context, set: Ldd) {
        if set != Ldd::FALSE {
            let kept = self.partial.len() - self.count.trailing_ones() as usize;
            let merged = self.partial.drain(kept..).rfold(set, |a, b| union(cx, a, b));
            self.partial.push(merged);
            self.count += 1;
        }
    }

    fn total(self, cx: &Context, last: Ldd) -> Ldd {
        self.partial.into_iter().rfold(last, |a, b| union(cx, a, b))
    }
}
