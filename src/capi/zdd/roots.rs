//! Keeping ZDDs alive through garbage collection.

use crate::capi::prelude::*;
use crate::engine::roots::Family;

/// Keeps alive whatever `*variable` holds at each collection, until `zdd_unprotect`. It may be
/// called before the library is initialised.
///
/// # Safety
/// `variable` is initialised, and stays readable until `zdd_unprotect` or `sylvan_quit`.
#[export]
pub unsafe extern "C" fn zdd_protect(variable: *const ZDD) {
    // SAFETY: the client's promise.
    unsafe { Family::Zdd.protect("zdd_protect", variable) };
}

/// Undoes one `zdd_protect`. It may be called after `sylvan_quit`.
#[export]
pub extern "C" fn zdd_unprotect(variable: *const ZDD) {
    Family::Zdd.unprotect(variable);
}

/// The number of protected variables.
#[export]
pub extern "C" fn zdd_count_protected() -> usize {
    Family::Zdd.protected().count()
}

/// Keeps `dd` alive on this thread's stack of handles, and returns it.
#[export]
pub extern "C" fn zdd_refs_push(dd: ZDD) -> ZDD {
    Family::Zdd.push("zdd_refs_push", dd)
}

/// Undoes the latest `count` calls of `zdd_refs_push`.
#[export]
pub extern "C" fn zdd_refs_pop(count: c_long) {
    Family::Zdd.pop("zdd_refs_pop", count);
}

/// Like `zdd_protect`, on this thread's stack of variables, which is faster.
///
/// # Safety
/// `variable` is initialised, and stays readable until `zdd_refs_popptr` removes it.
#[export]
pub unsafe extern "C" fn zdd_refs_pushptr(variable: *const ZDD) {
    // SAFETY: the client's promise.
    unsafe { Family::Zdd.push_variable("zdd_refs_pushptr", variable) };
}

/// Undoes the latest `count` calls of `zdd_refs_pushptr`.
#[export]
pub extern "C" fn zdd_refs_popptr(count: usize) {
    Family::Zdd.pop_variables("zdd_refs_popptr", count);
}

/// Keeps a spawned task's result alive until `zdd_refs_sync`. Pass it `SPAWN(...)`.
///
/// # Safety
/// `task` is what this thread's `SPAWN` just gave, for a task that returns a ZDD. It is
/// not checked for null.
#[export]
pub unsafe extern "C" fn zdd_refs_spawn(task: *const Task) {
    // SAFETY: the client's promise.
    unsafe { Family::Zdd.push_task(task) };
}

/// Undoes the latest `zdd_refs_spawn`. Pass it `SYNC(...)`, which it returns unprotected.
#[export]
pub extern "C" fn zdd_refs_sync(result: ZDD) -> ZDD {
    Family::Zdd.pop_task("zdd_refs_sync", result)
}

/// Keeps `dd` alive in the present collection. For callbacks given to `sylvan_gc_add_mark`.
#[export(task)]
pub extern "C" fn zdd_gc_mark_rec(dd: ZDD) {
    Family::mark(dd);
}

/// Only checks that `dd` is valid. The destroy callback of a custom leaf type is called for every
/// dead leaf in any case.
#[export]
pub extern "C" fn zdd_notify_ondead(dd: ZDD) {
    accessor("zdd_notify_ondead", dd, || ());
}
