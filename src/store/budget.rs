//! The one account of bytes. Every part of the store pays here before it grows.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[derive(Clone, Copy)]
pub enum Part {
    Nodes,
    Index,
    Cache,
    /// What custom leaves hold outside the table.
    Leaves,
    /// Working copies, such as that of sifting.
    Work,
}

pub struct Budget {
    limit: usize,
    total: AtomicUsize,
    parts: [AtomicUsize; 5],
}

impl Budget {
    pub fn new(limit: usize) -> Self {
        Self { limit, total: AtomicUsize::new(0), parts: Default::default() }
    }

    pub fn limit(&self) -> usize {
        self.limit
    }

    pub fn used(&self, part: Part) -> usize {
        self.parts[part as usize].load(Relaxed)
    }

    pub fn total(&self) -> usize {
        self.total.load(Relaxed)
    }

    pub fn free(&self) -> usize {
        self.limit.saturating_sub(self.total())
    }

    /// Charges `bytes` if they fit, and says whether they did.
    pub fn try_charge(&self, part: Part, bytes: usize) -> bool {
        let add = |total: usize| total.checked_add(bytes).filter(|&total| total <= self.limit);
        let fits = self.total.fetch_update(Relaxed, Relaxed, add).is_ok();
        if fits {
            self.parts[part as usize].fetch_add(bytes, Relaxed);
        }
        fits
    }

    /// Charges `bytes` that are in use already, or that cannot be done without.
    pub fn charge(&self, part: Part, bytes: usize) {
        self.total.fetch_add(bytes, Relaxed);
        self.parts[part as usize].fetch_add(bytes, Relaxed);
    }

    pub fn refund(&self, part: Part, bytes: usize) {
        self.total.fetch_sub(bytes, Relaxed);
        self.parts[part as usize].fetch_sub(bytes, Relaxed);
    }

    pub fn transfer(&self, from: Part, to: Part, bytes: usize) {
        self.parts[from as usize].fetch_sub(bytes, Relaxed);
        self.parts[to as usize].fetch_add(bytes, Relaxed);
    }

    /// Replaces what `part` has been charged, while nobody else charges it.
    pub fn restate(&self, part: Part, bytes: usize) {
        self.refund(part, self.used(part));
        self.charge(part, bytes);
    }
}
