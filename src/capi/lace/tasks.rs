//! Running tasks, and the slow paths of the macros.

use std::mem::MaybeUninit;
use std::sync::{PoisonError, RwLock};

use super::stand_in::{self, Visible};
use crate::capi::prelude::*;
use crate::engine::roots;
use crate::engine::threads;

/// Held by threads that are not workers during `RUN`, and exclusively during `RUNEX`.
static OUTSIDE_RUNS: RwLock<()> = RwLock::new(());

/// The calling thread, if it is a worker, and otherwise null.
#[export]
pub extern "C" fn lace_get_worker() -> *mut WorkerP {
    threads::with_thread(|thread| {
        if thread.is_external() {
            std::ptr::null_mut()
        } else {
            std::ptr::from_ref(thread).cast_mut().cast()
        }
    })
}

/// For `LACE_VARS` only: the calling worker or, on any other thread, a substitute through which
/// that thread can spawn tasks.
#[export]
pub extern "C" fn lace_get_spawner() -> *mut WorkerP {
    if is_outsider() { stand_in::get() } else { lace_get_worker() }
}

/// Whether the calling thread is a worker.
#[export]
pub extern "C" fn lace_is_worker() -> c_int {
    (!lace_get_worker().is_null()).into()
}

/// The first free slot of the calling worker's task stack, or null for a null `worker`.
///
/// # Safety
/// `worker` is null, or what `lace_get_worker` or `lace_get_spawner` gave this thread.
#[export]
pub unsafe extern "C" fn lace_get_head(worker: *mut WorkerP) -> *mut Task {
    if worker.is_null() {
        std::ptr::null_mut()
    } else {
        // SAFETY: a client has only its own thread's worker.
        unsafe { (*worker.cast::<Visible>()).head.get() }
    }
}

/// The next number of the calling worker's pseudo-random sequence.
#[export]
pub extern "C" fn lace_rng(_worker: *mut WorkerP) -> u64 {
    threads::with_thread(Thread::random)
}

/// Runs a filled-in task on a worker, and waits for it. This is `RUN`.
///
/// # Safety
/// `task` points to a whole, writable `Task` with its function and arguments filled in.
/// The result is stored there.
#[export]
pub unsafe extern "C" fn lace_run_task(task: *mut Task) {
    let _shared = as_outsider(|| OUTSIDE_RUNS.read().unwrap_or_else(PoisonError::into_inner));
    // SAFETY: the client's promise.
    on_a_worker(task, |worker, task| unsafe { worker.run(task) });
}

/// Like `lace_run_task`, but excludes the `RUN` and `RUNEX` of all other threads that are not
/// workers. On a worker it is the same as `lace_run_task`. This is `RUNEX`.
///
/// # Safety
/// `task` points to a whole, writable `Task` with its function and arguments filled in.
/// The result is stored there.
#[export]
pub unsafe extern "C" fn lace_run_task_exclusive(task: *mut Task) {
    let _alone = as_outsider(|| OUTSIDE_RUNS.write().unwrap_or_else(PoisonError::into_inner));
    // SAFETY: the client's promise.
    on_a_worker(task, |worker, task| unsafe { worker.run(task) });
}

/// Pauses all other work and runs the task, with every worker helping. This is `NEWFRAME`.
///
/// # Safety
/// `task` points to a whole, writable `Task` with its function and arguments filled in.
/// The result is stored there.
#[export]
pub unsafe extern "C" fn lace_run_newframe(task: *mut Task) {
    // SAFETY: the client's promise.
    on_a_worker(task, |worker, task| worker.in_new_frame(|| unsafe { worker.run(task) }));
}

/// Pauses all other work and runs a copy of the task on every worker. This is `TOGETHER`.
///
/// # Safety
/// `task` points to a whole, writable `Task` with its function and arguments filled in.
/// The function is safe to run on all workers at once.
#[export]
pub unsafe extern "C" fn lace_run_together(task: *mut Task) {
    on_a_worker(task, |worker, task| {
        let task = ClientPointer(task);
        // SAFETY: the client's promise. The original is only read, and each copy has one user.
        worker.broadcast(&|worker| unsafe {
            let mut copy = task.get().cast::<MaybeUninit<Task>>().read();
            worker.run(copy.as_mut_ptr());
        });
    });
}

