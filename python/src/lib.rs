//! The native part of the Python package. It converts and calls the safe Rust API, and its doc
//! comments are the docstrings. `sylvan/_native.pyi` has the types.

mod bdd;
mod call;
mod files;
mod forest;
mod function;
mod iterator;
mod ldd;
mod models;
mod mtbdd;
mod nodes;
mod search;
mod tbdd;
mod variables;
mod zdd;

#[pyo3::pymodule(gil_used = true)]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use super::{
        bdd::{Bdd, cardinality, cube, declare, var},
        files::{_read_dddmp, _write_dddmp},
        forest::{
            _live_nodes, _order_version, _set_time_limit, _shared_node_count, auto_sift,
            collect_garbage, level_of, set_order, sift, start, static_order,
        },
        function::Function,
        ldd::Ldd,
        models::{Circuit, Markings, Model, PetriNet},
        mtbdd::Mtbdd,
        search::{Search, Transition},
        tbdd::Tbdd,
        variables::_new_variable,
        zdd::Zdd,
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        super::call::prepare(module.py())?;
        module.add("__version__", env!("CARGO_PKG_VERSION"))
    }
}
