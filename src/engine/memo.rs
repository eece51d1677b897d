//! Caching a step's result.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU16, Ordering};

use super::forest::Forest;
use super::stats::Event;
use super::{Context, Key, Word, counters, forest};
use crate::store::cache::{OPERATION_IDS, WideKey};
use crate::sys::sync::lock;

/// The operation number of every entry that a client makes, which none of ours has.
const CLIENT: u64 = OPERATION_IDS as u64;

/// An operation's identity in the cache. Declare it as a `static` beside the operation; it takes a
/// free number when first used, so there is no list to keep in step.
pub struct Op {
    id: AtomicU16,
    pub(super) counter: Option<usize>,
}

impl Op {
    /// If [`counters::OPERATIONS`] lists `name`, the statistics count the operation under it.
    pub const fn new(name: &str) -> Self {
        Self { id: AtomicU16::new(0), counter: counters::of_operation(name) }
    }

    #[inline(always)]
    fn id(&self) -> u64 {
        match self.id.load(Ordering::Relaxed) {
            0 => self.take_id().into(),
            id => id.into(),
        }
    }

    /// Starts loading what a later step will need, if it `is_needed`: the cache entry for `key`, and
    /// the nodes of its first `NODES` words. A step does this for those below it before its own
    /// look-up, so that all wait for memory together. A wrong key costs only time.
    #[inline(always)]
    pub fn prefetch<const NODES: usize>(&self, is_needed: bool, key: impl Key) {
        let (Forest { table, cache, .. }, words @ [a, b, c, _]) = (forest(), key.words());
        for &word in &words[..NODES] {
            table.prefetch(word);
        }
        cache.narrow.prefetch(self.id.load(Ordering::Relaxed).into(), [a, b, c], is_needed);
    }

    #[cold]
    #[inline(never)]
    fn take_id(&self) -> u16 {
        static LAST: Mutex<u16> = Mutex::new(0);
        let mut last = lock(&LAST);
        if self.id.load(Ordering::Relaxed) == 0 {
            *last += 1;
            assert!(usize::from(*last) < OPERATION_IDS, "too many cached operations");
            self.id.store(*last, Ordering::Relaxed);
        }
        self.id.load(Ordering::Relaxed)
    }
}

impl Context {
    /// The cached result of `op` on `key`, or else that of `step`, run as a
    /// [`scope`](Self::scope). The key must determine the result, and its edges must be alive.
    #[inline(always)]
    pub fn memo<K: Key, R: Word>(
        &self,
        op: &Op,
        key: K,
        step: impl FnOnce(&Self) -> R + Send,
    ) -> R {
        self.memo_sparse_unless(true, op, key, step)
    }

    /// Like [`memo`](Self::memo), but unless the step `branches` only one key in four is cached.
    /// Such a step must do constant work, and have at most one step below it. A repeated chain of
    /// them then ends a few steps later, which costs less than a trip to memory for each.
    #[inline(always)]
    pub fn memo_sparse_unless<K: Key, R: Word>(
        &self,
        branches: bool,
        op: &Op,
        key: K,
        step: impl FnOnce(&Self) -> R + Send,
    ) -> R {
        let cache = &forest().cache;
        let (id, [a, b, c, _]) = (op.id(), key.words());
        let is_narrow = R::IS_NARROW && K::LEN <= 3;
        let narrow = if is_narrow { cache.narrow.key(id, [a, b, c]) } else { None };
        let is_cached = branches | narrow.is_none_or(|key| key.is_one_in_four());
        self.local.counters.count_operation(op, Event::Call);
        let cached = match &narrow {
            _ if !is_cached => None,
            Some(key) => cache.get_narrow(key, &self.local.tallies),
            None => self.get_wide(id, key.words()),
        };
        if let Some(bits) = cached {
            self.local.counters.count_operation(op, Event::Hit);
            return self.hold(R::from_bits(bits));
        }
        let result = self.scope(step);
        match &narrow {
            _ if !is_cached => return result,
            Some(key) => cache.narrow.put(key, result.to_bits()),
            None => put_wide(id, key.words(), result.to_bits()),
        }
        self.local.counters.count_operation(op, Event::Put);
        result
    }

    /// Like [`memo`](Self::memo), for a step with two results.
    pub fn memo_pair<A: Word, B: Word>(
        &self,
        op: &Op,
        key: impl Key,
        step: impl FnOnce(&Self) -> (A, B) + Send,
    ) -> (A, B) {
        let key = WideKey::new(op.id(), [key.words(), [0; 4]]);
        self.local.counters.count_operation(op, Event::Call);
        if let Some([a, b]) = self.get_noting_miss(&key) {
            self.local.counters.count_operation(op, Event::Hit);
            return self.hold((A::from_bits(a), B::from_bits(b)));
        }
        let (a, b) = self.scope(step);
        self.local.counters.count_operation(op, Event::Put);
        forest().cache.wide.put(&key, [a.to_bits(), b.to_bits()]);
        (a, b)
    }

    /// Looks up a client's own entry of `N` times four words.
    #[inline(always)]
    pub fn client_get<const N: usize>(&self, words: [[u64; 4]; N]) -> Option<[u64; N]> {
        self.get_noting_miss(&self.client_key(words))
    }

    #[inline(always)]
    pub fn client_put<const N: usize>(&self, words: [[u64; 4]; N], results: [u64; N]) -> bool {
        forest().cache.wide.put(&self.client_key(words), results)
    }

    #[inline(always)]
    fn client_key<const N: usize>(&self, mut words: [[u64; 4]; N]) -> WideKey<N> {
        words[N - 1][3] ^= self.caller().cache_salt();
        WideKey::new(CLIENT, words)
    }

    #[inline(never)]
    fn get_wide(&self, id: u64, words: [u64; 4]) -> Option<u64> {
        self.get_noting_miss(&WideKey::new(id, [words])).map(|[result]| result)
    }

    #[inline(always)]
    fn get_noting_miss<const N: usize>(&self, key: &WideKey<N>) -> Option<[u64; N]> {
        forest().cache.get_wide(key, &self.local.tallies)
    }
}

#[inline(never)]
fn put_wide(id: u64, words: [u64; 4], result: u64) {
    forest().cache.wide.put(&WideKey::new(id, [words]), [result]);
}
