//! For the exports that return 1 and a result through a pointer, or else 0.

use super::prelude::*;

/// Writes `value` to `result`, and says whether there are both.
///
/// # Safety
/// `result` is null or writable.
pub unsafe fn store<T>(result: *mut T, value: Option<T>) -> c_int {
    // SAFETY: the caller's promise.
    let write = |value| unsafe { result.write(value) };
    value.filter(|_| !result.is_null()).map(write).is_some().into()
}
