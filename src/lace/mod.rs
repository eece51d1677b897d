//! The work-stealing scheduler behind `lace.h`. It knows nothing of diagrams.
//!
//! Every thread that uses the library has a [`Worker`] record. The pool's own threads are its
//! *crew*; any other thread is a *guest*, which computes small things itself and hands the rest to
//! the crew as *errands*.
//!
//! - `join`: fork and join on a private task stack, shared only on request.
//! - `search`: what a crew member does while it waits: steal, run errands, sleep.
//! - `world`: stopping every thread, and running new work on top of the stopped work.
//! - `guest`: entering, leaving and handing over.
//! - `pool`: starting and stopping the crew.

mod guest;
mod join;
#[cfg(all(test, loom))]
mod model;
#[cfg(loom)]
mod model_deque;
mod pool;
mod search;
mod task;
mod worker;
mod world;

#[cfg(not(loom))]
use crossbeam_deque as deque;
#[cfg(loom)]
use model_deque as deque;
pub use pool::{Guest, Pool, Settings};
pub use task::{Task, TaskFn};
pub use worker::Worker;

/// Aborts unless it is disarmed. Other threads point into the frames of a fork, an errand or a
/// letter, and wait for them, so no panic may unwind those in a build that unwinds.
struct NoUnwind;

impl NoUnwind {
    #[inline(always)]
    fn disarm(self) {
        std::mem::forget(self);
    }
}

impl Drop for NoUnwind {
    fn drop(&mut self) {
        std::process::abort();
    }
}

/// What the layer above keeps for each thread.
pub trait Local: Default + Send + 'static {
    /// Called on a crew member's own thread, before it runs anything.
    fn adopt(worker: &Worker<Self>);

    /// Runs `work` that has nothing to do with whatever this thread was in the middle of.
    fn isolate(&self, work: impl FnOnce());

    /// What other threads may leave for this one.
    type Inbox: Default + Send + Sync;
}

/// A result that may be computed on one thread for another. The world can stop between the two
/// calls, while the result is on neither thread's books.
pub trait Parcel<L: Local>: Send {
    /// Called by the thread that computed the result. No other parcel under way has this `ticket`.
    fn post(&self, inbox: &L::Inbox, ticket: usize);

    /// Called by the thread that asked for it.
    fn collect(&self, receiver: &L, inbox: &L::Inbox, ticket: usize);
}
