//! Which slots are in use, and handing out the free ones.

use std::cell::Cell;
use std::io;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize as Statistic};

use super::Bitmap;
use crate::store::budget::{Budget, Part};
use crate::sys::sync::{AtomicUsize, Ordering::Relaxed, lock_std};

/// The most words of the bitmap that a thread claims at once.
const LARGEST_CLAIM: usize = 64;
/// The words of the bitmap for a huge page of nodes.
const COMMIT_STEP: usize = 1 << 11;
/// What the 64 slots of a word cost: their nodes and two bits each, and their near index.
pub const NODE_BYTES_PER_WORD: usize = 64 * 16 + 16;
pub const NEAR_BYTES_PER_WORD: usize = 64 * 8;

/// One thread's share of a table's free room, so that adding a node writes no shared counter.
#[derive(Default)]
pub struct Cursor {
    /// The free slots of bitmap word `word`.
    free: Cell<u64>,
    word: Cell<usize>,
    /// The claim goes on up to this word.
    end: Cell<usize>,
    /// Claims start small and double, so that a thread that makes few nodes keeps few slots idle.
    last_claim: Cell<usize>,
    pub(super) far_credit: Cell<usize>,
}

impl Cursor {
    pub fn reset(&self) {
        self.swap(&Self::default());
    }

    pub fn swap(&self, other: &Self) {
        self.free.swap(&other.free);
        self.word.swap(&other.word);
        self.end.swap(&other.end);
        self.last_claim.swap(&other.last_claim);
        self.far_credit.swap(&other.far_credit);
    }
}

pub struct Slots {
    pub used: Bitmap,
    claims: Claims,
}

/// Counted in words of the bitmap, and kept off the cache line that every look-up reads.
#[repr(align(128))]
struct Claims {
    next: AtomicUsize,
    limit: AtomicUsize,
    extent: AtomicUsize,
    committed: Statistic,
    /// The budget has been charged for the words below this.
    paid: Statistic,
    /// Words beyond `paid` that are charged for too, as live nodes are among them. Locked to pay.
    scattered: std::sync::Mutex<Vec<Range<usize>>>,
    /// The budget has refused a claim since the last rewind.
    is_starved: AtomicBool,
    has_near_index: AtomicBool,
    budget: Arc<Budget>,
}

impl Slots {
    pub fn new(size: usize, capacity: usize, budget: Arc<Budget>) -> io::Result<Self> {
        let [next, limit, extent] = [0, 0, 1].map(AtomicUsize::new);
        let claims = Claims {
            next,
            limit,
            extent,
            committed: COMMIT_STEP.into(),
            paid: 0.into(),
            scattered: Default::default(),
            is_starved: false.into(),
            has_near_index: true.into(),
            budget,
        };
        let slots = Self { used: Bitmap::new(capacity)?, claims };
        slots.set_size(size.min(capacity));
        slots.unmark(0..64);
        Ok(slots)
    }

    pub fn size(&self) -> usize {
        self.claims.limit.load(Relaxed) * 64
    }

    pub fn set_size(&self, size: usize) {
        self.claims.limit.store((size / 64).max(1), Relaxed);
    }

    pub fn grow_to(&self, size: usize) {
        self.claims.limit.fetch_max(size / 64, Relaxed);
    }

    pub fn extent(&self) -> usize {
        self.claims.extent.load(Relaxed) * 64
    }

    pub fn extend_to(&self, index: usize) {
        self.claims.extent.fetch_max(index / 64 + 1, Relaxed);
    }

    /// The first slot of the next huge page, once the claims get near it, and to one caller only.
    pub fn next_to_commit(&self) -> Option<usize> {
        let Claims { limit, next, committed, .. } = &self.claims;
        let wanted = limit.load(Relaxed).min(next.load(Relaxed) + COMMIT_STEP / 2);
        let step = |word| (word < wanted).then_some(word + COMMIT_STEP);
        committed.fetch_update(Relaxed, Relaxed, step).ok().map(|word| word * 64)
    }

    pub fn unmark(&self, range: Range<usize>) {
        self.used.0.zero(range.start / 64..range.end / 64);
        if range.start == 0 {
            self.used.0[0].store((1 << super::FIRST_SLOT) - 1, Relaxed);
        }
    }

    pub fn rewind(&self) {
        self.claims.next.store(0, Relaxed);
        self.claims.is_starved.store(false, Relaxed);
    }

    pub fn is_starved(&self) -> bool {
        self.claims.is_starved.load(Relaxed)
    }

    pub fn is_exhausted(&self) -> bool {
        self.claims.next.load(Relaxed) >= self.claims.limit.load(Relaxed) || self.is_starved()
    }

    /// The slot that [`take`](Self::take) would take.
    #[inline(always)]
    pub fn peek(&self, cursor: &Cursor) -> Option<u64> {
        if cursor.free.get() == 0 {
            self.advance(cursor)?;
        }
        Some(cursor.word.get() as u64 * 64 + u64::from(cursor.free.get().trailing_zeros()))
    }

    /// Marks the peeked slot as used, which it must be before another thread can find it.
    #[inline(always)]
    pub fn mark_peeked(&self, cursor: &Cursor) {
        let free = cursor.free.get();
        // The word is this thread's alone, so a plain store will do.
        self.used.0.wrapping(cursor.word.get()).store(!(free & free.wrapping_sub(1)), Relaxed);
    }

    pub fn unmark_peeked(&self, cursor: &Cursor) {
        self.used.0.wrapping(cursor.word.get()).store(!cursor.free.get(), Relaxed);
    }

    #[inline(always)]
    pub fn take(&self, cursor: &Cursor) {
        cursor.free.set(cursor.free.get() & cursor.free.get().wrapping_sub(1));
    }

