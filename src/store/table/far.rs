//! The hash index, for nodes with no anchor or a full bucket. It probes linearly.

use std::cell::Cell;
use std::io;
use std::ops::Range;

use super::{Interned, Probe, Shortage};
use crate::sys::Region;
use crate::sys::sync::{AtomicU64, AtomicUsize, Ordering};

const INITIAL_SIZE: usize = 1 << 12;
const ENTRIES_PER_PART: usize = 1 << 15;
const EMPTY: u64 = 0;

/// An entry is the top of the hash above the slot. The hash's very top is also the entry's home,
/// so doubling reads and writes in order, and seldom needs the node.
pub struct FarIndex {
    /// At size `n` the index is `entries[n..2n]`, so growing needs no second reservation.
    entries: Region<AtomicU64>,
    size: AtomicUsize,
    index_mask: u64,
    /// Entries made, and promised to threads as credit.
    promised: Apart<AtomicUsize>,
}

#[repr(align(128))]
struct Apart<T>(T);

impl FarIndex {
    pub fn new(capacity: usize) -> io::Result<Self> {
        Ok(Self {
            entries: Region::reserve_huge(capacity * 4)?,
            size: AtomicUsize::new(INITIAL_SIZE.min(capacity * 2)),
            index_mask: capacity as u64 - 1,
            promised: Apart(AtomicUsize::new(0)),
        })
    }

    #[inline(always)]
    fn size(&self) -> usize {
        self.size.load(Ordering::Relaxed)
    }

    fn largest_size(&self) -> usize {
        self.entries.len() / 2
    }

    pub fn start_at_full_size(&self) {
        self.size.store(self.largest_size(), Ordering::Relaxed);
    }

    /// The entries of an index of `size` that a search for `hash` visits, in order.
    #[inline(always)]
    fn path(&self, size: usize, hash: u64) -> impl Iterator<Item = &AtomicU64> {
        let home = (hash >> (64 - size.trailing_zeros())) as usize;
        (home..home + size).map(move |position| self.entries.wrapping(size | position & (size - 1)))
    }

    #[inline(always)]
    pub fn find_or_insert(
        &self,
        credit: &Cell<usize>,
        hash: u64,
        probe: &mut impl Probe,
    ) -> Result<Interned, Shortage> {
        let tag = hash & !self.index_mask;
        for place in self.path(self.size(), hash) {
            let mut entry = place.load(Ordering::Acquire);
            if entry == EMPTY {
                if credit.get() == 0 {
                    credit.set(self.grant_credit()?);
                }
                let index = probe.stage()?;
                match place.compare_exchange(
                    EMPTY,
                    tag | index,
                    Ordering::Release,
                    Ordering::Acquire,
                ) {
                    Ok(_) => {
                        credit.set(credit.get() - 1);
                        return Ok(Interned { index, is_new: true });
                    }
                    Err(winner) => entry = winner,
                }
            }
            let index = entry ^ tag;
            if index <= self.index_mask && probe.matches(index) {
                return Ok(Interned { index, is_new: false });
            }
        }
        Err(Shortage::Index)
    }

    #[cold]
    fn grant_credit(&self) -> Result<usize, Shortage> {
        if self.is_crowded() {
            return Err(Shortage::Index);
        }
        let credit = (self.size() / 4096).clamp(1, 1024);
        self.promised.0.fetch_add(credit, Ordering::Relaxed);
        Ok(credit)
    }

    pub fn return_credit(&self, credit: usize) {
        self.promised.0.fetch_sub(credit, Ordering::Relaxed);
    }

    /// Probes get long past three quarters. The largest size has two entries for every slot.
    pub fn is_crowded(&self) -> bool {
        let size = self.size();
        size < self.largest_size() && self.promised.0.load(Ordering::Relaxed) >= size / 4 * 3
    }

    pub fn parts(&self) -> usize {
        self.size().div_ceil(ENTRIES_PER_PART)
    }

    fn part(&self, part: usize) -> Range<usize> {
        let size = self.size();
        size + part * ENTRIES_PER_PART..size + size.min((part + 1) * ENTRIES_PER_PART)
    }

    pub fn clear(&self, part: usize) {
        self.entries.zero(self.part(part));
        if part == 0 {
            self.promised.0.store(0, Ordering::Relaxed);
        }
    }

    pub fn grow(
        &self,
        hash_of: &(dyn Fn(u64) -> u64 + Sync),
        for_each_part: impl FnOnce(usize, &(dyn Fn(usize) + Sync)),
    ) -> bool {
        let size = self.size();
        if size >= self.largest_size() {
            return false;
        }
        let tag_has_home = (2 * size).trailing_zeros() <= self.index_mask.leading_zeros();
        for_each_part(self.parts(), &|part| {
            self.entries.commit(2 * self.part(part).start);
            let entries = self.entries[self.part(part)].iter().map(|e| e.load(Ordering::Relaxed));
            for entry in entries.filter(|&entry| entry != EMPTY) {
                let hash = if tag_has_home { entry } else { hash_of(entry & self.index_mask) };
                self.path(2 * size, hash).find(|place| {
                    let relaxed = Ordering::Relaxed;
                    place.load(relaxed) == EMPTY
                        && place.compare_exchange(EMPTY, entry, relaxed, relaxed).is_ok()
                });
            }
        });
        self.entries.release(size..2 * size);
        self.size.store(2 * size, Ordering::Relaxed);
        true
    }
}
