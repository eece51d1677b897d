//! Running a search that calls a user's closures.

use std::any::Any;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Mutex;

use super::Error;
use super::root::try_operation;
use crate::engine::{Context, NoRoots, Roots};
use crate::reach::Progress;
use crate::sys::sync::lock;

pub type Observer<'a> = Box<dyn FnMut(u64) -> ControlFlow<()> + Send + 'a>;

/// Keeps a closure's panic away from the scheduler, until the search has ended.
#[derive(Default)]
pub struct Guard(Mutex<Option<Box<dyn Any + Send>>>);

impl Guard {
    /// A panic counts as a break.
    pub fn call(&self, closure: impl FnOnce() -> ControlFlow<()>) -> ControlFlow<()> {
        catch_unwind(AssertUnwindSafe(closure)).unwrap_or_else(|cause| {
            *lock(&self.0) = Some(cause);
            ControlFlow::Break(())
        })
    }
}

/// Runs `body` on a worker. Returns its result, and whether the search was stopped.
pub fn observed<R: Send>(
    observer: Option<&mut Observer>,
    operands: impl Roots,
    body: impl FnOnce(&Context, &Progress, &Guard) -> R + Send,
) -> Result<(R, bool), Error> {
    let guard = &Guard::default();
    let guarded = observer
        .map(Mutex::new)
        .map(|observer| move |rounds| guard.call(|| lock(&observer)(rounds)));
    let progress = Progress::new(guarded.as_ref().map(|guarded| guarded as _));
    let result =
        try_operation(operands, |cx| cx.on_worker(|cx| NoRoots(body(cx, &progress, guard))).0);
    let panic = lock(&guard.0).take();
    panic.map_or(result.map(|result| (result, progress.is_stopped())), |cause| resume_unwind(cause))
}
