//! A thread's state, and the steps that operations are made of.

use std::cell::Cell;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::caller::Caller;
use super::failure::{Cause, Group, raise};
use super::multiset::HomeShard;
use super::roots::{ClientStacks, Family};
use super::stats::{self, Counters};
use super::{Roots, threads};
use crate::lace::{Local, TaskResult, Worker};
use crate::store::cache::Tallies;
use crate::store::table::Cursor;
use crate::sys::{Defer, LocalStack};

/// The thread that an operation runs on. A forked branch gets its own.
pub type Context = Worker<Thread>;

/// What the engine keeps for each thread.
#[derive(Default)]
pub struct Thread {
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
    pub(super) stacks: [ClientStacks; Family::COUNT],
    pub counters: Counters,
    /// What this thread has asked for itself. A worker follows the thread that it works for.
    pub caller: Arc<Caller>,
}

impl Local for Thread {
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

    fn adopt(worker: &Context) {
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

    fn poll(cx: &Context) {
        cx.poll();
    }

    fn cancel(cx: &Context) {
        cx.cancel_call();
    }

    fn out_of_stack(error: std::io::Error) -> ! {
        raise(Cause::Memory, format_args!("no memory for the stack of a deep diagram: {error}"))
    }
}

impl<T: Roots> TaskResult<Thread> for T {
    #[inline(always)]
    fn add_to(&self, roots: &LocalStack<u64>) {
        self.for_each_root(&mut |root| roots.push(root));
    }
}

impl Context {
    /// Keeps `value` alive until the enclosing scope ends. Only an edge from outside the engine,
    /// such as a callback's result, needs this.
    #[inline(always)]
    pub fn hold<T: Roots>(&self, value: T) -> T {
        value.for_each_root(&mut |root| self.local.held.push(root));
        value
    }

    /// One step of a recursion that is not cached. Of the edges made inside, only the result lives
    /// on. Every recursion must pass through this or `memo`, which also guard the stack.
    #[inline(always)]
    pub fn scope<R: Roots>(&self, step: impl FnOnce(&Self) -> R + Send) -> R {
        self.descend(
            #[inline(always)]
            |cx| {
                let base = cx.local.held.height();
                let result = step(cx);
                cx.local.held.truncate(base);
                cx.hold(result)
            },
        )
    }

    /// Computes two results, in parallel if a worker is free.
    #[inline(always)]
    pub fn fork<A: Roots, B: Roots>(
        &self,
        first: impl FnOnce(&Self) -> A,
        second: impl FnOnce(&Self) -> B + Send,
    ) -> (A, B) {
        if !stats::IS_ON {
            return self.join(first, second);
        }
        let ((first, first_span), (second, second_span)) = self.join(
            |cx| cx.local.counters.span_of(|| first(cx)),
            |cx| cx.local.counters.span_of(|| second(cx)),
        );
        self.local.counters.count_span(first_span.max(second_span));
        (first, second)
    }

    /// Like [`fork`](Self::fork), but does both here unless the step `branches`.
    #[inline(always)]
    pub fn fork_if<A: Roots, B: Roots>(
        &self,
        branches: bool,
        first: impl FnOnce(&Self) -> A,
        second: impl FnOnce(&Self) -> B + Send,
    ) -> (A, B) {
        if branches { self.fork(first, second) } else { (first(self), second(self)) }
    }

    /// Like [`fork`](Self::fork), for results that will be combined by an operator for which
    /// `absorbing` decides the outcome. If the first is that, the second is too, uncomputed.
    #[inline(always)]
    pub fn fork_absorbing<R: Roots + Copy + PartialEq + Sync>(
        &self,
        absorbing: R,
        first: impl FnOnce(&Self) -> R,
        second: impl FnOnce(&Self) -> R + Send,
    ) -> (R, R) {
        let is_decided = AtomicBool::new(false);
        self.fork(
            |cx| {
                let result = first(cx);
                is_decided.store(result == absorbing, Ordering::Relaxed);
                result
            },
            |cx| if is_decided.load(Ordering::Relaxed) { absorbing } else { second(cx) },
        )
    }

    /// A loop in which only the state outlives each round.
    #[inline]
    pub fn iterate<S: Roots, R: Roots>(
        &self,
        mut state: S,
        mut round: impl FnMut(S) -> ControlFlow<R, S>,
    ) -> R {
        let base = self.local.held.height();
        loop {
            let outcome = round(state);
            self.local.held.truncate(base);
            match outcome {
                ControlFlow::Continue(next) => state = self.hold(next),
                ControlFlow::Break(result) => return self.hold(result),
            }
        }
    }

    /// `Iterator::fold`, in which only the accumulator outlives each round.
    #[inline]
    pub fn fold<T, S: Roots>(
        &self,
        items: impl IntoIterator<Item = T>,
        initial: S,
        mut round: impl FnMut(S, T) -> S,
    ) -> S {
        let mut items = items.into_iter();
        self.iterate(initial, |state| match items.next() {
            Some(item) => ControlFlow::Continue(round(state, item)),
            None => ControlFlow::Break(state),
        })
    }
}
