//! Arrays that are reserved at once and cost memory only where they are written.

use std::io;
use std::ops::{Deref, Range};
use std::ptr::NonNull;

use super::sync::{AtomicU32, AtomicU64, Ordering};

const HUGE_PAGE: usize = 2 << 20;
/// A multiple of every system's page size.
const PAGE: usize = 64 << 10;

/// A type that a [`Region`] can hold.
///
/// # Safety
/// All-zero bytes must be a valid value, equal to the default, and every byte must be inside an
/// atomic or a cell: a region zeroes its elements behind shared references.
pub unsafe trait Zeroed: Default {
    fn zero(&self);
}

// SAFETY: an atomic integer.
unsafe impl Zeroed for AtomicU32 {
    fn zero(&self) {
        self.store(0, Ordering::Relaxed);
    }
}

// SAFETY: an atomic integer.
unsafe impl Zeroed for AtomicU64 {
    fn zero(&self) {
        self.store(0, Ordering::Relaxed);
    }
}

/// A zeroed array that never moves.
pub struct Region<T> {
    start: NonNull<T>,
    len: usize,
    /// One less than the largest power of two that is at most the length.
    mask: usize,
    #[cfg(not(loom))]
    _owner: memmap2::MmapRaw,
    #[cfg(loom)]
    _owner: Vec<T>,
}

// SAFETY: a region owns its elements, like a `Box<[T]>`.
unsafe impl<T: Send> Send for Region<T> {}
// SAFETY: as above.
unsafe impl<T: Sync> Sync for Region<T> {}

impl<T: Zeroed> Region<T> {
    /// Reserves `len` elements, in ordinary pages.
    #[cfg(not(loom))]
    pub fn reserve(len: usize) -> io::Result<Self> {
        let len = len.max(1);
        let bytes = len.checked_mul(size_of::<T>()).ok_or(io::ErrorKind::OutOfMemory)?;
        let slack = if bytes >= HUGE_PAGE { HUGE_PAGE } else { 0 };
        let mut options = memmap2::MmapOptions::new();
        let map = memmap2::MmapRaw::from(
            options.len(bytes.saturating_add(slack)).no_reserve_swap().map_anon()?,
        );
        let start = map.as_mut_ptr().map_addr(|address| address.next_multiple_of(slack.max(1)));
        let start = NonNull::new(start.cast()).ok_or(io::ErrorKind::OutOfMemory)?;
        Ok(Self { start, len, mask: (1 << len.ilog2()) - 1, _owner: map })
    }

    #[cfg(loom)]
    pub fn reserve(len: usize) -> io::Result<Self> {
        let mut owner: Vec<T> = (0..len.max(1)).map(|_| T::default()).collect();
        let start = NonNull::new(owner.as_mut_ptr()).ok_or(io::ErrorKind::OutOfMemory)?;
        Ok(Self { start, len: owner.len(), mask: (1 << owner.len().ilog2()) - 1, _owner: owner })
    }

    /// Reserves `len` elements that all threads will use in random order: in huge pages, on all
    /// memory nodes.
    pub fn reserve_huge(len: usize) -> io::Result<Self> {
        let region = Self::reserve(len)?;
        #[cfg(all(target_os = "linux", not(loom)))]
        if size_of_val(&*region) >= HUGE_PAGE {
            // Small pages do if the system has no others.
            let _ = region._owner.advise(memmap2::Advice::HugePage);
            super::numa::interleave(&region._owner);
        }
        Ok(region)
    }

    /// The element at `index` modulo the length, if that is a power of two. It needs no bounds check.
    #[inline(always)]
    pub fn wrapping(&self, index: usize) -> &T {
        // SAFETY: `mask` is below the length.
        unsafe { self.start.add(index & self.mask).as_ref() }
    }

    /// Has the system provide the huge page of `index` now. Left to the first use, threads that
    /// arrive together each clear a page, and some kernels answer a read before the first write
    /// with small pages.
    pub fn commit(&self, index: usize) {
        #[cfg(target_os = "linux")]
        const POPULATE: libc::c_int = libc::MADV_POPULATE_WRITE;
        #[cfg(not(target_os = "linux"))]
        const POPULATE: libc::c_int = libc::MADV_WILLNEED;
        let per_page = HUGE_PAGE / size_of::<T>();
        let start = index - index % per_page;
        if start + per_page <= self.len() {
            self.advise(start..start + per_page, POPULATE);
        }
    }

    pub fn zero(&self, range: Range<usize>) {
        self[range].iter().for_each(T::zero);
    }

    /// Zeroes `range`, and gives the memory of its whole pages back to the system.
    pub fn release(&self, range: Range<usize>) {
        let address = |index: usize| self.as_ptr().addr() + index * size_of::<T>();
        let is_boundary = |index: &usize| address(*index).is_multiple_of(PAGE);
        let start = range.clone().take(PAGE).find(is_boundary).unwrap_or(range.end);
        let end = (start..=range.end).rev().take(PAGE).find(is_boundary).unwrap_or(start);
        let is_released = cfg!(target_os = "linux")
            && start < end
            && self.advise(start..end, libc::MADV_DONTNEED);
        self.zero(range.start..start);
        self.zero(if is_released { end } else { start }..range.end);
    }

    fn advise(&self, range: Range<usize>, advice: libc::c_int) -> bool {
        let part = &self[range];
        let (start, bytes) = (part.as_ptr(), size_of_val(part));
        let is_whole_pages = !cfg!(loom) && (start.addr() | bytes).is_multiple_of(PAGE);
        // SAFETY: the pages are ours, and at worst they are zeroed, which `Zeroed` allows.
        is_whole_pages && unsafe { libc::madvise(start.cast_mut().cast(), bytes, advice) } == 0
    }
}

impl<T> Deref for Region<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        // SAFETY: `_owner` keeps `len` valid elements at `start`.
        unsafe { std::slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}
