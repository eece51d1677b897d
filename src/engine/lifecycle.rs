//! Creating the forest, and dropping it.

use super::forest::{FOREST, Forest, try_forest};
use super::sizes::Sizes;
use super::{cursors, fail, hooks, roots, threads};
use crate::sys::is_exiting;

/// Creates the tables, as large as `sizes` says or as the system allows.
///
/// # Safety
/// No other thread may use the library meanwhile.
pub unsafe fn init(sizes: Sizes) {
    if try_forest().is_some() {
        fail!("sylvan_init_package was called twice; call sylvan_quit in between");
    }
    let is_checking =
        std::env::var_os("SYLVAN_CHECK").is_some_and(|on| !on.is_empty() && on != "0");
    let forest = Forest::new(sizes.reserve(is_checking), is_checking);
    // SAFETY: the caller's promise; with no forest, nobody holds a reference to one.
    unsafe { FOREST.replace(Some(forest)) };
}

/// Runs the shutdown hooks, and drops the forest. What has to exist without one is emptied: the
/// hooks, the protected variables, and each thread's state.
///
/// # Safety
/// No other thread may use the library meanwhile, and this one may not be inside an operation.
pub unsafe fn quit() {
    let Some(forest) = try_forest().filter(|_| !is_exiting()) else { return };
    // Clients' hooks may read leaves.
    hooks::run_clients_quit_hooks();
    forest.table.destroy_all(forest.custom_nodes());
    hooks::run_and_forget_all();
    threads::enter(|cx| {
        cursors::reset_all_cursors(cx);
        roots::forget_all(cx);
    });
    // SAFETY: the caller's promise.
    drop(unsafe { FOREST.replace(None) });
}
