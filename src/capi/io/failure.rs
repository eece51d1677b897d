//! Why a reader or writer returned its error value.

use std::cell::RefCell;
use std::ffi::CString;

use crate::capi::prelude::*;
use crate::engine::failure::{self, Cause, Failure};
use crate::engine::threads;

thread_local! {
    static CAUSE: RefCell<CString> = RefCell::default();
}

/// The result of `work`, or else nothing, with the cause kept for `sylvan_file_error`.
pub(super) fn noting_failure<R>(work: impl FnOnce() -> Result<R, String>) -> Option<R> {
    let note = |cause: String| {
        CAUSE.try_with(|last| last.replace(CString::new(cause).unwrap_or_default()))
    };
    let outcome = failure::attempt(work).unwrap_or_else(|Failure { cause, message, .. }| {
        _ = note(message.to_string());
        // A lack of room is one of the errors that this call returns in any case.
        let is_ours = matches!(cause, Cause::TableFull | Cause::Memory);
        if !is_ours || threads::with_thread(Thread::returns_errors) {
            failure::raise(cause, format_args!("{message}"));
        }
        Err(message.to_string())
    });
    outcome.map_err(note).ok()
}

/// The message of this thread's latest failure in a reader or writer that has an error return, or
/// an empty string. The library owns the text, which is valid until the thread's next such failure.
#[export]
pub extern "C" fn sylvan_file_error() -> *const c_char {
    CAUSE.try_with(|cause| cause.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}
