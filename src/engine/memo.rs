//! Caching a step's result.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU16, Ordering};

use super::stats::Event;
use super::{Context, Key, Word, counters, forest};
pub use crate::store::cache::Label;
use crate::store::cache::{FIRST_LENT_ID, NarrowCache, NarrowKey, WideKey};
use crate::sys::mix;
use crate::sys::sync::lock;

/// An operation's identity in the cache. Declare it as a `static` beside the operation; it takes a
/// free number when first used.
pub struct Op {
    id: AtomicU16,
    counter: usize,
}

impl Op {
    /// The statistics count it under `name`, which [`counters`] must list.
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

    /// For a step with other than two halves; see [`Step`](super::Step). Starts loading the nodes of
    /// the first `NODES` words of `key`, and its cache entry if that `is_needed`.
    #[inline(always)]
    pub fn prefetch<const NODES: usize>(&self, is_needed: bool, key: impl Key) {
        key.words()[..NODES].iter().for_each(|&word| forest().table.prefetch(word));
        self.prefetch_entry(is_needed, key, true);
    }

    /// Like [`prefetch`](Self::prefetch), for a step on one diagram whose result is a count.
    #[inline(always)]
    pub fn prefetch_count(&self, is_needed: bool, key: impl Key) {
        forest().table.prefetch(key.words()[0]);
        self.prefetch_entry(is_needed, key, false);
    }

    #[cold]
    #[inline(never)]
    fn take_id(&self) -> u16 {
        static LAST: Mutex<u16> = Mutex::new(0);
        let mut last = lock(&LAST);
        if self.id.load(Ordering::Relaxed) == 0 {
            *last += 1;
            assert!(usize::from(*last) < FIRST_LENT_ID, "too many cached operations");
            self.id.store(*last, Ordering::Relaxed);
        }
        self.id.load(Ordering::Relaxed)
    }
}

/// What names an operation in the cache: an [`Op`], or that and a [`Label`].
pub trait Cached: Copy + Send {
    /// Starts loading the entry for `key`, if that `is_needed`.
    fn prefetch_entry<K: Key>(self, is_needed: bool, key: K, has_narrow_result: bool);

    /// [`Context::memo_sparse_unless`], or its like.
    fn memo<R: Word>(
        self,
        cx: &Context,
        branches: bool,
        key: impl Key,
        step: impl FnOnce(&Context) -> R + Send,
    ) -> R;
}

impl Cached for &Op {
    #[inline(always)]
    fn prefetch_entry<K: Key>(self, is_needed: bool, key: K, has_narrow_result: bool) {
        let (cache, words @ [a, b, c, _]) = (&forest().cache, key.words());
        let id = self.id.load(Ordering::Relaxed).into();
        if has_narrow_result && K::LEN <= 3 {
            cache.narrow.prefetch(id, [a, b, c], is_needed);
        } else if is_needed {
            cache.wide.prefetch(&WideKey::new(id, [words]));
        }
    }

    #[inline(always)]
    fn memo<R: Word>(
        self,
        cx: &Context,
        branches: bool,
        key: impl Key,
        step: impl FnOnce(&Context) -> R + Send,
    ) -> R {
        cx.memo_sparse_unless(branches, self, key, step)
    }
}

/// Every step is cached, since a client's callback may cost any amount.
impl Cached for (&Op, Label) {
    #[inline(always)]
    fn prefetch_entry<K: Key>(self, is_needed: bool, key: K, _: bool) {
        let (cache, [a, b, c, _]) = (&forest().cache, key.words());
        cache.labels.id(self.1).inspect(|&id| cache.narrow.prefetch(id, [a, b, c], is_needed));
    }

    #[inline(always)]
    fn memo<R: Word>(
        self,
        cx: &Context,
        _: bool,
        key: impl Key,
        step: impl FnOnce(&Context) -> R + Send,
    ) -> R {
        memo_labelled(cx, self.0, self.1, key, step)
    }
}

/// See [`Context::memo_sparse_unless`].
#[inline(always)]
pub(super) fn memo_sparse_unless<K: Key, R: Word>(
    cx: &Context,
    branches: bool,
    op: &Op,
    key: K,
    step: impl FnOnce(&Context) -> R + Send,
) -> R {
    let cache = &forest().cache;
    let (id, [a, b, c, d]) = (op.id(), key.words());
    let is_narrow = R::IS_NARROW && K::LEN <= 3;
    let narrow = if is_narrow { cache.narrow.key(id, [a, b, c]) } else { None };
    let is_cached = branches
        | narrow
            .map_or_else(|| mix(a ^ c << 20, b ^ d << 20) >> 62 == 0, |key| key.is_one_in_four());
    cx.thread.local.counters.count_operation(op.counter, Event::Call);
    let cached = match &narrow {
        _ if !is_cached => None,
        Some(key) => cache.get_narrow(key, &cx.thread.local.tallies),
        None => get_out_of_line(cx, id, key.words(), is_narrow),
    };
    if let Some(bits) = cached {
        cx.thread.local.counters.count_operation(op.counter, Event::Hit);
        return cx.hold(R::from_bits(bits));
    }
    let result = cx.scope(step);
    match &narrow {
        _ if !is_cached => return result,
        Some(key) => cache.narrow.put(key, result.to_bits()),
        None => put_out_of_line(id, key.words(), is_narrow, result.to_bits()),
    }
    cx.thread.local.counters.count_operation(op.counter, Event::Put);
    result
}

