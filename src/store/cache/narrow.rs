//! Sixteen-byte entries: three operands and a result of 32 bits each.
//!
//! The operation takes no room. It is XORed into the entry's position, so the same operands under
//! two operations can never meet in one entry.

use std::hint::select_unpredictable;
use std::io;
use std::sync::atomic::AtomicBool;

use super::extent::Extent;
use super::monitor::Monitor;
use crate::sys::sync::{AtomicU64, Ordering};
use crate::sys::{AtomicPair, Region, mix};

/// Operations are numbered below this, and the cache never has fewer entries.
pub const OPERATION_IDS: usize = if cfg!(loom) { 2 } else { 512 };

/// The bits that a narrow word does not use. Bit 63 is the complement.
const SPARE_BITS: u64 = 0x7fff_ffff_8000_0000;

/// Turned by half, one narrow word fits exactly in the spare bits of another.
#[inline(always)]
fn pack(first: u64, second: u64) -> u64 {
    first | second.rotate_left(32)
}

#[derive(Clone, Copy)]
pub struct NarrowKey {
    first_two: u64,
    third: u64,
    pub(super) hash: u64,
}

impl NarrowKey {
    #[inline(always)]
    fn new(operation: u64, [a, b, third]: [u64; 3]) -> Self {
        let first_two = pack(a, b);
        Self { first_two, third, hash: mix(first_two, third) ^ operation }
    }

    #[inline(always)]
    fn result_in(&self, [first_two, rest]: [u64; 2]) -> Option<u64> {
        let result = rest ^ self.third;
        ((first_two ^ self.first_two) | result & !SPARE_BITS == 0).then(|| result.rotate_left(32))
    }

    pub(super) fn identity(&self) -> u64 {
        mix(self.hash, 1)
    }

    /// True of one key in four, whatever its place in the cache.
    #[inline(always)]
    pub fn is_one_in_four(&self) -> bool {
        self.hash >> 40 & 3 == 0
    }
}

pub struct NarrowCache {
    entries: Region<AtomicPair>,
    pub(super) extent: Extent,
    /// A key with any of these bits is not narrow.
    refused_bits: AtomicU64,
    /// The processor cannot move 16 bytes at once, so only the slower, locked forms give keys.
    is_locked: AtomicBool,
    pub(super) monitor: Monitor,
}

impl NarrowCache {
    pub const ENTRY_BYTES: usize = 16;

    pub fn new(size: usize, capacity: usize) -> io::Result<Self> {
        let entries = Region::reserve_huge(capacity.max(OPERATION_IDS))?;
        Ok(Self {
            extent: Extent::new(size.max(OPERATION_IDS), entries.len()),
            refused_bits: AtomicU64::new(if AtomicPair::is_atomic() { SPARE_BITS } else { !0 }),
            is_locked: (!AtomicPair::is_atomic()).into(),
            monitor: Monitor::new(capacity)?,
            entries,
        })
    }

    /// To be called before results can be as large as `bound`. Past 31 bits, all goes wide.
    pub fn expect_indices_below(&self, bound: usize) {
        if (bound as u64 - 1) & SPARE_BITS != 0 {
            self.refused_bits.store(!0, Ordering::Relaxed);
            self.is_locked.store(false, Ordering::Relaxed);
        }
    }

    /// Behaves from now on as it does on a processor without atomic pairs.
    #[cfg(test)]
    pub fn use_locked_access(&self) {
        self.refused_bits.store(!0, Ordering::Relaxed);
        self.is_locked.store(true, Ordering::Relaxed);
    }

    /// Like [`key`](Self::key), for [`get_locked`](Self::get_locked) and [`put_locked`](Self::put_locked).
    #[inline(always)]
    pub fn locked_key(&self, operation: u64, [a, b, c]: [u64; 3]) -> Option<NarrowKey> {
        let fits = self.is_locked.load(Ordering::Relaxed)
            && (a | b | c) & SPARE_BITS == 0
            && a | b | c != 0;
        fits.then(|| NarrowKey::new(operation, [a, b, c]))
    }

