//! Functions from Boolean variables to numbers.

use num_traits::{ToPrimitive, Zero};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyTypeError, PyZeroDivisionError};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyMapping};
use sylvan::{BigInt, BigRational, Branch, Node};

use crate::bdd::{Bdd, needs_value, replacements};
use crate::call::{forest, run, run_long};
use crate::nodes::{self, in_python};
use crate::variables::{Variables, assignment, key, keys};

/// A `float`, or an `int` or a `Fraction`.
#[derive(Clone)]
pub enum Number {
    Float(f64),
    Exact(BigRational),
}

impl Number {
    pub fn exact(&self) -> Option<BigRational> {
        if let Self::Exact(number) = self { Some(number.clone()) } else { None }
    }

    pub fn rounded(&self) -> f64 {
        match self {
            Self::Float(number) => *number,
            Self::Exact(number) => number.to_f64().unwrap_or(f64::NAN),
        }
    }
}

impl From<f64> for Number {
    fn from(number: f64) -> Self {
        Self::Float(number)
    }
}

impl From<BigRational> for Number {
    fn from(number: BigRational) -> Self {
        Self::Exact(number)
    }
}

impl FromPyObject<'_, '_> for Number {
    type Error = PyErr;

    fn extract(number: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        if number.is_instance_of::<PyFloat>() {
            return number.extract().map(Self::Float);
        }
        let part = |name| number.getattr(name).ok()?.extract::<BigInt>().ok();
        match (part("numerator"), part("denominator")) {
            (Some(above), Some(below)) if !below.is_zero() => {
                Ok(Self::Exact((above, below).into()))
            }
            _ => Err(PyTypeError::new_err(format!(
                "a value is an int, a Fraction or a float, not a {}",
                number.get_type().name()?
            ))),
        }
    }
}

impl<'py> IntoPyObject<'py> for Number {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        match self {
            Self::Float(number) => number.into_bound_py_any(py),
            Self::Exact(number) if number.is_integer() => number.numer().into_bound_py_any(py),
            Self::Exact(number) => number.into_bound_py_any(py),
        }
    }
}

#[derive(Clone, PartialEq, Hash)]
enum Values {
    Float(sylvan::Mtbdd<f64>),
    Exact(sylvan::Mtbdd<BigRational>),
}

impl Values {
    fn rounded(&self) -> sylvan::Mtbdd<f64> {
        match self {
            Self::Float(f) => f.clone(),
            Self::Exact(f) => f.map(|number| Number::Exact(number).rounded()),
        }
    }

    fn of_nodes(nodes: &[Node<Number>]) -> Self {
        let nodes = || nodes.iter().cloned();
        match nodes().filter_map(Node::into_leaf).all(|leaf| leaf.exact().is_some()) {
            true => Self::Exact(
                forest()
                    .mtbdd_from_nodes(nodes().map(|n| n.map(|x| x.exact().unwrap_or_default()))),
            ),
            false => {
                Self::Float(forest().mtbdd_from_nodes(nodes().map(|n| n.map(|x| x.rounded()))))
            }
        }
    }
}

/// A function or a number.
#[derive(FromPyObject)]
enum Operand {
    Function(Py<Mtbdd>),
    Number(Number),
}

impl Operand {
    fn values(&self) -> Values {
        match self {
            Self::Function(f) => f.get().0.clone(),
            Self::Number(Number::Float(number)) => Values::Float(forest().number(*number)),
            Self::Number(Number::Exact(number)) => Values::Exact(forest().number(number.clone())),
        }
    }
}

/// Evaluates `$body` on the diagram inside, whichever type that has.
macro_rules! with {
    ($values:expr, |$f:ident| $body:expr) => {
        match $values {
            Values::Float($f) => $body,
            Values::Exact($f) => $body,
        }
    };
    // Floats are contagious, as they are in Python.
    ($first:expr, $second:expr, |$f:ident, $g:ident| $body:expr) => {
        match ($first, $second) {
            (Values::Exact($f), Values::Exact($g)) => $body,
            (first, second) => {
                let ($f, $g) = (&first.rounded(), &second.rounded());
                $body
            }
        }
    };
}

/// A function from Boolean variables to numbers. Mtbdd(number) is a constant.
///
/// It has the operators +, -, * and / at each point, with other functions and with numbers. Its values
/// are exact, as int and Fraction, until a float is mixed in.
#[pyclass(module = "sylvan", frozen, eq, hash)]
#[derive(PartialEq, Hash)]
pub struct Mtbdd(Values);

impl From<sylvan::Mtbdd<f64>> for Mtbdd {
    fn from(f: sylvan::Mtbdd<f64>) -> Self {
        Self(Values::Float(f))
    }
}

