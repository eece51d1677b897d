//! The files that the tools read: Petri nets, netlists and LTSmin's transition systems.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyOverflowError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict};
use sylvan::{BigUint, NetOutcome};
use sylvan_formats::dump::{BddDump, LddDump};
use sylvan_formats::netlist::{Format, MuxOrder, Netlist};
use sylvan_formats::{file, pnml};
use sylvan_tools::sequential::Machine;
use sylvan_tools::{circuit, model};

use crate::bdd::Bdd;
use crate::call::{forest, run, run_long, try_run_long};
use crate::ldd::Ldd;
use crate::search::{Relation, Transition};
use crate::variables::{named, reserve};

fn refused(path: &Path, cause: impl std::fmt::Display) -> PyErr {
    PyValueError::new_err(format!("{}: {cause}", path.display()))
}

fn load<T: Send>(
    py: Python<'_>,
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<T, sylvan_formats::Error> + Send,
) -> PyResult<T> {
    let with_path = |error: std::io::Error| {
        std::io::Error::new(error.kind(), format!("{}: {error}", path.display()))
    };
    py.detach(|| parse(&file::read(path).map_err(with_path)?).map_err(|error| refused(path, error)))
}

/// A place/transition net.
#[pyclass(module = "sylvan", frozen)]
pub struct PetriNet(pnml::Net);

#[pymethods]
impl PetriNet {
    /// Reads a PNML file, which may be compressed with gzip.
    #[staticmethod]
    fn load(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        load(py, &path, pnml::parse).map(Self)
    }

    /// The names of the places.
    #[getter]
    fn places(&self) -> Vec<String> {
        self.0.places.iter().map(|place| place.name.clone()).collect()
    }

    /// The names of the transitions.
    #[getter]
    fn transitions(&self) -> Vec<String> {
        self.0.transitions.iter().map(|transition| transition.name.clone()).collect()
    }

    /// Finds the reachable markings. It raises OverflowError if there are infinitely many.
    fn explore(&self, py: Python<'_>) -> PyResult<Markings> {
        match try_run_long(py, || forest().net_search(&sylvan_tools::petri_net(&self.0)).run())? {
            NetOutcome::Finite(markings) => Ok(Markings { markings, places: self.places() }),
            NetOutcome::TooManyTokens(place) => Err(PyOverflowError::new_err(format!(
                "place {:?} gets more than {} tokens",
                self.0.places[place].name,
                u32::MAX
            ))),
            _ => Err(PyOverflowError::new_err("the net is unbounded")),
        }
    }
}

/// The reachable markings of a net. As vectors they have an encoding that `decode` reads.
#[pyclass(module = "sylvan", frozen)]
pub struct Markings {
    markings: sylvan::Markings,
    places: Vec<String>,
}

#[pymethods]
impl Markings {
    /// The number of markings.
    #[getter]
    fn count(&self) -> &BigUint {
        self.markings.count()
    }

    /// The number of pairs of a marking and a transition that it enables.
    #[getter]
    fn firings(&self) -> &BigUint {
        self.markings.firings()
    }

    /// The most tokens that any place gets.
    #[getter]
    fn max_tokens_in_place(&self) -> u32 {
        self.markings.max_tokens_in_place()
    }

    /// The most tokens that all places have together.
    #[getter]
    fn max_tokens_in_marking(&self) -> u64 {
        self.markings.max_tokens_in_marking()
    }

    /// The markings.
    #[getter]
    fn states(&self) -> Ldd {
        Ldd(self.markings.set().clone())
    }

    /// The initial marking, as a set of one.
    #[getter]
    fn initial(&self, py: Python<'_>) -> PyResult<Ldd> {
        run(py, || Ldd(self.markings.initial()))
    }

    /// The net's transitions from these markings, for a Search.
    fn transitions(&self, py: Python<'_>) -> PyResult<Vec<Transition>> {
        run_long(py, || {
            self.markings.transitions().into_iter().map(Relation::Ldd).map(Transition).collect()
        })
    }

    /// The places that have tokens in one of the `states`, and how many.
    fn decode<'py>(&self, py: Python<'py>, vector: Vec<u32>) -> PyResult<Bound<'py, PyDict>> {
        let tokens = run(py, || {
            self.markings.set().contains(&vector).then(|| self.markings.decode(&vector))
        })?;
        let tokens =
            tokens.ok_or_else(|| PyValueError::new_err("the vector is no reachable marking"))?;
        self.places.iter().zip(tokens).filter(|&(_, tokens)| tokens > 0).into_py_dict(py)
    }
}

/// A transition system that LTSmin has written, for a Search.
#[pyclass(module = "sylvan", frozen, get_all)]
pub struct Model {
    /// The initial states: an Ldd or a Bdd.
    initial: Py<PyAny>,
    /// A transition for each group.
    transitions: Vec<Py<Transition>>,
    /// The variables of a state, if it is a Bdd.
    variables: Option<Vec<u32>>,
}

