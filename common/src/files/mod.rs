//! The binary formats, as `docs/file-formats.md` describes them: parsing, checking and encoding.
//!
//! A file holds lists of records. Nodes are numbered in the order of their records, and refer only
//! to earlier ones. Nothing here reads a byte past what it parses, or allocates ahead of the data.

mod bdd;
mod error;
mod ldd;
mod zdd;

use std::io::{self, Read, Write};

pub use bdd::{BddRecord, Branch, Leaf, check_increasing};
pub use error::{Fault, FileError};
pub use ldd::LddRecord;
pub use zdd::ZddRecord;

/// A node as one family's files hold it. Its edges are *references*: a number, and any marks.
pub trait Record: Copy {
    /// The number of the first node. Smaller numbers stand for terminals.
    const FIRST: u64;
    /// The bits of a reference that are not its number.
    const MARKS: u64;

    /// The record in these two words, if it is valid after the `earlier` ones.
    fn decode(words: [u64; 2], earlier: &[Self]) -> Result<Self, Fault>;

    fn encode(self) -> [u64; 2];

    /// The leaf, if this is one. Bytes of its type's own may follow it in a file.
    fn leaf(&mut self) -> Option<&mut Leaf> {
        None
    }

    /// Where in a list the node of `reference` is, unless it is a terminal.
    #[inline]
    fn position(reference: u64) -> Option<usize> {
        (reference & !Self::MARKS).checked_sub(Self::FIRST).map(|position| position as usize)
    }

    /// The record that `reference` leads to, unless it is a terminal.
    #[inline]
    fn follow(reference: u64, records: &[Self]) -> Result<Option<&Self>, Fault> {
        Self::position(reference).map(|at| records.get(at).ok_or(Fault::UnknownNode)).transpose()
    }
}

/// Reads one list, and adds it to `records`. After an error, some of it may have been added.
///
/// `finish_leaf` checks a leaf's type, and reads what follows the leaf: see [`Leaf::built_in`].
pub fn read_list<R: Record, I: Read>(
    input: &mut I,
    records: &mut Vec<R>,
    mut finish_leaf: impl FnMut(&mut I, &mut Leaf) -> Result<(), Fault>,
) -> Result<(), FileError> {
    for _ in 0..u64::from_le_bytes(read_bytes(input)?) {
        let bits = u128::from_le_bytes(read_bytes(input)?);
        let at_fault = |fault| FileError::Node(R::FIRST + records.len() as u64, fault);
        let mut record =
            R::decode([bits as u64, (bits >> 64) as u64], records).map_err(at_fault)?;
        if let Some(leaf) = record.leaf() {
            finish_leaf(input, leaf).map_err(at_fault)?;
        }
        records.push(record);
    }
    Ok(())
}

/// Writes one list. `finish_leaf` writes what follows a leaf.
pub fn write_list<R: Record, O: Write>(
    output: &mut O,
    records: &[R],
    mut finish_leaf: impl FnMut(&mut O, Leaf) -> io::Result<()>,
) -> io::Result<()> {
    output.write_all(&(records.len() as u64).to_le_bytes())?;
    for mut record in records.iter().copied() {
        output.write_all(record.encode().map(u64::to_le_bytes).as_flattened())?;
        if let Some(leaf) = record.leaf() {
            finish_leaf(output, *leaf)?;
        }
    }
    Ok(())
}

/// Reads the references to a file's diagrams, of which there must be `expected` if that is given.
pub fn read_roots<R: Record>(
    input: &mut impl Read,
    records: &[R],
    expected: Option<usize>,
) -> Result<Vec<u64>, FileError> {
    let found = u32::from_le_bytes(read_bytes(input)?) as usize;
    if let Some(expected) = expected.filter(|&expected| expected != found) {
        return Err(FileError::RootCount { expected, found });
    }
    let mut roots = Vec::new();
    for _ in 0..found {
        let root = u64::from_le_bytes(read_bytes(input)?);
        R::follow(root, records).map_err(|_| FileError::UnknownRoot(root))?;
        roots.push(root);
    }
    Ok(roots)
}

pub fn write_roots(output: &mut impl Write, roots: &[u64]) -> io::Result<()> {
    let count = i32::try_from(roots.len()).map_err(io::Error::other)?;
    output.write_all(&count.to_le_bytes())?;
    roots.iter().try_for_each(|root| output.write_all(&root.to_le_bytes()))
}

/// The next `N` bytes.
#[inline]
pub fn read_bytes<const N: usize>(input: &mut impl Read) -> Result<[u8; N], FileError> {
    let mut bytes = [0; N];
    input.read_exact(&mut bytes)?;
    Ok(bytes)
}
