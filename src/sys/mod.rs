//! What the library needs from the operating system and the processor.

pub mod affinity;
#[cfg(feature = "standalone")]
mod allocator;
mod defer;
mod fatal;
mod global;
pub mod limits;
mod local_stack;
#[cfg(all(target_os = "linux", not(loom)))]
mod numa;
pub mod pages;
mod pair;
mod published;
mod region;
pub mod stack;
pub mod sync;

pub use defer::Defer;
pub(crate) use fatal::fatal;
pub use fatal::{exit_with, is_exiting, run_client_code};
pub use global::Global;
pub use local_stack::LocalStack;
pub use pair::AtomicPair;
pub use published::Published;
pub use region::{Region, Zeroed};

/// Mixes two words into one whose every bit depends on both.
#[inline(always)]
pub const fn mix(a: u64, b: u64) -> u64 {
    let product = (a ^ 0x243f_6a88_85a3_08d3) as u128 * (b ^ 0x9e37_79b9_7f4a_7c15) as u128;
    (product >> 64) as u64 ^ product as u64
}

/// Starts loading the cache line of `value`.
#[inline(always)]
pub fn prefetch<T>(value: &T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch has no effect that a program can observe, and every x86-64 has SSE.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(std::ptr::from_ref(value).cast());
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: a prefetch has no effect that a program can observe.
    unsafe {
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) value, options(nostack, preserves_flags, readonly));
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    let _ = value;
}

/// `fread`, for a file that the caller has locked. Only Linux has a version that takes no lock.
#[cfg(not(target_os = "linux"))]
pub use libc::fread as fread_locked_file;
#[cfg(target_os = "linux")]
pub use libc::fread_unlocked as fread_locked_file;
