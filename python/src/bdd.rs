//! Boolean functions.

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyMapping, PyTuple};
use sylvan::{BigRational, BigUint, Branch, Cover, VariableSet};

use crate::call::{forest, run, run_long};
use crate::iterator::Items;
use crate::mtbdd::{Mtbdd, Number};
use crate::nodes::{self, in_python, seed_or_random};
use crate::search::{Relation, Transition};
use crate::tbdd::Tbdd;
use crate::variables::{
    Variable, Variables, assignment, by_variable, declared, dictionary, each, key, keys,
};
use crate::zdd::Zdd;

/// The function that has the value of a variable. A new name is declared, below all others.
#[pyfunction]
pub fn var(variable: &Bound<'_, PyAny>) -> PyResult<Bdd> {
    let number = declared(variable)?;
    run(variable.py(), || Bdd(forest().variable(number)))
}

/// A list with `var` of each of these.
#[pyfunction]
#[pyo3(signature = (*variables))]
pub fn declare(variables: &Bound<'_, PyTuple>) -> PyResult<Vec<Bdd>> {
    each(variables, var)
}

/// The function that is true where each of these variables has its value.
#[pyfunction]
pub fn cube(values: &Bound<'_, PyMapping>) -> PyResult<Bdd> {
    let literals = assignment(values)?;
    run(values.py(), || Bdd(forest().cube(literals.iter().copied())))
}

/// The function that is true where the number of true variables is within these bounds.
#[pyfunction]
#[pyo3(signature = (variables, *, at_least = 0, at_most = None))]
pub fn cardinality(
    py: Python<'_>,
    variables: Variables,
    at_least: usize,
    at_most: Option<usize>,
) -> PyResult<Bdd> {
    run(
        py,
        || Bdd(forest().cardinality(&variables.set(), at_least..=at_most.unwrap_or(usize::MAX))),
    )
}

/// A Boolean function, with the operators ~, &, |, ^ and - ("and not").
///
/// `f == g` says whether two functions are the same.
/// Bdd(True) and Bdd(False) are the constants. Where `variables` may be left out, they are those that
/// the function depends on.
#[pyclass(module = "sylvan", frozen, eq, hash)]
#[derive(PartialEq, Hash)]
pub struct Bdd(pub sylvan::Bdd);

impl Bdd {
    fn or_support(&self, variables: &Option<Variables>) -> VariableSet {
        variables.as_ref().map_or_else(|| self.0.support(), Variables::set)
    }
}

/// The functions that a mapping gives for some variables.
pub fn replacements(mapping: &Bound<'_, PyMapping>) -> PyResult<Vec<(u32, sylvan::Bdd)>> {
    by_variable(mapping, |function| Ok(function.cast::<Bdd>()?.get().0.clone()))
}

fn literals(py: Python<'_>, literals: Vec<(u32, bool)>) -> PyResult<Py<PyAny>> {
    let (variables, values): (Vec<_>, Vec<_>) = literals.into_iter().unzip();
    dictionary(py, &keys(py, &variables)?, &values)
}

/// The error for an evaluation that has left these variables `open`.
pub fn needs_value(py: Python<'_>, open: &VariableSet) -> PyResult<PyErr> {
    let first = key(py, open.as_slice()[0])?;
    Ok(PyValueError::new_err(format!("variable {} needs a value", first.bind(py).repr()?)))
}

#[pymethods]
impl Bdd {
    #[new]
    fn new(py: Python<'_>, value: bool) -> PyResult<Self> {
        run(py, || Self(forest().constant(value)))
    }

