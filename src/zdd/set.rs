//! Sets of variables. A set is the family of all its subsets, so both edges of a node are the rest.

use super::{LEAF_VARIABLE, Split, Zdd, node};
use crate::engine::{Context, Op, order};
use crate::sys::fail;

pub const EMPTY: Zdd = Zdd::TRUE;

/// `rest`, with `variable` in front and free to take either value.
#[inline(always)]
pub fn prepend(cx: &Context, variable: u32, rest: Zdd) -> Zdd {
    node(cx, variable, rest, rest)
}

/// The members, in increasing order.
pub fn variables(mut set: Zdd) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let (variable, [_, rest]) = set.top();
        (variable != LEAF_VARIABLE).then(|| set = rest).map(|()| variable)
    })
}

/// The set of these variables, given in any order and any number of times.
pub fn of_variables(cx: &Context, variables: impl IntoIterator<Item = u32>) -> Zdd {
    let mut variables: Vec<u32> = variables.into_iter().map(order::checked).collect();
    variables.sort_unstable();
    variables.dedup();
    cx.fold(variables.into_iter().rev(), EMPTY, |rest, variable| prepend(cx, variable, rest))
}

/// `set` without the members that are smaller than `variable`.
#[inline(always)]
pub fn from_variable(mut set: Zdd, variable: u32) -> Zdd {
    while set.variable() < variable {
        set = set.high();
    }
    set
}

pub fn union(cx: &Context, a: Zdd, b: Zdd) -> Zdd {
    static UNION: Op = Op::new("ZDD_SET_UNION");
    if a.is_leaf() || b.is_leaf() || a == b {
        return if a.is_leaf() { b } else { a };
    }
    cx.memo(&UNION, [a.min(b), a.max(b)], move |cx| {
        let Split { variable, low: [a, b], .. } = Split::of([a, b]);
        prepend(cx, variable, union(cx, a, b))
    })
}

pub fn minus(cx: &Context, set: Zdd, removed: Zdd) -> Zdd {
    static MINUS: Op = Op::new("ZDD_SET_MINUS");
    if set.is_leaf() || removed.is_leaf() {
        return set;
    }
    cx.memo(&MINUS, [set, removed], move |cx| {
        let Split { variable, low: [rest, others], .. } = Split::of([set, removed]);
        let rest = minus(cx, rest, others);
        if variable == removed.variable() { rest } else { prepend(cx, variable, rest) }
    })
}

/// Ends the program if `f` has a variable above `first`, where what is left of its domain begins.
#[inline(always)]
pub fn require_top_of(f: Zdd, first: u32) {
    let variable = f.variable();
    if variable < first {
        fail!("the ZDD has variable {variable}, which is not in the given domain; add it");
    }
}
