//! Files in DDDMP, the format of CUDD.

use std::collections::BTreeMap;
use std::io::{BufReader, Read, Write};
use std::marker::PhantomData;

use super::limits::fallible;
use super::root::{Root, try_operation, try_query};
use super::{Bdd, Error, Forest, Mtbdd, Number};
use crate::bdd::Bdd as Edge;
use crate::io::dddmp::{self, File, Values};
use crate::io::polling::Polling;
use crate::reorder::{self, Family};

/// What [`Forest::write_dddmp`] takes. By default it writes text, with no names.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct DddmpOptions {
    is_binary: bool,
    variable_names: Vec<String>,
    root_names: Vec<String>,
}

impl DddmpOptions {
    /// Whether the nodes of BDDs are written in binary, which is several times smaller.
    pub fn binary(self, is_binary: bool) -> Self {
        Self { is_binary, ..self }
    }

    /// Different names for the variables from 0 on, at least up to the last that is used.
    pub fn variable_names(self, names: impl IntoIterator<Item: Into<String>>) -> Self {
        Self { variable_names: names.into_iter().map(Into::into).collect(), ..self }
    }

    /// A name for each diagram.
    pub fn root_names(self, names: impl IntoIterator<Item: Into<String>>) -> Self {
        Self { root_names: names.into_iter().map(Into::into).collect(), ..self }
    }
}

/// What a reader does about the order that a file was written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileOrder {
    /// Reorders the forest, so that the diagrams have their size in the file.
    Adopt,
    /// Builds them in the forest's order, where they may be much larger.
    Ignore,
}

/// The contents of a DDDMP file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Dddmp<D> {
    /// The diagrams.
    pub roots: Vec<D>,
    /// A name for each, or none.
    pub root_names: Vec<String>,
    /// The number of variables that the writer had. A count of solutions is usually over all of them.
    pub variable_count: u32,
    /// The names that the file has, by variable.
    pub variable_names: BTreeMap<u32, String>,
    /// The variables that the diagrams depend on, from the top of the file's order.
    pub order: Vec<u32>,
}

/// DDDMP files, which keep the order and names, and which CUDD and OxiDD read and write too.
///
/// Writing fails with [`Error::Io`], or [`Error::InvalidArgument`] for names that do not fit.
/// Reading fails with [`Error::Io`], [`Error::InvalidFile`], or as
/// [`set_order`](Self::set_order) does. Both also return the errors of [`attempt`](crate::attempt).
///
/// ```
/// use sylvan::{DddmpOptions, FileOrder, Forest};
///
/// let forest = Forest::shared();
/// let functions = [forest.variable(0) ^ forest.variable(1)];
/// let mut file = Vec::new();
/// forest.write_dddmp(&mut file, &functions, &DddmpOptions::default().variable_names(["a", "b"]))?;
/// let read = forest.read_dddmp(&file[..], FileOrder::Adopt)?;
/// assert_eq!((&read.roots[..], &read.variable_names[&1][..]), (&functions[..], "b"));
/// # Ok::<(), sylvan::Error>(())
/// ```
impl Forest {
    /// Writes BDDs.
    pub fn write_dddmp(
        &self,
        output: impl Write,
        functions: &[Bdd],
        options: &DddmpOptions,
    ) -> Result<(), Error> {
        write(output, functions.iter().map(Bdd::edge).collect(), options)
    }

    /// Writes MTBDDs, which CUDD calls ADDs. They are always text.
    pub fn write_dddmp_mtbdds<T: Number>(
        &self,
        output: impl Write,
        functions: &[Mtbdd<T>],
        options: &DddmpOptions,
    ) -> Result<(), Error> {
        write(output, functions.iter().map(Mtbdd::edge).collect(), options)
    }

    /// Reads BDDs, or ADDs that have only the values 0 and 1.
    pub fn read_dddmp(&self, input: impl Read, order: FileOrder) -> Result<Dddmp<Bdd>, Error> {
        read(input, order, Values::Boolean, Bdd)
    }

    /// Reads ADDs, or BDDs as functions to 0 and 1.
    pub fn read_dddmp_mtbdds<T: Number>(
        &self,
        input: impl Read,
        order: FileOrder,
    ) -> Result<Dddmp<Mtbdd<T>>, Error> {
        read(input, order, Values::Numbers(T::KIND), |root| Mtbdd(root, PhantomData))
    }
}

fn write(output: impl Write, roots: Vec<Edge>, options: &DddmpOptions) -> Result<(), Error> {
    let DddmpOptions { is_binary, variable_names, root_names } = options;
    let count = variable_names.len().try_into().unwrap_or(u32::MAX);
    let file = try_query(&roots[..], |cx| File::of(cx, &roots, count, variable_names, root_names))?
        .map_err(Error::InvalidArgument)?;
    Ok(fallible(|| file.write(Polling::new(output), *is_binary))??)
}

fn read<D>(
    input: impl Read,
    order: FileOrder,
    values: Values,
    wrap: impl Fn(Root<Edge>) -> D,
) -> Result<Dddmp<D>, Error> {
    let file = parse(input, values)?;
    let roots = try_operation((), |cx| {
        if order == FileOrder::Adopt {
            reorder::adopt(cx, Family::Bdd, &file.support).map_err(super::reorder::explain)?;
        }
        Ok::<Vec<_>, Error>(
            file.build(cx, values).into_iter().map(|root| Root::new(cx, root)).collect(),
        )
    })??;
    let File { root_names, variable_count, variable_names, support: order, .. } = file;
    let roots = roots.into_iter().map(wrap).collect();
    Ok(Dddmp { roots, root_names, variable_count, variable_names, order })
}

pub(super) fn parse(input: impl Read, values: Values) -> Result<File, Error> {
    let file =
        fallible(|| File::read(BufReader::new(Polling::new(input))))?.map_err(
            |error| match error {
                dddmp::Error::Io(error) => Error::Io(error),
                dddmp::Error::Invalid(cause) => Error::InvalidFile(cause),
            },
        )?;
    file.check(values).map_err(Error::InvalidFile)?;
    Ok(file)
}
