//! The nodes of `sylvan.dd`. Their operators are here for speed, and their manager does the rest.

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pyclass::CompareOp;
use pyo3::types::{PyDict, PyTuple};

use crate::bdd::Bdd;
use crate::call::run;
use crate::variables::unused;

/// A node of a `sylvan.dd.BDD`, with the operators ~, &, | and ^. `u <= v` says whether u implies v.
#[pyclass(module = "sylvan.dd", frozen)]
pub struct Function {
    function: sylvan::Bdd,
    /// The manager.
    #[pyo3(get)]
    bdd: Py<PyAny>,
}

type Object<'py> = PyResult<Bound<'py, PyAny>>;

impl Function {
    #[inline]
    fn beside(&self, py: Python<'_>, function: sylvan::Bdd) -> Self {
        Self { function, bdd: self.bdd.clone_ref(py) }
    }

    #[inline]
    fn operand<'a>(&self, other: &'a Self) -> PyResult<&'a sylvan::Bdd> {
        match self.bdd.is(&other.bdd) {
            true => Ok(&other.function),
            false => Err(PyValueError::new_err("the nodes belong to different managers")),
        }
    }

    #[inline]
    fn with(
        &self,
        py: Python<'_>,
        other: &Self,
        operator: impl Fn(&sylvan::Bdd, &sylvan::Bdd) -> sylvan::Bdd + Sync,
    ) -> PyResult<Self> {
        let (f, g) = (&self.function, self.operand(other)?);
        Ok(self.beside(py, run(py, || operator(f, g))?))
    }

    /// A child of the node that this edge leads to, as CUDD would have it.
    fn child(&self, py: Python<'_>, is_high: bool) -> PyResult<Option<Self>> {
        let Some(branch) = run(py, || self.function.branch())? else { return Ok(None) };
        let child = if is_high { branch.high } else { branch.low };
        Ok(Some(self.beside(py, if self.negated(py)? { !child } else { child })))
    }
}

fn manager<'py>(node: &Bound<'py, Function>) -> Bound<'py, PyAny> {
    node.get().bdd.bind(node.py()).clone()
}

#[pymethods]
impl Function {
    #[new]
    fn new(node: &Bdd, bdd: Py<PyAny>) -> Self {
        Self { function: node.0.clone(), bdd }
    }

    #[getter]
    fn _function(&self) -> Bdd {
        Bdd(self.function.clone())
    }

    fn __invert__(&self, py: Python<'_>) -> Self {
        self.beside(py, !&self.function)
    }

