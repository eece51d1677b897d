//! Counting vectors, positions and nodes.

use super::Ldd;
use super::magnitude::Magnitude;
use crate::engine::fail;
use crate::engine::{Context, Op, Pace, Seen};

pub fn satcount(cx: &Context, set: Ldd) -> f64 {
    static SATCOUNT: Op = Op::new("LDD_SATCOUNT");
    if set.is_terminal() {
        return f64::from(set == Ldd::TRUE);
    }
    let item = set.first();
    for child in [item.down, item.right] {
        SATCOUNT.prefetch_count(!child.is_terminal(), [child]);
    }
    let branches = !item.down.is_terminal() && !item.right.is_terminal();
    cx.memo_sparse_unless(branches, &SATCOUNT, [set], move |cx| {
        let (down, right) =
            cx.fork_if(branches, |cx| satcount(cx, item.down), |cx| satcount(cx, item.right));
        down + right
    })
}

/// Like [`satcount`], with the range and precision of the widest `long double`.
pub fn satcount_long(cx: &Context, set: Ldd) -> Magnitude {
    static SATCOUNT: Op = Op::new("LDD_SATCOUNTL");
    if set.is_terminal() {
        return Magnitude::from(set == Ldd::TRUE);
    }
    Magnitude::from_words(cx.memo_pair(&SATCOUNT, [set], move |cx| {
        let item = set.first();
        let (down, right) =
            cx.fork(|cx| satcount_long(cx, item.down), |cx| satcount_long(cx, item.right));
        (down + right).to_words()
    }))
}

/// The terminals are not nodes.
pub fn nodecount(cx: &Context, set: Ldd) -> usize {
    cx.count_nodes(&[set], |_| true)
}

/// The number of nodes at each position.
pub fn nodes_by_position(set: Ldd) -> Vec<usize> {
    let (mut counts, mut seen) = (Vec::with_capacity(32), Seen::default());
    let (mut lists, mut below) = (Vec::with_capacity(32), Vec::with_capacity(32));
    let mut pace = Pace::default();
    lists.extend((!set.is_terminal()).then_some(set));
    while !lists.is_empty() {
        let mut count = 0;
        for mut list in lists.drain(..) {
            while !list.is_terminal() && seen.insert(list.0) {
                pace.tick();
                let item = list.first();
                if !item.down.is_terminal() {
                    below.push(item.down);
                }
                (list, count) = (item.right, count + 1);
            }
        }
        counts.push(count);
        std::mem::swap(&mut lists, &mut below);
    }
    counts
}

/// The length of the vectors plus one, or zero if there are none. Fails the call unless all
/// have the same length and every list is sorted.
pub fn checked_height(cx: &Context, set: Ldd) -> usize {
    static HEIGHT: Op = Op::new("LDD_HEIGHT");
    if set.is_terminal() {
        return usize::from(set == Ldd::TRUE);
    }
    cx.memo(&HEIGHT, [set], move |cx| {
        let item = set.first();
        let (down, right) =
            cx.fork(|cx| checked_height(cx, item.down), |cx| checked_height(cx, item.right));
        if down == 0 || right != 0 && right != down + 1 {
            fail!("the LDD is not well formed: its vectors differ in length");
        }
        if right != 0 && item.right.first().label <= item.label {
            fail!("the LDD is not well formed: a list's values do not increase");
        }
        down + 1
    })
}
