//! Going on in both processes after the system call `fork`.

use std::cell::Cell;
use std::sync::{MutexGuard, Once};

use super::cursors::SPARE_CURSORS;
use super::{ThreadState, forest, threads};
use crate::lace::ProcessFork;
use crate::store::table::Cursor;
use crate::sys::sync::lock;

/// Threads take the lock as they start and end, even in a stopped world.
type Held = (ProcessFork<ThreadState>, Option<MutexGuard<'static, Vec<Cursor>>>);

thread_local! {
    static UNDER_WAY: Cell<Option<Held>> = const { Cell::new(None) };
}

pub(super) fn watch_for_forks() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        // SAFETY: the handlers are sound on any thread, and the library is never unloaded.
        _ = unsafe { libc::pthread_atfork(Some(before), Some(in_parent), Some(in_child)) }
    });
}

extern "C" fn before() {
    let fork = threads::with_thread(|thread| thread.before_process_fork());
    let cursors = fork.is_stopped().then(|| lock(&SPARE_CURSORS));
    UNDER_WAY.set(Some((fork, cursors)));
}

extern "C" fn in_parent() {
    let Some((fork, _cursors)) = UNDER_WAY.take() else { return };
    threads::with_thread(|thread| fork.in_parent(thread));
}

extern "C" fn in_child() {
    let Some((fork, _cursors)) = UNDER_WAY.take() else { return };
    if !fork.is_stopped() {
        // SAFETY: this process has no other thread.
        unsafe { forest::abandon() };
    }
    threads::with_thread(|thread| fork.in_child(thread));
}