    fn __and__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.with(py, other, |f, g| f & g)
    }

    fn __or__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.with(py, other, |f, g| f | g)
    }

    fn __xor__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.with(py, other, |f, g| f ^ g)
    }

    /// The function that is true where this one is false or `other` is true.
    fn implies(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.with(py, other, sylvan::Bdd::implies)
    }

    /// The function that is true where both have the same value.
    fn equiv(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.with(py, other, sylvan::Bdd::equiv)
    }

    fn _ite(&self, py: Python<'_>, then: &Self, otherwise: &Self) -> PyResult<Self> {
        let otherwise = self.operand(otherwise)?;
        self.with(py, then, |f, then| f.ite(then, otherwise))
    }

    fn __richcmp__(&self, py: Python<'_>, other: &Self, comparison: CompareOp) -> PyResult<bool> {
        let is_same = self.function == other.function && self.bdd.is(&other.bdd);
        let entails = |f: &Self, g: &Self| {
            let (f, g) = (&f.function, f.operand(g)?);
            run(py, || f.entails(g))
        };
        Ok(match comparison {
            CompareOp::Eq => is_same,
            CompareOp::Ne => !is_same,
            CompareOp::Le => entails(self, other)?,
            CompareOp::Lt => entails(self, other)? && !is_same,
            CompareOp::Ge => entails(other, self)?,
            CompareOp::Gt => entails(other, self)? && !is_same,
        })
    }

    fn __hash__(&self) -> u64 {
        self._id()
    }

    /// Small, and odd for one of a function and its negation.
    #[getter]
    fn _id(&self) -> u64 {
        self.function.id().rotate_left(1) + 2
    }

    fn __bool__(&self) -> bool {
        true
    }

    fn __len__(&self, py: Python<'_>) -> PyResult<usize> {
        self.dag_size(py)
    }

    fn __int__<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        manager(this).call_method1("_int_of", (this,))
    }

    fn __str__(this: &Bound<'_, Self>) -> PyResult<String> {
        Ok(format!("@{}", Self::__int__(this)?))
    }

    fn __repr__<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        manager(this).call_method1("_describe", (this,))
    }

    fn __copy__(this: Py<Self>) -> Py<Self> {
        this
    }

    /// The number of nodes that this one leads to, with itself and the constant.
    #[getter]
    fn dag_size(&self, py: Python<'_>) -> PyResult<usize> {
        run(py, || self.function.node_count())
    }

    /// Whether this edge is complemented. As in CUDD, no `high` edge is, nor is true.
    #[getter]
    fn negated(&self, py: Python<'_>) -> PyResult<bool> {
        run(py, || !self.function.eval(&vec![true; unused() as usize]))
    }

    /// The node's "else" child, whether or not this edge is negated; None for a constant.
    #[getter]
    fn low(&self, py: Python<'_>) -> PyResult<Option<Self>> {
        self.child(py, false)
    }

    /// The node's "then" child, whether or not this edge is negated; None for a constant.
    #[getter]
    fn high(&self, py: Python<'_>) -> PyResult<Option<Self>> {
        self.child(py, true)
    }

    /// The node's variable; None for a constant.
    #[getter]
    fn var(&self, py: Python<'_>) -> PyResult<Py<PyAny>> {
        match run(py, || self.function.branch())? {
            Some(branch) => {
                self.bdd.bind(py).getattr("_names")?.get_item(branch.variable)?.into_py_any(py)
            }
            None => Ok(py.None()),
        }
    }

    /// The level of the node's variable. A constant is below them all.
    #[getter]
    fn level<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        manager(this).call_method1("_level_of_node", (this,))
    }

    /// The variables that the function depends on.
    #[getter]
    fn support<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        manager(this).call_method1("support", (this,))
    }

    /// See `BDD.let`.
    #[pyo3(name = "let", signature = (**definitions))]
    fn substitute<'py>(
        this: &Bound<'py, Self>,
        definitions: Option<Bound<'py, PyDict>>,
    ) -> Object<'py> {
        manager(this)
            .call_method1("let", (definitions.unwrap_or_else(|| PyDict::new(this.py())), this))
    }

    /// See `BDD.exist`.
    #[pyo3(signature = (*variables))]
    fn exist<'py>(this: &Bound<'py, Self>, variables: Bound<'py, PyTuple>) -> Object<'py> {
        manager(this).call_method1("exist", (variables, this))
    }

    /// See `BDD.forall`.
    #[pyo3(signature = (*variables))]
    fn forall<'py>(this: &Bound<'py, Self>, variables: Bound<'py, PyTuple>) -> Object<'py> {
        manager(this).call_method1("forall", (variables, this))
    }

    /// See `BDD.pick`.
    #[pyo3(signature = (care_vars = None))]
    fn pick<'py>(this: &Bound<'py, Self>, care_vars: Option<Bound<'py, PyAny>>) -> Object<'py> {
        manager(this).call_method1("pick", (this, care_vars))
    }

    /// See `BDD.count`.
    #[pyo3(signature = (nvars = None))]
    fn count<'py>(this: &Bound<'py, Self>, nvars: Option<Bound<'py, PyAny>>) -> Object<'py> {
        manager(this).call_method1("count", (this, nvars))
    }

    /// See `BDD.to_expr`.
    fn to_expr<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        manager(this).call_method1("to_expr", (this,))
    }
}
