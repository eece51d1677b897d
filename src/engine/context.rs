//! All that an operation can do besides reading nodes.

use std::ops::{ControlFlow, Range};
use std::sync::atomic::{AtomicBool, Ordering};

use super::{Edge, Key, Op, Roots, Thread, Word, intern, memo, parallel, stats, traverse};
use crate::store::table::Node;

/// A thread that is inside the library, so that no collection happens but where it pauses. A forked
/// branch gets its own.
#[repr(transparent)]
pub struct Context {
    pub(super) thread: Thread,
}

impl Context {
    /// `thread` must have entered, as a worker always has.
    #[inline(always)]
    pub(super) fn of(thread: &Thread) -> &Self {
        // SAFETY: the type is transparent.
        unsafe { &*std::ptr::from_ref(thread).cast() }
    }

    /// For the C face, which offers the scheduler too.
    #[inline(always)]
    pub fn thread(&self) -> &Thread {
        &self.thread
    }

    // Recursing and caching.

    /// The cached result of `op` on `key`, or else that of `step`, run as a
    /// [`scope`](Self::scope). The key must determine the result, and its edges must be alive.
    #[inline(always)]
    pub fn memo<R: Word>(&self, op: &Op, key: impl Key, step: impl FnOnce(&Self) -> R + Send) -> R {
        self.memo_sparse_unless(true, op, key, step)
    }

    /// Like [`memo`](Self::memo), but unless the step `branches` only one key in four is cached.
    /// Such a step must do constant work, and have at most one step below it. A repeated chain of
    /// them then ends a few steps later, which costs less than a trip to memory for each.
    #[inline(always)]
    pub fn memo_sparse_unless<R: Word>(
        &self,
        branches: bool,
        op: &Op,
        key: impl Key,
        step: impl FnOnce(&Self) -> R + Send,
    ) -> R {
        memo::memo_sparse_unless(self, branches, op, key, step)
    }

    /// Like [`memo`](Self::memo), for a step with two results.
    #[inline]
    pub fn memo_pair<A: Word, B: Word>(
        &self,
        op: &Op,
        key: impl Key,
        step: impl FnOnce(&Self) -> (A, B) + Send,
    ) -> (A, B) {
        memo::memo_pair(self, op, key, step)
    }

    /// Keeps `value` alive until the enclosing scope ends. Only an edge from outside the engine,
    /// such as a callback's result, needs this.
    #[inline(always)]
    pub fn hold<T: Roots>(&self, value: T) -> T {
        value.for_each_root(&mut |root| self.thread.local.held.push(root));
        value
    }

    /// One step of a recursion that is not cached. Of the edges made inside, only the result lives
    /// on. Every recursion must pass through this or `memo`, which also guard the stack.
    #[inline(always)]
    pub fn scope<R: Roots>(&self, step: impl FnOnce(&Self) -> R + Send) -> R {
        self.thread.descend(
            #[inline(always)]
            |thread| {
                let cx = Self::of(thread);
                let base = cx.thread.local.held.height();
                let result = step(cx);
                cx.thread.local.held.truncate(base);
                cx.hold(result)
            },
        )
    }

    /// A loop in which only the state outlives each round.
    #[inline]
    pub fn iterate<S: Roots, R: Roots>(
        &self,
        mut state: S,
        mut round: impl FnMut(S) -> ControlFlow<R, S>,
    ) -> R {
        let base = self.thread.local.held.height();
        loop {
            let outcome = round(state);
            self.thread.local.held.truncate(base);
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

    // Making and counting nodes.

    /// The regular edge to `node`, which is added to the table if it is new. `anchor` is what
    /// [`anchor`](super::shape::anchor) gives, which a family knows without decoding.
    #[inline(always)]
    pub fn intern<E: Edge>(&self, node: Node, anchor: u64) -> E {
        intern::intern(self, node, anchor)
    }

    /// Like [`intern`](Self::intern), for a leaf with its own hash and equality.
    pub fn intern_custom<E: Edge>(&self, node: Node) -> E {
        intern::intern_custom(self, node)
    }

    /// How many different nodes that `roots` lead to satisfy `counts`. Terminals are not nodes.
    pub fn count_nodes<E: Edge>(&self, roots: &[E], counts: impl Fn(Node) -> bool + Sync) -> usize {
        traverse::count_nodes(self, roots, counts)
    }

    /// The next number of this thread's pseudo-random sequence.
    pub fn random(&self) -> u64 {
        self.thread.random()
    }

    // Working in parallel.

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
            |cx| cx.thread.local.counters.span_of(|| first(cx)),
            |cx| cx.thread.local.counters.span_of(|| second(cx)),
        );
        self.thread.local.counters.count_span(first_span.max(second_span));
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

    #[inline(always)]
    fn join<A, B: Roots>(
        &self,
        first: impl FnOnce(&Self) -> A,
        second: impl FnOnce(&Self) -> B + Send,
    ) -> (A, B) {
        self.thread.join(
            #[inline(always)]
            |_| first(self),
            #[inline(always)]
            move |thread| second(Self::of(thread)),
        )
    }

    /// Combines `map` of every number in `range`, in a balanced tree. An empty range gives `None`.
    pub fn map_reduce<R: Roots>(
        &self,
        range: Range<usize>,
        map: &(impl Fn(&Self, usize) -> R + Sync),
        reduce: &(impl Fn(&Self, R, R) -> R + Sync),
    ) -> Option<R> {
        (!range.is_empty()).then(|| parallel::reduce_halves(self, range, map, reduce))
    }

    /// Calls `action` with every number below `count`.
    pub fn for_each(&self, count: usize, action: impl Fn(&Self, usize) + Sync) {
        self.map_reduce(0..count, &action, &|_, (), ()| ());
    }

    /// Whether a fork would now be taken by an idle worker.
    #[inline(always)]
    pub fn is_work_wanted(&self) -> bool {
        self.thread.is_work_wanted()
    }

    /// Runs `work` on a worker: this thread, if it is one. Callbacks that are tasks need that.
    #[inline]
    pub fn on_worker<R: Roots>(&self, work: impl FnOnce(&Self) -> R + Send) -> R {
        self.thread.on_worker(move |thread| work(Self::of(thread)))
    }

    /// On a worker, pauses all other work and runs `work`, with the other workers helping.
    pub fn in_new_frame<R>(&self, work: impl FnOnce() -> R) -> R {
        self.thread.in_new_frame(work)
    }

    // Ending early.

    /// Fails if another branch of the call has, or the caller's time is up or it is interrupted.
    /// Recursions poll by themselves; call this in a long loop that has none. It never collects.
    #[inline(always)]
    pub fn poll(&self) {
        self.thread.poll();
    }

    /// Runs `work` that may not be left half done. No time limit or interrupt ends it, and any
    /// other failure in it ends the program.
    pub fn critical<R>(&self, work: impl FnOnce() -> R) -> R {
        self.thread.critical(work)
    }

    /// Runs a client's callback. If a call in it has failed, its result is never used.
    #[inline(always)]
    pub fn call_back<R>(&self, callback: impl FnOnce() -> R) -> R {
        let result = crate::sys::run_client_code(callback);
        self.poll();
        result
    }
}
