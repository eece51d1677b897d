//! Sizing, starting and ending the library.

use std::sync::Mutex;

use crate::capi::prelude::*;
use crate::engine::shape::Kind;
use crate::engine::sizes::Sizes;
use crate::engine::{collect, forest, hooks, lifecycle, shortage, threads};
use crate::sys::sync::lock;

/// Called by `sylvan_quit`.
pub type quit_cb = Option<unsafe extern "C-unwind" fn()>;

/// Called on a worker when the table is full, with all other work paused.
pub type sylvan_table_full_cb = Option<unsafe extern "C-unwind" fn()>;

static SIZES: Mutex<Option<Sizes>> = Mutex::new(None);

fn set(name: &str, sizes: Result<Sizes, String>) {
    *lock(&SIZES) = Some(sizes.unwrap_or_else(|cause| fail!("{name}: {cause}")));
}

/// Sets the initial and largest number of nodes, and of cache entries, for `sylvan_init_package`.
/// All must be powers of two. Memory is used only as it is needed.
#[export]
pub extern "C" fn sylvan_set_sizes(table: usize, max_table: usize, cache: usize, max_cache: usize) {
    set("sylvan_set_sizes", Sizes::new(table, max_table, cache, max_cache));
}

/// Limits the memory of nodes, indexes, cache, leaves and working copies to `memory_cap` bytes. It
/// takes the largest table and cache sizes that fit, as powers of two, with 2^`table_ratio` nodes
/// for each cache entry. That cache size is the cache's maximum. The table starts at that table
/// size divided by 2^`initial_ratio`, and may grow until live nodes take the whole cap. The
/// environment variable `SYLVAN_MEMORY` overrides this and `sylvan_set_sizes`.
#[export]
pub extern "C" fn sylvan_set_limits(memory_cap: usize, table_ratio: c_int, initial_ratio: c_int) {
    set("sylvan_set_limits", Sizes::within(memory_cap, table_ratio, initial_ratio));
}

/// Creates the node table and the cache. Call it after `lace_start`. If no sizes have been set,
/// they follow from the memory of the machine and of the control group.
///
/// # Safety
/// No other thread is using, starting or quitting the library.
#[export]
pub unsafe extern "C" fn sylvan_init_package() {
    if threads::POOL.workers() == 0 {
        fail!("sylvan_init_package was called before lace_start; start the workers first");
    }
    let sizes = Sizes::in_environment(*lock(&SIZES));
    let sizes = sizes.unwrap_or_else(|cause| fail!("{cause}"));
    // SAFETY: starting and quitting are for one thread at a time, as the manual says.
    unsafe { lifecycle::init(sizes) };
    crate::capi::table::publish_nodes();
    crate::capi::stats::sylvan_stats_reset();
}

/// Frees every diagram, and removes all protections and hooks. The library can then be started
/// again.
///
/// # Safety
/// No other thread is using the library, and this thread is not inside an operation or one
/// of its callbacks.
#[export]
pub unsafe extern "C" fn sylvan_quit() {
    // SAFETY: the client's promise.
    unsafe { lifecycle::quit() };
}

/// Registers `callback` for `sylvan_quit` to call before it frees any diagram. Callbacks run in
/// reverse order of registration.
///
/// # Safety
/// `callback` is safe to call on the thread that calls `sylvan_quit`.
#[export]
pub unsafe extern "C" fn sylvan_register_quit(callback: quit_cb) {
    let callback = required("sylvan_register_quit", callback);
    // SAFETY: the client's promise.
    hooks::before_quit(move || run_client_code(|| unsafe { callback() }));
}

/// Has `handler` called when the table is full, just before the program ends with a message and
/// status 1. It may read and save protected diagrams, but not make nodes. Null removes it.
/// It may also be a `sylvan_table_report_cb`.
///
/// # Safety
/// `handler` is null, or safe to call on a worker until it is replaced or the library
/// quits.
#[export]
pub unsafe extern "C" fn sylvan_set_table_full_handler(handler: sylvan_table_full_cb) {
    hooks::TABLE_FULL.clear();
    if let Some(handler) = handler {
        type Report = unsafe extern "C-unwind" fn(*const c_char, usize, usize);
        // SAFETY: in C's calling conventions, a handler without parameters ignores the arguments.
        let report =
            unsafe { std::mem::transmute::<unsafe extern "C-unwind" fn(), Report>(handler) };
        hooks::TABLE_FULL.add(move |cx| {
            let kind = match shortage::wanted_kind() {
                Kind::Bdd => c"BDD",
                Kind::Ldd => c"MDD",
                Kind::Zdd => c"ZDD",
                Kind::Tbdd => c"TBDD",
            };
            let (filled, total) = (collect::count_used(cx, &forest().table), forest().table.size());
            // SAFETY: the client's promise.
            run_client_code(|| unsafe { report(kind.as_ptr(), filled, total) });
        });
    }
}

/// Sets `filled` to the number of node table slots in use, including garbage and the two terminals,
/// and `total` to the table's current size.
///
/// # Safety
/// `filled` and `total` are each null or writable.
#[export(task)]
pub unsafe extern "C" fn sylvan_table_usage(filled: *mut usize, total: *mut usize) {
    query("sylvan_table_usage", (), |cx| {
        let table = &forest().table;
        // SAFETY: the client's promise.
        let (filled, total) = unsafe { (filled.as_mut(), total.as_mut()) };
        filled.into_iter().for_each(|filled| *filled = collect::count_used(cx, table));
        total.into_iter().for_each(|total| *total = table.size());
    });
}
