//! Starting and stopping the workers, and asking about them.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use crate::capi::prelude::*;
use crate::engine::threads::{self, POOL};
use crate::sys::limits;

static STACK_BYTES: AtomicUsize = AtomicUsize::new(0);
static IS_VERBOSE: AtomicBool = AtomicBool::new(false);

/// Starts `workers` threads, or one for each processor if that is 0. Each has room for `tasks`
/// pending spawns, or a default if that is 0; the room costs memory only as it is used.
#[export]
pub extern "C" fn lace_start(workers: c_uint, tasks: usize) {
    threads::start(workers as usize, tasks, STACK_BYTES.load(Relaxed));
    if IS_VERBOSE.load(Relaxed) {
        eprintln!("Lace has started {} workers.", POOL.workers());
    }
}

/// Ends the workers. Call it from outside any task.
#[export]
pub extern "C" fn lace_stop() {
    threads::stop();
}

/// Does nothing: workers that have no work go to sleep by themselves.
#[export]
pub extern "C" fn lace_suspend() {}

/// Does nothing: workers wake by themselves when there is work.
#[export]
pub extern "C" fn lace_resume() {}

/// With a level other than 0, `lace_start` reports on standard error.
#[export]
pub extern "C" fn lace_set_verbosity(level: c_int) {
    IS_VERBOSE.store(level != 0, Relaxed);
}

/// Asks for a stack of at least this many bytes for each worker of the next `lace_start`. Workers
/// get 1 GiB in any case, which costs memory only as it is used.
#[export]
pub extern "C" fn lace_set_stacksize(bytes: usize) {
    STACK_BYTES.store(bytes, Relaxed);
}

/// What was given to `lace_set_stacksize`, or 0.
#[export]
pub extern "C" fn lace_get_stacksize() -> usize {
    STACK_BYTES.load(Relaxed)
}

/// The number of processors that this process may use.
#[export]
pub extern "C" fn lace_get_pu_count() -> c_uint {
    limits::processors() as c_uint
}

/// The number of workers, which is 0 before `lace_start` and after `lace_stop`.
#[export]
pub extern "C" fn lace_workers() -> c_uint {
    POOL.workers() as c_uint
}

/// Whether there are workers.
#[export]
pub extern "C" fn lace_is_running() -> c_int {
    (POOL.workers() > 0).into()
}

/// Does nothing, as in a Lace built without event counters.
#[export]
pub extern "C" fn lace_count_reset() {}

/// Prints nothing, as in a Lace built without event counters.
#[export]
pub extern "C" fn lace_count_report_file(_file: *mut FILE) {}

/// Prints nothing, as in a Lace built without event counters.
#[export]
pub extern "C" fn lace_count_report() {}
