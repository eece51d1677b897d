//! The hash index, for nodes with no anchor or a full bucket. It probes linearly.
//!
//! It grows without stopping anyone. Threads that need room, or that meet a sealed entry, together
//! copy the entries to a larger array and seal each empty one behind them. They wait only for each
//! other, so a thread that is blocked elsewhere, even inside a look-up, holds up nobody.

use std::cell::Cell;
use std::io;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use crossbeam_utils::CachePadded;

use super::{Interned, Probe, Shortage};
use crate::store::budget::{Budget, Part};
use crate::sys::sync::Ordering::{AcqRel, Acquire, Relaxed, Release};
use crate::sys::sync::{AtomicU64, AtomicUsize, Backoff, fence};
use crate::sys::{Published, Region};

const SMALLEST_SIZE: usize = if cfg!(loom) { 4 } else { 1 << 12 };
const ENTRIES_PER_PART: usize = 1 << 15;
/// Zero, so that an array that has been given back to the system still reads as sealed.
const SEALED: u64 = 0;
const EMPTY: u64 = 1;
pub const ENTRY_BYTES: usize = 8;

/// An entry is the top of the hash above the slot. The hash's very top also gives the entry's home,
/// so growing reads and writes in order, and seldom needs the node.
struct Array {
    entries: Region<AtomicU64>,
    /// The bits of a hash that choose the home: those that an entry keeps, if they are enough.
    home_bits: u64,
    successor: Published<Arc<Array>>,
    /// The jobs of growing: first to empty each part of the successor, then to copy each of ours.
    jobs: CachePadded<Jobs>,
}

#[derive(Default)]
struct Jobs {
    taken: AtomicUsize,
    done: AtomicUsize,
}

impl Array {
    /// Its entries are sealed until each part has been emptied.
    fn new(size: usize, index_mask: u64) -> io::Result<Arc<Self>> {
        let home_bits =
            if size.ilog2() + 2 < index_mask.leading_zeros() { !index_mask } else { !0 };
        let (successor, jobs) = Default::default();
        Ok(Arc::new(Self { entries: Region::reserve_huge(size)?, home_bits, successor, jobs }))
    }

    #[inline(always)]
    fn home(&self, hash: u64) -> usize {
        ((u128::from(hash & self.home_bits) * self.entries.len() as u128) >> 64) as usize
    }

    /// The entries that a search for `hash` visits, in order. One is always empty or sealed.
    #[inline(always)]
    fn path(&self, hash: u64) -> impl Iterator<Item = &AtomicU64> {
        let (before, after) = self.entries.split_at(self.home(hash));
        after.iter().chain(before)
    }

    fn parts(&self) -> usize {
        self.entries.len().div_ceil(ENTRIES_PER_PART)
    }

    fn part(&self, part: usize) -> Range<usize> {
        part * ENTRIES_PER_PART..self.entries.len().min((part + 1) * ENTRIES_PER_PART)
    }

    fn empty(&self, part: usize) {
        self.entries[self.part(part)].iter().for_each(|entry| entry.store(EMPTY, Relaxed));
    }
}

pub struct FarIndex {
    /// Threads may still be reading the earlier arrays, so those stay mapped until a rebuild.
    array: Published<Arc<Array>>,
    index_mask: u64,
    /// Entries made, and promised to threads as credit.
    promised: CachePadded<AtomicUsize>,
    /// A rebuild cannot be left half done, so it grows whatever the budget says.
    may_overdraw: AtomicBool,
    budget: Arc<Budget>,
}

impl FarIndex {
    pub fn new(capacity: usize, budget: Arc<Budget>) -> io::Result<Self> {
        let index_mask = capacity as u64 - 1;
        let array = Array::new(SMALLEST_SIZE, index_mask)?;
        array.empty(0);
        budget.charge(Part::Index, SMALLEST_SIZE * ENTRY_BYTES);
        let (promised, may_overdraw) = Default::default();
        Ok(Self { array: Published::new(array), index_mask, promised, may_overdraw, budget })
    }

    #[inline(always)]
    fn array(&self) -> &Array {
        self.array.get().expect("there is an array from the start")
    }

    pub fn size(&self) -> usize {
        self.array().entries.len()
    }

    pub fn len(&self) -> usize {
        self.promised.load(Relaxed)
    }

    #[inline(always)]
    pub fn prefetch(&self, hash: u64) {
        let array = self.array();
        array.entries.get(array.home(hash)).inspect(|entry| crate::sys::prefetch(*entry));
    }

    /// `hash_of` gives the hash of the node in a slot.
    #[inline(always)]
    pub fn find_or_insert(
        &self,
        credit: &Cell<usize>,
        hash: u64,
        probe: &mut impl Probe,
        hash_of: &dyn Fn(u64) -> u64,
    ) -> Result<Interned, Shortage> {
        let tag = hash & !self.index_mask;
        loop {
            let array = self.array();
            for place in array.path(hash) {
                let mut entry = place.load(Acquire);
                if entry == EMPTY {
                    if credit.get() == 0 {
                        credit.set(self.grant_credit(array, hash_of)?);
                        break;
                    }
                    let index = probe.stage()?;
                    match place.compare_exchange(EMPTY, tag | index, Release, Acquire) {
                        Ok(_) => {
                            credit.set(credit.get() - 1);
                            return Ok(Interned { index, is_new: true });
                        }
                        Err(winner) => entry = winner,
                    }
                }
                if entry == SEALED {
                    self.help_to_grow(array, hash_of);
                    break;
                }
                let index = entry ^ tag;
                if index <= self.index_mask && probe.matches(index) {
                    return Ok(Interned { index, is_new: false });
                }
            }
        }
    }

