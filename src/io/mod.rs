//! Files, pictures and digests of diagrams.
//!
//! A family joins by implementing [`Stored`]; the bytes of its records are `sylvan_common::files`'s
//! business. Everything here is a loop, so the depth of a diagram does not matter.

mod bdd;
mod catalogue;
pub mod contents;
pub mod digest;
pub mod dot;
mod ldd;
pub mod tbdd;
pub mod text;
mod zdd;

use std::io::{self, Read, Write};

pub use catalogue::Catalogue;
use sylvan_common::files;
pub use sylvan_common::files::{Fault, FileError, Leaf, Record};

use crate::bdd::Bdd;
use crate::engine::{Context, Edge};
use crate::mtbdd::leaf;

/// How a leaf is shown, given whether the edge to it is complemented.
pub type LeafText = fn(Leaf, bool) -> String;

/// Makes the leaf of a record, reading whatever follows it: see [`built_in_leaf`].
pub type ReadLeaf<I> = fn(&Context, &mut I, Leaf) -> Result<Bdd, Fault>;

/// Writes whatever follows the record of a leaf.
pub type WriteLeaf<O> = fn(&mut O, Leaf) -> io::Result<()>;

/// The edges of a family that has files. A terminal's reference is its handle, and a reference
/// has the marks of its edge.
pub trait Stored: Edge {
    type Record: Record + Send;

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

/// Writes a list of all the nodes of `roots`, and then their references.
pub fn write_diagrams<E: Stored, O: Write>(
    cx: &Context,
    output: &mut O,
    roots: &[E],
    write_leaf: WriteLeaf<O>,
) -> io::Result<()> {
    let mut catalogue = Catalogue::default();
    let references: Vec<_> = roots.iter().map(|&root| catalogue.add(cx, root)).collect();
    catalogue.write_new(output, write_leaf)?;
    files::write_roots(output, &references)
}

/// Reads what [`write_diagrams`] wrote, which must be `expected` diagrams if that is given.
pub fn read_diagrams<E: Stored, I: Read>(
    cx: &Context,
    input: &mut I,
    expected: Option<usize>,
    read_leaf: ReadLeaf<I>,
) -> Result<Vec<E>, FileError> {
    let mut catalogue = Catalogue::default();
    catalogue.read(cx, input, read_leaf)?;
    let roots = files::read_roots(input, catalogue.records(), expected)?;
    Ok(roots.into_iter().filter_map(|root| cx.hold(catalogue.edge(root))).collect())
}

/// The [`ReadLeaf`] for integers, doubles and fractions.
pub fn built_in_leaf<I>(cx: &Context, input: &mut I, mut leaf: Leaf) -> Result<Bdd, Fault> {
    Leaf::built_in(input, &mut leaf)?;
    Ok(leaf::Leaf { kind: leaf.leaf_type, value: leaf.value }.intern(cx))
}

/// The leaf that `edge` leads to. All families have the same leaves.
fn leaf_in(edge: impl Edge) -> Leaf {
    let leaf::Leaf { kind, value } = leaf::Leaf::in_node(Bdd(edge.index()).node());
    Leaf { leaf_type: kind, value }
}
