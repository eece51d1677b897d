//! Nodes and the numbers that they have in a file, for writing and for reading.

use std::io::{self, Read, Write};

use rustc_hash::FxHashMap;
use sylvan_common::files;

use super::list::follow;
use super::{FileError, Leaves, List, Record, Stored, WriteLeaf};
use crate::engine::roots::RootList;
use crate::engine::{Context, Pace};

/// Numbered nodes, which it keeps alive.
pub struct Catalogue<E: Stored> {
    /// Taken when a node is numbered, so they stay true if the variables are reordered.
    records: Vec<E::Record>,
    edges: Vec<E>,
    alive: RootList<E>,
    /// Covers the first `indexed` edges. Reading has no use for it, so it is filled on demand.
    references: FxHashMap<E, u64>,
    indexed: usize,
    /// How many of the records have been read from a file or written to one.
    filed: usize,
}

enum Step<E> {
    Reach(E),
    /// Its children's references are the last two results.
    Number(E),
}

impl<E: Stored> Default for Catalogue<E> {
    fn default() -> Self {
        let (records, edges, alive, references) = Default::default();
        Self { records, edges, alive, references, indexed: 0, filed: 0 }
    }
}

impl<E: Stored> Catalogue<E> {
    pub fn records(&self) -> &[E::Record] {
        &self.records
    }

    /// The edge that `reference` stands for.
    #[inline]
    pub fn edge(&self, reference: u64) -> Option<E> {
        follow(&self.edges, 0, reference)
    }

    /// The reference that stands for `edge`.
    pub fn reference(&mut self, edge: E) -> Option<u64> {
        if edge.is_terminal() {
            return Some(edge.to_bits());
        }
        while let Some(unindexed) = self.edges.get(self.indexed) {
            let (node, marks) = unindexed.unmarked();
            self.references.entry(node).or_insert((E::Record::FIRST + self.indexed as u64) | marks);
            self.indexed += 1;
        }
        let (node, marks) = edge.unmarked();
        self.references.get(&node).map(|reference| reference ^ marks)
    }

    /// Numbers the nodes of `root` that are new, children first, and returns its reference.
    pub fn add(&mut self, cx: &Context, root: E) -> u64 {
        let (mut steps, mut results) = (vec![Step::Reach(root)], Vec::new());
        let mut pace = Pace::default();
        while let Some(step) = steps.pop() {
            pace.tick();
            match step {
                Step::Reach(edge) => match self.reference(edge) {
                    Some(reference) => results.push(reference),
                    None => match edge.unmarked().0.children() {
                        Some([first, second]) => {
                            steps.extend([
                                Step::Number(edge),
                                Step::Reach(second),
                                Step::Reach(first),
                            ]);
                        }
                        None => results.push(self.number(cx, edge, [0; 2])),
                    },
                },
                Step::Number(edge) => {
                    let start = results.len() - 2;
                    results[start] = self.number(cx, edge, [results[start], results[start + 1]]);
                    results.pop();
                }
            }
        }
        results[0]
    }

    fn number(&mut self, cx: &Context, edge: E, children: [u64; 2]) -> u64 {
        let (node, marks) = edge.unmarked();
        self.records.push(node.record(children));
        self.keep(cx, node) | marks
    }

    /// Gives `edge` the next number.
    #[inline]
    fn keep(&mut self, cx: &Context, edge: E) -> u64 {
        self.alive.push(cx, edge);
        self.edges.push(edge);
        E::Record::FIRST + self.edges.len() as u64 - 1
    }

    /// Writes a list of the nodes that no file has yet.
    pub fn write_new<O: Write>(
        &mut self,
        output: &mut O,
        write_leaf: WriteLeaf<O>,
    ) -> io::Result<()> {
        files::write_list(output, &self.records[self.filed..], write_leaf)?;
        self.filed = self.records.len();
        Ok(())
    }

    /// Reads a list, which goes on from the last one read or written. So nodes that have been
    /// added and not written lose their numbers.
    pub fn read<I: Read>(
        &mut self,
        input: &mut I,
        leaves: &mut impl Leaves<I>,
    ) -> Result<List<E>, FileError> {
        self.forget_unfiled();
        List::read(input, &mut self.records, leaves)
    }

    /// Adds a list that has been read and built, unless another has come in between.
    pub fn append(&mut self, cx: &Context, list: &List<E>, edges: &[E]) -> Option<()> {
        self.forget_unfiled();
        (self.filed == list.earlier).then(|| {
            self.records.extend(&list.records);
            edges.iter().for_each(|&edge| _ = self.keep(cx, edge));
            self.filed = self.records.len();
        })
    }

    fn forget_unfiled(&mut self) {
        self.records.truncate(self.filed);
        self.edges.truncate(self.filed);
        if self.indexed > self.filed {
            (self.references, self.indexed) = Default::default();
        }
    }
}
