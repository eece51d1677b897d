//! Union, difference and intersection.

use std::cmp::Ordering;
use std::hint::select_unpredictable;

use super::{Item, Label, Ldd, node};
use crate::engine::{Context, Op};

#[inline(always)]
pub fn union(cx: &Context, a: Ldd, b: Ldd) -> Ldd {
    let (a, b) = (a.min(b), a.max(b));
    if a == b || a == Ldd::FALSE { b } else { union_step(cx, a, b) }
}

fn union_step(cx: &Context, a: Ldd, b: Ldd) -> Ldd {
    static UNION: Op = Op::new("LDD_UNION");
    let (x, y) = (a.first(), b.first());
    let (label, [(x_down, x_right), (y_down, y_right)]) = align(x, y);
    let prefetch = |a: Ldd, b: Ldd| {
        let goes_on = (a != b) & (a.min(b) != Ldd::FALSE);
        UNION.prefetch::<2>(goes_on, (a.min(b), a.max(b)));
        goes_on
    };
    let branches = prefetch(x_down, y_down) & prefetch(x_right, y_right);
    cx.memo_sparse_unless(
        branches,
        &UNION,
        (a, b),
        #[inline(always)]
        move |cx| {
            let (down, right) = cx.fork_if(
                branches,
                move |cx| union(cx, x_down, y_down),
                move |cx| union(cx, x_right, y_right),
            );
            if (down, right) == (x_down, x_right) {
                a
            } else if (down, right) == (y_down, y_right) {
                b
            } else {
                node(cx, label, down, right)
            }
        },
    )
}

/// The smaller label of two lists, and what each has below it and after it.
#[inline(always)]
fn align(x: Item, y: Item) -> (Label, [(Ldd, Ldd); 2]) {
    let label = x.label.min(y.label);
    let split = |item: Item| {
        select_unpredictable(item.label == label, (item.down, item.right), (Ldd::FALSE, item.edge))
    };
    (label, [split(x), split(y)])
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
    let (label, [(x_down, x_right), (y_down, y_right)]) = align(x, y);
    let prefetch = |a: Ldd, b: Ldd| {
        let goes_on = (a != b) & (a.min(b) != Ldd::FALSE);
        MINUS.prefetch::<2>(goes_on, (a, b));
        goes_on
    };
    let branches = prefetch(x_down, y_down) & prefetch(x_right, y_right);
    cx.memo_sparse_unless(
        branches,
        &MINUS,
        (a, b),
        #[inline(always)]
        move |cx| {
            let (down, right) = cx.fork_if(
                branches,
                move |cx| minus(cx, x_down, y_down),
                move |cx| minus(cx, x_right, y_right),
            );
            if (down, right) == (x_down, x_right) { a } else { node(cx, label, down, right) }
        },
    )
}

pub fn intersect(cx: &Context, a: Ldd, b: Ldd) -> Ldd {
    static INTERSECT: Op = Op::new("LDD_INTERSECT");
    if a == b {
        return a;
    }
    let Some((x, y)) = a.first_common(b) else { return Ldd::FALSE };
    cx.memo(&INTERSECT, (x.edge.min(y.edge), x.edge.max(y.edge)), move |cx| {
        x.with(
            cx,
            cx.fork(|cx| intersect(cx, x.down, y.down), |cx| intersect(cx, x.right, y.right)),
        )
    })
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
