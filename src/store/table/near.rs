//! The index that runs parallel to the slots.
//!
//! A new node usually has a child that was made a moment ago. With that child as its anchor, the
//! node's entry goes in a bucket that is still in the processor's cache, where a hash table would
//! take a miss to memory for each node.

use std::io;
use std::sync::atomic::AtomicU64;

use super::{FIRST_SLOT, Interned, Probe, Shortage};
use crate::sys::Region;
use crate::sys::sync::{AtomicU32, Ordering};

const BUCKET_ENTRIES: usize = if cfg!(loom) { 2 } else { 8 };
const ENTRIES_PER_ANCHOR: usize = 2;
const ANCHORS_PER_BUCKET: u64 = (BUCKET_ENTRIES / ENTRIES_PER_ANCHOR) as u64;
const SLOTS_PER_PART: usize = 1 << 18;

// An entry is a few bits of the hash above the slot's biased distance from the bucket. Being
// relative, 32 bits serve a table of any size.
const DISTANCE_MASK: u32 = (1 << 26) - 1;
const BIAS: u64 = 1 << 25;
const EMPTY: u32 = 0;
/// Left by a node too distant to enter: whoever gets here goes on to the far index.
const SPILLED: u32 = 1;

pub struct NearIndex {
    entries: Region<AtomicU32>,
    /// How many slots, counted from `FIRST_SLOT`, can be anchors: all or none.
    anchors: AtomicU64,
}

impl NearIndex {
    pub fn new(capacity: usize) -> io::Result<Self> {
        let entries = Region::reserve_huge(capacity * ENTRIES_PER_ANCHOR)?;
        Ok(Self { entries, anchors: (capacity as u64 - FIRST_SLOT).into() })
    }

    pub fn is_in_use(&self) -> bool {
        self.anchors.load(Ordering::Relaxed) > 0
    }

    /// Both indexes must be rebuilt after a change.
    pub fn set_in_use(&self, is_in_use: bool, capacity: usize) {
        if self.is_in_use() && !is_in_use {
            self.entries.release(0..self.entries.len());
        }
        self.anchors
            .store(if is_in_use { capacity as u64 - FIRST_SLOT } else { 0 }, Ordering::Relaxed);
    }

    /// Returns `None` if the node belongs in the far index.
    #[inline(always)]
    pub fn find_or_insert(
        &self,
        anchor: u64,
        hash: u64,
        probe: &mut impl Probe,
    ) -> Result<Option<Interned>, Shortage> {
        if anchor.wrapping_sub(FIRST_SLOT) >= self.anchors.load(Ordering::Relaxed) {
            return Ok(None);
        }
        let home = anchor as usize * ENTRIES_PER_ANCHOR;
        let origin = (anchor - anchor % ANCHORS_PER_BUCKET).wrapping_sub(BIAS);
        let tag = hash as u32 & !DISTANCE_MASK;
        for step in 0..BUCKET_ENTRIES {
            let place = self.entries.wrapping(home ^ step);
            let mut entry = place.load(Ordering::Acquire);
            if entry == EMPTY {
                let index = probe.stage()?;
                let distance = index.wrapping_sub(origin);
                let is_in_reach =
                    (u64::from(SPILLED) + 1..=DISTANCE_MASK.into()).contains(&distance);
                let new = if is_in_reach { tag | distance as u32 } else { SPILLED };
                match place.compare_exchange(EMPTY, new, Ordering::Release, Ordering::Acquire) {
                    Ok(_) => return Ok(is_in_reach.then_some(Interned { index, is_new: true })),
                    Err(winner) => entry = winner,
                }
            }
            if entry == SPILLED {
                break;
            }
            let index = origin.wrapping_add((entry & DISTANCE_MASK).into());
            if entry ^ tag <= DISTANCE_MASK && probe.matches(index) {
                return Ok(Some(Interned { index, is_new: false }));
            }
        }
        Ok(None)
    }

    #[inline(always)]
    pub fn prefetch(&self, anchor: u64) {
        crate::sys::prefetch(self.entries.wrapping(anchor as usize * ENTRIES_PER_ANCHOR));
    }

    pub fn commit(&self, anchor: usize) {
        if self.is_in_use() {
            self.entries.commit(anchor * ENTRIES_PER_ANCHOR);
        }
    }

    pub fn parts(&self, extent: usize) -> usize {
        if self.is_in_use() { extent.div_ceil(SLOTS_PER_PART) } else { 0 }
    }

    /// The memory for anchors beyond `kept` goes back to the system.
    pub fn clear(&self, part: usize, kept: usize, extent: usize) {
        let entries_below = |slots: usize| (slots * ENTRIES_PER_ANCHOR).min(self.entries.len());
        let (start, end) = (part * SLOTS_PER_PART, (part + 1) * SLOTS_PER_PART);
        if start < kept {
            self.entries.zero(entries_below(start)..entries_below(end.min(extent)));
        } else {
            self.entries.release(entries_below(start)..entries_below(end));
        }
    }
}
