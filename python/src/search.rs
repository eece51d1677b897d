//! Reachable states and traces.

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use sylvan::Schedule;

use crate::bdd::Bdd;
use crate::call::try_run;
use crate::ldd::Ldd;
use crate::variables::each;

pub enum Relation {
    Bdd(sylvan::Transition<sylvan::Bdd>),
    Ldd(sylvan::Transition<sylvan::Ldd>),
}

/// A relation between states that speaks of only some of their values, and leaves the rest alone.
///
/// `Bdd.transition` and `Ldd.transition` make one.
#[pyclass(module = "sylvan", frozen)]
pub struct Transition(pub Relation);

fn mixed() -> PyErr {
    PyTypeError::new_err("states and transitions must all be Bdds, or all be Ldds")
}

impl Transition {
    pub fn on_bdds(&self) -> PyResult<&sylvan::Transition<sylvan::Bdd>> {
        if let Relation::Bdd(transition) = &self.0 { Ok(transition) } else { Err(mixed()) }
    }

    pub fn on_ldds(&self) -> PyResult<&sylvan::Transition<sylvan::Ldd>> {
        if let Relation::Ldd(transition) = &self.0 { Ok(transition) } else { Err(mixed()) }
    }
}

#[derive(FromPyObject)]
enum Given {
    Bdd(Py<Bdd>),
    Ldd(Py<Ldd>),
}

#[derive(IntoPyObject)]
pub enum States {
    Bdd(Bdd),
    Ldd(Ldd),
}

/// A search through the states that some transitions connect. The states are all Bdds or all Ldds.
///
/// The `schedule` changes only the speed of `reachable`. It is "saturation", "reach", "chaining",
/// "breadth-first" or "parallel-breadth-first".
#[pyclass(module = "sylvan", frozen)]
pub struct Search {
    on_bdds: Vec<sylvan::Transition<sylvan::Bdd>>,
    on_ldds: Vec<sylvan::Transition<sylvan::Ldd>>,
    schedule: Schedule,
}

/// Evaluates `$body` with a search on the family of both sets, and a way to `$wrap` a third.
macro_rules! search {
    ($py:ident, $own:ident, $sets:expr, |$search:ident, $a:pat_param, $b:pat_param, $wrap:ident| $body:expr) => {
        match $sets {
            (Given::Bdd(a), Given::Bdd(b)) if $own.on_ldds.is_empty() => try_run($py, || {
                let mut $search = sylvan::Search::new(&$own.on_bdds).schedule($own.schedule);
                let ($a, $b, $wrap) = (&a.get().0, &b.get().0, |set| States::Bdd(Bdd(set)));
                Ok($body)
            }),
            (Given::Ldd(a), Given::Ldd(b)) if $own.on_bdds.is_empty() => try_run($py, || {
                let mut $search = sylvan::Search::new(&$own.on_ldds).schedule($own.schedule);
                let ($a, $b, $wrap) = (&a.get().0, &b.get().0, |set| States::Ldd(Ldd(set)));
                Ok($body)
            }),
            _ => Err(mixed()),
        }
    };
}

#[pymethods]
impl Search {
    #[new]
    #[pyo3(signature = (transitions, *, schedule = "saturation"))]
    fn new(transitions: &Bound<'_, PyAny>, schedule: &str) -> PyResult<Self> {
        let schedule = match schedule {
            "saturation" => Schedule::Saturation,
            "reach" => Schedule::Reach,
            "chaining" => Schedule::Chaining,
            "breadth-first" => Schedule::BreadthFirst,
            "parallel-breadth-first" => Schedule::ParallelBreadthFirst,
            _ => Err(PyValueError::new_err(format!("there is no schedule {schedule:?}")))?,
        };
        let (mut on_bdds, mut on_ldds) = (Vec::new(), Vec::new());
        each(transitions, |transition| {
            match &transition.cast::<Transition>()?.get().0 {
                Relation::Bdd(transition) => on_bdds.push(transition.clone()),
                Relation::Ldd(transition) => on_ldds.push(transition.clone()),
            }
            Ok(())
        })?;
        (on_bdds.is_empty() || on_ldds.is_empty())
            .then_some(Self { on_bdds, on_ldds, schedule })
            .ok_or_else(mixed)
    }

    /// The states that any number of steps leads to from `initial`, by a path that stays `within` a set.
    #[pyo3(signature = (initial, within = None))]
    fn reachable(&self, py: Python<'_>, initial: Given, within: Option<Given>) -> PyResult<States> {
        match &within {
            None => search!(py, self, (&initial, &initial), |search, set, _, wrap| wrap(
                search.reachable(set)?
            )),
            Some(within) => search!(py, self, (&initial, within), |search, a, b, wrap| wrap(
                search.forward_within(a, b)?
            )),
        }
    }

    /// The states that lead to `targets`, by a path that stays `within` a set.
    fn backward(&self, py: Python<'_>, targets: Given, within: Given) -> PyResult<States> {
        search!(py, self, (&targets, &within), |search, a, b, wrap| wrap(
            search.backward_within(a, b)?
        ))
    }

    /// Those of `states` that have no successor.
    fn deadlocks(&self, py: Python<'_>, states: Given) -> PyResult<States> {
        search!(py, self, (&states, &states), |search, set, _, wrap| wrap(search.deadlocks(set)?))
    }

    /// A shortest path from `initial` to `targets`, or None.
    ///
    /// It is a list of states, each as a set of one, and a list of the indices of the transitions
    /// between them.
    fn trace(
        &self,
        py: Python<'_>,
        initial: Given,
        targets: Given,
    ) -> PyResult<Option<(Vec<States>, Vec<usize>)>> {
        search!(py, self, (&initial, &targets), |search, a, b, wrap| {
            let trace = search.shortest_trace(a, b)?;
            trace.map(|trace| (trace.states.into_iter().map(wrap).collect(), trace.transitions))
        })
    }
}
