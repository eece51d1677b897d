//! Maps from variables to diagrams: a chain of low edges in increasing order of key, with each
//! value on a high edge. Keys are variable numbers, which reordering leaves alone.

use std::collections::BTreeMap;

use super::{Bdd, LEAF_LEVEL, layout};
use crate::engine::{Context, Edge, Op, order};

pub const EMPTY: Bdd = Bdd::FALSE;

/// An entry in front of `next`, whose keys must all be larger.
pub fn entry(cx: &Context, key: u32, next: Bdd, value: Bdd) -> Bdd {
    let mut node = layout::branch(key, next.regular().0, value.0);
    node.a |= layout::MAP;
    cx.intern(node, next.index().max(value.index()))
}

/// The keys and values, in order.
pub fn entries(mut map: Bdd) -> impl Iterator<Item = (u32, Bdd)> {
    std::iter::from_fn(move || {
        let (key, [next, value]) = map.top();
        (key != LEAF_LEVEL).then(|| map = next).map(|()| (key, value))
    })
}

/// `map` without the keys below `key`.
#[inline(always)]
pub fn from_key(mut map: Bdd, key: u32) -> Bdd {
    while map.level() < key {
        map = map.low();
    }
    map
}

/// `map` with `key` bound to `value`, or unbound. It costs a node for each smaller key.
pub fn with(cx: &Context, map: Bdd, key: u32, value: Option<Bdd>) -> Bdd {
    let smaller = entries(map).take_while(|entry| entry.0 < key);
    let front: Vec<_> = smaller.chain(value.map(|value| (key, value))).collect();
    prepend(cx, front.into_iter(), from_key(map, key + 1))
}

/// The entries of both maps, of which `second` wins. Those past the end of one map are shared.
pub fn update(cx: &Context, mut first: Bdd, mut second: Bdd) -> Bdd {
    let mut front = Vec::new();
    while first != second && !first.is_leaf() && !second.is_leaf() {
        let key = first.level().min(second.level());
        front.push((key, if second.level() == key { second } else { first }.high()));
        (first, second) = (from_key(first, key + 1), from_key(second, key + 1));
    }
    prepend(cx, front.into_iter(), if second.is_leaf() { first } else { second })
}

/// `map` without the increasing `keys`. The entries past the last that goes are shared.
pub fn without(cx: &Context, map: Bdd, keys: impl IntoIterator<Item = u32>) -> Bdd {
    let (mut front, mut rest, mut unchanged) = (Vec::new(), map, (0, map));
    for key in keys {
        while rest.level() < key {
            front.push((rest.level(), rest.high()));
            rest = rest.low();
        }
        if rest.level() == key {
            rest = rest.low();
            unchanged = (front.len(), rest);
        }
    }
    prepend(cx, front[..unchanged.0].iter().copied(), unchanged.1)
}

/// The map of these entries, given in any order. Of two with one key, the later wins.
pub fn of_entries(cx: &Context, entries: impl Iterator<Item = (u32, Bdd)>) -> Bdd {
    let mut sorted = BTreeMap::new();
    sorted.extend(entries);
    prepend(cx, sorted.into_iter(), EMPTY)
}

/// The same map with levels for keys, which is what an operation walks beside a diagram.
pub fn by_level(cx: &Context, map: Bdd) -> Bdd {
    if order::is_natural() {
        return map;
    }
    static BY_LEVEL: Op = Op::new("MAP_BY_LEVEL");
    cx.memo(&BY_LEVEL, [map], |cx| {
        of_entries(cx, entries(map).map(|(variable, value)| (order::level_of(variable), value)))
    })
}

fn prepend(cx: &Context, front: impl DoubleEndedIterator<Item = (u32, Bdd)>, rest: Bdd) -> Bdd {
    cx.fold(front.rev(), rest, |next, (key, value)| entry(cx, key, next, value))
}
