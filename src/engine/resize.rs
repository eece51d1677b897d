//! A client's requests to change the sizes of the table and the cache while it runs.

use std::sync::atomic::Ordering::Relaxed;

use super::forest::Forest;
use super::{Context, collect, forest};

/// Doubles the table, and lets the cache double, up to their limits.
pub fn double_both() {
    let Forest { table, cache, policy, .. } = forest();
    policy.keep_table_size(table.size().max(policy.sizes.max_table.min(2 * table.size())));
    policy.nominal_cache.store((2 * cache_size()).min(policy.max_cache_size()), Relaxed);
    policy.limit_cache(cache);
}

/// The size that the client has set, or that the cache has grown to.
pub fn cache_size() -> usize {
    let Forest { cache, policy, .. } = forest();
    policy.nominal_cache.load(Relaxed).max(cache.size()).min(policy.max_cache_size())
}

/// Empties the cache and gives it a new size, and a new largest size within its reservation.
pub fn set_cache_size(cx: &Context, size: usize, max_size: usize) {
    let Forest { cache, policy, .. } = forest();
    let max_size = max_size.min(cache.capacity());
    let size = size.min(max_size);
    cx.on_worker(|cx| {
        cx.in_new_frame(|| {
            collect::clear_cache(cx);
            cache.shrink_to(size);
            policy.nominal_cache.store(size, Relaxed);
            policy.max_cache.store(max_size, Relaxed);
            policy.limit_cache(cache);
        });
    });
}
