//! Operation numbers that are lent while the program runs, so that clients' operations get narrow
//! entries too. A *label* is whatever names such an operation: a client's number, or the address of
//! its callback.

use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

use super::narrow::OPERATION_IDS;

const LENT_IDS: usize = OPERATION_IDS.div_ceil(4);
/// The library's own operations are numbered below this.
pub const FIRST_LENT_ID: usize = OPERATION_IDS - LENT_IDS;
const PROBES: usize = 6;

const FREE: u64 = 0;
/// Its entries are still in the cache, so the number cannot be lent again.
const RETIRED: u64 = u64::MAX;
const IS_WIDE: u64 = 1 << 63;
const IS_TRANSIENT: u64 = 1;

#[derive(Clone, Copy)]
pub struct Label(u64);

impl Label {
    /// Entries that outlast a collection if their nodes do. `name` has at most 56 bits, and `kind`
    /// tells up to 16 uses of one name apart.
    #[inline(always)]
    pub fn lasting(kind: u8, name: u64) -> Self {
        Self(name << 6 | u64::from(kind) << 2 | 2)
    }

    /// Entries that no collection leaves.
    #[inline(always)]
    pub fn transient(name: u64) -> Self {
        Self(Self::lasting(0, name).0 | IS_TRANSIENT)
    }

    pub fn bits(self) -> u64 {
        self.0
    }
}

pub struct Labels {
    borrowers: [AtomicU64; LENT_IDS],
    /// Moves every home past the numbers that have been retired there.
    rotation: AtomicUsize,
}

impl Default for Labels {
    fn default() -> Self {
        Self { borrowers: [FREE; LENT_IDS].map(AtomicU64::new), rotation: 0.into() }
    }
}

impl Labels {
    #[inline(always)]
    fn home(&self, Label(label): Label) -> usize {
        let rotation = if label & IS_TRANSIENT != 0 { self.rotation.load(Relaxed) } else { 0 };
        (label.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 57) as usize + rotation
    }

    /// The number for `label` until the next collection, or `None` if its entries are to be wide.
    #[inline(always)]
    pub fn id(&self, label: Label) -> Option<u64> {
        let home = self.home(label) % LENT_IDS;
        let place =
            if self.borrowers[home].load(Relaxed) == label.0 { home } else { self.lend(label)? };
        Some((FIRST_LENT_ID + place) as u64)
    }

    #[inline(never)]
    fn lend(&self, label: Label) -> Option<usize> {
        let home = self.home(label);
        for place in (home..home + PROBES).map(|place| place % LENT_IDS) {
            let borrower = match self.borrowers[place].load(Relaxed) {
                FREE => {
                    self.borrowers[place].compare_exchange(FREE, label.0, Relaxed, Relaxed).err()
                }
                borrower => Some(borrower),
            };
            match borrower.unwrap_or(label.0) ^ label.0 {
                0 => return Some(place),
                IS_WIDE => break,
                _ => {}
            }
        }
        None
    }

    /// A result has not fitted a narrow entry, so all entries of this borrower go wide.
    #[cold]
    pub fn widen(&self, id: u64) {
        self.borrowers[id as usize - FIRST_LENT_ID].fetch_or(IS_WIDE, Relaxed);
    }

    /// Makes the transient entries unreachable. If that leaves few numbers, it frees all and returns
    /// true, and the narrow cache must be emptied. No thread may use the cache meanwhile.
    pub fn retire_transient(&self) -> bool {
        self.rotation.store((self.rotation.load(Relaxed) + 1) % LENT_IDS, Relaxed);
        let lent = || self.borrowers.iter().filter(|borrower| borrower.load(Relaxed) != FREE);
        let is_crowded = lent().count() > LENT_IDS / 2;
        for borrower in
            lent().filter(|borrower| is_crowded || borrower.load(Relaxed) & IS_TRANSIENT != 0)
        {
            borrower.store(if is_crowded { FREE } else { RETIRED }, Relaxed);
        }
        is_crowded
    }
}
