//! Files, pictures and digests of diagrams.
//!
//! A family joins by implementing [`Stored`]; the bytes of its records are `sylvan_common::files`'s
//! business. Everything here is a loop, so the depth of a diagram does not matter.

mod bdd;
mod catalogue;
mod ldd;

use std::io::{self, Read, Write};

pub use catalogue::Catalogue;
use sylvan_common::files;
pub use sylvan_common::files::{Fault, FileError, Leaf, Record};

use crate::engine::{Context, Edge};

/// The edges of a family that has files. A terminal's reference is its handle, and a reference
/// has the marks of its edge.
pub trait Stored: Edge {
    type Record: Record + Send;

    /// The children of this unmarked edge, in the order that they are numbered in. A leaf has none.
    fn children(self) -> Option<[Self; 2]>;

    /// This node's record, given the references to its `children`.
    fn record(self, children: [u64; 2]) -> Self::Record;

    /// Makes the node of a record that has been checked. `edge` resolves its references.
    fn build(cx: &Context, record: Self::Record, edge: impl Fn(u64) -> Self)
    -> Result<Self, Fault>;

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
    finish_leaf: impl FnMut(&mut O, Leaf) -> io::Result<()>,
) -> io::Result<()> {
    let mut catalogue = Catalogue::default();
    let references: Vec<_> = roots.iter().map(|&root| catalogue.add(cx, root)).collect();
    catalogue.write_new(output, finish_leaf)?;
    files::write_roots(output, &references)
}

/// Reads what [`write_diagrams`] wrote, which must be `expected` diagrams if that is given.
pub fn read_diagrams<E: Stored, I: Read>(
    cx: &Context,
    input: &mut I,
    expected: Option<usize>,
    finish_leaf: impl FnMut(&mut I, &mut Leaf) -> Result<(), Fault>,
) -> Result<Vec<E>, FileError> {
    let mut catalogue = Catalogue::default();
    catalogue.read(cx, input, finish_leaf)?;
    let roots = files::read_roots(input, catalogue.records(), expected)?;
    Ok(roots.into_iter().filter_map(|root| cx.hold(catalogue.edge(root))).collect())
}
