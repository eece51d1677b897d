//! Nodes whose identity is not their bytes, such as a pointer to a big number.

use std::ops::Range;

use super::{Cursor, Interned, Node, Probe, Shortage, Table};
use crate::sys::mix;

/// The owner's view of custom nodes.
pub trait CustomNodes: Sync {
    fn hash(&self, node: Node) -> u64;

    fn equals(&self, a: Node, b: Node) -> bool;

    /// Makes the table's own copy of a node that is about to be added.
    fn create(&self, node: Node) -> Node;

    /// Called exactly once for each result of `create`.
    fn destroy(&self, node: Node);
}

/// A client's hash may be weak in the top bits, which the far index relies on.
pub fn hash(custom: &dyn CustomNodes, node: Node) -> u64 {
    mix(custom.hash(node), 0)
}

struct CustomCandidate<'a> {
    table: &'a Table,
    cursor: &'a Cursor,
    custom: &'a dyn CustomNodes,
    node: Node,
    staged: Option<u64>,
}

impl Probe for CustomCandidate<'_> {
    fn matches(&self, index: u64) -> bool {
        self.table.custom.contains(index) && self.custom.equals(self.node, self.table.node(index))
    }

    fn stage(&mut self) -> Result<u64, Shortage> {
        if let Some(index) = self.staged {
            return Ok(index);
        }
        let index = self.table.slots.peek(self.cursor).ok_or(Shortage::Slots)?;
        self.table.overwrite(index, self.custom.create(self.node));
        self.table.custom.insert(index);
        Ok(*self.staged.insert(index))
    }
}

impl Table {
    /// Like [`intern`](Self::intern), with the hash and equality of `custom`.
    pub fn intern_custom(
        &self,
        cursor: &Cursor,
        node: Node,
        custom: &dyn CustomNodes,
    ) -> Result<Interned, Shortage> {
        let mut candidate = CustomCandidate { table: self, cursor, custom, node, staged: None };
        let found = self.far.find_or_insert(&cursor.far_credit, hash(custom, node), &mut candidate);
        if let Some(index) = candidate.staged
            && !found.is_ok_and(|found| found.is_new)
        {
            self.destroy(index, custom);
        }
        found.map(|found| self.settle(cursor, found))
    }

    /// Destroys the custom nodes in `range` whose slots are no longer marked.
    pub fn destroy_unmarked(&self, range: Range<usize>, custom: &dyn CustomNodes) {
        for index in self.custom.ones(range).filter(|&index| !self.is_used(index)) {
            self.destroy(index, custom);
        }
    }

    /// Destroys every custom node, before the table is dropped.
    pub fn destroy_all(&self, custom: &dyn CustomNodes) {
        self.custom.ones(0..self.extent()).for_each(|index| self.destroy(index, custom));
    }

    fn destroy(&self, index: u64, custom: &dyn CustomNodes) {
        self.custom.remove(index);
        custom.destroy(self.node(index));
    }
}
