//! The minimal members of a family, such as a fault tree's minimal cut sets.

use super::{Split, Zdd, node};
use crate::engine::{Context, Op};

/// The members of `f` that contain no other member.
pub fn minimal(cx: &Context, f: Zdd) -> Zdd {
    static MINIMAL: Op = Op::new("ZDD_MINIMAL");
    if f.has_empty_set() {
        return Zdd::TRUE;
    }
    if f == Zdd::FALSE {
        return f;
    }
    cx.memo(&MINIMAL, [f], move |cx| {
        let split = Split::of([f]);
        let (low, high) = split.fork(cx, |cx, [f]| minimal(cx, f));
        node(cx, split.level, low, without_supersets(cx, high, low))
    })
}

/// The members of `f` that contain no member of `g`.
fn without_supersets(cx: &Context, f: Zdd, g: Zdd) -> Zdd {
    static WITHOUT_SUPERSETS: Op = Op::new("ZDD_WITHOUT_SUPERSETS");
    if g.has_empty_set() || f == g {
        return Zdd::FALSE;
    }
    if f.regular() == Zdd::FALSE || g == Zdd::FALSE {
        return f;
    }
    cx.memo(&WITHOUT_SUPERSETS, [f, g], move |cx| {
        let Split { level, low: [f0, g0], high: [f1, g1], .. } = Split::of([f, g]);
        let (low, high) = cx.fork(
            |cx| without_supersets(cx, f0, g0),
            |cx| without_supersets(cx, without_supersets(cx, f1, g1), g0),
        );
        node(cx, level, low, high)
    })
}
