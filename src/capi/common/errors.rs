//! Errors that return, time limits and interrupts.

use std::cell::RefCell;
use std::ffi::CString;
use std::time::Duration;

use crate::capi::prelude::*;
use crate::engine::caller::{self, Caller};
use crate::engine::failure::{Cause, Failure};
use crate::engine::threads;

/// The live diagrams fill the memory that the library may use.
pub const SYLVAN_ERROR_TABLE_FULL: c_int = 1;
/// The limit of `sylvan_set_time_limit` or `sylvan_set_step_limit` has been reached.
pub const SYLVAN_ERROR_TIME_LIMIT: c_int = 2;
/// `sylvan_interrupt` has been called.
pub const SYLVAN_ERROR_INTERRUPTED: c_int = 3;
/// An argument is not what the function needs, or is an invalid handle.
pub const SYLVAN_ERROR_ARGUMENT: c_int = 4;
/// The system has refused memory.
pub const SYLVAN_ERROR_MEMORY: c_int = 5;

thread_local! {
    static MESSAGE: RefCell<CString> = RefCell::default();
}

fn with_caller<R>(action: impl FnOnce(&Caller) -> R) -> R {
    threads::with_thread(|thread| action(thread.caller()))
}

/// The code of `error`, whose message is kept for `sylvan_error_message`.
fn report(error: Option<Failure>) -> c_int {
    let Some(Failure { cause, message, .. }) = error else { return 0 };
    let _ = MESSAGE.try_with(|kept| kept.replace(CString::new(&*message).unwrap_or_default()));
    match cause {
        Cause::TableFull => SYLVAN_ERROR_TABLE_FULL,
        Cause::TimeLimit => SYLVAN_ERROR_TIME_LIMIT,
        Cause::Interrupted => SYLVAN_ERROR_INTERRUPTED,
        Cause::Argument | Cause::Panic => SYLVAN_ERROR_ARGUMENT,
        Cause::Memory => SYLVAN_ERROR_MEMORY,
    }
}

/// With 1, a call of this thread, or of a task that it runs, returns when it fails; with 0, the
/// default, it ends the program with a message. A failed call gives its family's invalid handle,
/// NaN, null or 0, unless it says otherwise, and a call that is given an invalid handle fails too.
#[export]
pub extern "C" fn sylvan_return_errors(enable: c_int) {
    with_caller(|caller| caller.set_returns_errors(enable != 0));
}

/// The first error of this thread since the last call of this function, as a `SYLVAN_ERROR_` code,
/// or 0. Taking an error ends the effect of an interrupt, but not that of a time limit.
#[export]
pub extern "C" fn sylvan_take_error() -> c_int {
    report(with_caller(Caller::take_error))
}

/// What `sylvan_take_error` would return. The error stays.
#[export]
pub extern "C" fn sylvan_peek_error() -> c_int {
    report(with_caller(Caller::first_error))
}

/// One line on the error that waits to be taken, or else on the one that this thread took last;
/// empty if there has been none. The library owns the text, which lasts until this thread's next
/// call of this function, `sylvan_take_error` or `sylvan_peek_error`.
#[export]
pub extern "C" fn sylvan_error_message() -> *const c_char {
    sylvan_peek_error();
    MESSAGE.try_with(|message| message.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

/// Makes this thread's operations fail from `seconds` after now, until the next call of this
/// function. 0 lifts the limit. Protecting, reading nodes and collecting still work past it.
#[export]
pub extern "C" fn sylvan_set_time_limit(seconds: f64) {
    if seconds.is_nan() || seconds < 0.0 {
        fail!("sylvan_set_time_limit was given {seconds}; give the seconds, or 0 for no limit");
    }
    let limit = Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0);
    with_caller(|caller| caller.set_time_limit(limit));
}

/// Like `sylvan_set_time_limit`, but it counts operations and their recursive steps, so with one
/// worker a run repeats exactly. Counting makes operations several times slower. 0 lifts the limit.
#[export]
pub extern "C" fn sylvan_set_step_limit(steps: u64) {
    with_caller(|caller| caller.set_step_limit((steps > 0).then_some(steps)));
}

/// Makes the present and next operations of every thread that returns errors fail, until that
/// thread takes the error. If no thread has ever asked for errors to return, the present or next
/// operation ends the program. Any thread may call this, and so may a signal handler.
#[export]
pub extern "C" fn sylvan_interrupt() {
    caller::interrupt_all();
}
