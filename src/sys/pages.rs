//! Giving unused memory back to the system.

use std::ops::Range;

/// A multiple of every supported page size.
const GRANULE: usize = 64 << 10;

/// Frees the whole pages in `bytes`. They stay usable, and then hold zeros or what they held.
///
/// # Safety
/// The bytes are private anonymous memory that no other thread uses, and whose contents are dead.
pub unsafe fn release(bytes: Range<*mut u8>) {
    let start = bytes.start.map_addr(|address| address.next_multiple_of(GRANULE));
    let length = bytes.end.addr().saturating_sub(start.addr()) / GRANULE * GRANULE;
    let advice = if cfg!(target_os = "linux") { libc::MADV_DONTNEED } else { libc::MADV_FREE };
    // SAFETY: the caller's promise.
    unsafe { libc::madvise(start.cast(), length, advice) };
}
