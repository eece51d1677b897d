//! What an application thread has asked of its calls: errors that return, and limits. The workers
//! that run its operations and tasks share this record.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicU8, AtomicU64, AtomicUsize};
use std::sync::{LazyLock, Mutex};
use std::time::{Duration, Instant};

use super::Thread;
use super::failure::{Cause, Failure, raise};
use crate::sys::sync::lock;

const HAS_DEADLINE: u8 = 1;
const HAS_STEP_LIMIT: u8 = 2;
const IS_INTERRUPTED: u8 = 4;

/// How often [`interrupt_all`] has been called.
static INTERRUPTS: AtomicUsize = AtomicUsize::new(0);
/// Whether any thread has asked for errors to return. An interrupt then spares those that have not.
static SOME_CALLER_RETURNS_ERRORS: AtomicBool = AtomicBool::new(false);
static EPOCH: LazyLock<Instant> = LazyLock::new(Instant::now);

/// Interrupts every thread, until it takes the error. A signal handler may call this.
pub fn interrupt_all() {
    INTERRUPTS.fetch_add(1, Relaxed);
}

pub struct Caller {
    alerts: AtomicU8,
    returns_errors: AtomicBool,
    interrupts_seen: AtomicUsize,
    cache_salt: AtomicU64,
    /// In nanoseconds since [`EPOCH`].
    deadline: AtomicU64,
    steps_left: AtomicU64,
    first_error: Mutex<Option<Failure>>,
}

impl Default for Caller {
    fn default() -> Self {
        Self {
            alerts: 0.into(),
            returns_errors: false.into(),
            interrupts_seen: INTERRUPTS.load(Relaxed).into(),
            cache_salt: 0.into(),
            deadline: 0.into(),
            steps_left: 0.into(),
            first_error: Mutex::default(),
        }
    }
}

impl Caller {
    pub fn returns_errors(&self) -> bool {
        self.returns_errors.load(Relaxed)
    }

    pub fn set_returns_errors(&self, returns_errors: bool) {
        if self.returns_errors.swap(returns_errors, Relaxed) != returns_errors {
            self.acknowledge_interrupts();
        }
        SOME_CALLER_RETURNS_ERRORS.fetch_or(returns_errors, Relaxed);
    }

    /// Counts from now. A limit of centuries is none.
    pub fn set_time_limit(&self, limit: Option<Duration>) {
        let deadline = limit.and_then(|limit| EPOCH.elapsed().checked_add(limit));
        let deadline = deadline.and_then(|deadline| u64::try_from(deadline.as_nanos()).ok());
        self.deadline.store(deadline.unwrap_or(u64::MAX), Relaxed);
        self.set_alert(HAS_DEADLINE, deadline.is_some());
    }

    pub fn set_step_limit(&self, steps: Option<u64>) {
        self.steps_left.store(steps.unwrap_or(u64::MAX), Relaxed);
        self.set_alert(HAS_STEP_LIMIT, steps.is_some());
    }

    /// Like [`interrupt_all`], for this thread alone.
    pub fn interrupt(&self) {
        self.set_alert(IS_INTERRUPTED, true);
    }

    pub fn acknowledge_interrupts(&self) {
        self.interrupts_seen.store(INTERRUPTS.load(Relaxed), Relaxed);
        self.set_alert(IS_INTERRUPTED, false);
    }

    fn set_alert(&self, alert: u8, is_on: bool) {
        match is_on {
            true => self.alerts.fetch_or(alert, Release),
            false => self.alerts.fetch_and(!alert, Release),
        };
    }

    #[inline(always)]
    pub(super) fn needs_attention(&self) -> bool {
        self.alerts.load(Relaxed) != 0 || self.has_missed_an_interrupt()
    }

    #[inline(always)]
    fn has_missed_an_interrupt(&self) -> bool {
        self.interrupts_seen.load(Relaxed) != INTERRUPTS.load(Relaxed)
    }

    pub(super) fn enforce_limits(&self, thread: &Thread) {
        let alerts = self.alerts.load(Acquire);
        if alerts & IS_INTERRUPTED != 0 || self.has_missed_an_interrupt() {
            if thread.returns_errors() || !SOME_CALLER_RETURNS_ERRORS.load(Relaxed) {
                raise(Cause::Interrupted, format_args!("the operation was interrupted"));
            }
            self.acknowledge_interrupts();
        }
        let deadline = Duration::from_nanos(self.deadline.load(Relaxed));
        if alerts & HAS_DEADLINE != 0 && EPOCH.elapsed() >= deadline {
            raise(Cause::TimeLimit, format_args!("the time limit has been reached"));
        }
        if alerts & HAS_STEP_LIMIT != 0 {
            thread.poll_at_next_step();
            if self.steps_left.fetch_update(Relaxed, Relaxed, |left| left.checked_sub(1)).is_err() {
                raise(Cause::TimeLimit, format_args!("the step limit has been reached"));
            }
        }
    }

    /// Keeps `failure` for [`take_error`](Self::take_error), unless an earlier one is waiting.
    pub fn record(&self, failure: Failure) {
        lock(&self.first_error).get_or_insert_with(|| {
            self.cache_salt.store(failure.salt, Relaxed);
            failure
        });
    }

    pub fn first_error(&self) -> Option<Failure> {
        lock(&self.first_error).clone()
    }

    pub fn take_error(&self) -> Option<Failure> {
        let mut error = lock(&self.first_error);
        self.cache_salt.store(0, Relaxed);
        error.take().inspect(|_| self.acknowledge_interrupts())
    }

    /// That of the error that waits to be taken, or 0.
    #[inline(always)]
    pub(super) fn cache_salt(&self) -> u64 {
        self.cache_salt.load(Relaxed)
    }
}
