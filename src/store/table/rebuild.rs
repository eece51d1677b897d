//! The table's side of a collection, in parts that can run in parallel. No thread may intern meanwhile.

use std::ops::Range;

use super::far::{self, FarIndex};
use super::slots::{NEAR_BYTES_PER_WORD, NODE_BYTES_PER_WORD};
use super::{Cursor, CustomNodes, Node, Probe, Shortage, Table};
use crate::store::budget::Part;

/// Memory is given back in runs of this many slots, which are whole pages on every system.
const SLOTS_PER_RUN: usize = 1 << 12;
/// How many far entries are being fetched from memory at once.
const IN_FLIGHT: usize = 16;

/// How the table is to use memory until its next rebuild.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// Beyond this many slots, only the pages of live nodes are kept.
    pub kept_slots: usize,
    /// Without the near index the table is slower, and its size does not depend on the nodes' shape.
    pub has_near_index: bool,
    /// How many entries the far index has room for before it has to grow.
    pub far_entries: usize,
}

/// The bytes that a layout takes.
#[derive(Clone, Copy)]
pub struct Cost {
    /// For each slot whose memory is in use, with or without a node.
    per_slot: f64,
    per_node: f64,
}

impl Cost {
    /// `far_share` of the nodes would be in the far index if there were a near one.
    pub fn of(has_near_index: bool, far_share: f64) -> Self {
        let (nodes, entry) = (NODE_BYTES_PER_WORD as f64 / 64.0, far::ENTRY_BYTES as f64);
        match has_near_index {
            // An index that grows is half full on average.
            true => Self {
                per_slot: nodes + NEAR_BYTES_PER_WORD as f64 / 64.0,
                per_node: far_share * 2.0 * entry,
            },
            false => Self { per_slot: nodes, per_node: 1.125 * entry },
        }
    }

    /// The bytes for `nodes`, if the memory of `occupied` slots cannot be given back.
    pub fn bytes(self, nodes: usize, occupied: usize) -> usize {
        (nodes.max(occupied) as f64 * self.per_slot + nodes as f64 * self.per_node) as usize
    }

    /// The inverse of [`bytes`](Self::bytes).
    pub fn nodes_in(self, bytes: usize, occupied: usize) -> usize {
        let beside_occupied =
            (bytes as f64 - occupied as f64 * self.per_slot).max(0.0) / self.per_node;
        (bytes as f64 / (self.per_slot + self.per_node)).min(beside_occupied) as usize
    }
}

impl Table {
    /// Frees the slots in `range`. Every cursor must be reset before it is used again.
    pub fn unmark(&self, range: Range<usize>) {
        self.slots.unmark(range);
    }

    /// Takes a free slot, for a node that the caller will write and then have indexed.
    pub fn take_slot(&self, cursor: &Cursor) -> Option<u64> {
        while self.slots.peek(cursor).is_none() && self.slots.paid() < self.size() {
            self.slots.overdraw();
        }
        let slot = self.slots.peek(cursor)?;
        self.slots.mark_peeked(cursor);
        self.slots.take(cursor);
        Some(slot)
    }

    /// Hands out free slots from the lowest again.
    pub fn rewind(&self) {
        self.slots.rewind();
    }

    /// Whether no slot can be claimed until the next rewind.
    pub fn is_exhausted(&self) -> bool {
        self.slots.is_exhausted()
    }

    /// Whether it is the budget, and not the size, that has exhausted the table.
    pub fn is_starved(&self) -> bool {
        self.slots.is_starved()
    }

    /// How many slots, up to the present size, the budget has room for.
    pub fn affordable_size(&self) -> usize {
        self.slots.affordable()
    }

    /// The slots whose memory cannot be given back, since a marked node is among them.
    pub fn occupied_slots(&self) -> usize {
        let runs = (0..self.extent())
            .step_by(SLOTS_PER_RUN)
            .map(|start| start..self.extent().min(start + SLOTS_PER_RUN));
        runs.filter(|run| self.used_in(run.clone()).next().is_some()).map(|run| run.len()).sum()
    }

    pub fn far_entries(&self) -> usize {
        self.far.len()
    }

