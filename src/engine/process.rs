//! Going on in both processes after the system call `fork`.

use std::cell::Cell;
use std::sync::Once;

use super::{Thread, forest, threads};
use crate::lace::ProcessFork;

thread_local! {
    static UNDER_WAY: Cell<Option<ProcessFork<Thread>>> = const { Cell::new(None) };
}

pub(super) fn watch_for_forks() {
    static ONCE: Once = Once::new();
    // SAFETY: the handlers are sound on any thread, and the library is never unloaded.
    ONCE.call_once(|| {
        _ = unsafe { libc::pthread_atfork(Some(before), Some(in_parent), Some(in_child)) }
    });
}

extern "C" fn before() {
    UNDER_WAY.set(Some(threads::with_context(|cx| cx.before_process_fork())));
}

extern "C" fn in_parent() {
    threads::with_context(|cx| UNDER_WAY.take().map(|fork| fork.in_parent(cx)));
}

extern "C" fn in_child() {
    if threads::with_context(|cx| UNDER_WAY.take().is_some_and(|fork| !fork.in_child(cx))) {
        // SAFETY: this process has no other thread.
        unsafe { forest::abandon() };
    }
}
