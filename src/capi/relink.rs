//! Symbols for object files that were compiled against Sylvan's own headers. Ours declare none.
//!
//! `#[export(task)]` writes most of them. `lace_abort_stack_overflow` is missing on purpose: only
//! Lace's own `SPAWN` refers to it, and that works on a queue that we do not have, so such an
//! object must not link.

use super::ldd::{lddmc_collect, lddmc_enum_cb, lddmc_makenode, lddmc_sat_all_par};
use super::prelude::*;
use crate::engine::threads;

/// A task begins with its function and its thief.
const DATA_OFFSET: usize = 16;

/// Replaces the arguments in `task` by the result of `function`.
///
/// # Safety
/// The task holds an `A`, and has room for an `R`.
pub unsafe fn run_in_place<A, R>(task: *mut u8, function: impl FnOnce(A) -> R) {
    // SAFETY: the caller's promise.
    unsafe {
        let data = task.add(DATA_OFFSET);
        data.cast::<R>().write_unaligned(function(data.cast::<A>().read_unaligned()));
    }
}

/// The arguments of the two tasks that put a prefix before each vector.
#[repr(C)]
struct Prefixed<F>(MDD, F, *mut c_void, *const u32, usize);

macro_rules! task_with_prefix {
    ($function:ident, $call:ident, $wrap:ident, $callback:ty, $result:ty) => {
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $call(
            _: *mut WorkerP,
            _: *mut Task,
            set: MDD,
            callback: $callback,
            context: *mut c_void,
            prefix: *const u32,
            length: usize,
        ) -> $result {
            // SAFETY: the client's promise.
            unsafe {
                let values = array(stringify!($function), prefix, length).iter();
                let set = values.rfold(set, |set, &value| lddmc_makenode(value, set, Ldd::FALSE));
                $function(set, callback, context)
            }
        }

        #[unsafe(no_mangle)]
        unsafe extern "C" fn $wrap(worker: *mut WorkerP, head: *mut Task, task: *mut u8) {
            // SAFETY: Lace's macros have filled in the task.
            unsafe {
                run_in_place(task, |Prefixed(set, callback, context, prefix, length)| {
                    $call(worker, head, set, callback, context, prefix, length)
                });
            }
        }
    };
}
task_with_prefix!(
    lddmc_sat_all_par,
    lddmc_sat_all_par_CALL,
    lddmc_sat_all_par_WRAP,
    lddmc_enum_cb,
    ()
);
task_with_prefix!(
    lddmc_collect,
    lddmc_collect_CALL,
    lddmc_collect_WRAP,
    super::ldd::lddmc_collect_cb,
    MDD
);

#[unsafe(no_mangle)]
extern "C" fn lace_steal_random_CALL(_: *mut WorkerP, _: *mut Task) {
    threads::enter(|cx| cx.thread().on_worker(Thread::help_once));
}

/// Sylvan's struct of statistics has another size, so there is no `_WRAP`, and an object that takes
/// a snapshot does not link. Every unoptimised object refers to this symbol, though.
#[unsafe(no_mangle)]
extern "C" fn sylvan_stats_snapshot_CALL() {
    crate::sys::fatal!("sylvan_stats_snapshot needs its caller compiled with sylvan-rs's headers")
}

/// Private to Sylvan, but Storm declares and calls it.
#[unsafe(no_mangle)]
extern "C" fn gcd(mut a: u32, mut b: u32) -> u32 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
