//! Roots that are owned by a Rust value.
//!
//! A handle is a counted entry in a table that only grows. Cloning or dropping one changes the
//! count, on any thread and without entering the library. A thread looks for free entries in one
//! block for as long as that has many, so short-lived handles stay in its processor's cache.

use std::cell::Cell;
use std::sync::Mutex;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU64, AtomicUsize};

use super::{Context, Edge};
use crate::sys::sync::lock;

const BLOCK: usize = 64;
/// Enough that threads start in different blocks.
const FIRST_BLOCKS: usize = 64;

#[derive(Default)]
struct Entry {
    owners: AtomicUsize,
    slot: AtomicU64,
}

#[repr(align(128))]
struct Block([Entry; BLOCK]);

/// Not part of the forest, since a handle may be dropped after that.
static BLOCKS: boxcar::Vec<Block> = boxcar::Vec::new();
static LAP: Mutex<Lap> = Mutex::new(Lap { next_block: 0, free_entries: 0 });

/// One pass over all blocks, which the threads share.
struct Lap {
    next_block: usize,
    free_entries: usize,
}

/// Where a thread looks for its next free entry.
#[derive(Default)]
pub(super) struct HandleCursor {
    next: Cell<usize>,
    end: Cell<usize>,
    taken: Cell<usize>,
}

/// Keeps one slot alive. It holds a number, as a pointer to atomics would make clippy warn of
/// every map that has diagrams as keys.
pub struct Handle(usize);

impl Handle {
    /// `edge` must be alive.
    #[inline]
    pub fn new(cx: &Context, edge: impl Edge) -> Self {
        let cursor = &cx.thread.local.handle_cursor;
        loop {
            if cursor.next == cursor.end {
                cursor.start_block();
            }
            let number = cursor.next.replace(cursor.next.get() + 1);
            let Entry { owners, slot } = entry(number);
            if owners.load(Relaxed) == 0 && owners.compare_exchange(0, 1, Acquire, Relaxed).is_ok()
            {
                slot.store(edge.index(), Relaxed);
                cursor.taken.update(|taken| taken + 1);
                return Self(number);
            }
        }
    }
}

impl Clone for Handle {
    #[inline]
    fn clone(&self) -> Self {
        entry(self.0).owners.fetch_add(1, Relaxed);
        Self(self.0)
    }
}

impl Drop for Handle {
    #[inline]
    fn drop(&mut self) {
        entry(self.0).owners.fetch_sub(1, Release);
    }
}

#[inline(always)]
fn entry(number: usize) -> &'static Entry {
    &BLOCKS[number / BLOCK].0[number % BLOCK]
}

impl HandleCursor {
    #[inline(never)]
    fn start_block(&self) {
        if self.taken.take() < BLOCK / 4 {
            self.end.set((lock(&LAP).roomy_block() + 1) * BLOCK);
        }
        self.next.set(self.end.get() - BLOCK);
    }
}

impl Lap {
    /// The next block that is a quarter free. The table doubles if a whole lap was less so.
    fn roomy_block(&mut self) -> usize {
        loop {
            let blocks = BLOCKS.count();
            if self.next_block == blocks {
                if std::mem::take(&mut self.free_entries) > blocks * BLOCK / 4 {
                    self.next_block = 0;
                } else {
                    for _ in 0..blocks.max(FIRST_BLOCKS) {
                        BLOCKS.push(Block(std::array::from_fn(|_| Entry::default())));
                    }
                }
            }
            let entries = BLOCKS[self.next_block].0.iter();
            let free = entries.filter(|entry| entry.owners.load(Relaxed) == 0).count();
            self.free_entries += free;
            self.next_block += 1;
            if free >= BLOCK / 4 {
                return self.next_block - 1;
            }
        }
    }
}

/// Visits the slot of every handle. The world must be stopped.
pub(super) fn for_each(mut visit: impl FnMut(u64)) {
    let entries = BLOCKS.iter().flat_map(|(_, block)| &block.0);
    entries
        .filter(|entry| entry.owners.load(Acquire) > 0)
        .for_each(|entry| visit(entry.slot.load(Relaxed)));
}
