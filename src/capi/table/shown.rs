//! The start of a table, which C code reads directly.

use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering::Relaxed};

use crate::store::table::Table;

/// `prologue.h` declares the first field. The others are where the inline functions of Sylvan's own
/// headers look for them.
#[repr(C)]
pub struct Shown {
    data: [AtomicPtr<u8>; 2],
    unused: [usize; 3],
    max_size: AtomicUsize,
    size: AtomicUsize,
    /// Sylvan's `llmsset_set_size` writes here too.
    scribbled: [AtomicUsize; 7],
}

impl Shown {
    pub const fn new() -> Self {
        Self {
            data: [const { AtomicPtr::new(null_mut()) }; 2],
            unused: [0; 3],
            max_size: AtomicUsize::new(0),
            size: AtomicUsize::new(0),
            scribbled: [const { AtomicUsize::new(0) }; 7],
        }
    }

    pub fn publish(&self, table: &Table, max_size: usize) {
        self.data.iter().for_each(|data| data.store(table.address(), Relaxed));
        self.max_size.store(max_size, Relaxed);
        self.size.store(table.size(), Relaxed);
    }

    /// The size that the client has written in place of `published`.
    pub fn size_other_than(&self, published: usize) -> Option<usize> {
        Some(self.size.load(Relaxed)).filter(|&size| size != published)
    }
}
