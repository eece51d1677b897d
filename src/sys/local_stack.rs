//! A `Cell` for a stack.

use std::cell::UnsafeCell;

/// A growable stack that one thread changes through shared references. It lends nothing out, so it
/// needs no borrow flag.
pub struct LocalStack<T>(UnsafeCell<Vec<T>>);

impl<T> Default for LocalStack<T> {
    fn default() -> Self {
        Self(UnsafeCell::default())
    }
}

impl<T: Copy> LocalStack<T> {
    #[inline(always)]
    fn with<R>(&self, action: impl FnOnce(&mut Vec<T>) -> R) -> R {
        // SAFETY: the type is not `Sync`, and no action below calls back into the stack.
        action(unsafe { &mut *self.0.get() })
    }

    #[inline(always)]
    pub fn height(&self) -> usize {
        self.with(|items| items.len())
    }

    #[inline(always)]
    pub fn push(&self, item: T) {
        self.with(|items| items.push(item));
    }

    #[inline(always)]
    pub fn truncate(&self, height: usize) {
        self.with(|items| items.truncate(height));
    }

    /// The items from `height` upwards.
    pub fn above(&self, height: usize) -> impl Iterator<Item = T> {
        (height..).map_while(|position| self.with(|items| items.get(position).copied()))
    }
}