    fn __invert__(&self) -> Self {
        Self(!&self.0)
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

    fn __sub__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.and_not(&other.0)))
    }

    fn __bool__(&self) -> PyResult<bool> {
        Err(PyTypeError::new_err(
            "a Bdd is neither true nor false; use &, |, ~, is_true() or is_false()",
        ))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        run(py, || format!("{:?}", self.0))
    }

    fn __str__(&self, py: Python<'_>) -> PyResult<String> {
        run(py, || self.0.to_string())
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

    /// Whether every assignment satisfies the function.
    fn is_true(&self) -> bool {
        self.0.is_true()
    }

    /// Whether no assignment does.
    fn is_false(&self) -> bool {
        self.0.is_false()
    }

    /// Whether every solution is also one of `other`.
    fn entails(&self, py: Python<'_>, other: &Self) -> PyResult<bool> {
        run(py, || self.0.entails(&other.0))
    }

    /// Whether no assignment satisfies both functions.
    fn is_disjoint(&self, py: Python<'_>, other: &Self) -> PyResult<bool> {
        run(py, || self.0.is_disjoint(&other.0))
    }

    /// The function that is true where this one is false or `other` is true.
    fn implies(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.implies(&other.0)))
    }

    /// The function that is true where both have the same value.
    fn equiv(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.equiv(&other.0)))
    }

    /// `then` where this function is true, and `otherwise` elsewhere.
    fn ite(&self, py: Python<'_>, then: &Self, otherwise: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.ite(&then.0, &otherwise.0)))
    }

    /// True where some values of `variables` make the function true.
    fn exists(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || Self(self.0.exists(&variables.set())))
    }

    /// True where all values of `variables` make the function true.
    fn forall(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || Self(self.0.forall(&variables.set())))
    }

    /// True where an odd number of values of `variables` make the function true.
    fn unique(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || Self(self.0.unique(&variables.set())))
    }

    /// `exists` for all variables but these.
    fn project(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || Self(self.0.project(&variables.set())))
    }

    /// `(self & other).exists(variables)`, without building the conjunction.
    fn and_exists(&self, py: Python<'_>, other: &Self, variables: Variables) -> PyResult<Self> {
        run(py, || Self(self.0.and_exists(&other.0, &variables.set())))
    }

    /// The function that is left once these variables have their values.
    fn cofactor(&self, py: Python<'_>, values: &Bound<'_, PyMapping>) -> PyResult<Self> {
        let values = assignment(values)?;
        run(py, || Self(self.0.cofactor(&values)))
    }

    /// Replaces each of these variables by its function, all at once.
    fn compose(&self, py: Python<'_>, functions: &Bound<'_, PyMapping>) -> PyResult<Self> {
        let functions = replacements(functions)?;
        run(py, || Self(self.0.compose(&functions)))
    }

    /// Replaces each of these variables by another, all at once.
    fn rename(&self, py: Python<'_>, variables: &Bound<'_, PyMapping>) -> PyResult<Self> {
        let pairs = by_variable(variables, |new| Ok(new.extract::<Variable>()?.0))?;
        run(py, || Self(self.0.rename(&pairs)))
    }

    /// A function that agrees with this one where `care` is true, and is usually smaller.
    fn restrict(&self, py: Python<'_>, care: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.restrict(&care.0)))
    }

    /// The generalised cofactor: outside `care`, the value at the nearest assignment inside it.
    fn constrain(&self, py: Python<'_>, care: &Self) -> PyResult<Self> {
        run(py, || Self(self.0.constrain(&care.0)))
    }

    /// The variables that the function depends on.
    fn support(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        keys(py, run(py, || self.0.support())?.as_slice())
    }

    /// The function's value, where the variables have these.
    fn eval(&self, py: Python<'_>, values: &Bound<'_, PyMapping>) -> PyResult<bool> {
        let Self(rest) = self.cofactor(py, values)?;
        match rest.is_true() || rest.is_false() {
            true => Ok(rest.is_true()),
            false => Err(needs_value(py, &run(py, || rest.support())?)?),
        }
    }

    /// The exact number of assignments to `variables` that satisfy the function.
    #[pyo3(signature = (variables = None))]
    fn count(&self, py: Python<'_>, variables: Option<Variables>) -> PyResult<BigUint> {
        run(py, || self.0.count_exact(&self.or_support(&variables)))
    }

    /// The probability that the function is true, if each variable is with its own, independently.
    fn probability(&self, py: Python<'_>, probabilities: &Bound<'_, PyMapping>) -> PyResult<f64> {
        let probabilities = by_variable(probabilities, |value| value.extract::<f64>())?;
        run_long(py, || self.0.probability(probabilities.iter().copied()))
    }

    /// The sum over the solutions of the product of their weights.
    ///
    /// Each variable to count over has a pair of weights: for being false, and for being true. The
    /// result is exact unless a weight is a float.
    fn weighted_count(&self, py: Python<'_>, weights: &Bound<'_, PyMapping>) -> PyResult<Number> {
        let weights = by_variable(weights, |pair| pair.extract::<[Number; 2]>())?;
        let exact = |(variable, [off, on]): &(u32, [Number; 2])| {
            Some((*variable, [off.exact()?, on.exact()?]))
        };
        let rounded = |(variable, pair): &(u32, [Number; 2])| {
            (*variable, pair.each_ref().map(Number::rounded))
        };
        run_long(py, || {
            match weights.iter().map(exact).collect::<Option<Vec<(u32, [BigRational; 2])>>>() {
                Some(weights) => Number::Exact(self.0.weighted_count(weights)),
                None => Number::Float(self.0.weighted_count(weights.iter().map(rounded))),
            }
        })
    }

    /// One satisfying assignment to `variables`, or None.
    #[pyo3(signature = (variables = None))]
    fn pick(&self, py: Python<'_>, variables: Option<Variables>) -> PyResult<Option<Py<PyAny>>> {
        let set = run(py, || self.or_support(&variables))?;
        let values = run(py, || self.0.pick(&set))?;
        values.map(|values| dictionary(py, &keys(py, set.as_slice())?, &values)).transpose()
    }

    /// `count` independent and exactly uniform solutions over `variables`; none if there are none.
    ///
    /// Without a `seed`, it takes one from the module `random`.
    #[pyo3(signature = (count, variables = None, *, seed = None))]
    fn sample(
        &self,
        py: Python<'_>,
        count: usize,
        variables: Option<Variables>,
        seed: Option<u64>,
    ) -> PyResult<Vec<Py<PyAny>>> {
        let (set, seed) = (run(py, || self.or_support(&variables))?, seed_or_random(py, seed)?);
        let (rows, keys) =
            (run_long(py, || self.0.sample(&set, count, seed))?, keys(py, set.as_slice())?);
        rows.iter().map(|values| dictionary(py, &keys, values)).collect()
    }

    /// An iterator over the satisfying assignments to `variables`.
    #[pyo3(signature = (variables = None))]
    fn solutions(&self, py: Python<'_>, variables: Option<Variables>) -> PyResult<Items> {
        let set = run(py, || self.or_support(&variables))?;
        let keys = keys(py, set.as_slice())?;
        Ok(Items::new(run(py, || self.0.solutions(&set))?, move |py, row| {
            dictionary(py, &keys, &row)
        }))
    }

    /// An iterator over disjoint partial assignments that make up the function: its diagram's paths.
    fn cubes(&self) -> Items {
        Items::new(self.0.cubes(), literals)
    }

    /// An iterator over the products of a sum, of which none can be left out or lose a variable.
    ///
    /// The sum is this function, or with `upper`, some function between the two.
    #[pyo3(signature = (upper = None))]
    fn cover(&self, py: Python<'_>, upper: Option<&Self>) -> PyResult<Items> {
        let products = run(py, || Cover::between(&self.0, &upper.unwrap_or(self).0).products())?;
        Ok(Items::new(products, literals))
    }

    /// The minimal sets of variables that make the function true if all others are false.
    ///
    /// For a fault tree, these are the minimal cut sets.
    fn minimal_sets(&self, py: Python<'_>) -> PyResult<Zdd> {
        run(py, || Zdd(self.0.minimal_sets()))
    }

    /// The family that has, for each solution over `variables`, the set of those that are true.
    #[pyo3(signature = (variables = None))]
    fn to_zdd(&self, py: Python<'_>, variables: Option<Variables>) -> PyResult<Zdd> {
        run(py, || Zdd(self.0.to_zdd(&self.or_support(&variables))))
    }

    /// The same function as a tagged BDD over `variables`.
    fn to_tbdd(&self, py: Python<'_>, variables: Variables) -> PyResult<Tbdd> {
        run(py, || Tbdd(self.0.to_tbdd(&variables.set())))
    }

    /// The function that is 1 where this one is true, and 0 elsewhere.
    fn to_mtbdd(&self, py: Python<'_>) -> PyResult<Mtbdd> {
        run(py, || Mtbdd::indicator(&self.0))
    }

    /// This function as a step that writes these variables, and only reads any others that it has.
    ///
    /// The next value of a variable x is the variable x'.
    fn transition(&self, py: Python<'_>, writes: Variables) -> PyResult<Transition> {
        run(py, || Transition(Relation::Bdd(self.0.clone().into_transition_writing(&writes.set()))))
    }

    /// The states that `transition` leads to from these.
    fn successors(&self, py: Python<'_>, transition: &Transition) -> PyResult<Self> {
        let transition = transition.on_bdds()?;
        run(py, || Self(self.0.successors(transition)))
    }

    /// The states from which `transition` leads to these.
    fn predecessors(&self, py: Python<'_>, transition: &Transition) -> PyResult<Self> {
        let transition = transition.on_bdds()?;
        run(py, || Self(self.0.predecessors(transition)))
    }

    /// The pairs of states that one or more steps of this relation connect.
    fn transitive_closure(&self, py: Python<'_>) -> PyResult<Self> {
        run(py, || Self(self.0.transitive_closure()))
    }

    /// The size of the diagram in the present order. The constant counts as one node.
    fn node_count(&self, py: Python<'_>) -> PyResult<usize> {
        run(py, || self.0.node_count())
    }

    /// The top variable, the function where that is false and where it is true; None for a constant.
    fn branch(&self, py: Python<'_>) -> PyResult<Option<Py<PyAny>>> {
        let tuple = |Branch { variable, low, high }| {
            (key(py, variable)?, Self(low), Self(high)).into_py_any(py)
        };
        run(py, || self.0.branch())?.map(tuple).transpose()
    }

    /// The diagram as a list, with each node after its children and so the root last.
    ///
    /// A leaf is its value. Any other node is a tuple of its variable and its children's indices.
    fn nodes(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        nodes::to_python(py, run_long(py, || self.0.nodes())?)
    }

    /// The reverse of `nodes`. The list need not follow the present order.
    #[staticmethod]
    fn from_nodes(nodes: &Bound<'_, PyAny>) -> PyResult<Self> {
        let list = nodes::from_python(nodes, |leaf| leaf.extract::<bool>())?;
        run_long(nodes.py(), || Self(forest().bdd_from_nodes(list.iter().copied())))
    }
}
