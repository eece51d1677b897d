//! A client's own cache entries.

use std::sync::atomic::{AtomicU64, Ordering};

use crate::capi::prelude::*;
use crate::engine::client_cache;
use crate::engine::threads;

#[inline(always)]
unsafe fn get(words: [u64; 4], result: *mut u64) -> c_int {
    let found = threads::enter(|cx| client_cache::get(cx, words));
    // SAFETY: the client's promise.
    found.inspect(|&found| unsafe { result.write(found) }).is_some().into()
}

#[inline(always)]
fn put(words: [u64; 4], result: u64) -> c_int {
    threads::enter(|cx| client_cache::put(cx, words, result)).into()
}

/// Looks up the key `a`, `b`, `c`. On a hit, writes the cached value to `result` and returns 1;
/// otherwise returns 0. An entry can be evicted at any time, and garbage collection evicts all, so
/// handles in the cache need no protection.
///
/// # Safety
/// `result` is writable. It is not checked for null.
#[export]
pub unsafe extern "C" fn cache_get(a: u64, b: u64, c: u64, result: *mut u64) -> c_int {
    // SAFETY: the client's promise.
    unsafe { get([a, b, c, 0], result) }
}

/// Stores `result` under the key `a`, `b`, `c`. Returns 1, or 0 if nothing was stored because
/// another thread was writing the same entry.
#[export]
pub extern "C" fn cache_put(a: u64, b: u64, c: u64, result: u64) -> c_int {
    put([a, b, c, 0], result)
}

/// `cache_get` for an operation number, a handle and two more words.
///
/// # Safety
/// `result` is writable. It is not checked for null.
#[export]
pub unsafe extern "C" fn cache_get3(opid: u64, dd: u64, b: u64, c: u64, result: *mut u64) -> c_int {
    // SAFETY: the client's promise.
    unsafe { get([opid | dd, b, c, 0], result) }
}

/// `cache_put` for an operation number, a handle and two more words.
#[export]
pub extern "C" fn cache_put3(opid: u64, dd: u64, b: u64, c: u64, result: u64) -> c_int {
    put([opid | dd, b, c, 0], result)
}

/// `cache_get` for an operation number and four handles.
///
/// # Safety
/// `result` is writable. It is not checked for null.
#[export]
pub unsafe extern "C" fn cache_get4(
    opid: u64,
    dd: u64,
    b: u64,
    c: u64,
    d: u64,
    result: *mut u64,
) -> c_int {
    // SAFETY: the client's promise.
    unsafe { get([opid | dd, b, c, d], result) }
}

/// `cache_put` for an operation number and four handles.
#[export]
pub extern "C" fn cache_put4(opid: u64, dd: u64, b: u64, c: u64, d: u64, result: u64) -> c_int {
    put([opid | dd, b, c, d], result)
}

/// `cache_get` for a key of six words and two results, which go to `first` and `second`.
///
/// # Safety
/// `first` and `second` are each null or writable.
#[export]
pub unsafe extern "C" fn cache_get6(
    a: u64,
    b: u64,
    c: u64,
    d: u64,
    e: u64,
    f: u64,
    first: *mut u64,
    second: *mut u64,
) -> c_int {
    let Some(results) =
        threads::enter(|cx| client_cache::get_wide(cx, [[a, b, c, d], [e, f, 0, 0]]))
    else {
        return 0;
    };
    for (place, result) in
        [first, second].into_iter().zip(results).filter(|(place, _)| !place.is_null())
    {
        // SAFETY: the client's promise.
        unsafe { place.write(result) };
    }
    1
}

/// `cache_put` for six words and two results.
#[export]
pub extern "C" fn cache_put6(
    a: u64,
    b: u64,
    c: u64,
    d: u64,
    e: u64,
    f: u64,
    first: u64,
    second: u64,
) -> c_int {
    threads::enter(|cx| client_cache::put_wide(cx, [[a, b, c, d], [e, f, 0, 0]], [first, second]))
        .into()
}

/// A new operation number for `cache_get3` and the like. It is shifted into bits that a handle
/// leaves clear. Take one for each operation, not for each call: there are about 2^23.
#[export]
pub extern "C" fn cache_next_opid() -> u64 {
    // Above the numbers that known clients have picked for themselves.
    static NEXT: AtomicU64 = AtomicU64::new(4096);
    let number = NEXT.fetch_add(1, Ordering::Relaxed);
    if number >= 1 << 23 {
        fail!("cache_next_opid has run out of numbers; take one for each operation, not each call");
    }
    number << 40
}
