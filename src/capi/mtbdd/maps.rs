//! Maps from variables to diagrams.

use crate::bdd::{map, set};
use crate::capi::prelude::*;
use crate::engine::order;

/// The map with no entries.
#[export(alias = "sylvan_map_empty")]
pub extern "C" fn mtbdd_map_empty() -> MTBDDMAP {
    map::EMPTY
}

/// Whether `map` has no entries.
#[export(alias = "sylvan_map_isempty")]
pub extern "C" fn mtbdd_map_isempty(map: MTBDDMAP) -> c_int {
    (map == map::EMPTY).into()
}

/// The smallest key of `map`, which is not empty.
#[export(alias = "sylvan_map_key")]
pub extern "C" fn mtbdd_map_key(map: MTBDDMAP) -> u32 {
    accessor("mtbdd_map_key", map, || map.level())
}

/// The value of the smallest key. It lives for as long as `map` does.
#[export(alias = "sylvan_map_value")]
pub extern "C" fn mtbdd_map_value(map: MTBDDMAP) -> MTBDD {
    accessor("mtbdd_map_value", map, || map.high())
}

/// `map` without its smallest key. It lives for as long as `map` does.
#[export(alias = "sylvan_map_next")]
pub extern "C" fn mtbdd_map_next(map: MTBDDMAP) -> MTBDDMAP {
    accessor("mtbdd_map_next", map, || map.low())
}

/// Whether `map` has an entry for `key`.
#[export(alias = "sylvan_map_contains")]
pub extern "C" fn mtbdd_map_contains(map: MTBDDMAP, key: u32) -> c_int {
    accessor("mtbdd_map_contains", map, || {
        (map::from_key(map, order::checked(key)).level() == key).into()
    })
}

/// The number of entries.
#[export(alias = "sylvan_map_count")]
pub extern "C" fn mtbdd_map_count(map: MTBDDMAP) -> usize {
    accessor("mtbdd_map_count", map, || map::entries(map).count())
}

/// `map` with `key` bound to `value`, in place of any earlier value.
#[export(alias = "sylvan_map_add")]
pub extern "C" fn mtbdd_map_add(map: MTBDDMAP, key: u32, value: MTBDD) -> MTBDDMAP {
    operation("mtbdd_map_add", (map, value), |cx| {
        map::with(cx, map, order::checked(key), Some(value))
    })
}

/// The map `next` with `key` bound to `value`, as `mtbdd_map_add` gives it.
#[export(alias = "sylvan_makemapnode")]
pub extern "C" fn mtbdd_makemapnode(key: u32, next: MTBDDMAP, value: MTBDD) -> MTBDDMAP {
    operation("mtbdd_makemapnode", (next, value), |cx| {
        map::with(cx, next, order::checked(key), Some(value))
    })
}

/// The entries of both maps. Where both have a key, `second` wins.
#[export(alias = "mtbdd_map_addall", alias = "sylvan_map_addall")]
pub extern "C" fn mtbdd_map_update(first: MTBDDMAP, second: MTBDDMAP) -> MTBDDMAP {
    operation("mtbdd_map_update", (first, second), |cx| map::update(cx, first, second))
}

/// `map` without `key`.
#[export(alias = "sylvan_map_remove")]
pub extern "C" fn mtbdd_map_remove(map: MTBDDMAP, key: u32) -> MTBDDMAP {
    operation("mtbdd_map_remove", map, |cx| map::with(cx, map, order::checked(key), None))
}

/// `map` without the keys that are in the set `variables`.
#[export(alias = "sylvan_map_removeall")]
pub extern "C" fn mtbdd_map_removeall(map: MTBDDMAP, variables: MTBDD) -> MTBDDMAP {
    operation("mtbdd_map_removeall", (map, variables), |cx| {
        map::without(cx, map, set::variables(variables))
    })
}