    #[cold]
    #[inline(never)]
    fn advance(&self, cursor: &Cursor) -> Option<()> {
        while cursor.free.get() == 0 {
            let mut word = cursor.word.get() + 1;
            if word >= cursor.end.get() {
                let claim = self.claim(2 * cursor.last_claim.get())?;
                cursor.last_claim.set(claim.len());
                word = claim.start;
                cursor.end.set(claim.end);
            }
            cursor.word.set(word);
            cursor.free.set(!self.used.0[word].load(Relaxed));
        }
        Some(())
    }

    fn claim(&self, words: usize) -> Option<Range<usize>> {
        let limit = self.claims.limit.load(Relaxed);
        // Small tables are shared out finely, so that few slots lie idle in other threads' claims.
        let words = words.min(limit / 1024).clamp(1, LARGEST_CLAIM);
        let end_after = |start: usize| limit.min(start + words);
        let step = |start| Some(end_after(start)).filter(|&end| start < end && self.pay_for(end));
        let start = self.claims.next.fetch_update(Relaxed, Relaxed, step).ok()?;
        self.claims.extent.fetch_max(end_after(start), Relaxed);
        Some(start..end_after(start))
    }
}

/// The budget.
impl Slots {
    /// The slots whose memory may be in use, but for live ones that a shrinking has left behind.
    pub fn paid(&self) -> usize {
        self.claims.paid.load(Relaxed) * 64
    }

    fn pay_for(&self, end: usize) -> bool {
        let Claims { paid, limit, is_starved, .. } = &self.claims;
        // In steps that grow with the table, so that the lock is seldom taken.
        let generous = || (end + end / 256).min(limit.load(Relaxed)).max(end);
        let is_paid = end <= paid.load(Relaxed)
            || self.pay_up_to(generous(), false)
            || self.pay_up_to(end, false);
        if !is_paid {
            is_starved.store(true, Relaxed);
        }
        is_paid
    }

    fn pay_up_to(&self, end: usize, may_overdraw: bool) -> bool {
        let Claims { paid, scattered, budget, .. } = &self.claims;
        let scattered = lock_std(scattered);
        let words = unpaid_in(paid.load(Relaxed)..end, &scattered);
        let near = words * self.near_bytes_per_word();
        let bytes = words * NODE_BYTES_PER_WORD + near;
        let leads_to_scattered = scattered.last().is_some_and(|last| end <= last.end);
        if may_overdraw || leads_to_scattered && bytes <= self.free_for_gaps() {
            budget.charge(Part::Nodes, bytes);
        } else if bytes > 0 && !budget.try_charge(Part::Nodes, bytes) {
            return false;
        }
        budget.transfer(Part::Nodes, Part::Index, near);
        paid.fetch_max(end, Relaxed);
        true
    }

    /// Slots are handed out in order, so a gap that the budget just refused would waste all the
    /// scattered slots beyond it. It may be overdrawn a little for that.
    fn free_for_gaps(&self) -> usize {
        let budget = &self.claims.budget;
        budget.limit().saturating_add(budget.limit() / 64).saturating_sub(budget.total())
    }

    /// How many slots could be handed out with the budget as it is.
    pub fn affordable(&self) -> usize {
        let Claims { paid, scattered, budget, limit, .. } = &self.claims;
        let (scattered, paid) = (lock_std(scattered), paid.load(Relaxed));
        let reach_with = |bytes: usize| {
            let (mut words, mut reached) =
                (bytes / (NODE_BYTES_PER_WORD + self.near_bytes_per_word()), paid);
            for run in scattered.iter() {
                let Some(left) = words.checked_sub(run.start.saturating_sub(reached)) else {
                    break;
                };
                (words, reached) = (left, reached.max(run.end));
            }
            reached + words
        };
        let through_gaps =
            reach_with(self.free_for_gaps()).min(scattered.last().map_or(0, |last| last.end));
        limit.load(Relaxed).min(reach_with(budget.free()).max(through_gaps)) * 64
    }

    fn near_bytes_per_word(&self) -> usize {
        if self.claims.has_near_index.load(Relaxed) { NEAR_BYTES_PER_WORD } else { 0 }
    }

    /// Charges for the first `kept` slots and for the `scattered` ones, which are in order. Returns
    /// what their near index costs.
    pub fn restate(&self, kept: usize, scattered: &[Range<usize>], has_near_index: bool) -> usize {
        let claims = &self.claims;
        let words = (kept + scattered.iter().map(Range::len).sum::<usize>()) / 64;
        *lock_std(&claims.scattered) =
            scattered.iter().map(|run| run.start / 64..run.end / 64).collect();
        claims.paid.store(kept / 64, Relaxed);
        claims.committed.fetch_min((kept / 64).next_multiple_of(COMMIT_STEP), Relaxed);
        claims.has_near_index.store(has_near_index, Relaxed);
        claims.budget.restate(Part::Nodes, words * NODE_BYTES_PER_WORD);
        words * self.near_bytes_per_word()
    }

    /// Charges for the next claim, whether the budget has room or not.
    pub fn overdraw(&self) {
        let Claims { next, limit, .. } = &self.claims;
        self.pay_up_to(limit.load(Relaxed).min(next.load(Relaxed) + LARGEST_CLAIM), true);
    }
}

/// How many of `words` are not among the sorted `scattered` ones.
fn unpaid_in(words: Range<usize>, scattered: &[Range<usize>]) -> usize {
    let later = &scattered[scattered.partition_point(|run| run.end <= words.start)..];
    let overlap =
        |run: &Range<usize>| run.end.min(words.end).saturating_sub(run.start.max(words.start));
    words.len() - later.iter().take_while(|run| run.start < words.end).map(overlap).sum::<usize>()
}