/// Like [`memo`](Context::memo), for an operation of which there is one for each `label`, such as
/// one with a client's callback. The key has at most three words.
#[inline(always)]
pub fn memo_labelled<R: Word>(
    cx: &Context,
    op: &Op,
    label: Label,
    key: impl Key,
    step: impl FnOnce(&Context) -> R + Send,
) -> R {
    let (cache, [a, b, c, _]) = (&forest().cache, key.words());
    let wide = [a, b, c, label.bits()];
    cx.thread.local.counters.count_operation(op.counter, Event::Call);
    let cached = match labelled_key(label, [a, b, c]) {
        Some((_, key)) => cache.get_narrow(&key, &cx.thread.local.tallies),
        None => get_out_of_line(cx, op.id(), wide, false),
    };
    if let Some(bits) = cached {
        cx.thread.local.counters.count_operation(op.counter, Event::Hit);
        return cx.hold(R::from_bits(bits));
    }
    let result = cx.scope(step);
    // A collection may have given the label another number since.
    if !put_labelled(label, [a, b, c], result.to_bits()) {
        put_out_of_line(op.id(), wide, false, result.to_bits());
    }
    cx.thread.local.counters.count_operation(op.counter, Event::Put);
    result
}

/// See [`Context::memo_pair`].
pub(super) fn memo_pair<A: Word, B: Word>(
    cx: &Context,
    op: &Op,
    key: impl Key,
    step: impl FnOnce(&Context) -> (A, B) + Send,
) -> (A, B) {
    let key = WideKey::new(op.id(), [key.words(), [0; 4]]);
    cx.thread.local.counters.count_operation(op.counter, Event::Call);
    if let Some([a, b]) = get_noting_miss(cx, &key) {
        cx.thread.local.counters.count_operation(op.counter, Event::Hit);
        return cx.hold((A::from_bits(a), B::from_bits(b)));
    }
    let (a, b) = cx.scope(step);
    cx.thread.local.counters.count_operation(op.counter, Event::Put);
    forest().cache.wide.put(&key, [a.to_bits(), b.to_bits()]);
    (a, b)
}

/// An entry that is wide, or one that `may_be_narrow` on a processor that needs locks for that.
#[inline(never)]
fn get_out_of_line(
    cx: &Context,
    id: u64,
    words @ [a, b, c, _]: [u64; 4],
    may_be_narrow: bool,
) -> Option<u64> {
    let cache = &forest().cache;
    match cache.narrow.locked_key(id, [a, b, c]).filter(|_| may_be_narrow) {
        Some(key) => cache.get_locked(&key, &cx.thread.local.tallies),
        None => get_noting_miss(cx, &WideKey::new(id, [words])).map(|[result]| result),
    }
}

#[inline(always)]
pub(super) fn get_noting_miss<const N: usize>(cx: &Context, key: &WideKey<N>) -> Option<[u64; N]> {
    forest().cache.get_wide(key, &cx.thread.local.tallies)
}

#[inline(never)]
fn put_out_of_line(id: u64, words @ [a, b, c, _]: [u64; 4], may_be_narrow: bool, result: u64) {
    let cache = &forest().cache;
    match cache.narrow.locked_key(id, [a, b, c]).filter(|_| may_be_narrow) {
        Some(key) => cache.narrow.put_locked(&key, result),
        None => _ = cache.wide.put(&WideKey::new(id, [words]), [result]),
    }
}

/// The number that `label` has borrowed, and the key, if the entry is narrow.
#[inline(always)]
pub(super) fn labelled_key(label: Label, words: [u64; 3]) -> Option<(u64, NarrowKey)> {
    let cache = &forest().cache;
    cache.narrow.key(0, words)?;
    let id = cache.labels.id(label)?;
    Some((id, cache.narrow.key(id, words)?))
}

/// Says whether the entry was narrow.
#[inline(always)]
pub(super) fn put_labelled(label: Label, words: [u64; 3], result: u64) -> bool {
    let cache = &forest().cache;
    let Some((id, key)) = labelled_key(label, words) else { return false };
    match NarrowCache::fits(result) {
        true => cache.narrow.put(&key, result),
        false => cache.labels.widen(id),
    }
    NarrowCache::fits(result)
}
