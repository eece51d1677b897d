//! Operations that end early: at a full table, a time limit or an interrupt.

use std::cell::Cell;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::time::Duration;

use super::{Error, Forest};
use crate::engine::caller::{self, Caller};
use crate::engine::failure::{self, Cause, Failure};
use crate::engine::threads;
use crate::sys::Defer;

thread_local! {
    static IS_ATTEMPTING: Cell<bool> = const { Cell::new(false) };
}

/// An error on its way to [`attempt`].
struct Thrown(Error);

/// Runs `work`, and returns the error of the first operation in it that fails. Outside this, a
/// function that returns no `Result` panics when it fails. Every diagram stays whole either way.
/// The program must be built to unwind, which is the default.
///
/// ```
/// use std::time::Duration;
/// use sylvan::{Error, Forest};
///
/// let forest = Forest::shared();
/// let equal = |bits: u32| {
///     let same = |bit| !(forest.variable(bit) ^ forest.variable(bits + bit));
///     (0..bits).fold(forest.constant(true), |all, bit| all & same(bit))
/// };
/// forest.set_time_limit(Some(Duration::from_millis(20)));
/// assert!(matches!(sylvan::attempt(|| equal(64)), Err(Error::TimeLimit)));
/// forest.set_time_limit(None);
/// assert!(sylvan::attempt(|| equal(4)).is_ok());
/// ```
///
/// # Errors
/// [`Error::TableFull`], [`Error::TimeLimit`], [`Error::Interrupted`], [`Error::OutOfMemory`],
/// [`Error::Overflow`], or [`Error::InvalidArgument`] for whatever a function lists under "Panics".
#[inline]
pub fn attempt<T>(work: impl FnOnce() -> T) -> Result<T, Error> {
    let was_attempting = IS_ATTEMPTING.replace(true);
    let _restore = Defer(|| IS_ATTEMPTING.set(was_attempting));
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        payload.downcast::<Thrown>().unwrap_or_else(|panic| resume_unwind(panic)).0
    })
}

/// Ends the current or next operation of every thread. A signal handler may call this.
pub fn interrupt() {
    caller::interrupt_all();
}

/// Lets other threads end the operations of one thread. See [`Forest::interrupter`].
#[derive(Clone)]
pub struct Interrupter(Arc<Caller>);

impl Interrupter {
    /// Ends that thread's current or next operation. A signal handler may call this.
    pub fn interrupt(&self) {
        self.0.interrupt();
    }
}

impl fmt::Debug for Interrupter {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Interrupter").finish_non_exhaustive()
    }
}

impl Forest {
    /// Makes this thread's operations fail once `limit` has passed from now. `None` lifts that.
    pub fn set_time_limit(&self, limit: Option<Duration>) {
        threads::with_thread(|thread| thread.caller().set_time_limit(limit));
    }

    /// For the Python package, which releases its interpreter in `hook`. A thread calls that, perhaps
    /// many times, once its operation has turned out to be long or to wait. The first hook stays.
    ///
    /// # Safety
    /// `hook` may not unwind, or use the forest but for [`interrupter`](Self::interrupter).
    #[doc(hidden)]
    pub unsafe fn when_long(hook: fn()) {
        _ = threads::WHEN_LONG.set(hook);
    }

    /// A way to interrupt the calling thread.
    pub fn interrupter(&self) -> Interrupter {
        Interrupter(threads::with_thread(|thread| Arc::clone(&thread.local.caller)))
    }
}

/// Runs a call of the engine.
#[inline]
pub(super) fn fallible<T>(call: impl FnOnce() -> T) -> Result<T, Error> {
    failure::attempt(call).map_err(error_of)
}

#[cold]
fn error_of(Failure { cause, message, .. }: Failure) -> Error {
    match cause {
        Cause::TableFull => Error::TableFull(message.to_string()),
        Cause::TimeLimit => Error::TimeLimit,
        Cause::Interrupted => {
            threads::with_thread(|thread| thread.caller().acknowledge_interrupts());
            Error::Interrupted
        }
        Cause::Argument | Cause::Panic => Error::InvalidArgument(message.to_string()),
        Cause::Memory => Error::OutOfMemory(message.to_string()),
    }
}

/// Refuses a caller's mistake as [`throw`] does, unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)*) => {
        if !$condition {
            $crate::rust::limits::throw($crate::Error::InvalidArgument(format!($($message)*)))
        }
    };
}
pub(super) use require;

/// Ends a function that returns no `Result`.
#[cold]
#[track_caller]
pub(super) fn throw(error: Error) -> ! {
    if IS_ATTEMPTING.get() { resume_unwind(Box::new(Thrown(error))) } else { panic!("{error}") }
}
