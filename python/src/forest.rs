//! What all diagrams share: the workers, the memory and the variable order.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use sylvan::{Forest, Options, SiftOptions, Structure};

use crate::bdd::Bdd;
use crate::call::{exception, forest, run, run_long, try_run, try_run_long};
use crate::variables::{Variable, Variables, each};

fn duration(seconds: f64) -> PyResult<Duration> {
    match seconds >= 0.0 {
        true => Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)),
        false => Err(PyValueError::new_err(format!("{seconds} seconds is no time limit"))),
    }
}

/// Chooses the number of worker threads, and the most bytes for diagrams.
///
/// Call it before anything else, or not at all. By default there is a worker for each processor, and
/// the memory is the environment variable SYLVAN_MEMORY, or else most of what the machine has.
#[pyfunction]
#[pyo3(signature = (*, workers = None, memory = None))]
pub fn start(workers: Option<usize>, memory: Option<usize>) -> PyResult<()> {
    let options = Options::default().workers(workers.unwrap_or(0));
    let options = memory.into_iter().fold(options, Options::memory);
    Forest::start(options).map(drop).map_err(exception)
}

/// Frees the nodes of diagrams that are gone. This also happens whenever it is needed.
#[pyfunction]
pub fn collect_garbage(py: Python<'_>) -> PyResult<()> {
    run_long(py, || forest().collect_garbage())
}

/// Looks for a variable order in which the live diagrams are smaller.
///
/// It makes up to `rounds` passes, and ends after about `seconds`. Unless `keep_pairs` is false, each
/// variable moves with its next value, as a Search needs. It raises RuntimeError while another thread
/// is inside an operation.
#[pyfunction]
#[pyo3(signature = (*, seconds = None, rounds = 1, keep_pairs = true))]
pub fn sift(py: Python<'_>, seconds: Option<f64>, rounds: u32, keep_pairs: bool) -> PyResult<()> {
    let options = SiftOptions::default().rounds(rounds).keep_pairs(keep_pairs);
    let options =
        seconds.map(duration).transpose()?.into_iter().fold(options, SiftOptions::time_limit);
    try_run_long(py, || forest().sift(options.clone()))
}

/// Sifts from now on when about this many nodes are live, and then whenever they have doubled.
///
/// Zero turns that off, as it is at first. Returns the earlier setting.
#[pyfunction]
#[pyo3(signature = (nodes = 4000, *, keep_pairs = true))]
pub fn auto_sift(py: Python<'_>, nodes: usize, keep_pairs: bool) -> PyResult<usize> {
    run(py, || {
        let earlier = forest().auto_sift();
        forest().set_auto_sift(nodes, SiftOptions::default().keep_pairs(keep_pairs));
        earlier
    })
}

/// Puts these variables in this sequence, from the top, and moves no others.
///
/// Each is followed by its next value, unless that is listed too.
#[pyfunction]
pub fn set_order(py: Python<'_>, variables: Variables) -> PyResult<()> {
    let listed = BTreeSet::from_iter(&variables.0);
    let with_next = |&variable: &u32| {
        let next = (variable % 2 == 0 && !listed.contains(&(variable + 1))).then_some(variable + 1);
        std::iter::once(variable).chain(next)
    };
    let order = Vec::from_iter(variables.0.iter().flat_map(with_next));
    try_run(py, || forest().arrange(&order))
}

/// The place of a variable in the order, counted from the top. It is a key for `sorted`.
#[pyfunction]
pub fn level_of(py: Python<'_>, variable: Variable) -> PyResult<u32> {
    run(py, || forest().level_of(variable.0))
}

/// An order that keeps the members of each group close, such as the variables of a clause or a gate.
///
/// The members may be any hashable objects. Give the result to `declare` or `set_order`.
#[pyfunction]
pub fn static_order<'py>(groups: &Bound<'py, PyAny>) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let (py, mut members) = (groups.py(), BTreeMap::new());
    let numbers = pyo3::types::PyDict::new(py);
    let groups = each(groups, |group| {
        each(group, |member| {
            let number: u32 =
                numbers.call_method1("setdefault", (member, numbers.len()))?.extract()?;
            members.entry(number).or_insert_with(|| member.clone());
            Ok(number)
        })
    })?;
    let structure = Structure::new(members.len() as u32, groups).map_err(exception)?;
    Ok(py.detach(|| structure.best_order()).iter().map(|number| members[number].clone()).collect())
}

#[pyfunction]
pub fn _set_time_limit(py: Python<'_>, seconds: Option<f64>) -> PyResult<()> {
    let limit = seconds.map(duration).transpose()?;
    run(py, || forest().set_time_limit(limit))
}

#[pyfunction]
pub fn _order_version(py: Python<'_>) -> PyResult<u64> {
    run(py, || forest().order_version())
}

#[pyfunction]
pub fn _live_nodes(py: Python<'_>, variables: Variables) -> PyResult<usize> {
    run(py, || forest().live_nodes(&variables.0))
}

#[pyfunction]
pub fn _shared_node_count(py: Python<'_>, functions: Vec<Py<Bdd>>) -> PyResult<usize> {
    let functions = Vec::from_iter(functions.iter().map(|function| function.get().0.clone()));
    run(py, || forest().shared_node_count(&functions))
}
