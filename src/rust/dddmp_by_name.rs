//! DDDMP files whose variables are matched by name, and not by number.

use std::io::{Read, Write};

use super::dddmp::parse;
use super::limits::fallible;
use super::root::{Root, try_operation, try_query};
use super::variables::checked;
use super::{Bdd, Error, Forest};
use crate::io::dddmp::{File, Values};
use crate::io::polling::Polling;

/// A DDDMP file of BDDs that has been read, and whose variables are yet to be chosen.
///
/// ```
/// use sylvan::{DddmpFile, Forest};
///
/// let forest = Forest::shared();
/// let (function, mut bytes) = (forest.variable(50) & !forest.variable(60), Vec::new());
/// forest.write_named_dddmp(&mut bytes, &[function], &[], &[(50, "a"), (60, "b")])?;
///
/// let file = DddmpFile::read(&bytes[..])?;
/// assert_eq!(file.variables(), ["a", "b"]);
/// assert_eq!(file.build(forest, &[0, 1])?, [forest.variable(0) & !forest.variable(1)]);
/// # Ok::<(), sylvan::Error>(())
/// ```
pub struct DddmpFile(File);

impl DddmpFile {
    /// Reads BDDs, or ADDs that have only the values 0 and 1.
    ///
    /// # Errors
    /// [`Error::Io`] or [`Error::InvalidFile`].
    pub fn read(input: impl Read) -> Result<Self, Error> {
        parse(input, Values::Boolean).map(Self)
    }

    /// The variables that the diagrams depend on, from the top of the file's order, and then any
    /// others that it names. Variable 7 is `x7` if it has no name.
    pub fn variables(&self) -> Vec<String> {
        let mut names = self.0.variable_names.clone();
        let name = |number| names.remove(number).unwrap_or_else(|| format!("x{number}"));
        let mut variables = Vec::from_iter(self.0.support.iter().map(name));
        variables.extend(names.into_values());
        variables
    }

    /// A name for each diagram, or none.
    pub fn root_names(&self) -> &[String] {
        &self.0.root_names
    }

    /// The diagrams, with one of `variables` for each of [`variables`](Self::variables). They have
    /// their size in the file if those are in that order, which [`Forest::arrange`] sees to.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] if there are too few, and those of [`attempt`](crate::attempt).
    pub fn build(mut self, _forest: &Forest, variables: &[u32]) -> Result<Vec<Bdd>, Error> {
        let needed = self.0.support.len();
        let too_few = || Error::InvalidArgument(format!("the file needs {needed} variables"));
        self.0.support = variables.get(..needed).ok_or_else(too_few)?.to_vec();
        try_operation((), |cx| {
            let roots = self.0.build(cx, Values::Boolean);
            roots.into_iter().map(|root| Bdd(Root::new(cx, root))).collect()
        })
    }
}

impl std::fmt::Debug for DddmpFile {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_struct("DddmpFile").finish_non_exhaustive()
    }
}

impl Forest {
    /// Writes BDDs as a DDDMP file in text that has just these variables, numbered from 0 and with
    /// these names. `root_names` has a name for each function, or none.
    ///
    /// # Errors
    /// [`Error::Io`], or [`Error::InvalidArgument`] for names that do not fit or are missing.
    pub fn write_named_dddmp(
        &self,
        output: impl Write,
        functions: &[Bdd],
        root_names: &[String],
        variables: &[(u32, &str)],
    ) -> Result<(), Error> {
        variables.iter().for_each(|&(variable, _)| _ = checked(variable));
        let roots = Vec::from_iter(functions.iter().map(Bdd::edge));
        let file = try_query(&roots[..], |cx| {
            let mut file = File::of(cx, &roots, 0, &[], root_names)?;
            file.renumber(variables).map(|()| file)
        })?;
        let file = file.map_err(Error::InvalidArgument)?;
        Ok(fallible(|| file.write(Polling::new(output), false))??)
    }
}
