//! Garbage collection: asking for it, holding it off, hooking into it, and its phases.

use crate::capi::prelude::*;
use crate::engine::hooks::{self, Hooks};
use crate::engine::roots;
use crate::engine::{collect, forest, resize, threads};

/// A task without arguments that runs during a collection, with all other work paused.
pub type gc_hook_cb = Option<unsafe extern "C-unwind" fn(worker: *mut WorkerP, head: *mut Task)>;

/// Collects garbage now, and empties the cache. Only protected diagrams are sure to survive.
#[export(task)]
pub extern "C" fn sylvan_gc() {
    query("sylvan_gc", (), collect::collect_now);
}

/// Allows collections again. They are allowed from the start.
#[export]
pub extern "C" fn sylvan_gc_enable() {
    forest::set_may_collect(true);
}

/// Forbids collections, `sylvan_gc` included. The table still grows up to its limit.
#[export]
pub extern "C" fn sylvan_gc_disable() {
    forest::set_may_collect(false);
}

/// A safepoint: if another thread is waiting to collect garbage, lets it do so now. Call it
/// regularly in a task that runs for long without calling an operation.
#[export]
pub extern "C" fn sylvan_gc_test() {
    threads::enter(|cx| cx.thread().safepoint());
}

/// Until the matching `sylvan_gc_release`, a collection can happen only while this thread is
/// inside an operation. Use it around moving a handle between protected variables, when other
/// threads use the library. Calls nest. Tasks are always in this state.
#[export]
pub extern "C" fn sylvan_gc_hold() {
    threads::with_thread(Thread::enter);
}

/// Ends the latest `sylvan_gc_hold` of this thread.
#[export]
pub extern "C" fn sylvan_gc_release() {
    threads::with_thread(Thread::leave);
}

unsafe fn add(name: &str, hooks: &Hooks, callback: gc_hook_cb) {
    let callback = required(name, callback);
    hooks.add(move |cx| {
        // SAFETY: the client's promise; hooks run on a worker.
        let hook = || cx.call_back(|| unsafe { callback(cx.as_worker(), cx.head()) });
        crate::capi::table::with_size_shown(hook);
    });
}

/// Has `callback` run at the start of every collection.
///
/// # Safety
/// `callback` is safe to call on a worker, in any garbage collection until `sylvan_quit`.
#[export]
pub unsafe extern "C" fn sylvan_gc_hook_pregc(callback: gc_hook_cb) {
    // SAFETY: the client's promise.
    unsafe { add("sylvan_gc_hook_pregc", &hooks::BEFORE, callback) };
}

/// Has `callback` run at the end of every collection.
///
/// # Safety
/// `callback` is safe to call on a worker, in any garbage collection until `sylvan_quit`.
#[export]
pub unsafe extern "C" fn sylvan_gc_hook_postgc(callback: gc_hook_cb) {
    // SAFETY: the client's promise.
    unsafe { add("sylvan_gc_hook_postgc", &hooks::AFTER, callback) };
}

/// Registers `callback` to mark further roots in every collection, by calling `mtbdd_gc_mark_rec`
/// or its counterpart for another kind of diagram.
///
/// # Safety
/// `callback` is safe to call on a worker, in any garbage collection until `sylvan_quit`.
#[export]
pub unsafe extern "C" fn sylvan_gc_add_mark(callback: gc_hook_cb) {
    // SAFETY: the client's promise.
    unsafe { add("sylvan_gc_add_mark", &hooks::MARK, callback) };
}

/// Makes `callback` the resizing policy, in place of any earlier one. It runs in every collection,
/// after marking, and the table and cache then grow only when it resizes them.
///
/// # Safety
/// `callback` is safe to call on a worker, in any garbage collection until `sylvan_quit`.
#[export]
pub unsafe extern "C" fn sylvan_gc_hook_main(callback: gc_hook_cb) {
    required("sylvan_gc_hook_main", callback);
    hooks::RESIZE.clear();
    // SAFETY: the client's promise.
    unsafe { add("sylvan_gc_hook_main", &hooks::RESIZE, callback) };
    if let Some(forest) = forest::try_forest() {
        forest.policy.limit_cache(&forest.cache);
    }
}

/// A policy for `sylvan_gc_hook_main`: doubles the table and the cache, up to their limits.
#[export(task)]
pub extern "C" fn sylvan_gc_aggressive_resize() {
    query("sylvan_gc_aggressive_resize", (), |_| resize::double_both());
}

/// A policy for `sylvan_gc_hook_main`: doubles them only if over half of the table is in use.
#[export(task)]
pub extern "C" fn sylvan_gc_normal_resize() {
    query("sylvan_gc_normal_resize", (), |cx| {
        if collect::count_used(cx, &forest().table) > forest().table.size() / 2 {
            resize::double_both();
        }
    });
}

/// Empties the operation cache.
#[export(task)]
pub extern "C" fn sylvan_clear_cache() {
    query("sylvan_clear_cache", (), collect::clear_cache);
}

/// The marking phase alone: frees the slots of all unprotected nodes. No node may be made until
/// `sylvan_clear_cache` and `sylvan_rehash_all` have been called too.
#[export(task)]
pub extern "C" fn sylvan_clear_and_mark() {
    query("sylvan_clear_and_mark", (), |cx| {
        roots::release_latest(cx);
        cx.on_worker(|cx| cx.in_new_frame(|| collect::clear_and_mark(cx)));
    });
}

/// The last phase alone: rebuilds the table's index from the marked nodes.
#[export(task)]
pub extern "C" fn sylvan_rehash_all() {
    query("sylvan_rehash_all", (), |cx| {
        cx.on_worker(|cx| cx.in_new_frame(|| collect::rehash_all(cx)))
    });
}
