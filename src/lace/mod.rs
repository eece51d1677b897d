//! The work-stealing scheduler behind `lace.h`. It knows nothing of diagrams.
//!
//! Every thread that uses the library has a [`Worker`] record. The pool's own threads are its
//! *team*. Any other thread is *external*: it computes small things itself, and *injects* the rest
//! into a queue that the team serves.
//!
//! `worker` and `pool` declare the records, which point to each other. Each other file adds one
//! protocol to them.
//!
//! - `join`: fork and join on a private task stack, shared only on request.
//! - `branch`: the work that a task points to, and how its outcome gets back.
//! - `descend`: the one check in each step of a recursion.
//! - `group`: what a task inherits from the call that forked it.
//! - `steal`: what a worker does while it waits: steal, run injected tasks, sleep.
//! - `world`: stopping every thread, and running new work on top of the stopped work.
//! - `external`: entering, leaving and handing over.
//! - `pool`: starting and stopping the team.
//! - `process`: surviving the system call `fork`.

mod branch;
mod descend;
mod external;
mod group;
mod join;
#[cfg(all(test, loom))]
mod model;
#[cfg(loom)]
mod model_deque;
mod pool;
#[cfg(not(loom))]
mod process;
mod stacks;
mod steal;
mod task;
mod worker;
mod world;

#[cfg(not(loom))]
use crossbeam_deque as deque;
#[cfg(loom)]
use model_deque as deque;
pub use pool::{ExternalThread, Pool, Settings};
#[cfg(not(loom))]
pub use process::ProcessFork;
pub use task::{Task, TaskFn};
pub use worker::Worker;

/// What the layer above keeps for each thread, and what the scheduler asks of it.
pub trait Local: Default + Send + 'static {
    /// What a task inherits, on whichever thread it runs.
    type Group: Copy + Send;

    /// Where the results of tasks are kept alive.
    type Roots;

    /// The group of work that has entered no other.
    fn own_group(&self) -> Self::Group;

    fn roots(&self) -> &Self::Roots;

    /// Called, perhaps many times, on an external thread whose call turns out to be long or to wait.
    fn takes_long() {}

    /// Called on a worker's own thread, before it runs anything.
    fn adopt(worker: &Worker<Self>);

    /// Runs `work` that has nothing to do with whatever this thread was in the middle of.
    fn isolate<R>(&self, work: impl FnOnce() -> R) -> R;

    /// Called every so many steps, and at the first of a stolen task. It may unwind.
    fn poll(worker: &Worker<Self>);

    /// One side of a fork is unwinding, so the other side's next poll should too.
    fn cancel(worker: &Worker<Self>);

    /// The system has refused memory for a deeper stack.
    fn out_of_stack(error: std::io::Error) -> !;
}

/// A result that may be computed on one thread for another.
pub trait TaskResult<L: Local>: Send {
    fn add_to(&self, roots: &L::Roots);
}
