//! One bit for each slot.

use std::io;
use std::ops::Range;

use crate::sys::Region;
use crate::sys::sync::{AtomicU64, Ordering::Relaxed};

/// Ranges must start and end at multiples of 64.
pub struct Bitmap(pub(super) Region<AtomicU64>);

impl Bitmap {
    pub fn new(bits: usize) -> io::Result<Self> {
        Region::reserve(bits.div_ceil(64).next_power_of_two()).map(Self)
    }

    #[inline(always)]
    fn locate(&self, index: u64) -> (&AtomicU64, u64) {
        (self.0.wrapping((index / 64) as usize), 1 << (index % 64))
    }

    #[inline(always)]
    pub fn contains(&self, index: u64) -> bool {
        let (word, bit) = self.locate(index);
        word.load(Relaxed) & bit != 0
    }

    /// Says whether the bit was clear.
    #[inline(always)]
    pub fn insert(&self, index: u64) -> bool {
        let (word, bit) = self.locate(index);
        word.load(Relaxed) & bit == 0 && word.fetch_or(bit, Relaxed) & bit == 0
    }

    pub fn remove(&self, index: u64) {
        let (word, bit) = self.locate(index);
        word.fetch_and(!bit, Relaxed);
    }

    pub fn ones(&self, range: Range<usize>) -> impl Iterator<Item = u64> {
        (range.start / 64..range.end / 64).flat_map(|word| {
            let mut bits = self.0[word].load(Relaxed);
            std::iter::from_fn(move || {
                let lowest = (bits != 0).then(|| u64::from(bits.trailing_zeros()))?;
                bits &= bits - 1;
                Some(word as u64 * 64 + lowest)
            })
        })
    }

    pub fn count(&self, range: Range<usize>) -> usize {
        let words = &self.0[range.start / 64..range.end / 64];
        words.iter().map(|word| word.load(Relaxed).count_ones() as usize).sum()
    }
}
