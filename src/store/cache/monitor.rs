//! Finding out whether a larger cache would pay, or a larger table.
//!
//! A hit rate cannot tell: it is low both when the cache is too small and when nothing recurs. So
//! for one key in 256 the monitor remembers that it has missed, which takes a thousandth of the
//! largest cache's memory. A second miss on such a key is work that a larger cache would have saved;
//! or, if there was a collection in between, that keeping the garbage would have.

use std::cell::Cell;
use std::io;
use std::sync::atomic::{AtomicU32 as Epoch, AtomicU64, Ordering::Relaxed};

use crossbeam_utils::CachePadded;

use crate::sys::Region;
use crate::sys::sync::AtomicU32;

const SAMPLING_BITS: u32 = 8;
/// A thread adds its samples to the shared counts this many at a time.
const BATCH: u64 = 16;
const EPOCH_BITS: u32 = 0xff;

#[inline(always)]
pub fn is_sampled(hash: u64) -> bool {
    hash >> (64 - SAMPLING_BITS) == 0
}

/// One thread's sampled misses that it has not yet reported.
#[derive(Default)]
pub struct Tally {
    misses: Cell<u64>,
    repeats: Cell<u64>,
    losses: Cell<u64>,
}

/// The sampled misses since the last collection, and how many of them it caused.
#[derive(Clone, Copy, Debug, Default)]
pub struct Losses {
    pub misses: u64,
    pub lost: u64,
}

#[derive(Default)]
struct Counts {
    /// Since the last verdict: the repeats above the misses, in 32 bits each.
    recent: AtomicU64,
    misses: AtomicU64,
    lost: AtomicU64,
}

pub struct Monitor {
    /// A fingerprint of the key above the epoch of its last miss.
    missed: Region<AtomicU32>,
    /// Counts collections.
    epoch: Epoch,
    counts: CachePadded<Counts>,
}

impl Monitor {
    pub fn new(capacity: usize) -> io::Result<Self> {
        let remembered = (capacity >> (SAMPLING_BITS - 1)).clamp(1, 1 << 20);
        Ok(Self {
            missed: Region::reserve(remembered)?,
            epoch: 0.into(),
            counts: CachePadded::default(),
        })
    }

    /// Records a sampled miss in a cache of `size` entries. Now and then it returns the percentage
    /// of recent misses that were repeats.
    pub fn record_miss(&self, identity: u64, size: usize, tally: &Tally) -> Option<u64> {
        let place = self.missed.wrapping(identity as usize);
        let record = (identity >> 24) as u32 & !EPOCH_BITS | self.epoch.load(Relaxed) & EPOCH_BITS;
        match place.load(Relaxed) ^ record {
            0 => tally.repeats.update(|repeats| repeats + 1),
            1..=EPOCH_BITS => tally.losses.update(|losses| losses + 1),
            _ => {}
        }
        place.store(record, Relaxed);
        tally.misses.set((tally.misses.get() + 1) % BATCH);
        (tally.misses.get() == 0).then(|| self.report(size, tally))?
    }

    fn report(&self, size: usize, tally: &Tally) -> Option<u64> {
        let Counts { recent, misses, lost } = &*self.counts;
        misses.fetch_add(BATCH, Relaxed);
        lost.fetch_add(tally.losses.take(), Relaxed);
        // Judge after about a quarter of a cacheful, so that the last doubling has had its effect.
        let enough = (size as u64 >> (SAMPLING_BITS + 2)).clamp(128, 1 << 30);
        if recent.fetch_add(tally.repeats.take() << 32 | BATCH, Relaxed) & 0xffff_ffff
            < enough - BATCH
        {
            return None;
        }
        let counts = recent.swap(0, Relaxed);
        let (repeats, misses) = (counts >> 32, counts & 0xffff_ffff);
        (misses >= enough).then(|| (repeats * 100).div_ceil(misses))
    }

    /// Starts the next epoch, and sums up the last.
    pub fn note_collection(&self) -> Losses {
        self.epoch.fetch_add(1, Relaxed);
        Losses {
            misses: self.counts.misses.swap(0, Relaxed),
            lost: self.counts.lost.swap(0, Relaxed),
        }
    }
}

/// The share of repeated work that costs less than the slower memory of a doubled cache. The steps
/// from 4 to 32 MiB cost most, as they leave the processor's caches and its address translations.
/// Past 64 MiB the memory itself has to be paid for, and most of all if it `outweighs_nodes`.
pub fn tolerated_percent(size: usize, outweighs_nodes: bool) -> u64 {
    match size.ilog2() {
        ..18 => 8,
        18..21 => 30,
        22.. if outweighs_nodes => 50,
        21 => 15,
        _ => 25,
    }
}
