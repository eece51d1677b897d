//! Keeping LDDs alive through garbage collection.

use crate::capi::prelude::*;
use crate::engine::roots::Family;

/// Keeps alive whatever `*variable` holds at each collection, until `lddmc_unprotect`. It may be
/// called before the library is initialised.
///
/// # Safety
/// `variable` is initialised, and stays readable until `lddmc_unprotect` or `sylvan_quit`.
#[export]
pub unsafe extern "C" fn lddmc_protect(variable: *const MDD) {
    // SAFETY: the client's promise.
    unsafe { Family::Ldd.protect("lddmc_protect", variable) };
}

/// Undoes one `lddmc_protect`. It may be called after `sylvan_quit`.
#[export]
pub extern "C" fn lddmc_unprotect(variable: *const MDD) {
    Family::Ldd.unprotect(variable);
}

/// The number of protected variables.
#[export]
pub extern "C" fn lddmc_count_protected() -> usize {
    Family::Ldd.protected().count()
}

/// Keeps `dd` alive until a matching `lddmc_deref`, and returns it.
#[export]
pub extern "C" fn lddmc_ref(dd: MDD) -> MDD {
    Family::Ldd.reference("lddmc_ref", dd)
}

/// Undoes one `lddmc_ref`.
#[export]
pub extern "C" fn lddmc_deref(dd: MDD) {
    Family::Ldd.dereference(dd);
}

/// The number of different nodes that have references.
#[export]
pub extern "C" fn lddmc_count_refs() -> usize {
    Family::Ldd.count_references()
}

/// Keeps `dd` alive on this thread's stack of handles, and returns it.
#[export]
pub extern "C" fn lddmc_refs_push(dd: MDD) -> MDD {
    Family::Ldd.push("lddmc_refs_push", dd)
}

/// Undoes the latest `count` calls of `lddmc_refs_push`.
#[export]
pub extern "C" fn lddmc_refs_pop(count: c_long) {
    Family::Ldd.pop("lddmc_refs_pop", count);
}

/// Like `lddmc_protect`, on this thread's stack of variables, which is faster.
///
/// # Safety
/// `variable` is initialised, and stays readable until `lddmc_refs_popptr` removes it.
#[export]
pub unsafe extern "C" fn lddmc_refs_pushptr(variable: *const MDD) {
    // SAFETY: the client's promise.
    unsafe { Family::Ldd.push_variable("lddmc_refs_pushptr", variable) };
}

/// Undoes the latest `count` calls of `lddmc_refs_pushptr`.
#[export]
pub extern "C" fn lddmc_refs_popptr(count: usize) {
    Family::Ldd.pop_variables("lddmc_refs_popptr", count);
}

/// Keeps a spawned task's result alive until `lddmc_refs_sync`. Pass it `SPAWN(...)`.
///
/// # Safety
/// `task` is what this thread's `SPAWN` just gave, for a task that returns an LDD. It is
/// not checked for null.
#[export]
pub unsafe extern "C" fn lddmc_refs_spawn(task: *const Task) {
    // SAFETY: the client's promise.
    unsafe { Family::Ldd.push_task(task) };
}

/// Undoes the latest `lddmc_refs_spawn`. Pass it `SYNC(...)`, which it returns unprotected.
#[export]
pub extern "C" fn lddmc_refs_sync(result: MDD) -> MDD {
    Family::Ldd.pop_task("lddmc_refs_sync", result)
}

/// Keeps `dd` alive in the present collection. For callbacks given to `sylvan_gc_add_mark`.
#[export(task)]
pub extern "C" fn lddmc_gc_mark_rec(dd: MDD) {
    Family::mark(dd);
}
