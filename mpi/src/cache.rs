//! The operation cache, spread over all ranks.
//!
//! An entry is a key of two words, a result, and a 64-bit hash of those three. Ranks overwrite
//! entries without a lock, and the hash exposes a mixture of two writes. So a look-up is one read,
//! and a write is never waited for. Far entries pass through a small private cache.

use crate::edge::{Edge, IDENTITY_BITS, choose, hash};
use crate::layout::Layout;
use crate::task::Task;
use crate::window::{Place, Read, Window};

type Entry = [u64; 4];

pub struct Cache {
    layout: Layout,
    copies: Vec<Entry>,
}

/// A task as the cache knows it.
pub struct Key {
    words: [u64; 2],
    hash: u64,
    pub place: Place,
}

impl Key {
    #[inline(always)]
    fn entry(&self, result: u64) -> Entry {
        [self.words[0], self.words[1], result, hash([self.hash, result])]
    }

    #[inline(always)]
    fn result_in(&self, [a, b, result, check]: Entry) -> Option<Edge> {
        let is_match = a == self.words[0] && b == self.words[1];
        (is_match && check == self.entry(result)[3]).then_some(Edge(result))
    }
}

impl Cache {
    pub fn new(window: &Window, layout: Layout) -> Self {
        let copies = if window.is_networked { layout.private_entries() } else { 0 };
        Self { layout, copies: vec![[0; 4]; copies] }
    }

    #[inline(always)]
    pub fn key(&self, window: &Window, task: Task) -> Key {
        let packed = task.words().into_iter().fold(0, |packed: u128, word| {
            packed << IDENTITY_BITS | u128::from(word & ((1 << IDENTITY_BITS) - 1))
        });
        let words = [(packed >> 64) as u64, packed as u64];
        let hash = hash(words);
        let (rank, rest) = choose(hash, window.ranks());
        let word = self.layout.cache + 4 * choose(rest, self.layout.cache_entries()).0;
        Key { words, hash, place: Place { rank, word } }
    }

    /// If that takes a round trip, `fetch` makes it, and may add reads of its own.
    #[inline(always)]
    pub fn get(&mut self, window: &Window, key: &Key, fetch: impl FnOnce(Read)) -> Option<Edge> {
        if let Some(entry) = window.load(key.place) {
            return key.result_in(entry);
        }
        let copy = self.copy_of(key);
        key.result_in(*copy).or_else(|| {
            let mut entry = [0; 4];
            fetch((key.place, &mut entry));
            key.result_in(entry).inspect(|_| *copy = entry)
        })
    }

    #[inline(always)]
    pub fn put(&mut self, window: &Window, key: &Key, result: Edge) {
        let entry = key.entry(result.0);
        if !window.store(key.place, entry) {
            *self.copy_of(key) = entry;
            window.post(key.place, entry);
        }
    }

    fn copy_of(&mut self, key: &Key) -> &mut Entry {
        let position = choose(key.hash, self.copies.len()).0;
        &mut self.copies[position]
    }
}
