//! State that any thread may use, and whose user may collect garbage.

use std::sync::{Mutex, TryLockError};

use crate::capi::prelude::*;
use crate::engine::hooks;
use crate::sys::sync::lock;

/// Runs `action` while holding `mutex`.
pub(super) fn locked<T, R>(cx: &Context, mutex: &Mutex<T>, action: impl FnOnce(&mut T) -> R) -> R {
    loop {
        match mutex.try_lock() {
            Ok(mut value) => return action(&mut value),
            Err(TryLockError::Poisoned(value)) => return action(&mut value.into_inner()),
            // The holder may be collecting, which waits for this thread to take a step.
            Err(TryLockError::WouldBlock) => cx.scope(|_| std::thread::yield_now()),
        }
    }
}

/// A value that lasts from its first use until the library quits.
pub(super) struct UntilQuit<T>(Mutex<Option<T>>);

impl<T: Default + Send> UntilQuit<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(None))
    }

    pub fn with<R>(&'static self, cx: &Context, action: impl FnOnce(&mut T) -> R) -> R {
        locked(cx, &self.0, |value| {
            action(value.get_or_insert_with(|| {
                hooks::at_quit(|| *lock(&self.0) = None);
                T::default()
            }))
        })
    }
}
