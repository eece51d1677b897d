//! A list of records on its way from a file into the forest. It is parsed outside the engine, so a
//! thread that waits for input holds up no other.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::Read;

use rustc_hash::{FxHashMap, FxHashSet};
use sylvan_common::files;

use super::{Fault, FileError, Leaf, Record, Stored, leaf_in};
use crate::bdd::Bdd;
use crate::engine::{Context, Pace};
use crate::mtbdd::leaf;
use crate::reorder::{self, Family};

/// The leaves that a reader accepts.
pub trait Leaves<I> {
    /// Checks the leaf of a record, and reads whatever follows it.
    fn read(&mut self, input: &mut I, leaf: &mut Leaf) -> Result<(), Fault>;

    /// The edge to a leaf that has been read.
    fn make(&self, cx: &Context, leaf: Leaf) -> Bdd {
        leaf::Leaf { kind: leaf.leaf_type, value: leaf.value }.intern(cx)
    }
}

/// Leaves of one built-in type, or of none.
pub struct OfType(pub Option<u32>);

impl<I> Leaves<I> for OfType {
    fn read(&mut self, _: &mut I, leaf: &mut Leaf) -> Result<(), Fault> {
        (self.0 == Some(leaf.leaf_type)).then_some(()).ok_or(Fault::LeafType)
    }
}

/// Cuts a vector back to a length, even if the call fails.
struct Restore<'a, T>(&'a mut Vec<T>, usize);

impl<T> Drop for Restore<'_, T> {
    fn drop(&mut self) {
        self.0.truncate(self.1);
    }
}

pub struct List<E: Stored> {
    /// How many records of earlier lists it goes on from.
    pub(super) earlier: usize,
    pub(super) records: Vec<E::Record>,
}

impl<E: Stored> List<E> {
    /// Reads a list that goes on from `earlier`, which is left as it was.
    pub fn read<I: Read>(
        input: &mut I,
        earlier: &mut Vec<E::Record>,
        leaves: &mut impl Leaves<I>,
    ) -> Result<Self, FileError> {
        let start = earlier.len();
        let Restore(earlier, _) = &mut Restore(earlier, start);
        let outcome = files::read_list(input, earlier, |input, leaf| leaves.read(input, leaf));
        let records = if start == 0 { std::mem::take(*earlier) } else { earlier.split_off(start) };
        outcome.map(|()| Self { earlier: start, records })
    }

    /// The references to the diagrams, which follow a first list.
    pub fn read_roots(
        &self,
        input: &mut impl Read,
        expected: Option<usize>,
    ) -> Result<Vec<u64>, FileError> {
        files::read_roots(input, &self.records, expected)
    }

    /// The edge to each record's node. `earlier` gives that of a reference to an earlier list.
    pub fn build<I>(
        &mut self,
        cx: &Context,
        leaves: &impl Leaves<I>,
        earlier: impl Fn(u64) -> E,
    ) -> Result<Vec<E>, FileError> {
        if let Some(family) = E::FAMILY
            && let Some(variables) = self.other_order(family)
        {
            reorder::adopt_if_free(cx, family, &variables);
        }
        let (mut edges, mut pace) = (Vec::with_capacity(self.records.len()), Pace::default());
        for (number, record) in (E::Record::FIRST + self.earlier as u64..).zip(&mut self.records) {
            let child = |reference| {
                follow(&edges, self.earlier, reference).unwrap_or_else(|| earlier(reference))
            };
            let edge = match record.leaf() {
                Some(leaf) => {
                    let edge = leaves.make(cx, *leaf);
                    *leaf = leaf_in(edge);
                    E::from_bits(edge.0)
                }
                None => {
                    E::build(cx, *record, child).map_err(|fault| FileError::Node(number, fault))?
                }
            };
            edges.push(edge);
            pace.tick();
        }
        Ok(edges)
    }

    /// The diagrams of `roots`, from a first list.
    pub fn build_roots<I>(
        &mut self,
        cx: &Context,
        leaves: &impl Leaves<I>,
        roots: &[u64],
    ) -> Result<Vec<E>, FileError> {
        let edges = self.build(cx, leaves, E::from_bits)?;
        Ok(roots.iter().filter_map(|&root| follow(&edges, 0, root)).collect())
    }

    /// The variables from the top, in an order that the records are in, unless the forest's is one.
    /// The file does not say more than its edges do, so the forest's order settles the rest.
    fn other_order(&self, family: Family) -> Option<Vec<u32>> {
        let level = |variable| family.order().level_of(variable);
        let branch_at = |reference| {
            E::branch(
                *self.records.get(E::Record::position(reference)?.checked_sub(self.earlier)?)?,
            )
        };
        let arcs = || {
            self.records.iter().filter_map(|&record| E::branch(record)).flat_map(|parent| {
                let children = [parent.low, parent.high].into_iter().filter_map(branch_at);
                children.map(move |child| (parent.variable, child.variable))
            })
        };
        if arcs().all(|(above, below)| level(above) < level(below)) {
            return None;
        }
        // Of each variable, how many are just above it, and which are just below.
        let mut graph = FxHashMap::<u32, (usize, Vec<u32>)>::default();
        for (above, below) in FxHashSet::from_iter(arcs()) {
            graph.entry(above).or_default().1.push(below);
            graph.entry(below).or_default().0 += 1;
        }
        let entry = |variable| Reverse((level(variable), variable));
        let tops = graph.iter().filter(|(_, (above, _))| *above == 0);
        let mut ready: BinaryHeap<_> = tops.map(|(&variable, _)| entry(variable)).collect();
        let mut order = Vec::new();
        while let Some(Reverse((_, variable))) = ready.pop() {
            order.push(variable);
            for below in graph.remove(&variable)?.1 {
                let above = &mut graph.get_mut(&below)?.0;
                *above -= 1;
                ready.extend((*above == 0).then(|| entry(below)));
            }
        }
        graph.is_empty().then_some(order)
    }
}

/// The edge of `reference`, given the `edges` from position `first` on.
#[inline]
pub(super) fn follow<E: Stored>(edges: &[E], first: usize, reference: u64) -> Option<E> {
    let Some(position) = E::Record::position(reference) else {
        return Some(E::from_bits(reference));
    };
    let edge = edges.get(position.checked_sub(first)?)?;
    Some(E::from_bits(edge.to_bits() ^ reference & E::Record::MARKS))
}
