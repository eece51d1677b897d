//! Maps from variables to ZDDs: a chain of low edges in increasing order of key, with each value on
//! a high edge.

use std::collections::BTreeMap;

use super::{LEAF_LEVEL, Zdd, layout};
use crate::engine::{Context, Edge};

pub const EMPTY: Zdd = Zdd::FALSE;

/// The keys and values, in order.
pub fn entries(mut map: Zdd) -> impl Iterator<Item = (u32, Zdd)> {
    std::iter::from_fn(move || {
        let (key, [next, value]) = map.top();
        (key != LEAF_LEVEL).then(|| map = next).map(|()| (key, value))
    })
}

/// `map` with each key of `changes` bound anew, or unbound. Entries past the last change are shared.
pub fn changed(
    cx: &Context,
    mut map: Zdd,
    changes: impl IntoIterator<Item = (u32, Option<Zdd>)>,
) -> Zdd {
    let mut front = BTreeMap::from_iter(changes);
    let Some((&last, _)) = front.last_key_value() else { return map };
    while let (key, [next, value]) = map.top()
        && key != LEAF_LEVEL
        && key <= last
    {
        front.entry(key).or_insert(Some(value));
        map = next;
    }
    cx.fold(front.into_iter().rev(), map, |next, (key, value)| {
        value.map_or(next, |value| entry(cx, key, next, value))
    })
}

fn entry(cx: &Context, key: u32, next: Zdd, value: Zdd) -> Zdd {
    let mut node = layout::branch(key, next.regular().0, value.0);
    node.a |= layout::MAP;
    cx.intern(node, next.index().max(value.index()))
}
