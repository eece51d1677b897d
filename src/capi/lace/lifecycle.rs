//! Starting and stopping the workers, and asking about them.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::capi::prelude::*;
use crate::engine::threads::{self, POOL};
use crate::sys::{limits, stack};

static STACK_BYTES: AtomicUsize = AtomicUsize::new(0);
/// What `lace_init` was given.
static PLANNED: [AtomicUsize; 2] = [const { AtomicUsize::new(0) }; 2];
static IS_VERBOSE: AtomicBool = AtomicBool::new(false);

/// Starts `workers` threads, or one for each processor if that is 0. Each has room for `tasks`
/// pending spawns, or a default if that is 0; the room costs memory only as it is used.
#[export]
pub extern "C" fn lace_start(workers: c_uint, tasks: usize) {
    threads::start(workers as usize, tasks, STACK_BYTES.load(Relaxed));
    super::pinning::pin_workers();
    if IS_VERBOSE.load(Relaxed) {
        eprintln!("Lace has started {} workers.", POOL.workers());
    }
}

/// Ends the workers. Call it from outside any task.
#[export]
pub extern "C" fn lace_stop() {
    threads::stop();
}

/// Records the arguments of `lace_start` for `lace_startup`, as in Lace before 1.4.
#[export]
pub extern "C" fn lace_init(workers: c_uint, tasks: usize) {
    PLANNED[0].store(workers as usize, Relaxed);
    PLANNED[1].store(tasks, Relaxed);
}

/// The task that is a program's whole run.
pub type lace_startup_cb = Option<
    unsafe extern "C-unwind" fn(worker: *mut WorkerP, head: *mut Task, argument: *mut c_void),
>;

/// Starts the workers that `lace_init` asked for, with stacks of `stack_bytes` unless that is 0.
/// If `root` is not null, it runs that on a worker, and then stops the workers.
///
/// # Safety
/// `root` is null, or safe to call with `argument` on a worker.
#[export]
pub unsafe extern "C" fn lace_startup(
    stack_bytes: usize,
    root: lace_startup_cb,
    argument: *mut c_void,
) {
    if stack_bytes > 0 {
        lace_set_stacksize(stack_bytes);
    }
    lace_start(PLANNED[0].load(Relaxed) as c_uint, PLANNED[1].load(Relaxed));
    let (Some(root), argument) = (root, ClientPointer(argument)) else { return };
    // SAFETY: the client's promise.
    let run = |cx: &Context| unsafe { root(cx.as_worker(), cx.head(), argument.get()) };
    threads::enter(|cx| cx.on_worker(run));
    lace_stop();
}

/// `lace_stop` in Lace before 1.4.
#[export]
pub extern "C" fn lace_exit() {
    lace_stop();
}

/// Sleeps for at least this long.
#[export]
pub extern "C" fn lace_sleep_us(microseconds: i64) {
    std::thread::sleep(Duration::from_micros(microseconds.max(0) as u64));
}

/// A monotonic clock, in nanoseconds.
#[export]
pub extern "C" fn lace_gethrtime() -> u64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_nanos() as u64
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

/// What was given to `lace_set_stacksize`. If nothing was, the size of a worker's stack, or 0 while
/// there are no workers.
#[export]
pub extern "C" fn lace_get_stacksize() -> usize {
    match STACK_BYTES.load(Relaxed) {
        0 if POOL.workers() > 0 => threads::enter(|cx| cx.on_worker(|_| stack::bounds().len())),
        bytes => bytes,
    }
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
