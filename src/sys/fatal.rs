//! Ending the program, where the API has no way to return an error.

use std::cell::Cell;
use std::fmt::Arguments;
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};

static EXITING: AtomicBool = AtomicBool::new(false);

thread_local! {
    static IS_THE_EXITING_THREAD: Cell<bool> = const { Cell::new(false) };
}

/// Prints `sylvan: ` and the formatted cause on one line, and exits with status 1.
macro_rules! fatal {
    ($($cause:tt)*) => { $crate::sys::exit_with(format_args!($($cause)*)) };
}
pub(crate) use fatal;

/// The body of [`fatal!`]. Of several threads that fail at once, one reports and the rest wait.
#[cold]
#[inline(never)]
pub fn exit_with(cause: Arguments) -> ! {
    if IS_THE_EXITING_THREAD.replace(true) {
        // SAFETY: an exit handler has failed in turn. `exit` may not be called twice; these may.
        unsafe {
            libc::fflush(std::ptr::null_mut());
            libc::_exit(1)
        }
    }
    if EXITING.swap(true, Ordering::SeqCst) {
        loop {
            std::thread::sleep(std::time::Duration::from_secs(3600));
        }
    }
    // If standard error is closed, the status is all that can be reported.
    let _ = std::io::stderr().write_all(format!("sylvan: {cause}\n").as_bytes());
    std::process::exit(1)
}

/// Whether [`fatal!`] is running exit handlers on this thread, which must then wait for no other.
pub fn is_exiting() -> bool {
    IS_THE_EXITING_THREAD.get()
}
