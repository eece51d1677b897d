//! How an operation ends early.
//!
//! [`raise`] ends the program, unless the caller has asked for errors to return. Then it notes the
//! failure in the outermost [`Call`] and unwinds. Every other thread that works for that call finds
//! the note at its next poll and unwinds too, and each fork waits for its thief on the way. A step
//! is cached only once it has returned, so nothing wrong stays behind. The unwinding stops at the
//! C boundary or in [`attempt`].

use std::any::Any;
use std::fmt::Arguments;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

use super::alarm::Try;
use super::caller::Caller;
use super::{Thread, threads};
use crate::sys::{exit_with, is_exiting, mix};

/// Refuses a caller's argument, with a message that names what is wrong.
macro_rules! fail {
    ($($message:tt)*) => {
        $crate::engine::failure::raise($crate::engine::failure::Cause::Argument, format_args!($($message)*))
    };
}
pub(crate) use fail;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    TableFull,
    TimeLimit,
    Interrupted,
    Argument,
    Memory,
    /// Another branch of the call has panicked.
    Panic,
}

#[derive(Clone, Debug)]
pub struct Failure {
    pub cause: Cause,
    pub message: Arc<str>,
    /// Nonzero, and different for each failure. See [`Thread::cache_salt`].
    pub(super) salt: u64,
}

impl Failure {
    fn new(cause: Cause, message: &str) -> Self {
        static FAILURES: AtomicU64 = AtomicU64::new(0);
        Self {
            cause,
            message: message.into(),
            salt: mix(FAILURES.fetch_add(1, Ordering::Relaxed), 1) | 1,
        }
    }

    /// The failure that an unwinding carries. Any other payload is a panic's, and is given back.
    pub fn of(payload: Box<dyn Any + Send>) -> Result<Self, Box<dyn Any + Send>> {
        match payload.downcast::<Self>()? {
            failure if failure.cause == Cause::Panic => Err(failure),
            failure => Ok(*failure),
        }
    }

    fn unwind(&self) -> ! {
        resume_unwind(Box::new(self.clone()))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    /// A failure returns if the calling thread has asked for that.
    Ordinary,
    /// A failure always returns.
    Attempt,
    /// The work cannot be left half done: nothing interrupts it, and a failure ends the program.
    Critical,
}

/// What all threads that work for one outermost call share. Calls from callbacks are part of it.
pub(super) struct Call {
    mode: Mode,
    failure: OnceLock<Failure>,
    /// Null unless the call may be started again.
    current_try: *const Try,
}

impl Call {
    #[inline(always)]
    fn new(mode: Mode) -> Self {
        Self { mode, failure: OnceLock::new(), current_try: std::ptr::null() }
    }
}

/// On whose behalf a thread works.
#[derive(Clone, Copy)]
pub struct Group {
    caller: *const Caller,
    /// Null between the calls of a client's task.
    call: *const Call,
    /// How many operations and queries the work is inside, on whichever threads.
    depth: u32,
}

// SAFETY: both are `Sync`, and outlive every task of the group, since their thread waits for those.
unsafe impl Send for Group {}

impl Group {
    #[inline(always)]
    pub(super) fn of(caller: &Caller) -> Self {
        Self { caller, call: std::ptr::null(), depth: 0 }
    }
}

impl Thread {
    /// The application thread that this thread works for, which may be itself.
    #[inline(always)]
    pub fn caller(&self) -> &Caller {
        // SAFETY: see `Group`.
        unsafe { &*self.group().caller }
    }

    #[inline(always)]
    fn call(&self) -> Option<&Call> {
        // SAFETY: see `Group`.
        unsafe { self.group().call.as_ref() }
    }

    /// Runs `work` as part of the call under way, or else as a new one.
    #[inline(always)]
    pub(super) fn in_call<R>(&self, work: impl FnOnce() -> R) -> R {
        let (mut group, call) = (self.group(), Call::new(Mode::Ordinary));
        group.depth += 1;
        if group.call.is_null() {
            group.call = &call;
            self.begin_call();
        }
        self.in_group(group, work)
    }

