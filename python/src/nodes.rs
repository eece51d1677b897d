//! Diagrams as lists, and what the Python part makes of those: pickles and pictures.

use std::collections::hash_map::{Entry, HashMap};

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use sylvan::{Branch, Node};

use crate::variables::{declared, each, key};

/// A leaf is its value, and any other node a tuple of its variable and its children's indices.
pub fn to_python<'py, T: IntoPyObject<'py>>(
    py: Python<'py>,
    nodes: Vec<Node<T>>,
) -> PyResult<Vec<Py<PyAny>>> {
    let mut keys = HashMap::new();
    let convert = |node: Node<T>| match node {
        Node::Leaf(value) => value.into_py_any(py),
        Node::Branch(Branch { variable, low, high }) => {
            let key = match keys.entry(variable) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(key(py, variable)?),
            };
            (&*key, low, high).into_py_any(py)
        }
    };
    nodes.into_iter().map(convert).collect()
}

pub fn from_python<'py, T>(
    nodes: &Bound<'py, PyAny>,
    leaf: impl Fn(&Bound<'py, PyAny>) -> PyResult<T>,
) -> PyResult<Vec<Node<T>>> {
    each(nodes, |node| {
        if !node.is_instance_of::<PyTuple>() {
            return leaf(node).map(Node::Leaf);
        }
        let (variable, low, high) = node.extract()?;
        Ok(Node::Branch(Branch { variable: declared(&variable)?, low, high }))
    })
}

/// The result of `function` of the package's private `module`, given `diagram`.
pub fn in_python(module: &str, function: &str, diagram: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
    let module = diagram.py().import(format!("sylvan.{module}"))?;
    Ok(module.call_method1(function, (diagram,))?.unbind())
}

/// The seed that was given, or one from the module `random`.
pub fn seed_or_random(py: Python<'_>, seed: Option<u64>) -> PyResult<u64> {
    seed.map_or_else(|| py.import("random")?.call_method1("getrandbits", (64,))?.extract(), Ok)
}
