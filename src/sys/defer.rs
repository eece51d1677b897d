//! Tidying up, whether a function returns or unwinds.

/// Runs its closure when it is dropped.
#[must_use]
pub struct Defer<F: FnMut()>(pub F);

impl<F: FnMut()> Drop for Defer<F> {
    #[inline(always)]
    fn drop(&mut self) {
        (self.0)();
    }
}
