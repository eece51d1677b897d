//! Maps from variables to ZDDs.

use crate::capi::prelude::*;
use crate::engine::order;
use crate::zdd::{map, set};

/// The map with no entries.
#[export]
pub extern "C" fn zdd_map_empty() -> ZDDMAP {
    map::EMPTY
}

/// Whether `map` has no entries.
#[export]
pub extern "C" fn zdd_map_isempty(map: ZDDMAP) -> c_int {
    (map == map::EMPTY).into()
}

/// Whether `map` has an entry for `key`.
#[export]
pub extern "C" fn zdd_map_contains(map: ZDDMAP, key: u32) -> c_int {
    accessor("zdd_map_contains", map, || map::entries(map).any(|entry| entry.0 == key).into())
}

/// The number of entries.
#[export]
pub extern "C" fn zdd_map_count(map: ZDDMAP) -> usize {
    accessor("zdd_map_count", map, || map::entries(map).count())
}

/// `map` with `key` bound to `value`, in place of any earlier value.
#[export]
pub extern "C" fn zdd_map_add(map: ZDDMAP, key: u32, value: ZDD) -> ZDDMAP {
    operation("zdd_map_add", (map, value), |cx| {
        map::changed(cx, map, [(order::checked(key), Some(value))])
    })
}

/// The entries of both maps. Where both have a key, `second` wins.
#[export]
pub extern "C" fn zdd_map_addall(first: ZDDMAP, second: ZDDMAP) -> ZDDMAP {
    operation("zdd_map_addall", (first, second), |cx| {
        map::changed(cx, first, map::entries(second).map(|(key, value)| (key, Some(value))))
    })
}

/// `map` without `key`.
#[export]
pub extern "C" fn zdd_map_remove(map: ZDDMAP, key: u32) -> ZDDMAP {
    operation("zdd_map_remove", map, |cx| map::changed(cx, map, [(key, None)]))
}

/// `map` without the keys that are in the set `variables`.
#[export]
pub extern "C" fn zdd_map_removeall(map: ZDDMAP, variables: ZDD) -> ZDDMAP {
    operation("zdd_map_removeall", (map, variables), |cx| {
        map::changed(cx, map, set::variables(variables).into_iter().map(|key| (key, None)))
    })
}
