//! Ending the program, where there is no way to return an error.

use std::cell::Cell;
use std::fmt::Arguments;
use std::io::{Cursor, Write};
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
    // On the stack, since the cause may be that the heap is full. A longer line is cut short.
    let mut line = [b'\n'; 1024];
    let mut text = Cursor::new(&mut line[..1023]);
    let _ = write!(text, "sylvan: {cause}");
    let length = text.position() as usize;
    // If standard error is closed, the status is all that can be reported.
    let _ = std::io::stderr().write_all(&line[..=length]);
    std::process::exit(1)
}

/// Whether [`fatal!`] is running exit handlers on this thread, which must then wait for no other.
pub fn is_exiting() -> bool {
    IS_THE_EXITING_THREAD.get()
}

/// Runs a client's code. A C++ exception that leaves it ends the program with a message, as it
/// can be neither caught by Rust nor carried to the thread that made the call.
#[inline(always)]
pub fn run_client_code<R>(code: impl FnOnce() -> R) -> R {
    struct ExitOnUnwind;
    impl Drop for ExitOnUnwind {
        fn drop(&mut self) {
            fatal!("an exception has left a task or a callback; catch it inside");
        }
    }
    let guard = ExitOnUnwind;
    let result = code();
    std::mem::forget(guard);
    result
}