impl Model {
    fn new<'py>(
        py: Python<'py>,
        initial: impl IntoPyObject<'py>,
        relations: impl Iterator<Item = Relation>,
        variables: Option<Vec<u32>>,
    ) -> PyResult<Self> {
        let transitions = relations.map(|relation| Py::new(py, Transition(relation)));
        Ok(Self {
            initial: initial.into_py_any(py)?,
            transitions: transitions.collect::<PyResult<_>>()?,
            variables,
        })
    }
}

#[pymethods]
impl Model {
    /// Reads an .ldd or .bdd file, which may be compressed with gzip.
    #[staticmethod]
    fn load(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        match &file::extension(&path)[..] {
            "ldd" => {
                let dump = load(py, &path, LddDump::parse)?;
                let model = try_run_long(py, || model::from_ldd_dump(forest(), &dump))?;
                Self::new(
                    py,
                    Ldd(model.initial),
                    model.transitions.into_iter().map(Relation::Ldd),
                    None,
                )
            }
            "bdd" => {
                let dump = load(py, &path, BddDump::parse)?;
                let model = try_run_long(py, || model::from_bdd_dump(forest(), &dump))?;
                let variables = Vec::from_iter(dump.sources(0..dump.slots()));
                variables.iter().copied().for_each(reserve);
                let relations = model.transitions.into_iter().map(Relation::Bdd);
                Self::new(py, Bdd(model.initial), relations, Some(variables))
            }
            _ => Err(refused(&path, "a model's name must end in .ldd or .bdd")),
        }
    }
}

/// A netlist. Its inputs and flip-flops are the variables of their names.
///
/// Large ones need `auto_sift`.
#[pyclass(module = "sylvan", frozen)]
pub struct Circuit(Netlist);

impl Circuit {
    /// The declared inputs, and then the flip-flops.
    fn sources(&self) -> Vec<String> {
        circuit::inputs(&self.0).into_iter().map(|port| port.name).collect()
    }
}

#[pymethods]
impl Circuit {
    /// Reads a .bench, .blif, .aig or .aag file, which may be compressed with gzip.
    ///
    /// If a .bench file has a MUX, `mux` says whether its operands are "low-first" or "high-first".
    #[staticmethod]
    #[pyo3(signature = (path, *, mux = None))]
    fn load(py: Python<'_>, path: PathBuf, mux: Option<&str>) -> PyResult<Self> {
        let mux = match mux {
            None => None,
            Some("low-first") => Some(MuxOrder::LowFirst),
            Some("high-first") => Some(MuxOrder::HighFirst),
            Some(other) => {
                Err(PyValueError::new_err(format!("{other:?} is not low-first or high-first")))?
            }
        };
        let unknown = || refused(&path, "a circuit's name must end in .bench, .blif, .aig or .aag");
        let format = Format::of(&path).ok_or_else(unknown)?;
        let circuit = Self(load(py, &path, |bytes| Netlist::parse(bytes, format, mux))?);
        let mut seen = BTreeSet::new();
        match circuit.sources().into_iter().find(|name| !seen.insert(name.clone())) {
            Some(name) => {
                Err(refused(&path, format_args!("two inputs or flip-flops are called {name:?}")))
            }
            None => Ok(circuit),
        }
    }

    /// The names of the inputs.
    #[getter]
    fn inputs(&self) -> Vec<String> {
        self.sources().drain(..self.0.inputs.len()).collect()
    }

    /// The names of the flip-flops.
    #[getter]
    fn flip_flops(&self) -> Vec<String> {
        self.sources().split_off(self.0.inputs.len())
    }

    /// The function of each output, and of the next value of each flip-flop q as "next(q)".
    fn functions<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let variables =
            self.sources().iter().map(|name| named(py, name)).collect::<PyResult<Vec<_>>>()?;
        let (names, wires): (Vec<_>, Vec<_>) =
            circuit::outputs(&self.0).into_iter().map(|port| (port.name, port.wire)).unzip();
        let functions =
            run_long(py, || circuit::build(forest(), &self.0, &variables, &wires, |_, _| {}))?;
        names.into_iter().zip(functions.into_iter().map(Bdd)).into_py_dict(py)
    }

    /// The values of the `flip_flops` that some sequence of inputs leads to from reset.
    fn reachable(&self, py: Python<'_>) -> PyResult<Bdd> {
        let (machine, states) = run_long(py, || {
            let machine = Machine::new(forest(), &self.0, |_, _| {});
            let states = machine.reachable(|_, _| {});
            (machine, states)
        })?;
        machine.variables.iter().copied().for_each(reserve);
        // New names get the order that the search has found.
        let mut flip_flops =
            Vec::from_iter(machine.variables[self.0.inputs.len()..].iter().zip(self.flip_flops()));
        run(py, || flip_flops.sort_by_cached_key(|(variable, _)| forest().level_of(**variable)))?;
        let pairs = flip_flops.iter().map(|(own, name)| Ok((**own, named(py, name)?)));
        let pairs = pairs.collect::<PyResult<Vec<_>>>()?;
        run(py, || Bdd(states.rename(&pairs)))
    }
}
