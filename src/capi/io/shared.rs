//! State that any thread may use.

use std::sync::{Mutex, TryLockError};
use std::time::Duration;

use crate::engine::{hooks, threads};
use crate::sys::sync::lock;

/// Runs `action` while holding `mutex`, inside or outside the engine. It may make no nodes, since
/// a table-full handler may need the lock.
pub(super) fn locked<T, R>(mutex: &Mutex<T>, action: impl FnOnce(&mut T) -> R) -> R {
    loop {
        match mutex.try_lock() {
            Ok(mut value) => return action(&mut value),
            Err(TryLockError::Poisoned(value)) => return action(&mut value.into_inner()),
            // The holder may be paused by a collection, which waits for this thread to take a step.
            Err(TryLockError::WouldBlock) => {
                threads::enter(|cx| cx.scope(|_| ()));
                std::thread::sleep(Duration::from_micros(20));
            }
        }
    }
}

/// A value that lasts from its first use until the library quits.
pub(super) struct UntilQuit<T>(Mutex<Option<T>>);

impl<T: Default + Send> UntilQuit<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(None))
    }

    pub fn with<R>(&'static self, action: impl FnOnce(&mut T) -> R) -> R {
        locked(&self.0, |value| {
            action(value.get_or_insert_with(|| {
                hooks::at_quit(|| *lock(&self.0) = None);
                T::default()
            }))
        })
    }
}