impl From<sylvan::Mtbdd<BigRational>> for Mtbdd {
    fn from(f: sylvan::Mtbdd<BigRational>) -> Self {
        Self(Values::Exact(f))
    }
}

impl Mtbdd {
    pub fn indicator(f: &sylvan::Bdd) -> Self {
        let [zero, one] = [0, 1].map(|bit| forest().number(BigRational::from_integer(bit.into())));
        sylvan::Mtbdd::ite(f, &one, &zero).into()
    }

    fn quotient(dividend: &Values, divisor: &Values) -> PyResult<Self> {
        let has_zero = with!(divisor, |g| !g.equal_to(&forest().number(Zero::zero())).is_false());
        match has_zero {
            true => Err(PyZeroDivisionError::new_err("the divisor is zero at some point")),
            false => Ok(with!(dividend, divisor, |f, g| (f / g).into())),
        }
    }

    fn list(&self) -> Vec<Node<Number>> {
        with!(&self.0, |f| f.nodes().into_iter().map(|node| node.map(Number::from)).collect())
    }
}

#[pymethods]
impl Mtbdd {
    #[new]
    fn new(py: Python<'_>, value: Number) -> PyResult<Self> {
        run(py, || Self(Operand::Number(value.clone()).values()))
    }

    /// `then` where `condition` is true, and `otherwise` elsewhere.
    #[staticmethod]
    fn ite(py: Python<'_>, condition: &Bdd, then: Operand, otherwise: Operand) -> PyResult<Self> {
        run(py, || {
            with!(&then.values(), &otherwise.values(), |f, g| sylvan::Mtbdd::ite(
                &condition.0,
                f,
                g
            )
            .into())
        })
    }

    fn __add__(&self, py: Python<'_>, other: Operand) -> PyResult<Self> {
        run(py, || with!(&self.0, &other.values(), |f, g| (f + g).into()))
    }

    fn __radd__(&self, py: Python<'_>, other: Operand) -> PyResult<Self> {
        self.__add__(py, other)
    }

    fn __sub__(&self, py: Python<'_>, other: Operand) -> PyResult<Self> {
        run(py, || with!(&self.0, &other.values(), |f, g| (f - g).into()))
    }

    fn __rsub__(&self, py: Python<'_>, other: Operand) -> PyResult<Self> {
        run(py, || with!(&self.0, &other.values(), |f, g| (g - f).into()))
    }

    fn __mul__(&self, py: Python<'_>, other: Operand) -> PyResult<Self> {
        run(py, || with!(&self.0, &other.values(), |f, g| (f * g).into()))
    }

    fn __rmul__(&self, py: Python<'_>, other: Operand) -> PyResult<Self> {
        self.__mul__(py, other)
    }

    fn __truediv__(&self, py: Python<'_>, other: Operand) -> PyResult<Self> {
        run(py, || Self::quotient(&self.0, &other.values()))?
    }

    fn __rtruediv__(&self, py: Python<'_>, other: Operand) -> PyResult<Self> {
        run(py, || Self::quotient(&other.values(), &self.0))?
    }

    fn __neg__(&self, py: Python<'_>) -> PyResult<Self> {
        run(py, || with!(&self.0, |f| (-f).into()))
    }

    fn __abs__(&self, py: Python<'_>) -> PyResult<Self> {
        run(py, || with!(&self.0, |f| f.abs().into()))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        run(py, || with!(&self.0, |f| format!("{f:?}")))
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

    /// The smaller value at each point.
    fn min(&self, py: Python<'_>, other: Operand) -> PyResult<Self> {
        run(py, || with!(&self.0, &other.values(), |f, g| f.min(g).into()))
    }

    /// The larger value at each point.
    fn max(&self, py: Python<'_>, other: Operand) -> PyResult<Self> {
        run(py, || with!(&self.0, &other.values(), |f, g| f.max(g).into()))
    }

    /// The points where this function is less than `other`.
    fn less_than(&self, py: Python<'_>, other: Operand) -> PyResult<Bdd> {
        run(py, || Bdd(with!(&self.0, &other.values(), |f, g| f.less_than(g))))
    }

    /// The points where this function is less than `other`, or equal to it.
    fn at_most(&self, py: Python<'_>, other: Operand) -> PyResult<Bdd> {
        run(py, || Bdd(with!(&self.0, &other.values(), |f, g| f.at_most(g))))
    }

    /// The points where this function has the value of `other`.
    fn equal_to(&self, py: Python<'_>, other: Operand) -> PyResult<Bdd> {
        run(py, || Bdd(with!(&self.0, &other.values(), |f, g| f.equal_to(g))))
    }

    /// The least value.
    fn minimum(&self, py: Python<'_>) -> PyResult<Number> {
        run(py, || with!(&self.0, |f| f.minimum().into()))
    }

    /// The greatest value.
    fn maximum(&self, py: Python<'_>) -> PyResult<Number> {
        run(py, || with!(&self.0, |f| f.maximum().into()))
    }

    /// The sum over all values of `variables`.
    fn sum_over(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || with!(&self.0, |f| f.sum_over(&variables.set()).into()))
    }