    #[inline(always)]
    fn in_new_call<R>(&self, mode: Mode, work: impl FnOnce() -> R) -> R {
        let call = Call::new(mode);
        self.in_group(Group { call: &call, ..self.group() }, work)
    }

    /// Whether the call under way is inside no other, nor on top of one that this thread waits in.
    pub(super) fn is_outermost_call(&self) -> bool {
        self.group().depth == 1 && self.local.calls.get() == 1
    }

    /// Runs `work` as a call of its own, which [`end_try`](Self::end_try) may end.
    pub(super) fn in_try(&self, this: &Try, work: impl FnOnce()) -> Result<(), Failure> {
        let mode = self.call().map_or(Mode::Ordinary, |call| call.mode);
        let call = Call { current_try: this, ..Call::new(mode) };
        let group = Group { call: &call, ..self.group() };
        catch_unwind(AssertUnwindSafe(|| self.in_group(group, work)))
            .map_err(|payload| Failure::of(payload).unwrap_or_else(|panic| resume_unwind(panic)))
    }

    pub(super) fn current_try(&self) -> Option<&Try> {
        // SAFETY: the try outlives its call.
        unsafe { self.call()?.current_try.as_ref() }
    }

    pub(super) fn end_try(&self) -> ! {
        self.pass_on(Failure::new(Cause::Interrupted, "it starts again"))
    }

    /// Ends the call under way with a failure that is known to return.
    pub(super) fn pass_on(&self, failure: Failure) -> ! {
        self.call().map_or(&failure, |call| call.failure.get_or_init(|| failure.clone())).unwind()
    }

    /// See [`Context::critical`](super::Context::critical).
    pub fn critical<R>(&self, work: impl FnOnce() -> R) -> R {
        self.in_new_call(Mode::Critical, work)
    }

    /// Whether a failure would return, and not end the program.
    pub fn returns_errors(&self) -> bool {
        let mode = self.call().map_or(Mode::Ordinary, |call| call.mode);
        !is_exiting()
            && (mode == Mode::Attempt || mode == Mode::Ordinary && self.caller().returns_errors())
    }

    /// See [`Context::poll`](super::Context::poll).
    #[inline]
    pub fn poll(&self) {
        if let Some(call) = self.call()
            && (call.failure.get().is_some() || self.caller().needs_attention())
        {
            self.fail_if_due(call);
        }
    }

    #[cold]
    #[inline(never)]
    fn fail_if_due(&self, call: &Call) {
        if call.mode != Mode::Critical && !is_exiting() {
            call.failure.get().inspect(|failure| failure.unwind());
            self.caller().enforce_limits(self);
        }
    }

    /// Nonzero while a client's own recursion may be computing with the results of failed calls. What
    /// it caches then goes under keys that are never used again. Not to cache it would make the rest
    /// of that recursion exponential. In a callback only the call under way counts, since its
    /// results are cached unless it fails.
    #[inline(always)]
    pub(super) fn cache_salt(&self) -> u64 {
        match self.call() {
            Some(call) => call.failure.get().map_or(0, |failure| failure.salt),
            None => self.caller().cache_salt(),
        }
    }

    pub(super) fn cancel_call(&self) {
        let panic = || Failure::new(Cause::Panic, "another branch has panicked");
        self.call().inspect(|call| _ = call.failure.get_or_init(panic));
    }
}

/// Ends the call under way, or the program. Of several failures in one call, the first counts.
#[cold]
#[inline(never)]
pub fn raise(cause: Cause, message: Arguments) -> ! {
    threads::with_thread(|thread| {
        if !thread.returns_errors() {
            exit_with(message);
        }
        thread.pass_on(Failure::new(cause, &message.to_string()))
    })
}

/// Runs `work` as a call of its own, whose failure returns whatever the thread has asked for.
#[inline]
pub fn attempt<R>(work: impl FnOnce() -> R) -> Result<R, Failure> {
    threads::with_thread(|thread| {
        thread.begin_call();
        catch_unwind(AssertUnwindSafe(|| thread.in_new_call(Mode::Attempt, work)))
            .map_err(|payload| Failure::of(payload).unwrap_or_else(|panic| resume_unwind(panic)))
    })
}
