//! The contents of DDDMP files.

use pyo3::prelude::*;
use sylvan::DddmpFile;

use crate::bdd::Bdd;
use crate::call::{forest, try_run_long};
use crate::variables::{Variable, Variables};

/// The root names and the diagrams. `place` gets the file's variables, and returns the ones to use.
#[pyfunction]
pub fn _read_dddmp(contents: &[u8], place: &Bound<'_, PyAny>) -> PyResult<(Vec<String>, Vec<Bdd>)> {
    let (py, read) = (place.py(), || DddmpFile::read(contents));
    let file = try_run_long(py, read)?;
    let Variables(variables) = place.call1((file.variables(),))?.extract()?;
    let (names, mut file) = (file.root_names().to_vec(), Some(file));
    let roots =
        try_run_long(py, || file.take().map_or_else(read, Ok)?.build(forest(), &variables))?;
    Ok((names, roots.into_iter().map(Bdd).collect()))
}

#[pyfunction]
pub fn _write_dddmp(
    py: Python<'_>,
    roots: Vec<Py<Bdd>>,
    root_names: Vec<String>,
    variables: Vec<(Variable, String)>,
) -> PyResult<Vec<u8>> {
    let roots = Vec::from_iter(roots.iter().map(|root| root.get().0.clone()));
    let variables =
        Vec::from_iter(variables.iter().map(|(variable, name)| (variable.0, &name[..])));
    try_run_long(py, || {
        let mut contents = Vec::new();
        forest()
            .write_named_dddmp(&mut contents, &roots, &root_names, &variables)
            .map(|()| contents)
    })
}
