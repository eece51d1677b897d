//! Sixteen-byte entries: three operands and a result of 32 bits each.
//!
//! The operation takes no room. It is XORed into the entry's position, so the same operands under
//! two operations can never meet in one entry.

use std::io;

use super::Extent;
use super::monitor::Monitor;
use crate::sys::sync::{AtomicU64, Ordering};
use crate::sys::{AtomicPair, Region, Zeroed, mix};

/// Operations are numbered below this, and the cache never has fewer entries.
pub const OPERATION_IDS: usize = if cfg!(loom) { 2 } else { 512 };

/// The bits that a word loses when it is packed. Bit 63, the complement, is kept.
const LOST_BITS: u64 = 0x7fff_ffff_8000_0000;

#[inline(always)]
fn pack(word: u64) -> u64 {
    (word | word >> 32) & 0xffff_ffff
}

#[inline(always)]
fn unpack(packed: u64) -> u64 {
    i64::from(packed as i32) as u64 & !LOST_BITS
}

#[derive(Clone, Copy)]
pub struct NarrowKey {
    first_two: u64,
    third: u64,
    pub(super) hash: u64,
}

impl NarrowKey {
    #[inline(always)]
    fn new(operation: u64, first_two: u64, third: u64) -> Self {
        Self { first_two, third, hash: mix(first_two, third) ^ operation }
    }

    pub(super) fn identity(&self) -> u64 {
        mix(self.hash, 1)
    }
}

pub struct NarrowCache {
    entries: Region<AtomicPair>,
    pub(super) extent: Extent,
    /// A key with any of these bits is not narrow.
    refused_bits: AtomicU64,
    pub(super) monitor: Monitor,
}

impl NarrowCache {
    pub const ENTRY_BYTES: usize = 16;

    pub fn new(size: usize, capacity: usize) -> io::Result<Self> {
        let entries = Region::reserve_huge(capacity.max(OPERATION_IDS))?;
        Ok(Self {
            extent: Extent::new(size.max(OPERATION_IDS), entries.len()),
            refused_bits: AtomicU64::new(if AtomicPair::is_atomic() { LOST_BITS } else { !0 }),
            monitor: Monitor::new(capacity)?,
            entries,
        })
    }

    /// To be called before results can be as large as `bound`. Past 31 bits, all goes wide.
    pub fn expect_indices_below(&self, bound: usize) {
        if (bound as u64 - 1) & LOST_BITS != 0 {
            self.refused_bits.store(!0, Ordering::Relaxed);
        }
    }

    /// The key for these operands, if they fit. All zeros would match an empty entry.
    #[inline(always)]
    pub fn key(&self, operation: u64, [a, b, c]: [u64; 3]) -> Option<NarrowKey> {
        let all = a | b | c;
        let fits = all & self.refused_bits.load(Ordering::Relaxed) == 0 && all != 0;
        fits.then(|| NarrowKey::new(operation, pack(a) | pack(b) << 32, pack(c)))
    }

    #[inline(always)]
    fn entry(&self, key: &NarrowKey) -> &AtomicPair {
        self.entries.wrapping(key.hash as usize & self.extent.mask())
    }

    #[inline(always)]
    pub fn prefetch(&self, key: &NarrowKey) {
        crate::sys::prefetch(self.entry(key));
    }

    #[inline(always)]
    pub fn get(&self, key: &NarrowKey) -> Option<u64> {
        let [first_two, rest] = self.entry(key).load();
        (first_two == key.first_two && rest as u32 == key.third as u32).then(|| unpack(rest >> 32))
    }

    #[inline(always)]
    pub fn put(&self, key: &NarrowKey, result: u64) {
        if result & LOST_BITS == 0 {
            self.entry(key).store([key.first_two, key.third | pack(result) << 32]);
        }
    }

    /// Copies rather than moves, as that needs no hashing. A stray copy is still true, since its
    /// position keeps the low bits that stand for the operation.
    pub(super) fn double(&self, size: usize) {
        self.extent.double(size, || {
            let (lower, upper) = self.entries[..2 * size].split_at(size);
            lower.iter().zip(upper).for_each(|(from, to)| to.store(from.load()));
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
        self.entries[self.extent.part(part)].iter().for_each(Zeroed::zero);
    }

    pub(super) fn count_used(&self) -> usize {
        self.entries[..self.extent.size()].iter().filter(|entry| entry.load() != [0, 0]).count()
    }
}
