//! Operations that a *projection* steers: a vector that selects positions.

use std::ops::ControlFlow;

use super::{Item, Label, Ldd, intersect, minus, node, union_below};
use crate::engine::fail;
use crate::engine::{Context, Op};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Code {
    Drop,
    Keep,
    DropRest,
    KeepRest,
}

impl Code {
    /// The first code of `projection`, and the projection for the next position.
    #[inline(always)]
    fn first_of(projection: Ldd) -> (Self, Ldd) {
        if projection == Ldd::TRUE {
            return (Self::DropRest, projection);
        }
        let item = projection.first();
        match item.label.value().cast_signed() {
            0 => (Self::Drop, item.down),
            1 => (Self::Keep, item.down),
            -1 => (Self::KeepRest, projection),
            -2 => (Self::DropRest, projection),
            code => fail!("a projection has the code {code}; use 0 or 1, or -1 or -2 to end it"),
        }
    }
}

/// The kept positions of the vectors of `set`.
pub fn project(cx: &Context, set: Ldd, projection: Ldd) -> Ldd {
    project_minus(cx, set, projection, Ldd::FALSE)
}

/// [`project`] without the vectors of `avoid`, which are never built.
pub fn project_minus(cx: &Context, set: Ldd, projection: Ldd, avoid: Ldd) -> Ldd {
    static PROJECT: Op = Op::new("LDD_PROJECT");
    static PROJECT_MINUS: Op = Op::new("LDD_PROJECT_MINUS");
    if set.is_terminal() {
        return minus(cx, set, avoid);
    }
    let op = if avoid == Ldd::FALSE { &PROJECT } else { &PROJECT_MINUS };
    match Code::first_of(projection) {
        (Code::KeepRest, _) => minus(cx, set, avoid),
        (Code::DropRest, _) => minus(cx, Ldd::TRUE, avoid),
        (Code::Keep, below) => {
            let item = set.first();
            let first_avoided = avoid.items().next();
            let must_skip = first_avoided.is_some_and(|avoided| avoided.label < item.label);
            let (likely_below, likely_after) = around(avoid, item.label);
            op.prefetch::<1>(!must_skip, (item.down, below, likely_below));
            let branches = item.right != Ldd::FALSE;
            op.prefetch::<1>(branches, (item.right, projection, likely_after));
            cx.memo_sparse_unless(branches | must_skip, op, (set, projection, avoid), move |cx| {
                let (avoid_below, avoid_after) = around(avoid.seek(cx, item.label), item.label);
                let children = cx.fork_if(
                    branches,
                    move |cx| project_minus(cx, item.down, below, avoid_below),
                    move |cx| project_minus(cx, item.right, projection, avoid_after),
                );
                item.with(cx, children)
            })
        }
        (Code::Drop, below) => {
            let Item { down, right, .. } = set.first();
            op.prefetch::<1>(true, (down, below, avoid));
            cx.memo_sparse_unless(right != Ldd::FALSE, op, (set, projection, avoid), move |cx| {
                if right == Ldd::FALSE {
                    return project_minus(cx, down, below, avoid);
                }
                let of_rest = |cx: &Context, rest| project_minus(cx, rest, below, avoid);
                union_below(cx, set, of_rest, |cx, tail| project_minus(cx, tail, projection, avoid))
            })
        }
    }
}

/// What `list` has below `label` and after it, if it has nothing before it.
#[inline(always)]
fn around(list: Ldd, label: Label) -> (Ldd, Ldd) {
    match list.items().next() {
        Some(item) if item.label == label => (item.down, item.right),
        _ => (Ldd::FALSE, list),
    }
}

/// The operands of [`matching`]: a set, a pattern and a projection.
pub(super) type Match = [Ldd; 3];

/// The first item of the set that may match, and the operands for what is below it and after it;
/// or else the result.
#[inline(always)]
pub(super) fn first_match(
    cx: &Context,
    [set, pattern, projection]: Match,
) -> ControlFlow<Ldd, (Item, [Match; 2])> {
    if set == Ldd::FALSE || pattern == Ldd::FALSE {
        return ControlFlow::Break(Ldd::FALSE);
    }
    let (code, below) = Code::first_of(projection);
    let (item, down, right) = match code {
        Code::Drop if pattern != Ldd::TRUE => (set.first(), pattern, pattern),
        Code::Keep => match set.seek_common(cx, pattern) {
            Some((item, wanted)) => (item, wanted.down, wanted.right),
            None => return ControlFlow::Break(Ldd::FALSE),
        },
        _ => return ControlFlow::Break(set),
    };
    ControlFlow::Continue((item, [[item.down, down, below], [item.right, right, projection]]))
}

/// The vectors of `set` whose kept positions form a vector of `pattern`. Either ending drops the
/// remaining positions.
pub fn matching(cx: &Context, set: Ldd, pattern: Ldd, projection: Ldd) -> Ldd {
    static MATCH: Op = Op::new("LDD_MATCH");
    match first_match(cx, [set, pattern, projection]) {
        ControlFlow::Break(result) => result,
        ControlFlow::Continue((item, [down, right])) => {
            cx.memo(&MATCH, (item.edge, pattern, projection), move |cx| {
                let half =
                    |cx: &Context, [set, pattern, rest]: Match| matching(cx, set, pattern, rest);
                item.with(cx, cx.fork(move |cx| half(cx, down), move |cx| half(cx, right)))
            })
        }
    }
}

/// The vectors over the positions that either projection keeps, whose parts are in `a` and `b`.
pub fn join(cx: &Context, a: Ldd, b: Ldd, mut of_a: Ldd, mut of_b: Ldd) -> Ldd {
    static JOIN: Op = Op::new("LDD_JOIN");
    if a == Ldd::FALSE || b == Ldd::FALSE {
        return Ldd::FALSE;
    }
    let (mut next_a, mut next_b) = (Code::first_of(of_a), Code::first_of(of_b));
    while (next_a.0, next_b.0) == (Code::Drop, Code::Drop) {
        (of_a, of_b) = (next_a.1, next_b.1);
        (next_a, next_b) = (Code::first_of(of_a), Code::first_of(of_b));
    }
    let (label, down, right) = match (next_a.0, next_b.0) {
        (Code::DropRest, _) => return b,
        (_, Code::DropRest) => return a,
        (Code::KeepRest, Code::KeepRest) => return intersect(cx, a, b),
        // "The rest" may be no positions at all.
        (Code::KeepRest, _) if a == Ldd::TRUE => return b,
        (_, Code::KeepRest) if b == Ldd::TRUE => return a,
        (Code::Drop, _) => (b.first().label, (a, b.first().down), (a, b.first().right)),
        (_, Code::Drop) => (a.first().label, (a.first().down, b), (a.first().right, b)),
        _ => match a.seek_common(cx, b) {
            Some((x, y)) => (x.label, (x.down, y.down), (x.right, y.right)),
            None => return Ldd::FALSE,
        },
    };
    cx.memo(&JOIN, (a, b, of_a, of_b), move |cx| {
        let (down, right) = cx.fork(
            move |cx| join(cx, down.0, down.1, next_a.1, next_b.1),
            move |cx| join(cx, right.0, right.1, of_a, of_b),
        );
        node(cx, label, down, right)
    })
}
