//! A value that is read all the time and replaced seldom.

use super::sync::{AtomicPtr, Mutex, Ordering, lock};

/// Reading it is one load, and writes nothing shared. For that, each value that it has had stays
/// where it is until the whole is dropped.
pub struct Published<T> {
    current: AtomicPtr<T>,
    values: Mutex<Vec<std::sync::Arc<T>>>,
}

impl<T> Default for Published<T> {
    fn default() -> Self {
        Self { current: AtomicPtr::new(std::ptr::null_mut()), values: Mutex::default() }
    }
}

impl<T> Published<T> {
    pub fn new(value: T) -> Self {
        let published = Self::default();
        published.set(value);
        published
    }

    #[inline(always)]
    pub fn get(&self) -> Option<&T> {
        // SAFETY: the pointer is null or into `values`, which outlives the reference.
        unsafe { self.current.load(Ordering::Acquire).as_ref() }
    }

    pub fn set(&self, value: T) {
        self.update(|_| Some(value));
    }

    /// The value, which is made now if there is none. Only one thread at a time tries.
    pub fn get_or_try(&self, make: impl FnOnce() -> Option<T>) -> Option<&T> {
        self.update(|value| if value.is_none() { make() } else { None });
        self.get()
    }

    /// Publishes what `next` makes of the present value, if anything.
    pub fn update(&self, next: impl FnOnce(Option<&T>) -> Option<T>) {
        let mut values = lock(&self.values);
        if let Some(value) = next(self.get()).map(std::sync::Arc::new) {
            self.current.store(std::sync::Arc::as_ptr(&value).cast_mut(), Ordering::Release);
            values.push(value);
        }
    }

    /// # Safety
    /// No reference to an earlier value is in use.
    pub unsafe fn drop_earlier_values(&self) {
        let mut values = lock(&self.values);
        let earlier = values.len().saturating_sub(1);
        values.drain(..earlier);
    }
}
