//! The unique table: gives every distinct 16-byte node one slot, which never moves.
//!
//! Two lock-free indexes find a node's slot. The [`near`] index is tried first, at a place chosen
//! by the node's *anchor*, a slot that the caller derives from the node's bytes. What does not fit
//! there goes to the [`far`] index, an ordinary hash table. Entries leave either only when all do,
//! with no insertion under way, so every thread follows the same path to the same answer.

mod bitmap;
mod custom;
mod far;
#[cfg(all(test, loom))]
mod model;
mod near;
mod rebuild;
mod slots;
#[cfg(all(test, not(loom)))]
mod tests;

use std::io;
use std::ops::Range;
use std::sync::Arc;

pub use bitmap::Bitmap;
pub use custom::CustomNodes;
pub use rebuild::{Cost, Layout};
pub use slots::Cursor;

use super::budget::Budget;
use crate::sys::sync::{AtomicU64, Ordering};
use crate::sys::{Region, Zeroed, mix};
use far::FarIndex;
use near::NearIndex;
use slots::Slots;

/// Slots are numbered with this many bits.
pub const INDEX_BITS: u32 = 40;
/// The bits of a handle that are its slot.
pub const INDEX_MASK: u64 = (1 << INDEX_BITS) - 1;
/// Slots 0 and 1 stand for terminals and are never handed out.
pub const FIRST_SLOT: u64 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Node {
    pub a: u64,
    pub b: u64,
}

/// Why a node could not be added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortage {
    /// Every slot up to the current size is taken, or the budget refuses more.
    Slots,
    /// The far index is full, and the budget or the system refuses a larger one.
    Index,
}

/// Where a node is, and whether this call put it there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interned {
    pub index: u64,
    pub is_new: bool,
}

/// A slot is written before its index is released and read after that is acquired, so its own
/// accesses can be relaxed.
#[derive(Default)]
#[repr(C, align(16))]
struct Slot([AtomicU64; 2]);

// SAFETY: atomic integers.
unsafe impl Zeroed for Slot {
    fn zero(&self) {
        self.0.iter().for_each(Zeroed::zero);
    }
}

pub struct Table {
    nodes: Region<Slot>,
    slots: Slots,
    near: NearIndex,
    far: FarIndex,
    custom: Bitmap,
    budget: Arc<Budget>,
}

impl Table {
    /// Reserves room for `capacity` nodes, of which `size` may be used for now.
    pub fn new(size: usize, capacity: usize, budget: Arc<Budget>) -> io::Result<Self> {
        let nodes = Region::reserve_huge(capacity.max(64).next_power_of_two())?;
        let capacity = nodes.len();
        Ok(Self {
            slots: Slots::new(size, capacity, Arc::clone(&budget))?,
            near: NearIndex::new(capacity)?,
            far: FarIndex::new(capacity, Arc::clone(&budget))?,
            custom: Bitmap::new(capacity)?,
            nodes,
            budget,
        })
    }

    /// The node in the slot that the low bits of `index` name.
    #[inline(always)]
    pub fn node(&self, index: u64) -> Node {
        let [a, b] = &self.nodes.wrapping(index as usize).0;
        Node { a: a.load(Ordering::Relaxed), b: b.load(Ordering::Relaxed) }
    }

    /// Writes a slot that no index leads to, or whose indexes will be rebuilt.
    #[inline(always)]
    pub fn overwrite(&self, index: u64, node: Node) {
        let [a, b] = &self.nodes.wrapping(index as usize).0;
        a.store(node.a, Ordering::Relaxed);
        b.store(node.b, Ordering::Relaxed);
    }

    #[inline(always)]
    pub fn prefetch(&self, index: u64) {
        crate::sys::prefetch(self.nodes.wrapping(index as usize));
    }

    /// The address of slot 0, for clients that read nodes directly.
    pub fn address(&self) -> *mut u8 {
        self.nodes.as_ptr().cast_mut().cast()
    }

