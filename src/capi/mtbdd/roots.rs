//! Keeping BDDs and MTBDDs alive through garbage collection.

use crate::capi::prelude::*;
use crate::engine::roots::Family;

/// Keeps alive whatever `*variable` holds at each collection, until `mtbdd_unprotect`. It may be
/// called before the library is initialised.
///
/// # Safety
/// `variable` is initialised, and stays readable until `mtbdd_unprotect` or `sylvan_quit`.
#[export(alias = "sylvan_protect")]
pub unsafe extern "C" fn mtbdd_protect(variable: *const MTBDD) {
    // SAFETY: the client's promise.
    unsafe { Family::Mtbdd.protect("mtbdd_protect", variable) };
}

/// Undoes one `mtbdd_protect`. It may be called after `sylvan_quit`.
#[export(alias = "sylvan_unprotect")]
pub extern "C" fn mtbdd_unprotect(variable: *const MTBDD) {
    Family::Mtbdd.unprotect(variable);
}

/// The number of protected variables.
#[export(alias = "sylvan_count_protected")]
pub extern "C" fn mtbdd_count_protected() -> usize {
    Family::Mtbdd.protected().count()
}

/// Keeps `dd` alive until a matching `mtbdd_deref`, and returns it.
#[export(alias = "sylvan_ref")]
pub extern "C" fn mtbdd_ref(dd: MTBDD) -> MTBDD {
    Family::Mtbdd.reference("mtbdd_ref", dd)
}

/// Undoes one `mtbdd_ref`.
#[export(alias = "sylvan_deref")]
pub extern "C" fn mtbdd_deref(dd: MTBDD) {
    Family::Mtbdd.dereference(dd);
}

/// The number of different nodes that have references.
#[export(alias = "sylvan_count_refs")]
pub extern "C" fn mtbdd_count_refs() -> usize {
    Family::Mtbdd.count_references()
}

/// Keeps `dd` alive on this thread's stack of handles, and returns it.
#[export(alias = "bdd_refs_push")]
pub extern "C" fn mtbdd_refs_push(dd: MTBDD) -> MTBDD {
    Family::Mtbdd.push("mtbdd_refs_push", dd)
}

/// Undoes the latest `count` calls of `mtbdd_refs_push`.
#[export(alias = "bdd_refs_pop")]
pub extern "C" fn mtbdd_refs_pop(count: c_long) {
    Family::Mtbdd.pop("mtbdd_refs_pop", count);
}

/// Like `mtbdd_protect`, on this thread's stack of variables, which is faster.
///
/// # Safety
/// `variable` is initialised, and stays readable until `mtbdd_refs_popptr` removes it.
#[export(alias = "bdd_refs_pushptr")]
pub unsafe extern "C" fn mtbdd_refs_pushptr(variable: *const MTBDD) {
    // SAFETY: the client's promise.
    unsafe { Family::Mtbdd.push_variable("mtbdd_refs_pushptr", variable) };
}

/// Undoes the latest `count` calls of `mtbdd_refs_pushptr`.
#[export(alias = "bdd_refs_popptr")]
pub extern "C" fn mtbdd_refs_popptr(count: usize) {
    Family::Mtbdd.pop_variables("mtbdd_refs_popptr", count);
}

/// Keeps a spawned task's result alive until `mtbdd_refs_sync`. Pass it `SPAWN(...)`.
///
/// # Safety
/// `task` is what this thread's `SPAWN` just gave, for a task that returns an MTBDD or a
/// BDD. It is not checked for null.
#[export(alias = "bdd_refs_spawn")]
pub unsafe extern "C" fn mtbdd_refs_spawn(task: *const Task) {
    // SAFETY: the client's promise.
    unsafe { Family::Mtbdd.push_task(task) };
}

/// Undoes the latest `mtbdd_refs_spawn`. Pass it `SYNC(...)`, which it returns unprotected.
#[export(alias = "bdd_refs_sync")]
pub extern "C" fn mtbdd_refs_sync(result: MTBDD) -> MTBDD {
    Family::Mtbdd.pop_task("mtbdd_refs_sync", result)
}

/// Keeps `dd` alive in the present collection. For callbacks given to `sylvan_gc_add_mark`.
#[export(task, alias = "sylvan_gc_mark_rec")]
pub extern "C" fn mtbdd_gc_mark_rec(dd: MTBDD) {
    Family::mark(dd);
}