    /// The entries that the far index can still take without growing.
    pub fn far_room(&self) -> usize {
        self.far.room()
    }

    pub fn layout(&self) -> Layout {
        let far_entries = self.far.len() + self.far.room();
        Layout { kept_slots: self.slots.paid(), has_near_index: self.near.is_in_use(), far_entries }
    }

    /// Gives back the memory that `layout` does not need. The index must then be rebuilt.
    ///
    /// # Safety
    /// No other thread is inside a call of this table.
    pub unsafe fn set_layout(&self, layout: Layout) {
        let (old, extent) = (self.layout(), self.extent());
        let kept = layout.kept_slots.next_multiple_of(SLOTS_PER_RUN).min(old.kept_slots);
        let (mut scattered, mut dead) = (Vec::new(), kept.max(1).next_multiple_of(SLOTS_PER_RUN));
        for start in (dead..extent).step_by(SLOTS_PER_RUN) {
            let end = self.capacity().min(start + SLOTS_PER_RUN);
            if self.used_in(start..end).next().is_some() {
                self.nodes.release(dead..start);
                scattered.push(start..end);
                dead = end;
            }
        }
        if dead < extent {
            self.nodes.release(dead..extent.next_multiple_of(SLOTS_PER_RUN).min(self.capacity()));
        }
        self.near.set_in_use(layout.has_near_index, self.capacity());
        let size = if layout.far_entries == old.far_entries {
            self.far.size()
        } else {
            FarIndex::size_for(layout.far_entries)
        };
        // SAFETY: the caller's promise.
        unsafe { self.far.resize(size) };
        let near_bytes = self.slots.restate(kept, &scattered, layout.has_near_index);
        self.budget.restate(Part::Index, near_bytes + self.far.size() * far::ENTRY_BYTES);
    }

    /// The number of parts that [`clear_index`](Self::clear_index) divides the work into.
    pub fn index_parts(&self) -> usize {
        self.near.parts(self.extent()) + self.far.parts()
    }

    pub fn clear_index(&self, part: usize) {
        match part.checked_sub(self.far.parts()) {
            Some(part) => self.near.clear(part, self.slots.paid(), self.extent()),
            None => self.far.clear(part),
        }
    }

    /// Runs `rebuild`, during which the index may grow past the budget.
    pub fn overdrawing<R>(&self, rebuild: impl FnOnce() -> R) -> R {
        self.far.set_may_overdraw(true);
        let _stop = crate::sys::Defer(|| self.far.set_may_overdraw(false));
        rebuild()
    }

    /// Enters used slots in the cleared indexes. It fails only if the system has no memory.
    pub fn reindex(
        &self,
        slots: impl Iterator<Item = u64>,
        anchor_of: impl Fn(Node) -> u64,
        custom: &dyn CustomNodes,
    ) -> Result<(), Shortage> {
        let (credit, hash_of) = (Default::default(), |index| self.hash_of(index, custom));
        let _return = crate::sys::Defer(|| self.far.return_credit(std::cell::Cell::take(&credit)));
        let enter_far =
            |(index, hash)| self.far.find_or_insert(&credit, hash, &mut Resident(index), &hash_of);
        let mut arriving = std::collections::VecDeque::with_capacity(IN_FLIGHT);
        for index in slots {
            let anchor = if self.custom.contains(index) { 0 } else { anchor_of(self.node(index)) };
            let hash = hash_of(index);
            if self.near.find_or_insert(anchor, hash, &mut Resident(index))?.is_none() {
                self.far.prefetch(hash);
                if arriving.len() == IN_FLIGHT {
                    arriving.pop_front().map(enter_far).transpose()?;
                }
                arriving.push_back((index, hash));
            }
        }
        arriving.into_iter().try_for_each(|entry| enter_far(entry).map(drop))
    }
}

/// A node that already has this slot.
struct Resident(u64);

impl Probe for Resident {
    fn matches(&self, index: u64) -> bool {
        index == self.0
    }

    fn stage(&mut self) -> Result<u64, Shortage> {
        Ok(self.0)
    }
}