    /// Finds `node` or adds it. `anchor` must be a function of the node's bytes; below
    /// [`FIRST_SLOT`] it means that there is none. `custom` is seldom needed.
    #[inline(always)]
    pub fn intern<'a>(
        &self,
        cursor: &Cursor,
        node: Node,
        anchor: u64,
        custom: impl Fn() -> &'a dyn CustomNodes,
    ) -> Result<Interned, Shortage> {
        // Old or new, the node is usually just after its anchor, and its parent just after it.
        self.prefetch(anchor + 1);
        self.prefetch(anchor + 5);
        self.near.prefetch(anchor + 8);
        let hash = mix(node.a, node.b);
        let mut candidate = Candidate { table: self, cursor, node, is_staged: false };
        match self.near.find_or_insert(anchor, hash, &mut candidate).transpose() {
            Some(found) => self.settle(cursor, found, candidate.is_staged),
            None => self.intern_far(cursor, node, hash, candidate.is_staged, custom),
        }
    }

    #[inline(never)]
    fn intern_far<'a>(
        &self,
        cursor: &Cursor,
        node: Node,
        hash: u64,
        is_staged: bool,
        custom: impl Fn() -> &'a dyn CustomNodes,
    ) -> Result<Interned, Shortage> {
        let mut candidate = Candidate { table: self, cursor, node, is_staged };
        let hash_of = |index| self.hash_of(index, custom());
        let found = self.far.find_or_insert(&cursor.far_credit, hash, &mut candidate, &hash_of);
        self.settle(cursor, found, candidate.is_staged)
    }

    /// Takes the slot that a new node was staged in, or frees it if another thread was first.
    #[inline(always)]
    fn settle(
        &self,
        cursor: &Cursor,
        found: Result<Interned, Shortage>,
        is_staged: bool,
    ) -> Result<Interned, Shortage> {
        if found.is_ok_and(|found| found.is_new) {
            self.slots.take(cursor);
        } else if is_staged {
            self.slots.unmark_peeked(cursor);
        }
        found
    }

    /// Puts `node` in the cursor's next slot, ready to be published.
    #[inline(always)]
    fn stage(&self, cursor: &Cursor, node: impl FnOnce() -> Node) -> Result<u64, Shortage> {
        let index = self.slots.peek(cursor).ok_or(Shortage::Slots)?;
        self.overwrite(index, node());
        self.slots.mark_peeked(cursor);
        Ok(index)
    }

    /// Commits the memory of the slots that will be handed out soon. Call it now and then.
    pub fn commit_ahead(&self) {
        if let Some(slot) = self.slots.next_to_commit() {
            self.nodes.commit(slot);
            self.near.commit(slot);
        }
    }

    /// The number of slots that may be used now.
    pub fn size(&self) -> usize {
        self.slots.size()
    }

    /// Nothing needs rehashing: the near index runs parallel to the slots.
    pub fn set_size(&self, size: usize) {
        self.slots.set_size(size.min(self.capacity()));
    }

    /// Like `set_size`, but of several threads that race, the largest size wins.
    pub fn grow_to(&self, size: usize) {
        self.slots.grow_to(size.min(self.capacity()));
    }

    pub fn capacity(&self) -> usize {
        self.nodes.len()
    }

    /// No slot at or above this has ever been used.
    pub fn extent(&self) -> usize {
        self.slots.extent()
    }

    /// Counts `index` as having been used, if there is such a slot, so that collections cover it.
    pub fn extend_to(&self, index: u64) {
        if (self.extent()..self.capacity()).contains(&(index as usize)) {
            self.slots.extend_to(index as usize);
        }
    }

    #[inline(always)]
    pub fn is_used(&self, index: u64) -> bool {
        self.slots.used.contains(index)
    }

    /// Marks a slot as used, and says whether this call did so.
    #[inline(always)]
    pub fn mark(&self, index: u64) -> bool {
        self.slots.used.insert(index)
    }

    /// The used slots in `range`, whose ends are multiples of 64, without the terminals' slots.
    pub fn used_in(&self, range: Range<usize>) -> impl Iterator<Item = u64> {
        self.slots.used.ones(range).filter(|&index| index >= FIRST_SLOT)
    }

    /// How many slots in `range` are used, the terminals' included.
    pub fn count_used(&self, range: Range<usize>) -> usize {
        self.slots.used.count(range)
    }

    #[inline]
    fn hash_of(&self, index: u64, custom: &dyn CustomNodes) -> u64 {
        let node = self.node(index);
        if self.custom.contains(index) { custom::hash(custom, node) } else { mix(node.a, node.b) }
    }
}

/// What an index is asked to find or enter.
trait Probe {
    fn matches(&self, index: u64) -> bool;

    /// Puts the node in a slot, ready to be published.
    fn stage(&mut self) -> Result<u64, Shortage>;
}

/// A node that may be new.
struct Candidate<'a> {
    table: &'a Table,
    cursor: &'a Cursor,
    node: Node,
    is_staged: bool,
}

impl Probe for Candidate<'_> {
    #[inline(always)]
    fn matches(&self, index: u64) -> bool {
        self.table.node(index) == self.node
    }

    #[inline(always)]
    fn stage(&mut self) -> Result<u64, Shortage> {
        self.table.stage(self.cursor, || self.node).inspect(|_| self.is_staged = true)
    }
}
