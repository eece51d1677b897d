//! Union, difference and intersection.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::Ldd;
use crate::engine::{Context, Op};

#[inline(always)]
pub fn union(cx: &Context, a: Ldd, b: Ldd) -> Ldd {
    let (a, b) = (a.min(b), a.max(b));
    if a == b || a == Ldd::FALSE { b } else { union_step(cx, a, b) }
}

fn union_step(cx: &Context, a: Ldd, b: Ldd) -> Ldd {
    static UNION: Op = Op::new("LDD_UNION");
    cx.memo(&UNION, (a, b), move |cx| {
        let (x, y) = (a.first(), b.first());
        match x.label.cmp(&y.label) {
            Ordering::Less => x.with(cx, (x.down, union(cx, x.right, b))),
            Ordering::Greater => y.with(cx, (y.down, union(cx, a, y.right))),
            Ordering::Equal => {
                let children = cx.fork(
                    move |cx| union(cx, x.down, y.down),
                    move |cx| union(cx, x.right, y.right),
                );
                if children == (y.down, y.right) { b } else { x.with(cx, children) }
            }
        }
    })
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
    cx.memo(&MINUS, (a, b), move |cx| {
        let x = a.first();
        let b = b.starting_at(x.label);
        if b == Ldd::FALSE {
            return a;
        }
        let y = b.first();
        let (same, larger) = if y.label == x.label { (y.down, y.right) } else { (Ldd::FALSE, b) };
        x.with(cx, cx.fork(move |cx| minus(cx, x.down, same), move |cx| minus(cx, x.right, larger)))
    })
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

/// The union of `map` of what is below each item of `list`. It is taken in a balanced tree, since
/// along a long list it can take quadratic time.
#[inline(never)]
pub fn union_below(cx: &Context, list: Ldd, map: impl Fn(&Context, Ldd) -> Ldd + Sync) -> Ldd {
    let mut rests: SmallVec<[Ldd; 8]> = list.items().map(|item| item.down).collect();
    rests.dedup();
    match rests[..] {
        [only] => map(cx, only),
        _ => {
            cx.map_reduce(0..rests.len(), &|cx, i| map(cx, rests[i]), &union).unwrap_or(Ldd::FALSE)
        }
    }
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
    pub fn first_common(mut self, mut other: Self) -> Option<(super::Item, super::Item)> {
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
