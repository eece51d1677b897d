//! Sets of variables. A set is the family of all its subsets, so both edges of a node are the rest.

use super::{LEAF_VARIABLE, Zdd, node};
use crate::bdd::set::Domain;
use crate::engine::fail;
use crate::engine::{Context, order};

pub const EMPTY: Zdd = Zdd::TRUE;

/// `rest`, with `variable` in front and free to take either value.
#[inline(always)]
pub fn prepend(cx: &Context, variable: u32, rest: Zdd) -> Zdd {
    node(cx, variable, rest, rest)
}

/// The members' levels, from the top.
pub fn levels(mut set: Zdd) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let (variable, [_, rest]) = set.top();
        (variable != LEAF_VARIABLE).then(|| set = rest).map(|()| variable)
    })
}

/// The members' variables, in increasing order whatever their levels.
pub fn variables(set: Zdd) -> Vec<u32> {
    let mut variables = Vec::with_capacity(128);
    levels(set).for_each(|level| variables.push(order::ZDD.variable_at(level)));
    variables.sort_unstable();
    variables
}

/// The set as the index of a client's array.
pub fn domain(set: Zdd) -> Domain {
    Domain::new(&order::ZDD, levels(set))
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
    let mut levels: Vec<u32> = variables.into_iter().map(|v| order::ZDD.level_of(v)).collect();
    levels.sort_unstable();
    levels.dedup();
    levels
}

/// `set` without the members that are smaller than `variable`.
#[inline(always)]
pub fn from_variable(mut set: Zdd, variable: u32) -> Zdd {
    while set.variable() < variable {
        set = set.high();
    }
    set
}

pub fn union(cx: &Context, mut a: Zdd, mut b: Zdd) -> Zdd {
    let mut front = Vec::new();
    while a != b && !a.is_leaf() && !b.is_leaf() {
        let first = a.variable().min(b.variable());
        front.push(first);
        (a, b) = (from_variable(a, first + 1), from_variable(b, first + 1));
    }
    prepend_all(cx, &front, if a.is_leaf() { b } else { a })
}

/// The members past the last that goes are shared.
pub fn minus(cx: &Context, set: Zdd, removed: Zdd) -> Zdd {
    let (mut front, mut rest, mut unchanged) = (Vec::new(), set, (0, set));
    for variable in levels(removed) {
        while rest.variable() < variable {
            front.push(rest.variable());
            rest = rest.high();
        }
        if rest.is_leaf() {
            break;
        } else if rest.variable() == variable {
            rest = rest.high();
            unchanged = (front.len(), rest);
        }
    }
    prepend_all(cx, &front[..unchanged.0], unchanged.1)
}

fn prepend_all(cx: &Context, front: &[u32], rest: Zdd) -> Zdd {
    cx.fold(front.iter().rev(), rest, |rest, &variable| prepend(cx, variable, rest))
}

/// Ends the program if `f` has a variable above `first`, where what is left of its domain begins.
#[inline(always)]
pub fn require_top_of(f: Zdd, first: u32) {
    if f.variable() < first {
        let variable = order::ZDD.variable_at(f.variable());
        fail!("the ZDD has variable {variable}, which is not in the given domain; add it");
    }
}
