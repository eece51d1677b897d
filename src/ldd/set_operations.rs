//! Union, difference and intersection.

use std::cmp::Ordering;
use std::hint::select_unpredictable;

use super::{Item, Label, Ldd, node};
use crate::engine::{Context, Op, Step};

#[inline(always)]
pub fn union(cx: &Context, a: Ldd, b: Ldd) -> Ldd {
    let (a, b) = (a.min(b), a.max(b));
    if a == b || a == Ldd::FALSE { b } else { union_step(cx, a, b) }
}

fn union_step(cx: &Context, a: Ldd, b: Ldd) -> Ldd {
    static UNION: Op = Op::new("LDD_UNION");
    let (label, halves @ [[a_down, b_down], [a_right, b_right]]) = align(a.first(), b.first());
    let hint = |[a, b]: [Ldd; 2]| ([a.min(b), a.max(b)], need_a_step(a, b));
    let combine = move |cx: &Context, children @ (down, right)| match children {
        _ if children == (a_down, a_right) => a,
        _ if children == (b_down, b_right) => b,
        _ => node(cx, label, down, right),
    };
    Step::new(&UNION, [a, b], halves, hint).run(cx, |cx, [a, b]| union(cx, a, b), combine)
}

/// Whether no terminal case of these operations applies.
#[inline(always)]
fn need_a_step(a: Ldd, b: Ldd) -> bool {
    (a != b) & (a.min(b) != Ldd::FALSE)
}

/// The smaller label of two lists, what both have below it, and what both have after it.
#[inline(always)]
pub(super) fn align(x: Item, y: Item) -> (Label, [[Ldd; 2]; 2]) {
    let label = x.label.min(y.label);
    let split = |item: Item| {
        select_unpredictable(item.label == label, (item.down, item.right), (Ldd::FALSE, item.edge))
    };
    let ((x_down, x_right), (y_down, y_right)) = (split(x), split(y));
    (label, [[x_down, y_down], [x_right, y_right]])
}

#[inline(always)]
pub fn minus(cx: &Context, a: Ldd, b: Ldd) -> Ldd {
    match (a, b) {
        _ if a == b => Ldd::FALSE,
        (Ldd::FALSE, _) | (_, Ldd::FALSE) => a,
        _ => minus_step(cx, a, b),
    }
}

fn minus_step(cx: &Context, a: Ldd, b: Ldd) -> Ldd {
    static MINUS: Op = Op::new("LDD_MINUS");
    let (x, y) = (a.first(), b.first());
    if y.label < x.label {
        return cx.memo(&MINUS, (a, b), move |cx| minus(cx, a, y.right.starting_at(x.label)));
    }
    Step::new(&MINUS, [a, b], align(x, y).1, |[a, b]| ([a, b], need_a_step(a, b))).run(
        cx,
        |cx, [a, b]| minus(cx, a, b),
        move |cx, children| x.with(cx, children),
    )
}

pub fn intersect(cx: &Context, a: Ldd, b: Ldd) -> Ldd {
    static INTERSECT: Op = Op::new("LDD_INTERSECT");
    if a == b {
        return a;
    }
    let Some((x, y)) = a.first_common(b) else { return Ldd::FALSE };
    let hint = |[a, b]: [Ldd; 2]| ([a.min(b), a.max(b)], need_a_step(a, b));
    Step::new(&INTERSECT, hint([x.edge, y.edge]).0, [[x.down, y.down], [x.right, y.right]], hint)
        .run(cx, |cx, [a, b]| intersect(cx, a, b), move |cx, children| x.with(cx, children))
}

/// The union, and what `b` adds to it.
pub fn zip(cx: &Context, a: Ldd, b: Ldd) -> (Ldd, Ldd) {
    static ZIP: Op = Op::new("LDD_ZIP");
    cx.memo_pair(&ZIP, (a, b), |cx| {
        let added = minus(cx, b, a);
        (union(cx, a, added), added)
    })
}

impl Ldd {
    /// The first items of the two lists that have the same label.
    #[inline(always)]
    pub fn first_common(mut self, mut other: Self) -> Option<(Item, Item)> {
        while self != Self::FALSE && other != Self::FALSE {
            let (x, y) = (self.first(), other.first());
            match x.label.cmp(&y.label) {
                Ordering::Less => self = x.right,
                Ordering::Greater => other = y.right,
                Ordering::Equal => return Some((x, y)),
            }
        }
        None
    }
}
