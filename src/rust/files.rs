//! Reading and writing diagrams.
//!
//! A reader or writer that blocks or panics does so outside the engine.

use std::io::{BufReader, BufWriter, Read, Write};
use std::marker::PhantomData;

use super::limits::fallible;
use super::root::{Root, try_operation, try_query};
use super::{Bdd, Error, Forest, Ldd, Mtbdd, Number, Zdd};
use crate::engine::Context;
use crate::io::polling::Polling;
use crate::io::{FileError, List, Numbered, OfType, Stored, contents};

/// Files. Each holds a list of diagrams of one kind, in the binary format of the C API, and does
/// not depend on the variable order of whoever reads it.
///
/// Writing fails with [`Error::Io`]. Reading takes all of its input, and fails with [`Error::Io`]
/// or [`Error::InvalidFile`]. Both also return the errors of [`attempt`](crate::attempt).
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
        read(input, OfType(None), |_, root| Ok(Bdd(root)))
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
        read(input, OfType(Some(T::KIND)), |cx, root| match contents::is_total(cx, root.edge()) {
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
        read(input, OfType(None), |cx, root| match contents::has_width(cx, root.edge(), width) {
            true => Ok(Ldd { root, width }),
            false => Err(format!("a set has a vector that is not {width} values")),
        })
    }

    /// Writes ZDDs.
    pub fn write_zdds(&self, output: impl Write, families: &[Zdd]) -> Result<(), Error> {
        write(output, families.iter().map(Zdd::edge))
    }

    /// Reads ZDDs.
    pub fn read_zdds(&self, input: impl Read) -> Result<Vec<Zdd>, Error> {
        read(input, OfType(None), |_, root| Ok(Zdd(root)))
    }
}

fn write<E: Stored>(output: impl Write, roots: impl Iterator<Item = E>) -> Result<(), Error> {
    let (roots, mut output) = (Vec::from_iter(roots), BufWriter::new(Polling::new(output)));
    let numbered = try_query(&roots[..], |cx| Numbered::new(cx, &roots))?;
    Ok(fallible(|| numbered.write(&mut output, |_, _| Ok(())).and_then(|()| output.flush()))??)
}

pub(super) fn read<E: Stored, D: Send>(
    input: impl Read,
    mut leaves: OfType,
    accept: impl Fn(&Context, Root<E>) -> Result<D, String>,
) -> Result<Vec<D>, Error> {
    let invalid = |error| match error {
        FileError::Io(error) => Error::Io(error),
        fault => Error::InvalidFile(fault.to_string()),
    };
    let mut input = BufReader::new(Polling::new(input));
    let (mut list, roots) = fallible(|| {
        let list = List::read(&mut input, &mut Vec::new(), &mut leaves).map_err(invalid)?;
        let roots = list.read_roots(&mut input, None).map_err(invalid)?;
        match std::io::copy(&mut input, &mut std::io::sink())? {
            0 => Ok((list, roots)),
            rest => Err(Error::InvalidFile(format!("{rest} bytes follow the diagrams"))),
        }
    })??;
    try_operation((), |cx| {
        let roots = list.build_roots::<&[u8]>(cx, &leaves, &roots).map_err(invalid)?;
        roots
            .into_iter()
            .map(|root| accept(cx, Root::new(cx, root)).map_err(Error::InvalidFile))
            .collect()
    })?
}
