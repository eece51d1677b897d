//! Where a failure stops on its way to a C caller. `#[export]` puts every function inside this.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::prelude::*;
use crate::engine::failure::Failure;
use crate::engine::{INVALID_HANDLE, threads};
use crate::sys::fatal;

/// Runs the body of an export, or gives what it returns `on_failure`.
#[inline(always)]
pub fn guard<R>(body: impl FnOnce() -> R, on_failure: impl FnOnce() -> R) -> R {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|payload| {
        record(payload);
        on_failure()
    })
}

#[cold]
#[inline(never)]
fn record(payload: Box<dyn Any + Send>) {
    let failure =
        Failure::of(payload).unwrap_or_else(|_| fatal!("internal error; please report it"));
    threads::with_thread(|thread| thread.caller().record(failure));
}

/// What an export returns after a failure, unless it names another value.
pub trait Invalid {
    fn invalid() -> Self;
}

macro_rules! invalid_values {
    ($($result:ty => $value:expr),*) => {$(
        impl Invalid for $result {
            fn invalid() -> Self {
                $value
            }
        }
    )*};
}
invalid_values!(
    Bdd => Bdd::INVALID, Zdd => Zdd::INVALID, Ldd => Ldd(INVALID_HANDLE), Tbdd => Tbdd(INVALID_HANDLE),
    f64 => f64::NAN, () => (), i8 => 0, u8 => 0, u16 => 0, i32 => 0, u32 => 0, i64 => 0, u64 => 0, usize => 0
);

impl<T> Invalid for *mut T {
    fn invalid() -> Self {
        std::ptr::null_mut()
    }
}

impl<T> Invalid for *const T {
    fn invalid() -> Self {
        std::ptr::null()
    }
}
