//! The one pool, and each thread's way to its own record.

use std::cell::Cell;
use std::ffi::c_void;
use std::sync::atomic::AtomicUsize;
use std::sync::{LazyLock, OnceLock};

use super::failure::{Cause, raise};
use super::{Context, Thread, ThreadState, cursors, fail, process};
use crate::lace::{ExternalThread, Pool, Settings};
use crate::sys::{Defer, fatal, is_exiting, limits};

/// A worker's stack, for clients' own recursions, where address space costs nothing.
const AMPLE_STACK: usize = 1 << 30;
/// Where reserving counts against a limit. valgrind too takes seconds for each gigabyte.
const FRUGAL_STACK: usize = 16 << 20;
const SMALLEST_STACK: usize = 1 << 20;
/// Slots for the library's own forks, on top of those that the client asks for.
const AMPLE_TASK_SLOTS: usize = 1 << 21;
const FRUGAL_TASK_SLOTS: usize = 1 << 15;
const DEFAULT_TASK_SLOTS: usize = 100_000;

/// Nonzero while the world is being stopped. `lace.h` shows it as a pointer, for clients to poll.
#[cfg_attr(feature = "capi", unsafe(export_name = "lace_newframe"))]
static STOP_FLAG: AtomicUsize = AtomicUsize::new(0);

pub static POOL: LazyLock<Pool<ThreadState>> = LazyLock::new(|| Pool::new(&STOP_FLAG));

/// What an application thread calls once its operation has turned out to be long.
pub static WHEN_LONG: OnceLock<fn()> = OnceLock::new();

thread_local! {
    // No destructor, so that it still works in the destructors of C++ globals.
    static CURRENT: Cell<*const Thread> = const { Cell::new(std::ptr::null()) };
}

pub(super) fn adopt(worker: &Thread) {
    CURRENT.set(worker);
}

/// Shows `action` this thread's record, without keeping the world from stopping.
#[inline(always)]
pub fn with_thread<R>(action: impl FnOnce(&Thread) -> R) -> R {
    let current = CURRENT.get();
    let current = if current.is_null() { register() } else { current };
    // SAFETY: a record lives until its thread ends.
    action(unsafe { &*current })
}

/// Runs `action` on this thread. The world stops only where `action` pauses.
#[inline(always)]
pub fn enter<R>(action: impl FnOnce(&Context) -> R) -> R {
    with_thread(|thread| {
        thread.enter();
        let _leave = Defer(|| thread.leave());
        action(Context::of(thread))
    })
}

#[cold]
#[inline(never)]
fn register() -> *const Thread {
    static KEY: LazyLock<libc::pthread_key_t> = LazyLock::new(|| {
        let mut key = 0;
        // SAFETY: `key` is valid for writing.
        if unsafe { libc::pthread_key_create(&mut key, Some(unregister)) } != 0 {
            fatal!("the system has no thread-specific key left");
        }
        key
    });
    let thread = POOL.register().map(Box::new);
    let thread = thread.unwrap_or_else(|error| fatal!("no memory for a thread's tasks: {error}"));
    cursors::take_spare_cursor(&thread);
    CURRENT.set(&raw const **thread);
    // SAFETY: the key exists, and its destructor takes the box back.
    unsafe { libc::pthread_setspecific(*KEY, Box::into_raw(thread).cast()) };
    CURRENT.get()
}

unsafe extern "C" fn unregister(thread: *mut c_void) {
    CURRENT.set(std::ptr::null());
    // SAFETY: `register` made the pointer, on this thread, which is ending.
    let thread = unsafe { Box::from_raw(thread.cast::<ExternalThread<ThreadState>>()) };
    cursors::leave_cursor(&thread);
}

/// Starts the workers. Zero for any argument means the default. Stacks and task slots are only
/// reserved; where even that is refused, the workers get less.
pub fn start(workers: usize, task_slots: usize, stack_bytes: usize) {
    if POOL.workers() > 0 {
        fail!("lace_start was called twice; call lace_stop in between");
    }
    process::watch_for_forks();
    let processors = limits::processors();
    let workers = if workers == 0 { processors } else { workers };
    let task_slots = if task_slots == 0 { DEFAULT_TASK_SLOTS } else { task_slots };
    let free = limits::free_address_space();
    let (own_slots, least_stack) = match free.is_some() || limits::is_under_valgrind() {
        true => (FRUGAL_TASK_SLOTS, FRUGAL_STACK),
        false => (AMPLE_TASK_SLOTS, AMPLE_STACK),
    };
    // What the client has not asked for takes little from the tables.
    let share = free.map_or(usize::MAX, |free| free / 16 / workers);
    let mut settings = Settings {
        workers,
        processors,
        task_slots: task_slots.saturating_add(own_slots).min(share / 16).max(1024),
        stack_bytes: stack_bytes
            .min(share.saturating_mul(8))
            .max(least_stack.min(share))
            .max(SMALLEST_STACK),
    };
    while let Err(error) = POOL.start(settings) {
        if settings.stack_bytes <= SMALLEST_STACK {
            let remedy = "ask lace_start for fewer, or allow more memory";
            raise(Cause::Memory, format_args!("cannot start {workers} workers: {error}; {remedy}"));
        }
        settings.stack_bytes = (settings.stack_bytes / 4).max(SMALLEST_STACK);
        settings.task_slots = (settings.task_slots / 2).max(1024);
    }
}

pub fn stop() {
    if is_exiting() {
        return;
    }
    if !with_thread(Thread::is_external) {
        fail!("lace_stop was called from a task; call it after RUN has returned");
    }
    POOL.stop();
}
