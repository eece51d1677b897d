//! What the scheduler uses of crossbeam's deques, in a form that loom can see into. Looking whether
//! one is empty orders nothing, so a model cannot lean on more than crossbeam gives.

use std::collections::VecDeque;
use std::sync::Arc;

pub use crossbeam_deque::Steal;

use crate::sys::sync::{AtomicUsize, Mutex, Ordering, lock};

pub use self::{Deque as Injector, Deque as Stealer, Deque as Worker};

pub struct Deque<T>(Arc<(Mutex<VecDeque<T>>, AtomicUsize)>);

impl<T> Deque<T> {
    pub fn new() -> Self {
        Self(Arc::default())
    }

    pub fn new_lifo() -> Self {
        Self::new()
    }

    pub fn stealer(&self) -> Self {
        Self(Arc::clone(&self.0))
    }

    pub fn len(&self) -> usize {
        self.0.1.load(Ordering::Relaxed)
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn push(&self, item: T) {
        self.change(|items| items.push_back(item));
    }

    pub fn pop(&self) -> Option<T> {
        self.change(VecDeque::pop_back)
    }

    pub fn steal(&self) -> Steal<T> {
        self.change(VecDeque::pop_front).map_or(Steal::Empty, Steal::Success)
    }

    fn change<R>(&self, change: impl FnOnce(&mut VecDeque<T>) -> R) -> R {
        let mut items = lock(&self.0.0);
        let before = items.len();
        let result = change(&mut items);
        if items.len() != before {
            self.0.1.store(items.len(), Ordering::Relaxed);
        }
        result
    }
}
