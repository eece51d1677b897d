//! Files, pictures and digests of diagrams.
//!
//! A family joins by implementing [`Stored`]; the bytes of its records are `sylvan_common::files`'s
//! business. Everything here is a loop, so the depth of a diagram does not matter.

mod bdd;
mod catalogue;
pub mod contents;
pub mod dddmp;
pub mod digest;
pub mod dot;
mod ldd;
mod list;
pub mod polling;
pub mod tbdd;
pub mod text;
mod zdd;

use std::io::{self, Write};

pub use catalogue::Catalogue;
pub use list::{Leaves, List, OfType};
use sylvan_common::files::{self, Branch};
pub use sylvan_common::files::{Fault, FileError, Leaf, Record};

use crate::bdd::Bdd;
use crate::engine::{Context, Edge};
use crate::mtbdd::leaf;
use crate::reorder::Family;

/// How a leaf is shown, given whether the edge to it is complemented.
pub type LeafText = fn(Leaf, bool) -> String;

/// Writes whatever follows the record of a leaf.
pub type WriteLeaf<O> = fn(&mut O, Leaf) -> io::Result<()>;

/// The edges of a family that has files. A terminal's reference is its handle, and a reference
/// has the marks of its edge.
pub trait Stored: Edge {
    type Record: Record + Send;

    /// The order that the family follows, if that can change.
    const FAMILY: Option<Family> = None;

    /// The inner node that `record` is, in such a family.
    fn branch(_record: Self::Record) -> Option<Branch> {
        None
    }

    /// The children of this edge, in the order that they are numbered in. A leaf has none.
    fn children(self) -> Option<[Self; 2]>;

    /// This node's record, given the references to its `children`.
    fn record(self, children: [u64; 2]) -> Self::Record;

    /// Makes the node of a record that has been checked and is no leaf. `edge` resolves references.
    fn build(cx: &Context, record: Self::Record, edge: impl Fn(u64) -> Self)
    -> Result<Self, Fault>;

    /// How the text format shows a reference to a diagram.
    fn reference_text(reference: u64) -> String {
        let (sign, number) = text::signed::<Self::Record>(reference);
        format!("{sign}{number}")
    }

    /// Splits the edge into an unmarked one and its marks.
    #[inline]
    fn unmarked(self) -> (Self, u64) {
        let marks = self.to_bits() & Self::Record::MARKS;
        (Self::from_bits(self.to_bits() ^ marks), marks)
    }

    #[inline]
    fn is_terminal(self) -> bool {
        Self::Record::position(self.to_bits()).is_none()
    }
}

/// Diagrams with their nodes numbered, which can be written outside the engine.
pub struct Numbered<E: Stored> {
    nodes: Catalogue<E>,
    roots: Vec<u64>,
}

impl<E: Stored> Numbered<E> {
    pub fn new(cx: &Context, roots: &[E]) -> Self {
        let mut nodes = Catalogue::default();
        Self { roots: roots.iter().map(|&root| nodes.add(cx, root)).collect(), nodes }
    }

    /// Writes a list of all the nodes, and then the references to the diagrams.
    pub fn write<O: Write>(&self, output: &mut O, write_leaf: WriteLeaf<O>) -> io::Result<()> {
        files::write_list(output, self.nodes.records(), write_leaf)?;
        files::write_roots(output, &self.roots)
    }
}

/// The leaf that `edge` leads to. All families have the same leaves.
fn leaf_in(edge: impl Edge) -> Leaf {
    let leaf::Leaf { kind, value } = leaf::Leaf::in_node(Bdd(edge.index()).node());
    Leaf { leaf_type: kind, value }
}