    /// Only a hit has to be confirmed.
    pub fn get_locked(&self, key: &NarrowKey) -> Option<u64> {
        self.get(key).and_then(|_| key.result_in(self.entry(key).load_locked()))
    }

    pub fn put_locked(&self, key: &NarrowKey, result: u64) {
        if Self::fits(result) {
            self.entry(key).store_locked([key.first_two, pack(key.third, result)]);
        }
    }

    #[inline(always)]
    pub fn fits(result: u64) -> bool {
        result & SPARE_BITS == 0
    }

    /// The key for these operands, if they fit. All zeros would match an empty entry.
    #[inline(always)]
    pub fn key(&self, operation: u64, [a, b, c]: [u64; 3]) -> Option<NarrowKey> {
        let all = a | b | c;
        let fits = all & self.refused_bits.load(Ordering::Relaxed) == 0 && all != 0;
        fits.then(|| NarrowKey::new(operation, [a, b, c]))
    }

    #[inline(always)]
    fn entry(&self, key: &NarrowKey) -> &AtomicPair {
        self.entries.wrapping(key.hash as usize & self.extent.mask())
    }

    /// Starts loading the entry for these operands, if it `is_wanted`. That is a coin toss, so in
    /// place of a branch it loads the first entry.
    #[inline(always)]
    pub fn prefetch(&self, operation: u64, operands: [u64; 3], is_wanted: bool) {
        let mask = select_unpredictable(is_wanted, self.extent.mask(), 0);
        let position = NarrowKey::new(operation, operands).hash as usize & mask;
        crate::sys::prefetch(self.entries.wrapping(position));
    }

    #[inline(always)]
    pub fn get(&self, key: &NarrowKey) -> Option<u64> {
        key.result_in(self.entry(key).load())
    }

    #[inline(always)]
    pub fn put(&self, key: &NarrowKey, result: u64) {
        if Self::fits(result) {
            self.entry(key).store([key.first_two, pack(key.third, result)]);
        }
    }

    /// Copies rather than moves, as that needs no hashing. A stray copy is still true, since its
    /// position keeps the low bits that stand for the operation.
    pub(super) fn help_to_double(&self) {
        self.extent.help_to_double(|part, size| {
            for (from, to) in self.entries[part.clone()].iter().zip(&self.entries[size..][part]) {
                match self.is_locked.load(Ordering::Relaxed) {
                    true => to.store_locked(from.load_locked()),
                    false => to.store(from.load()),
                }
            }
        });
    }

    pub(super) fn shrink_to(&self, size: usize) {
        self.entries.release(self.extent.shrink_to(size.max(OPERATION_IDS)));
    }

    #[inline]
    pub(super) fn sweep(&self, part: usize, is_live: impl Fn(u64) -> bool) {
        for entry in &self.entries[self.extent.part(part)] {
            let [first_two, rest] = entry.load();
            let words = [first_two, first_two >> 32, rest, rest >> 32];
            // Branch-free, because the outcome is a coin toss.
            let keep = words.iter().fold(true, |all, word| all & is_live(word & 0x7fff_ffff));
            let mask = u64::from(keep).wrapping_neg();
            entry.store([first_two & mask, rest & mask]);
        }
    }

    pub(super) fn clear(&self, part: usize) {
        let store = if self.is_locked.load(Ordering::Relaxed) {
            AtomicPair::store_locked
        } else {
            AtomicPair::store
        };
        let entries = self.entries[self.extent.part(part)].iter();
        entries.filter(|entry| entry.load() != [0, 0]).for_each(|entry| store(entry, [0, 0]));
    }

    pub(super) fn count_used(&self) -> usize {
        self.entries[..self.extent.size()].iter().filter(|entry| entry.load() != [0, 0]).count()
    }
}