/// Waits until every worker has called this, as the copies of a `TOGETHER` can.
#[export]
pub extern "C" fn lace_barrier() {
    as_worker("lace_barrier", Thread::barrier);
}

/// Lets a collection, `TOGETHER` or `NEWFRAME` that another thread has asked for take place here.
#[export]
pub extern "C" fn lace_yield(_worker: *mut WorkerP, _head: *mut Task) {
    threads::enter(|cx| cx.thread().safepoint());
}

/// Steals and runs one task of another worker, if one is available.
#[export]
pub extern "C" fn lace_steal_random() {
    threads::enter(|cx| cx.thread().on_worker(Thread::help_once));
}

/// Makes all of the calling worker's spawned tasks available for stealing.
#[export]
pub extern "C" fn lace_make_all_shared(_worker: *mut WorkerP, _head: *mut Task) {
    as_worker("LACE_MAKE_ALL_SHARED", Thread::share_all);
}

/// For `SPAWN` only: makes tasks available for stealing, after another worker has asked for work.
///
/// # Safety
/// `worker` is what `lace_get_spawner` gave this thread, and its newest task is filled in.
#[export]
pub unsafe extern "C" fn lace_share(worker: *mut WorkerP) {
    if is_outsider() {
        // SAFETY: the macro passes what `lace_get_spawner` gave this thread.
        return unsafe { stand_in::run_newest(worker) };
    }
    // SAFETY: the macro passes its own thread's worker.
    unsafe { &*worker.cast::<Thread>() }.share();
}

/// For `SYNC` only: if `task` was stolen, waits until it is done and returns 1. Otherwise returns
/// 0, and the caller runs it.
///
/// # Safety
/// `worker` is what `lace_get_spawner` gave this thread, and `task` is its newest spawned
/// task that has not been synced.
#[export]
pub unsafe extern "C" fn lace_sync(worker: *mut WorkerP, task: *mut Task) -> c_int {
    if is_outsider() {
        // SAFETY: the macro passes this thread's newest task, which `lace_share` has run.
        unsafe { stand_in::free(task) };
        return 1;
    }
    // SAFETY: the macro passes its own thread's worker and newest task.
    let worker = unsafe { &*worker.cast::<Thread>() };
    // SAFETY: as above.
    roots::while_syncing(worker, || unsafe { worker.sync(task) }).into()
}

/// For `SPAWN` only: reports that there is no room for another task, and exits.
#[export]
pub extern "C" fn lace_task_stack_is_full() -> ! {
    crate::sys::fatal!("a worker's task stack is full; give lace_start room for more tasks")
}

fn is_outsider() -> bool {
    threads::with_thread(Thread::is_external)
}

/// Takes a lock, unless this is a worker. Under `sylvan_gc_hold`, its holder must be free to
/// collect.
fn as_outsider<G>(lock: impl FnOnce() -> G) -> Option<G> {
    threads::with_thread(|thread| thread.is_external().then(|| thread.while_blocked(lock)))
}

fn on_a_worker(task: *mut Task, run: impl FnOnce(&Thread, *mut Task) + Send) {
    // Lace's own header aligns a task to 8 bytes only.
    let mut copy = MaybeUninit::<Task>::uninit();
    let aligned = ClientPointer(if task.is_aligned() { task } else { copy.as_mut_ptr() });
    // SAFETY: the client's task and the copy both have that size.
    let transfer = |from: *mut Task, to: *mut Task| unsafe {
        std::ptr::copy(
            from.cast::<u8>(),
            to.cast(),
            if from == to { 0 } else { size_of::<Task>() },
        );
    };
    transfer(task, aligned.get());
    threads::enter(|cx| cx.on_worker(|cx| run(cx.thread(), aligned.get())));
    transfer(aligned.get(), task);
}

fn as_worker(name: &str, action: impl FnOnce(&Thread)) {
    if is_outsider() {
        fail!("{name} was used outside a task; start one with RUN or TOGETHER");
    }
    threads::with_thread(action);
}
