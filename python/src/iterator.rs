//! Rust's iterators as Python's.

use std::sync::{Mutex, PoisonError};

use pyo3::prelude::*;

use crate::call::run;

type Step = Box<dyn FnMut(Python<'_>) -> PyResult<Option<Py<PyAny>>> + Send>;

/// Finds its items one at a time, and keeps its diagram alive.
#[pyclass(module = "sylvan", name = "_Iterator")]
pub struct Items(Mutex<Step>);

impl Items {
    pub fn new<T>(
        mut items: impl Iterator<Item = T> + Send + 'static,
        convert: impl Fn(Python<'_>, T) -> PyResult<Py<PyAny>> + Send + 'static,
    ) -> Self {
        Self(Mutex::new(Box::new(move |py| {
            // A loop in C, such as that of `list`, would not notice Ctrl-C.
            py.check_signals()?;
            run(py, || items.next())?.map(|item| convert(py, item)).transpose()
        })))
    }
}

#[pymethods]
impl Items {
    fn __iter__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __next__(&mut self, py: Python<'_>) -> PyResult<Option<Py<PyAny>>> {
        self.0.get_mut().unwrap_or_else(PoisonError::into_inner)(py)
    }
}
