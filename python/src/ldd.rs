//! Sets of vectors.

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use sylvan::{Access, BigUint};

use crate::call::{forest, run, run_long, try_run_long};
use crate::iterator::Items;
use crate::nodes::seed_or_random;
use crate::search::{Relation, Transition};
use crate::variables::each;

/// A set of vectors that each have `width` integers from 0 to 2**32 - 1.
///
/// It has the operators |, & and - of a set, `in`, and iteration in increasing order.
#[pyclass(module = "sylvan", frozen, eq, hash)]
#[derive(PartialEq, Hash)]
pub struct Ldd(pub sylvan::Ldd);

fn tuple(py: Python<'_>, vector: Vec<u32>) -> PyResult<Py<PyAny>> {
    PyTuple::new(py, vector)?.into_py_any(py)
}

fn access(name: &str) -> PyResult<Access> {
    Ok(match name {
        "keep" => Access::Keep,
        "read" => Access::Read,
        "write" => Access::Write,
        "read-write" => Access::ReadWrite,
        _ => {
            Err(PyValueError::new_err(format!("{name:?} is not keep, read, write or read-write")))?
        }
    })
}

#[pymethods]
impl Ldd {
    #[new]
    #[pyo3(signature = (width, vectors = None))]
    fn new(py: Python<'_>, width: usize, vectors: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        let vector = |vector: &Bound<'_, PyAny>| each(vector, |value| value.extract::<u32>());
        let vectors = vectors.map_or(Ok(Vec::new()), |vectors| each(vectors, vector))?;
        run(py, || Self(forest().ldd(width, &vectors)))
    }

    fn __or__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(&self.0 | &other.0))
    }

    fn __and__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(&self.0 & &other.0))
    }

    fn __sub__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(&self.0 - &other.0))
    }

    fn __bool__(&self) -> bool {
        !self.0.is_empty()
    }

    fn __contains__(&self, py: Python<'_>, vector: Vec<u32>) -> PyResult<bool> {
        run(py, || self.0.contains(&vector))
    }

    fn __iter__(&self) -> Items {
        Items::new(self.0.vectors(), tuple)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        run(py, || format!("{:?}", self.0))
    }

    fn __reduce__(&self, py: Python<'_>) -> PyResult<Py<PyAny>> {
        let contents = try_run_long(py, || {
            let mut contents = Vec::new();
            forest().write_ldds(&mut contents, std::slice::from_ref(&self.0)).map(|()| contents)
        })?;
        (py.get_type::<Self>().getattr("_restore")?, (self.0.width(), contents)).into_py_any(py)
    }

    /// Pickles name this, so it must stay.
    #[staticmethod]
    fn _restore(py: Python<'_>, width: usize, contents: &[u8]) -> PyResult<Self> {
        let set = try_run_long(py, || forest().read_ldds(contents, width))?.pop();
        set.map(Self).ok_or_else(|| PyValueError::new_err("the pickle holds no set"))
    }

    /// The number of values in each vector.
    #[getter]
    fn width(&self) -> usize {
        self.0.width()
    }

    /// Whether every vector is also one of `other`.
    fn is_subset(&self, py: Python<'_>, other: &Self) -> PyResult<bool> {
        run(py, || self.0.is_subset(&other.0))
    }

    /// The vectors, cut down to these increasing positions.
    fn project(&self, py: Python<'_>, positions: Vec<usize>) -> PyResult<Self> {
        run(py, || Self(self.0.project(&positions)))
    }

    /// The vectors whose values at these increasing positions make a vector of `pattern`.
    fn select(&self, py: Python<'_>, positions: Vec<usize>, pattern: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.select(&positions, &pattern.0)))
    }

    /// The exact number of vectors.
    fn count(&self, py: Python<'_>) -> PyResult<BigUint> {
        run(py, || self.0.count_exact())
    }

    /// `count` independent vectors, as `Bdd.sample` draws solutions.
    #[pyo3(signature = (count, *, seed = None))]
    fn sample(&self, py: Python<'_>, count: usize, seed: Option<u64>) -> PyResult<Vec<Py<PyAny>>> {
        let seed = seed_or_random(py, seed)?;
        run_long(py, || self.0.sample(count, seed))?.into_iter().map(|row| tuple(py, row)).collect()
    }

    /// This set as a step between states that have one position for each of `accesses`.
    ///
    /// The set has no value for a position that is "keep", the value that it must have for "read", its
    /// new value for "write", and its old and then its new value for "read-write".
    fn transition(&self, py: Python<'_>, accesses: Vec<String>) -> PyResult<Transition> {
        let accesses = accesses.iter().map(|name| access(name)).collect::<PyResult<Vec<_>>>()?;
        run(py, || Transition(Relation::Ldd(self.0.clone().into_transition(&accesses))))
    }

    /// The states that `transition` leads to from these.
    fn successors(&self, py: Python<'_>, transition: &Transition) -> PyResult<Self> {
        let transition = transition.on_ldds()?;
        run(py, || Self(self.0.successors(transition)))
    }

    /// The states of `among` from which `transition` leads to these.
    fn predecessors(
        &self,
        py: Python<'_>,
        transition: &Transition,
        among: &Self,
    ) -> PyResult<Self> {
        let transition = transition.on_ldds()?;
        run(py, || Self(self.0.predecessors(transition, &among.0)))
    }

    /// The size of the diagram. The terminals do not count.
    fn node_count(&self, py: Python<'_>) -> PyResult<usize> {
        run(py, || self.0.node_count())
    }

    /// The first values of the vectors, in increasing order, each with the set of what follows it.
    fn branches(&self, py: Python<'_>) -> PyResult<Vec<(u32, Self)>> {
        Ok(run(py, || self.0.branches())?
            .into_iter()
            .map(|(value, rest)| (value, Self(rest)))
            .collect())
    }
}
