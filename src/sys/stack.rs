//! Where the current thread's stack is.

use std::mem::MaybeUninit;
use std::ops::Range;

/// An address in the caller's stack frame. Stacks grow towards lower addresses.
#[inline(always)]
pub fn position() -> usize {
    let marker = MaybeUninit::<u8>::uninit();
    marker.as_ptr().addr()
}

/// The addresses that this thread's stack may use, or an empty range if the system does not say.
#[cfg(not(target_vendor = "apple"))]
pub fn bounds() -> Range<usize> {
    let mut attributes = MaybeUninit::uninit();
    let (mut lowest, mut size) = (std::ptr::null_mut(), 0);
    // SAFETY: the attributes are read and destroyed only once they have been filled in.
    unsafe {
        if libc::pthread_getattr_np(libc::pthread_self(), attributes.as_mut_ptr()) == 0 {
            libc::pthread_attr_getstack(attributes.as_ptr(), &mut lowest, &mut size);
            libc::pthread_attr_destroy(attributes.as_mut_ptr());
        }
    }
    lowest.addr()..lowest.addr() + size
}

#[cfg(target_vendor = "apple")]
pub fn bounds() -> Range<usize> {
    // SAFETY: the thread is this one.
    let (top, size) = unsafe {
        let thread = libc::pthread_self();
        (libc::pthread_get_stackaddr_np(thread).addr(), libc::pthread_get_stacksize_np(thread))
    };
    top - size..top
}
