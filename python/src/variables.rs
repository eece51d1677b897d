//! Variables, which Python calls by name or by number.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyInt, PyMapping, PyString};
use sylvan::VariableSet;

use crate::call::{exception, forest, run};

const VARIABLES: u32 = 1 << 24;

/// An even number past every variable that has been used.
static UNUSED: AtomicU32 = AtomicU32::new(0);

/// Keeps new names off this variable and those before it.
pub fn reserve(variable: u32) {
    UNUSED.fetch_max((variable | 1) + 1, Relaxed);
}

pub fn unused() -> u32 {
    UNUSED.load(Relaxed)
}

/// An even variable that has not been used, nor has the next.
#[pyfunction]
pub fn _new_variable(py: Python<'_>) -> PyResult<u32> {
    run(py, forest)?;
    (UNUSED.fetch_update(Relaxed, Relaxed, |next| (next < VARIABLES).then_some(next + 2)))
        .map_err(|_| PyValueError::new_err(format!("all {} variables are used", VARIABLES / 2)))
}

/// The variable with this name. A new one comes with its next value, whose name has a prime.
pub fn named(py: Python<'_>, name: &str) -> PyResult<u32> {
    let forest = run(py, forest)?;
    if let Some(known) = forest.variable_named(name) {
        return Ok(known);
    }
    let is_next = (name.len() - name.trim_end_matches('\'').len()) % 2;
    let (present, variable) = (&name[..name.len() - is_next], _new_variable(py)?);
    forest.set_name(variable, present).map_err(exception)?;
    forest.set_name(variable + 1, &format!("{present}'")).map_err(exception)?;
    Ok(variable + is_next as u32)
}

/// A name or a number, of which a name may be new.
pub fn declared(variable: &Bound<'_, PyAny>) -> PyResult<u32> {
    if let Ok(name) = variable.cast::<PyString>() {
        return named(variable.py(), name.to_str()?);
    }
    let number = variable.extract::<u32>().ok().filter(|&number| number < VARIABLES);
    match number {
        Some(number) => {
            reserve(number);
            Ok(number)
        }
        None if variable.is_instance_of::<PyInt>() => Err(PyValueError::new_err(format!(
            "variable {variable} is out of range; use ones from 0 to {}",
            VARIABLES - 1
        ))),
        None => Err(PyTypeError::new_err(format!(
            "a variable is a name or a number, not a {}",
            variable.get_type().name()?
        ))),
    }
}

/// A number, or a name that has been declared.
pub struct Variable(pub u32);

impl FromPyObject<'_, '_> for Variable {
    type Error = PyErr;

    fn extract(variable: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let Ok(name) = variable.cast::<PyString>() else { return declared(&variable).map(Self) };
        let name = name.to_str()?;
        let unknown =
            || PyValueError::new_err(format!("there is no variable {name:?}; declare it"));
        run(variable.py(), forest)?.variable_named(name).map(Self).ok_or_else(unknown)
    }
}

/// The items of any iterable.
pub fn each<'py, T>(
    items: &Bound<'py, PyAny>,
    mut convert: impl FnMut(&Bound<'py, PyAny>) -> PyResult<T>,
) -> PyResult<Vec<T>> {
    items.try_iter()?.map(|item| convert(&item?)).collect()
}

/// Like [`each`], but a name or a number stands for itself alone.
pub fn one_or_each(
    variables: &Bound<'_, PyAny>,
    convert: impl Fn(&Bound<'_, PyAny>) -> PyResult<u32>,
) -> PyResult<Vec<u32>> {
    match variables.is_instance_of::<PyString>() || variables.is_instance_of::<PyInt>() {
        true => Ok(vec![convert(variables)?]),
        false => each(variables, convert),
    }
}

/// One variable, or an iterable of them.
pub struct Variables(pub Vec<u32>);

impl FromPyObject<'_, '_> for Variables {
    type Error = PyErr;

    fn extract(variables: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        one_or_each(&variables, |variable| Ok(variable.extract::<Variable>()?.0)).map(Self)
    }
}

impl Variables {
    pub fn set(&self) -> VariableSet {
        forest().variable_set(self.0.iter().copied())
    }
}

/// The items of a mapping whose keys are variables.
pub fn by_variable<'py, T>(
    mapping: &Bound<'py, PyMapping>,
    convert: impl Fn(&Bound<'py, PyAny>) -> PyResult<T>,
) -> PyResult<Vec<(u32, T)>> {
    each(mapping.items()?.as_any(), |item| {
        let (Variable(variable), value) = item.extract()?;
        Ok((variable, convert(&value)?))
    })
}

pub fn assignment(values: &Bound<'_, PyMapping>) -> PyResult<Vec<(u32, bool)>> {
    by_variable(values, |value| match value.extract::<u8>() {
        Ok(bit @ 0..=1) => Ok(bit == 1),
        _ => value.extract(),
    })
}

/// What Python calls a variable.
pub fn key(py: Python<'_>, variable: u32) -> PyResult<Py<PyAny>> {
    match forest().name_of(variable) {
        Some(name) => (*name).into_py_any(py),
        None => variable.into_py_any(py),
    }
}

pub fn keys(py: Python<'_>, variables: &[u32]) -> PyResult<Vec<Py<PyAny>>> {
    variables.iter().map(|&variable| key(py, variable)).collect()
}

pub fn dictionary(py: Python<'_>, keys: &[Py<PyAny>], values: &[bool]) -> PyResult<Py<PyAny>> {
    let dictionary = PyDict::new(py);
    keys.iter().zip(values).try_for_each(|(key, value)| dictionary.set_item(key, value))?;
    dictionary.into_py_any(py)
}
