//! Which slots are in use, and handing out the free ones.

use std::cell::Cell;
use std::io;
use std::ops::Range;

use crate::sys::Region;
use crate::sys::sync::{AtomicU64, AtomicUsize, Ordering::Relaxed};

/// The most words of the bitmap that a thread claims at once.
const LARGEST_CLAIM: usize = 64;
/// The words of the bitmap for a huge page of nodes.
const COMMIT_STEP: usize = 1 << 11;

/// One bit for each slot. Ranges must start and end at multiples of 64.
pub struct Bitmap(Region<AtomicU64>);

impl Bitmap {
    pub fn new(bits: usize) -> io::Result<Self> {
        Region::reserve(bits / 64).map(Self)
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

/// One thread's share of a table's free room, so that adding a node writes no shared counter.
#[derive(Default)]
pub struct Cursor {
    /// The free slots of bitmap word `word`.
    free: Cell<u64>,
    word: Cell<usize>,
    /// The claim goes on up to this word.
    end: Cell<usize>,
    pub(super) far_credit: Cell<usize>,
}

impl Cursor {
    pub fn reset(&self) {
        self.free.set(0);
        self.end.set(0);
        self.far_credit.set(0);
    }
}

pub struct Slots {
    pub used: Bitmap,
    claims: Claims,
}

/// Counted in words of the bitmap, and kept off the cache line that every look-up reads.
#[repr(align(128))]
struct Claims {
    next: AtomicUsize,
    limit: AtomicUsize,
    extent: AtomicUsize,
    committed: AtomicUsize,
}

impl Slots {
    pub fn new(size: usize, capacity: usize) -> io::Result<Self> {
        let [next, limit, extent, committed] = [0, 0, 1, COMMIT_STEP].map(AtomicUsize::new);
        let claims = Claims { next, limit, extent, committed };
        let slots = Self { used: Bitmap::new(capacity)?, claims };
        slots.set_size(size.min(capacity));
        slots.unmark(0..64);
        Ok(slots)
    }

    pub fn size(&self) -> usize {
        self.claims.limit.load(Relaxed) * 64
    }

    pub fn set_size(&self, size: usize) {
        self.claims.limit.store((size / 64).max(1), Relaxed);
    }

    pub fn grow_to(&self, size: usize) {
        self.claims.limit.fetch_max(size / 64, Relaxed);
    }

    pub fn extent(&self) -> usize {
        self.claims.extent.load(Relaxed) * 64
    }

    pub fn extend_to(&self, index: usize) {
        self.claims.extent.fetch_max(index / 64 + 1, Relaxed);
    }

    /// The first slot of the next huge page, once the claims get near it, and to one caller only.
    pub fn next_to_commit(&self) -> Option<usize> {
        let Claims { limit, extent, committed, .. } = &self.claims;
        let wanted = limit.load(Relaxed).min(extent.load(Relaxed) + COMMIT_STEP / 2);
        let step = |word| (word < wanted).then_some(word + COMMIT_STEP);
        committed.fetch_update(Relaxed, Relaxed, step).ok().map(|word| word * 64)
    }

    pub fn unmark(&self, range: Range<usize>) {
        self.used.0.zero(range.start / 64..range.end / 64);
        if range.start == 0 {
            self.used.0[0].store((1 << super::FIRST_SLOT) - 1, Relaxed);
        }
    }

    pub fn rewind(&self) {
        self.claims.next.store(0, Relaxed);
    }

    pub fn is_exhausted(&self) -> bool {
        self.claims.next.load(Relaxed) >= self.claims.limit.load(Relaxed)
    }

    /// The slot that [`take`](Self::take) would take.
    #[inline(always)]
    pub fn peek(&self, cursor: &Cursor) -> Option<u64> {
        if cursor.free.get() == 0 {
            self.advance(cursor)?;
        }
        Some(cursor.word.get() as u64 * 64 + u64::from(cursor.free.get().trailing_zeros()))
    }

    #[inline(always)]
    pub fn take(&self, cursor: &Cursor) {
        let free = cursor.free.get() & cursor.free.get().wrapping_sub(1);
        cursor.free.set(free);
        // The word is this thread's alone, so a plain store will do.
        self.used.0.wrapping(cursor.word.get()).store(!free, Relaxed);
    }

    #[cold]
    #[inline(never)]
    fn advance(&self, cursor: &Cursor) -> Option<()> {
        while cursor.free.get() == 0 {
            let mut word = cursor.word.get() + 1;
            if word >= cursor.end.get() {
                let claim = self.claim()?;
                word = claim.start;
                cursor.end.set(claim.end);
            }
            cursor.word.set(word);
            cursor.free.set(!self.used.0[word].load(Relaxed));
        }
        Some(())
    }

    fn claim(&self) -> Option<Range<usize>> {
        let limit = self.claims.limit.load(Relaxed);
        // Small tables are shared out finely, so that few slots lie idle in other threads' claims.
        let end_after = |start: usize| limit.min(start + (limit / 1024).clamp(1, LARGEST_CLAIM));
        let step = |start| (start < limit).then(|| end_after(start));
        let start = self.claims.next.fetch_update(Relaxed, Relaxed, step).ok()?;
        self.claims.extent.fetch_max(end_after(start), Relaxed);
        Some(start..end_after(start))
    }
}
