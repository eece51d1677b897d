//! A static that lives from initialisation to shutdown.

use std::cell::UnsafeCell;

/// Like `OnceLock`, but it can be emptied again, and reading it is a plain load.
pub struct Global<T>(UnsafeCell<Option<T>>);

// SAFETY: threads share only `&T`; `replace` requires that there are none.
unsafe impl<T: Send + Sync> Sync for Global<T> {}

impl<T> Global<T> {
    pub const fn empty() -> Self {
        Self(UnsafeCell::new(None))
    }

    #[inline(always)]
    pub fn get(&self) -> Option<&T> {
        // SAFETY: the only writer is `replace`, whose caller excludes readers.
        unsafe { (*self.0.get()).as_ref() }
    }

    /// # Safety
    /// No other thread may use `self` meanwhile, and no result of `get` may be used afterwards.
    pub unsafe fn replace(&self, value: Option<T>) -> Option<T> {
        // SAFETY: the caller has exclusive access.
        unsafe { self.0.get().replace(value) }
    }
}
