//! The cache as a whole.

use crate::capi::prelude::*;
use crate::engine::{collect, forest, resize};

fn resize(name: &str, size: usize, max_size: impl FnOnce() -> usize) {
    if !size.is_power_of_two() {
        fail!("{name} needs a power of two, and {size} is not");
    }
    query(name, (), |cx| resize::set_cache_size(cx, size, max_size()));
}

/// Empties the cache and sets its size and largest size, both in entries. The largest size given
/// to `sylvan_init_package` cannot be exceeded.
#[export]
pub extern "C" fn cache_create(size: usize, max_size: usize) {
    resize("cache_create", size, || max_size);
}

/// Empties the cache and gives back its memory. It works again after `cache_create`.
#[export]
pub extern "C" fn cache_free() {
    resize("cache_free", 1, || 1);
}

/// Empties the cache.
#[export]
pub extern "C" fn cache_clear() {
    query("cache_clear", (), collect::clear_cache);
}

/// Empties the cache and sets its number of entries, a power of two. The library may use only part
/// of the cache while that is faster.
#[export]
pub extern "C" fn cache_setsize(size: usize) {
    resize("cache_setsize", size, || forest().policy.max_cache_size());
}

/// The number of occupied cache entries.
#[export]
pub extern "C" fn cache_getused() -> usize {
    query("cache_getused", (), |_| forest().cache.count_used())
}

/// The size that was set, or the size that the cache has grown to if that is larger.
#[export]
pub extern "C" fn cache_getsize() -> usize {
    accessor("cache_getsize", (), resize::cache_size)
}

/// The number of entries that the cache may grow to.
#[export]
pub extern "C" fn cache_getmaxsize() -> usize {
    accessor("cache_getmaxsize", (), || forest().policy.max_cache_size())
}
