//! Families of sets.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyFrozenSet;
use sylvan::{BigUint, Branch};

use crate::bdd::Bdd;
use crate::call::{forest, run, run_long};
use crate::iterator::Items;
use crate::nodes::{self, in_python, seed_or_random};
use crate::variables::{Variable, Variables, declared, each, key, keys, one_or_each};

/// A family of sets of variables, made from an iterable of iterables. New names are declared.
///
/// It has the operators |, &, ^ and - of a set, `in`, and iteration. `a * b` has the union of each
/// member of a with each of b. `a // b` has the sets that are disjoint from each member of b, and make
/// a member of a with each.
#[pyclass(module = "sylvan", frozen, eq, hash)]
#[derive(PartialEq, Hash)]
pub struct Zdd(pub sylvan::Zdd);

fn member(py: Python<'_>, elements: Vec<u32>) -> PyResult<Py<PyAny>> {
    PyFrozenSet::new(py, keys(py, &elements)?)?.into_py_any(py)
}

#[pymethods]
impl Zdd {
    #[new]
    #[pyo3(signature = (sets = None))]
    fn new(py: Python<'_>, sets: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        let sets =
            sets.map_or(Ok(Vec::new()), |sets| each(sets, |set| one_or_each(set, declared)))?;
        run(py, || Self(forest().zdd(&sets)))
    }

    fn __or__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(&self.0 | &other.0))
    }

    fn __and__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(&self.0 & &other.0))
    }

    fn __xor__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(&self.0 ^ &other.0))
    }

    fn __sub__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(&self.0 - &other.0))
    }

    fn __mul__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.join(&other.0)))
    }

    fn __floordiv__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.quotient(&other.0)))
    }

    fn __bool__(&self) -> bool {
        !self.0.is_empty()
    }

    fn __contains__(&self, py: Python<'_>, elements: Variables) -> PyResult<bool> {
        run(py, || self.0.contains(&elements.0))
    }

    fn __iter__(&self, py: Python<'_>) -> PyResult<Items> {
        Ok(Items::new(run(py, || self.0.members())?, member))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        run(py, || format!("{:?}", self.0))
    }

    fn __reduce__(this: &Bound<'_, Self>) -> PyResult<Py<PyAny>> {
        in_python("_pickling", "reduce", this)
    }

    fn _repr_svg_(this: &Bound<'_, Self>) -> PyResult<Py<PyAny>> {
        in_python("_pictures", "svg", this)
    }

    /// The diagram in Graphviz's DOT language.
    fn to_dot(this: &Bound<'_, Self>) -> PyResult<Py<PyAny>> {
        in_python("_pictures", "dot", this)
    }

    /// Whether every member is also one of `other`.
    fn is_subset(&self, py: Python<'_>, other: &Self) -> PyResult<bool> {
        run(py, || self.0.is_subset(&other.0))
    }

    /// The intersection of each member with each of `other`.
    fn meet(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.meet(&other.0)))
    }

    /// The members that contain no other member.
    fn minimal(&self, py: Python<'_>) -> PyResult<Self> {
        run(py, || Self(self.0.minimal()))
    }

    /// The members that have `element`, less it; or if it is not `present`, those that lack it.
    fn cofactor(&self, py: Python<'_>, element: Variable, present: bool) -> PyResult<Self> {
        run(py, || Self(self.0.cofactor(element.0, present)))
    }

    /// The members, cut down to these elements.
    fn project(&self, py: Python<'_>, elements: Variables) -> PyResult<Self> {
        run(py, || Self(self.0.project(&elements.0)))
    }

    /// The elements of all members.
    fn support(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        keys(py, &run(py, || self.0.elements())?)
    }

    /// The exact number of members.
    fn count(&self, py: Python<'_>) -> PyResult<BigUint> {
        run(py, || self.0.count_exact())
    }

    /// `count` independent members, as `Bdd.sample` draws solutions.
    #[pyo3(signature = (count, *, seed = None))]
    fn sample(&self, py: Python<'_>, count: usize, seed: Option<u64>) -> PyResult<Vec<Py<PyAny>>> {
        let seed = seed_or_random(py, seed)?;
        run_long(py, || self.0.sample(count, seed))?
            .into_iter()
            .map(|set| member(py, set))
            .collect()
    }

    /// The reverse of `Bdd.to_zdd`.
    fn to_bdd(&self, py: Python<'_>, variables: Variables) -> PyResult<Bdd> {
        run(py, || Bdd(self.0.to_bdd(&variables.set())))
    }

    /// The size of the diagram. The constant counts as one node.
    fn node_count(&self, py: Python<'_>) -> PyResult<usize> {
        run(py, || self.0.node_count())
    }

    /// The top element, the members without it, and those with it less it; None if there is no element.
    fn branch(&self, py: Python<'_>) -> PyResult<Option<Py<PyAny>>> {
        let tuple = |Branch { variable, low, high }| {
            (key(py, variable)?, Self(low), Self(high)).into_py_any(py)
        };
        run(py, || self.0.branch())?.map(tuple).transpose()
    }

    /// The diagram as a list, as `Bdd.nodes` gives it. True is the family of the empty set.
    fn nodes(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        nodes::to_python(py, run_long(py, || self.0.nodes())?)
    }

    /// The reverse of `nodes`.
    #[staticmethod]
    fn from_nodes(nodes: &Bound<'_, PyAny>) -> PyResult<Self> {
        let list = nodes::from_python(nodes, |leaf| leaf.extract::<bool>())?;
        run_long(nodes.py(), || Self(forest().zdd_from_nodes(list.iter().copied())))
    }
}