    /// The product over all values of `variables`.
    fn product_over(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || with!(&self.0, |f| f.product_over(&variables.set()).into()))
    }

    /// The minimum over all values of `variables`.
    fn min_over(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || with!(&self.0, |f| f.min_over(&variables.set()).into()))
    }

    /// The maximum over all values of `variables`.
    fn max_over(&self, py: Python<'_>, variables: Variables) -> PyResult<Self> {
        run(py, || with!(&self.0, |f| f.max_over(&variables.set()).into()))
    }

    /// For each assignment to the other variables, one to `variables` that reaches the minimum.
    fn arg_min(&self, py: Python<'_>, variables: Variables) -> PyResult<Bdd> {
        run(py, || Bdd(with!(&self.0, |f| f.arg_min(&variables.set()))))
    }

    /// Like `arg_min`, for the maximum.
    fn arg_max(&self, py: Python<'_>, variables: Variables) -> PyResult<Bdd> {
        run(py, || Bdd(with!(&self.0, |f| f.arg_max(&variables.set()))))
    }

    /// `(self * other).sum_over(variables)`, without building the product. It multiplies matrices.
    fn dot(&self, py: Python<'_>, other: Operand, variables: Variables) -> PyResult<Self> {
        run(py, || with!(&self.0, &other.values(), |f, g| f.dot(g, &variables.set()).into()))
    }

    /// Replaces each of these variables by its Boolean function, all at once.
    fn compose(&self, py: Python<'_>, functions: &Bound<'_, PyMapping>) -> PyResult<Self> {
        let functions = replacements(functions)?;
        run(py, || with!(&self.0, |f| f.compose(&functions).into()))
    }

    /// The function that is left once these variables have their values.
    fn cofactor(&self, py: Python<'_>, values: &Bound<'_, PyMapping>) -> PyResult<Self> {
        let values = assignment(values)?;
        run(py, || {
            let constants =
                Vec::from_iter(values.iter().map(|&(v, is)| (v, forest().constant(is))));
            with!(&self.0, |f| f.compose(&constants).into())
        })
    }

    /// The function that has `change` of this one's value at each point. Each value is changed once.
    fn map(&self, py: Python<'_>, change: &Bound<'_, PyAny>) -> PyResult<Self> {
        let mut nodes = run_long(py, || self.list())?;
        for node in &mut nodes {
            if let Node::Leaf(value) = node {
                *value = change.call1((value.clone(),))?.extract()?;
            }
        }
        run_long(py, || Self(Values::of_nodes(&nodes)))
    }

    /// The function's value, where the variables have these.
    fn eval(&self, py: Python<'_>, values: &Bound<'_, PyMapping>) -> PyResult<Number> {
        let Self(rest) = self.cofactor(py, values)?;
        match run(py, || with!(&rest, |f| f.value().map(Number::from).ok_or_else(|| f.support())))?
        {
            Ok(value) => Ok(value),
            Err(open) => Err(needs_value(py, &open)?),
        }
    }

    /// The different values that the function has.
    fn values(&self, py: Python<'_>) -> PyResult<Vec<Number>> {
        run_long(py, || self.list().into_iter().filter_map(Node::into_leaf).collect())
    }

    /// The variables that the function depends on.
    fn support(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        keys(py, run(py, || with!(&self.0, |f| f.support()))?.as_slice())
    }

    /// The size of the diagram in the present order, leaves included.
    fn node_count(&self, py: Python<'_>) -> PyResult<usize> {
        run(py, || with!(&self.0, |f| f.node_count()))
    }

    /// The top variable, the function where that is false and where it is true; None for a constant.
    fn branch(&self, py: Python<'_>) -> PyResult<Option<(Py<PyAny>, Self, Self)>> {
        let branch = run(py, || {
            with!(&self.0, |f| f.branch().map(|Branch { variable, low, high }| (
                variable,
                low.into(),
                high.into()
            )))
        })?;
        branch.map(|(variable, low, high)| Ok((key(py, variable)?, low, high))).transpose()
    }

    /// The diagram as a list, as `Bdd.nodes` gives it.
    fn nodes(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        nodes::to_python(py, run_long(py, || self.list())?)
    }

    /// The reverse of `nodes`.
    #[staticmethod]
    fn from_nodes(nodes: &Bound<'_, PyAny>) -> PyResult<Self> {
        let list = nodes::from_python(nodes, |leaf| leaf.extract::<Number>())?;
        run_long(nodes.py(), || Self(Values::of_nodes(&list)))
    }
}
