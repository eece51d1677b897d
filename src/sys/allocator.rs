//! The heap of the C library. Rust's own answer to a failed allocation is to abort.

use std::alloc::{GlobalAlloc, Layout, System};

use super::fatal;

struct ExitWhenFull;

#[global_allocator]
static ALLOCATOR: ExitWhenFull = ExitWhenFull;

#[inline(always)]
fn checked(memory: *mut u8, bytes: usize) -> *mut u8 {
    if memory.is_null() {
        fatal!("out of memory: the system refused {bytes} more bytes");
    }
    memory
}

// SAFETY: every call is passed on to the system's allocator, with the caller's promises.
#[allow(unsafe_op_in_unsafe_fn)]
unsafe impl GlobalAlloc for ExitWhenFull {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        checked(System.alloc(layout), layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        checked(System.alloc_zeroed(layout), layout.size())
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, bytes: usize) -> *mut u8 {
        checked(System.realloc(memory, layout, bytes), bytes)
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        System.dealloc(memory, layout);
    }
}
