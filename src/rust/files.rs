//! Reading and writing diagrams.
//!
//! A file passes through memory, so that a reader or writer that blocks or panics does so outside
//! the engine.

use std::io::{Read, Write};
use std::marker::PhantomData;

use super::root::{Root, operation, query};
use super::{Bdd, Error, Forest, Ldd, Mtbdd, Number, Zdd};
use crate::engine::Context;
use crate::io::{self, Fault, ReadLeaf, Stored, contents};

/// Files. Each holds a list of diagrams of one kind, in the binary format of the C API, and does
/// not depend on the variable order of whoever reads it.
///
/// Writing fails with [`Error::Io`]. Reading takes all of its input, and fails with [`Error::Io`]
/// or [`Error::InvalidFile`].
///
/// ```
/// let forest = sylvan::Forest::shared();
/// let functions = [forest.variable(0) & forest.variable(1), forest.constant(true)];
/// let mut file = Vec::new();
/// forest.write_bdds(&mut file, &functions)?;
/// assert_eq!(forest.read_bdds(&file[..])?, functions);
/// # Ok::<(), sylvan::Error>(())
/// ```
impl Forest {
    /// Writes BDDs, and their shared nodes once.
    pub fn write_bdds(&self, output: impl Write, functions: &[Bdd]) -> Result<(), Error> {
        write(output, functions.iter().map(Bdd::edge))
    }

    /// Reads BDDs.
    pub fn read_bdds(&self, input: impl Read) -> Result<Vec<Bdd>, Error> {
        read(&bytes_of(input)?, no_leaf, |_, root| Ok(Bdd(root)))
    }

    /// Writes MTBDDs.
    pub fn write_mtbdds<T: Number>(
        &self,
        output: impl Write,
        functions: &[Mtbdd<T>],
    ) -> Result<(), Error> {
        write(output, functions.iter().map(Mtbdd::edge))
    }

    /// Reads MTBDDs, which must have a `T` at every point.
    pub fn read_mtbdds<T: Number>(&self, input: impl Read) -> Result<Vec<Mtbdd<T>>, Error> {
        let leaf: ReadLeaf<&[u8]> = |cx, input, leaf| match leaf.leaf_type == T::KIND {
            true => io::built_in_leaf(cx, input, leaf),
            false => Err(Fault::LeafType),
        };
        read(&bytes_of(input)?, leaf, |cx, root| match contents::is_total(cx, root.edge()) {
            true => Ok(Mtbdd(root, PhantomData)),
            false => Err("a function has a value that is no number".into()),
        })
    }

    /// Writes LDDs.
    pub fn write_ldds(&self, output: impl Write, sets: &[Ldd]) -> Result<(), Error> {
        write(output, sets.iter().map(Ldd::edge))
    }

    /// Reads LDDs, which must have this width.
    pub fn read_ldds(&self, input: impl Read, width: usize) -> Result<Vec<Ldd>, Error> {
        read(&bytes_of(input)?, no_leaf, |cx, root| {
            match contents::has_width(cx, root.edge(), width) {
                true => Ok(Ldd { root, width }),
                false => Err(format!("a set has a vector that is not {width} values")),
            }
        })
    }

    /// Writes ZDDs.
    pub fn write_zdds(&self, output: impl Write, families: &[Zdd]) -> Result<(), Error> {
        write(output, families.iter().map(Zdd::edge))
    }

    /// Reads ZDDs.
    pub fn read_zdds(&self, input: impl Read) -> Result<Vec<Zdd>, Error> {
        read(&bytes_of(input)?, no_leaf, |_, root| Ok(Zdd(root)))
    }
}

fn write<E: Stored>(mut output: impl Write, roots: impl Iterator<Item = E>) -> Result<(), Error> {
    let (roots, mut bytes) = (Vec::from_iter(roots), Vec::new());
    query(&roots[..], |cx| io::write_diagrams(cx, &mut bytes, &roots, |_, _| Ok(())))?;
    output.write_all(&bytes)?;
    Ok(output.flush()?)
}

fn bytes_of(mut input: impl Read) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    input.read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn no_leaf(_: &Context, _: &mut &[u8], _: io::Leaf) -> Result<crate::bdd::Bdd, Fault> {
    Err(Fault::LeafType)
}

fn read<'a, E: Stored, D: Send>(
    mut bytes: &'a [u8],
    leaf: ReadLeaf<&'a [u8]>,
    accept: impl Fn(&Context, Root<E>) -> Result<D, String>,
) -> Result<Vec<D>, Error> {
    operation((), |cx| {
        let roots = io::read_diagrams(cx, &mut bytes, None, leaf).map_err(|e| e.to_string())?;
        if !bytes.is_empty() {
            return Err(format!("{} bytes follow the diagrams", bytes.len()));
        }
        roots.into_iter().map(|root| accept(cx, Root::new(cx, root))).collect()
    })
    .map_err(Error::InvalidFile)
}
