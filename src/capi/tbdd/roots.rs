//! Keeping tagged BDDs alive through garbage collection.

use crate::capi::prelude::*;
use crate::engine::roots::Family;

/// Keeps alive whatever `*variable` holds at each collection, until `tbdd_unprotect`. It may be
/// called before the library is initialised.
///
/// # Safety
/// `variable` is initialised, and stays readable until `tbdd_unprotect` or `sylvan_quit`.
#[export]
pub unsafe extern "C" fn tbdd_protect(variable: *const TBDD) {
    // SAFETY: the client's promise.
    unsafe { Family::Tbdd.protect("tbdd_protect", variable) };
}

/// Undoes one `tbdd_protect`. It may be called after `sylvan_quit`.
#[export]
pub extern "C" fn tbdd_unprotect(variable: *const TBDD) {
    Family::Tbdd.unprotect(variable);
}

/// The number of protected variables.
#[export]
pub extern "C" fn tbdd_count_protected() -> usize {
    Family::Tbdd.protected().count()
}

/// Keeps `dd` alive on this thread's stack of handles, and returns it.
#[export]
pub extern "C" fn tbdd_refs_push(dd: TBDD) -> TBDD {
    Family::Tbdd.push("tbdd_refs_push", dd)
}

/// Undoes the latest `count` calls of `tbdd_refs_push`.
#[export]
pub extern "C" fn tbdd_refs_pop(count: c_long) {
    Family::Tbdd.pop("tbdd_refs_pop", count);
}

/// Like `tbdd_protect`, on this thread's stack of variables, which is faster.
///
/// # Safety
/// `variable` is initialised, and stays readable until `tbdd_refs_popptr` removes it.
#[export]
pub unsafe extern "C" fn tbdd_refs_pushptr(variable: *const TBDD) {
    // SAFETY: the client's promise.
    unsafe { Family::Tbdd.push_variable("tbdd_refs_pushptr", variable) };
}

/// Undoes the latest `count` calls of `tbdd_refs_pushptr`.
#[export]
pub extern "C" fn tbdd_refs_popptr(count: usize) {
    Family::Tbdd.pop_variables("tbdd_refs_popptr", count);
}

/// Keeps a spawned task's result alive until `tbdd_refs_sync`. Pass it `SPAWN(...)`.
///
/// # Safety
/// `task` is what this thread's `SPAWN` just gave, for a task that returns a TBDD. It is
/// not checked for null.
#[export]
pub unsafe extern "C" fn tbdd_refs_spawn(task: *const Task) {
    // SAFETY: the client's promise.
    unsafe { Family::Tbdd.push_task(task) };
}

/// Undoes the latest `tbdd_refs_spawn`. Pass it `SYNC(...)`, which it returns unprotected.
#[export]
pub extern "C" fn tbdd_refs_sync(result: TBDD) -> TBDD {
    Family::Tbdd.pop_task("tbdd_refs_sync", result)
}

/// Keeps `dd` alive in the present collection. For callbacks given to `sylvan_gc_add_mark`.
#[export(task)]
pub extern "C" fn tbdd_gc_mark_rec(dd: TBDD) {
    Family::mark(dd);
}
