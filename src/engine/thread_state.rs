//! What the engine keeps for each thread, and how the scheduler reaches it.

use std::cell::Cell;
use std::sync::Arc;

use super::caller::Caller;
use super::failure::{Cause, Group, raise};
use super::handles::HandleCursor;
use super::multiset::HomeShard;
use super::roots::{ClientStacks, Family};
use super::stats::Counters;
use super::{Roots, threads};
use crate::lace::{Local, TaskResult, Worker};
use crate::store::cache::Tallies;
use crate::store::table::Cursor;
use crate::sys::{Defer, LocalStack};

/// A thread that uses the library, whether or not it is inside a call.
pub type Thread = Worker<ThreadState>;

#[derive(Default)]
pub struct ThreadState {
    /// The edges that running operations have been handed.
    pub(super) held: LocalStack<u64>,
    pub(super) cursor: Cursor,
    /// Nodes to create before the next look at the alarm and the checking mode.
    pub(super) nodes_until_poll: Cell<usize>,
    pub(super) uncharged_leaf_bytes: Cell<usize>,
    pub(super) checked_calls: Cell<usize>,
    /// How many operations and queries this thread is inside.
    pub(super) calls: Cell<usize>,
    pub(super) tallies: Tallies,
    /// What the client was given last, and may not have protected yet.
    pub(super) latest: LocalStack<u64>,
    /// A client's task is waiting in `SYNC`.
    pub(super) is_syncing: Cell<bool>,
    pub(super) home_shard: HomeShard,
    pub(super) handle_cursor: HandleCursor,
    pub(super) stacks: [ClientStacks; Family::COUNT],
    pub counters: Counters,
    /// What this thread has asked for itself. A worker follows the thread that it works for.
    pub caller: Arc<Caller>,
}

impl Local for ThreadState {
    type Group = Group;
    type Roots = LocalStack<u64>;

    #[inline(always)]
    fn own_group(&self) -> Group {
        Group::of(&self.caller)
    }

    #[inline(always)]
    fn roots(&self) -> &LocalStack<u64> {
        &self.held
    }

    fn takes_long() {
        threads::WHEN_LONG.get().inspect(|hook| hook());
    }

    fn adopt(worker: &Thread) {
        threads::adopt(worker);
    }

    fn isolate<R>(&self, work: impl FnOnce() -> R) -> R {
        let base = self.held.height();
        if self.is_syncing.replace(false) {
            // Else each waiting task would keep a result alive, which it may have dropped long ago.
            let latest = self.latest.above(0).next();
            let _restore = Defer(|| {
                self.is_syncing.set(true);
                self.held.truncate(base);
                if self.latest.above(0).next() != latest {
                    self.latest.truncate(0);
                }
            });
            return work();
        }
        self.latest.above(0).for_each(|root| self.held.push(root));
        let count = self.held.height() - base;
        let _restore = Defer(|| {
            self.latest.truncate(0);
            self.held.above(base).take(count).for_each(|root| self.latest.push(root));
            self.held.truncate(base);
        });
        work()
    }

    fn poll(thread: &Thread) {
        thread.poll();
    }

    fn cancel(thread: &Thread) {
        thread.cancel_call();
    }

    fn out_of_stack(error: std::io::Error) -> ! {
        raise(Cause::Memory, format_args!("no memory for the stack of a deep diagram: {error}"))
    }
}

impl<T: Roots> TaskResult<ThreadState> for T {
    #[inline(always)]
    fn add_to(&self, roots: &LocalStack<u64>) {
        self.for_each_root(&mut |root| roots.push(root));
    }
}
