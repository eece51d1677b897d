//! Two words that are loaded and stored as one.

use super::Zeroed;

/// Sixteen bytes with an acquiring load and a releasing store.
#[derive(Default)]
#[repr(C, align(16))]
pub struct AtomicPair(imp::Cell);

// SAFETY: an atomic integer.
unsafe impl Zeroed for AtomicPair {
    fn zero(&self) {
        self.store([0, 0]);
    }
}

/// portable-atomic reaches the same instruction through an indirect call, unless the whole build
/// assumes AVX. That call would sit in front of every cache look-up.
#[cfg(all(target_arch = "x86_64", not(any(loom, tsan))))]
mod imp {
    use std::arch::asm;
    use std::arch::x86_64::__m128i;
    use std::mem::transmute;
    use std::sync::atomic::Ordering;

    use portable_atomic::AtomicU128;

    pub type Cell = [std::sync::atomic::AtomicU64; 2];

    impl super::AtomicPair {
        /// Intel and AMD promise that an aligned `movdqa` is atomic on every processor with AVX.
        /// Elsewhere a load may mix two stores, and only the locked forms can be relied on.
        pub fn is_atomic() -> bool {
            std::arch::is_x86_feature_detected!("avx")
        }

        /// Atomic on every processor, and several times slower where the others are not.
        pub fn load_locked(&self) -> [u64; 2] {
            let value = self.as_integer().load(Ordering::Acquire);
            [value as u64, (value >> 64) as u64]
        }

        pub fn store_locked(&self, [low, high]: [u64; 2]) {
            self.as_integer().store(u128::from(high) << 64 | u128::from(low), Ordering::Release);
        }

        fn as_integer(&self) -> &AtomicU128 {
            // SAFETY: 16 aligned bytes inside atomics, which the processor orders whatever the width.
            unsafe { AtomicU128::from_ptr(std::ptr::from_ref(self).cast_mut().cast()) }
        }

        #[inline(always)]
        pub fn load(&self) -> [u64; 2] {
            let value: __m128i;
            // SAFETY: `self` is 16 aligned bytes. Every load acquires on x86, and the block is a
            // barrier to the compiler.
            unsafe {
                asm!("movdqa {}, [{}]", out(xmm_reg) value, in(reg) self, options(nostack, preserves_flags));
                transmute::<__m128i, [u64; 2]>(value)
            }
        }

        #[inline(always)]
        pub fn store(&self, words: [u64; 2]) {
            // SAFETY: as for `load`; the bytes are inside atomics, and every store releases.
            unsafe {
                let value = transmute::<[u64; 2], __m128i>(words);
                asm!("movdqa [{}], {}", in(reg) self, in(xmm_reg) value, options(nostack, preserves_flags));
            }
        }
    }
}

#[cfg(all(any(not(target_arch = "x86_64"), tsan), not(loom)))]
mod imp {
    use std::sync::atomic::Ordering;

    pub type Cell = portable_atomic::AtomicU128;

    impl super::AtomicPair {
        pub fn is_atomic() -> bool {
            true
        }

        #[inline(always)]
        pub fn load(&self) -> [u64; 2] {
            let value = self.0.load(Ordering::Acquire);
            [value as u64, (value >> 64) as u64]
        }

        #[inline(always)]
        pub fn store(&self, [low, high]: [u64; 2]) {
            self.0.store(u128::from(high) << 64 | u128::from(low), Ordering::Release);
        }
    }
}

#[cfg(any(not(target_arch = "x86_64"), loom, tsan))]
impl AtomicPair {
    pub fn load_locked(&self) -> [u64; 2] {
        self.load()
    }

    pub fn store_locked(&self, words: [u64; 2]) {
        self.store(words);
    }
}

/// loom has no 16-byte atomic.
#[cfg(loom)]
mod imp {
    use crate::sys::sync::{Mutex, lock};

    pub type Cell = Mutex<[u64; 2]>;

    impl super::AtomicPair {
        pub fn is_atomic() -> bool {
            true
        }

        pub fn load(&self) -> [u64; 2] {
            *lock(&self.0)
        }

        pub fn store(&self, words: [u64; 2]) {
            *lock(&self.0) = words;
        }
    }
}
