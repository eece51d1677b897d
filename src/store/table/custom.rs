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

    /// The bytes that a result of `create` holds outside the table.
    fn size(&self, _node: Node) -> usize {
        0
    }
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
        let index = self.table.stage(self.cursor, || self.custom.create(self.node))?;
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
        let hash_of = |index| self.hash_of(index, custom);
        let found = self.far.find_or_insert(
            &cursor.far_credit,
            hash(custom, node),
            &mut candidate,
            &hash_of,
        );
        if let Some(index) = candidate.staged
            && !found.is_ok_and(|found| found.is_new)
        {
            self.destroy(index, custom);
        }
        self.settle(cursor, found, candidate.staged.is_some())
    }

    /// Destroys the custom nodes in `range` whose slots are no longer marked, and returns the bytes
    /// that the others hold.
    pub fn destroy_unmarked(&self, range: Range<usize>, custom: &dyn CustomNodes) -> usize {
        let mut kept = 0;
        for index in self.custom.ones(range) {
            match self.is_used(index) {
                true => kept += custom.size(self.node(index)),
                false => self.destroy(index, custom),
            }
        }
        kept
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
