//! How much of a reserved array is in use.
//!
//! That is a power of two. It doubles while the cache is being used: threads that come by share the
//! copying, and the last publishes the new size.

use std::ops::Range;

use crossbeam_utils::CachePadded;

use crate::sys::sync::AtomicUsize;
use crate::sys::sync::Ordering::{AcqRel, Acquire, Relaxed, Release};

const PART: usize = 1 << 15;

pub struct Extent {
    mask: AtomicUsize,
    /// The size that is being grown to, or else the size.
    target: AtomicUsize,
    pub capacity: usize,
    /// The upper half is being filled up to the first of these, and has as many as the second.
    progress: CachePadded<[AtomicUsize; 2]>,
}

impl Extent {
    pub fn new(size: usize, capacity: usize) -> Self {
        let size = size.next_power_of_two().min(capacity);
        let progress = CachePadded::new([size; 2].map(AtomicUsize::new));
        Self {
            mask: AtomicUsize::new(size - 1),
            target: AtomicUsize::new(size),
            capacity,
            progress,
        }
    }

    #[inline(always)]
    pub fn mask(&self) -> usize {
        self.mask.load(Relaxed)
    }

    pub fn size(&self) -> usize {
        self.mask() + 1
    }

    /// The entries that may hold something.
    pub fn target(&self) -> usize {
        self.target.load(Acquire)
    }

    pub fn is_doubling(&self) -> bool {
        self.mask.load(Acquire) + 1 != self.target()
    }

    /// Says whether this call has started to double the extent from `size`.
    pub fn start_doubling(&self, size: usize) -> bool {
        size < self.capacity
            && self.target.compare_exchange(size, 2 * size, Release, Relaxed).is_ok()
    }

    /// If the extent is doubling, has `copy` fill the upper half from the parts of the lower that no
    /// other thread has taken. It gets a part and the old size.
    pub fn help_to_double(&self, copy: impl Fn(Range<usize>, usize)) {
        let ([taken, done], target) = (&*self.progress, self.target());
        let (size, part) = (target / 2, PART.min(target / 2));
        let take = |start| (start < target).then_some(start + part);
        while let Ok(start) = taken.fetch_update(Relaxed, Relaxed, take) {
            copy(start - size..start - size + part, size);
            if done.fetch_add(part, AcqRel) + part == target {
                self.mask.store(target - 1, Release);
            }
        }
    }

    /// Returns the range that is no longer in use. No thread may use the cache meanwhile.
    pub fn shrink_to(&self, size: usize) -> Range<usize> {
        let (old, new) = (self.target(), size.next_power_of_two().min(self.size()));
        self.mask.store(new - 1, Relaxed);
        self.progress.iter().chain([&self.target]).for_each(|size| size.store(new, Relaxed));
        new..old
    }

    pub fn parts(&self) -> usize {
        self.target().div_ceil(PART)
    }

    pub fn part(&self, part: usize) -> Range<usize> {
        let size = self.target();
        size.min(part * PART)..size.min((part + 1) * PART)
    }
}
