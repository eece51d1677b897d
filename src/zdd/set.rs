//! Sets of variables. A set is the family of all its subsets, so both edges of a node are the rest.

use super::{LEAF_LEVEL, Zdd, node};
use crate::bdd::set::Domain;
use crate::engine::{Context, fail, order};

pub const EMPTY: Zdd = Zdd::TRUE;

/// `rest`, with the variable at `level` in front and free to take either value.
#[inline(always)]
pub fn prepend(cx: &Context, level: u32, rest: Zdd) -> Zdd {
    node(cx, level, rest, rest)
}

/// The members' levels, from the top.
pub fn levels(mut set: Zdd) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let (level, [_, rest]) = set.top();
        (level != LEAF_LEVEL).then(|| set = rest).map(|()| level)
    })
}

/// The members' variables, in increasing order whatever their levels.
pub fn variables(set: Zdd) -> Vec<u32> {
    let mut variables = Vec::with_capacity(128);
    levels(set).for_each(|level| variables.push(order::zdd().variable_at(level)));
    variables.sort_unstable();
    variables
}

/// The set as the index of a client's array.
pub fn domain(set: Zdd) -> Domain {
    Domain::new(order::zdd(), levels(set))
}

/// The set of these variables, given in any order and any number of times.
pub fn of_variables(cx: &Context, variables: impl IntoIterator<Item = u32>) -> Zdd {
    prepend_all(cx, &levels_of(variables), EMPTY)
}

/// The family whose one member has these variables.
pub fn singleton(cx: &Context, variables: impl IntoIterator<Item = u32>) -> Zdd {
    let levels = levels_of(variables).into_iter().rev();
    cx.fold(levels, Zdd::TRUE, |rest, level| node(cx, level, Zdd::FALSE, rest))
}

fn levels_of(variables: impl IntoIterator<Item = u32>) -> Vec<u32> {
    let mut levels: Vec<u32> = variables.into_iter().map(|v| order::zdd().level_of(v)).collect();
    levels.sort_unstable();
    levels.dedup();
    levels
}

/// `set` without the members above `level`.
#[inline(always)]
pub fn from_level(mut set: Zdd, level: u32) -> Zdd {
    while set.level() < level {
        set = set.high();
    }
    set
}

pub fn union(cx: &Context, mut a: Zdd, mut b: Zdd) -> Zdd {
    let mut front = Vec::new();
    while a != b && !a.is_leaf() && !b.is_leaf() {
        let first = a.level().min(b.level());
        front.push(first);
        (a, b) = (from_level(a, first + 1), from_level(b, first + 1));
    }
    prepend_all(cx, &front, if a.is_leaf() { b } else { a })
}

/// The members past the last that goes are shared.
pub fn minus(cx: &Context, set: Zdd, removed: Zdd) -> Zdd {
    let (mut front, mut rest, mut unchanged) = (Vec::new(), set, (0, set));
    for level in levels(removed) {
        while rest.level() < level {
            front.push(rest.level());
            rest = rest.high();
        }
        if rest.is_leaf() {
            break;
        } else if rest.level() == level {
            rest = rest.high();
            unchanged = (front.len(), rest);
        }
    }
    prepend_all(cx, &front[..unchanged.0], unchanged.1)
}

fn prepend_all(cx: &Context, front: &[u32], rest: Zdd) -> Zdd {
    cx.fold(front.iter().rev(), rest, |rest, &level| prepend(cx, level, rest))
}

/// Fails if `f` has a variable above `first`, where what is left of its domain begins.
#[inline(always)]
pub fn require_top_of(f: Zdd, first: u32) {
    if f.level() < first {
        let variable = order::zdd().variable_at(f.level());
        fail!("the ZDD has variable {variable}, which is not in the given domain; add it");
    }
}
