//! Finding out whether a larger cache would pay.
//!
//! A hit rate cannot tell: it is low both when the cache is too small and when nothing recurs. So
//! for one key in 256 the monitor remembers that it has missed, which takes a thousandth of the
//! largest cache's memory. A second miss on such a key is work that a larger cache would have saved.

use std::cell::Cell;
use std::io;

use crate::sys::Region;
use crate::sys::sync::{AtomicU32, Ordering};

const SAMPLING_BITS: u32 = 8;

#[inline(always)]
pub fn is_sampled(hash: u64) -> bool {
    hash >> (64 - SAMPLING_BITS) == 0
}

/// One thread's sampled misses since its last verdict.
#[derive(Default)]
pub struct Tally {
    misses: Cell<usize>,
    repeats: Cell<usize>,
    /// The size of the cache that they were counted for.
    size: Cell<usize>,
}

pub struct Monitor {
    missed: Region<AtomicU32>,
    /// Even, and added to each fingerprint, so that changing it forgets them all.
    epoch: AtomicU32,
}

impl Monitor {
    pub fn new(capacity: usize) -> io::Result<Self> {
        let remembered = (capacity >> (SAMPLING_BITS - 1)).clamp(1, 1 << 20);
        Ok(Self { missed: Region::reserve(remembered)?, epoch: AtomicU32::new(0) })
    }

    /// Records a sampled miss in a cache of `size` entries.
    pub fn advises_growth(&self, identity: u64, size: usize, tally: &Tally) -> bool {
        let place = self.missed.wrapping(identity as usize);
        let fingerprint =
            ((identity >> 24) as u32 | 1).wrapping_add(self.epoch.load(Ordering::Relaxed));
        let is_repeat = place.load(Ordering::Relaxed) == fingerprint;
        place.store(fingerprint, Ordering::Relaxed);

        let is_current = tally.size.replace(size) == size;
        let misses = if is_current { tally.misses.get() + 1 } else { 1 };
        let repeats = if is_current { tally.repeats.get() } else { 0 } + usize::from(is_repeat);
        // Judge after about a quarter of a cacheful, so that the last doubling has had its effect.
        let is_due = misses >= (size >> (SAMPLING_BITS + 2)).max(128);
        tally.misses.set(if is_due { 0 } else { misses });
        tally.repeats.set(if is_due { 0 } else { repeats });
        is_due && repeats * 100 > misses * tolerated_percent(size)
    }

    pub fn clear(&self) {
        self.epoch.fetch_add(2, Ordering::Relaxed);
    }
}

/// The share of repeated work that costs less than the slower memory of a doubled cache. The steps
/// from 4 to 32 MiB cost most, as they leave the processor's caches and its address translations.
fn tolerated_percent(size: usize) -> usize {
    match size.ilog2() {
        ..18 => 8,
        18..21 => 30,
        _ => 15,
    }
}