    /// Returns 0 if the index has grown, and the caller is to look again.
    #[cold]
    #[inline(never)]
    fn grant_credit(&self, array: &Array, hash_of: &dyn Fn(u64) -> u64) -> Result<usize, Shortage> {
        let size = array.entries.len();
        let grows = |may_overdraw| {
            let successor = array.successor.get_or_try(|| self.larger_than(size, may_overdraw));
            successor.inspect(|_| self.help_to_grow(array, hash_of)).is_some()
        };
        let credit = (size / 4096).clamp(1, 1024);
        let promise =
            |promised| Some(promised + credit).filter(|&all| all <= Self::most_entries(size));
        // Probes get long past three quarters.
        if self.len() >= size / 4 * 3 && grows(false) {
            Ok(0)
        } else if self.promised.fetch_update(Relaxed, Relaxed, promise).is_ok() {
            Ok(credit)
        } else {
            grows(self.may_overdraw.load(Relaxed)).then_some(0).ok_or(Shortage::Index)
        }
    }

    /// What an index that cannot grow will take.
    fn most_entries(size: usize) -> usize {
        size - size.div_ceil(10)
    }

    /// The entries that can still be made without growing.
    pub fn room(&self) -> usize {
        Self::most_entries(self.size()).saturating_sub(self.len())
    }

    /// The least size with room for `entries`.
    pub fn size_for(entries: usize) -> usize {
        (entries + entries / 8).max(SMALLEST_SIZE)
    }

    fn larger_than(&self, size: usize, may_overdraw: bool) -> Option<Arc<Array>> {
        [2 * size, size + size.div_ceil(4)].into_iter().find_map(|larger| {
            let bytes = larger * ENTRY_BYTES;
            if !self.budget.try_charge(Part::Index, bytes) {
                (may_overdraw && larger < 2 * size)
                    .then(|| self.budget.charge(Part::Index, bytes))?;
            }
            Array::new(larger, self.index_mask)
                .inspect_err(|_| self.budget.refund(Part::Index, bytes))
                .ok()
        })
    }

    /// Returns once `old` has been replaced.
    #[cold]
    #[inline(never)]
    fn help_to_grow(&self, old: &Array, hash_of: &dyn Fn(u64) -> u64) {
        let wait_until = |condition: &dyn Fn() -> bool| {
            let mut backoff = Backoff::default();
            while !condition() {
                backoff.wait();
            }
        };
        let new = old.successor.get().expect("the index was cleared, or is growing");
        let jobs = new.parts() + old.parts();
        for job in std::iter::repeat_with(|| old.jobs.taken.fetch_add(1, Relaxed))
            .take_while(|&job| job < jobs)
        {
            if let Some(part) = job.checked_sub(new.parts()) {
                wait_until(&|| old.jobs.done.load(Acquire) >= new.parts());
                self.copy(&old.entries[old.part(part)], new, hash_of);
            } else {
                new.empty(job);
            }
            if old.jobs.done.fetch_add(1, AcqRel) + 1 == jobs {
                self.array.set(Arc::clone(new));
                // Whoever reads one of the zeros then sees the successor too.
                fence(Release);
                old.entries.release(0..old.entries.len());
                self.budget.refund(Part::Index, old.entries.len() * ENTRY_BYTES);
            }
        }
        wait_until(&|| !std::ptr::eq(self.array(), old));
    }

    fn copy(&self, part: &[AtomicU64], new: &Array, hash_of: &dyn Fn(u64) -> u64) {
        let seal = |place: &AtomicU64| match place.load(Acquire) {
            EMPTY => place.compare_exchange(EMPTY, SEALED, Release, Acquire).err(),
            entry => Some(entry),
        };
        for entry in part.iter().filter_map(seal) {
            let hash = if new.home_bits == !0 { hash_of(entry & self.index_mask) } else { entry };
            new.path(hash).find(|place| {
                place.load(Relaxed) == EMPTY
                    && place.compare_exchange(EMPTY, entry, Relaxed, Relaxed).is_ok()
            });
        }
    }

    pub fn return_credit(&self, credit: usize) {
        self.promised.fetch_sub(credit, Relaxed);
    }

    pub fn set_may_overdraw(&self, may_overdraw: bool) {
        self.may_overdraw.store(may_overdraw, Relaxed);
    }

    /// Takes an array of `size`, if the system has one, and unmaps all earlier ones. Every part must
    /// then be cleared.
    ///
    /// # Safety
    /// No other thread is inside a call of this index.
    pub unsafe fn resize(&self, size: usize) {
        let size = size.max(SMALLEST_SIZE);
        if size != self.size()
            && let Ok(array) = Array::new(size, self.index_mask)
        {
            self.array.set(array);
        }
        // SAFETY: the caller's promise.
        unsafe { self.array.drop_earlier_values() };
    }

    pub fn parts(&self) -> usize {
        self.array().parts()
    }

    pub fn clear(&self, part: usize) {
        self.array().empty(part);
        if part == 0 {
            self.promised.store(0, Relaxed);
        }
    }
}
