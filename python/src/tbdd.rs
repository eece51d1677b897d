//! Boolean functions as tagged BDDs.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::bdd::Bdd;
use crate::call::run;
use crate::variables::{Variables, keys};

/// A Boolean function over fixed variables, whose diagram skips both free and false ones.
///
/// `Bdd.to_tbdd` makes one. It has the operators ~, &, | and ^, for operands over the same variables.
#[pyclass(module = "sylvan", frozen, eq, hash)]
#[derive(PartialEq, Hash)]
pub struct Tbdd(pub sylvan::Tbdd);

#[pymethods]
impl Tbdd {
    fn __invert__(&self, py: Python<'_>) -> PyResult<Self> {
        run(py, || Self(!&self.0))
    }

    fn __and__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(&self.0 & &other.0))
    }

    fn __or__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(&self.0 | &other.0))
    }

    fn __xor__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(&self.0 ^ &other.0))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        run(py, || format!("{:?}", self.0))
    }

    fn __reduce__(&self, py: Python<'_>) -> PyResult<Py<PyAny>> {
        let restore = py.import("sylvan._pickling")?.getattr("restore_tbdd")?;
        (restore, (self.to_bdd(py)?, self.variables(py)?)).into_py_any(py)
    }

    /// The variables that the function is over.
    #[getter]
    fn variables(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        keys(py, self.0.variables().as_slice())
    }

    /// The reverse of `Bdd.to_tbdd`.
    fn to_bdd(&self, py: Python<'_>) -> PyResult<Bdd> {
        run(py, || Bdd(self.0.to_bdd()))
    }

    /// True where some values of `variables` make the function true. It keeps its own variables.
    fn exists(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || Self(self.0.exists(&variables.set())))
    }

    /// Like `exists`, for all values.
    fn forall(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || Self(self.0.forall(&variables.set())))
    }

    /// The function over other variables. Those that go are quantified by `exists`, and new ones are free.
    fn over(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || Self(self.0.over(&variables.set())))
    }

    /// The states that `relation` leads to. It is over some of their variables, each with its next value.
    fn successors(&self, py: Python<'_>, relation: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.successors(&relation.0)))
    }

    /// The exact number of satisfying assignments.
    fn count(&self, py: Python<'_>) -> PyResult<sylvan::BigUint> {
        run(py, || self.0.to_bdd().count_exact(self.0.variables()))
    }

    /// The size of the diagram. The terminals do not count.
    fn node_count(&self, py: Python<'_>) -> PyResult<usize> {
        run(py, || self.0.node_count())
    }
}
