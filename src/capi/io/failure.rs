//! Why a reader or writer returned its error value.

use std::cell::RefCell;
use std::ffi::CString;

use crate::capi::prelude::*;

thread_local! {
    static CAUSE: RefCell<CString> = RefCell::default();
}

/// The result of `work`, or else nothing, with the cause kept for `sylvan_file_error`.
pub(super) fn noting_failure<R>(work: impl FnOnce() -> Result<R, String>) -> Option<R> {
    let note = |cause: String| {
        CAUSE.try_with(|last| last.replace(CString::new(cause).unwrap_or_default()))
    };
    work().map_err(note).ok()
}

/// Why this thread's latest reader or writer with an error return failed, in words, or an empty
/// string. The library owns it, until the thread's next such failure.
#[export]
pub extern "C" fn sylvan_file_error() -> *const c_char {
    CAUSE.try_with(|cause| cause.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}
