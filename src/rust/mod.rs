//! The safe Rust API. Like `capi`, it only checks, converts and calls.
//!
//! Two rules hold throughout. Nodes and the order are read only inside a call of the engine, since
//! another thread may reorder at any other time. And neither a panic nor a user's code, but for a
//! search's guarded closure, runs inside one.

mod bdd;
mod dddmp;
mod dot;
mod error;
mod exploration;
mod files;
mod forest;
mod ldd;
mod limits;
mod mtbdd;
mod net;
mod observer;
mod operators;
mod reorder;
mod root;
mod search;
mod structure;
mod transition;
mod variables;
mod zdd;

pub use crate::reorder::Heuristic;
pub use bdd::Bdd;
pub use dddmp::{Dddmp, DddmpOptions, FileOrder};
pub use error::Error;
pub use exploration::{Exploration, Successors};
pub use forest::{Forest, Options};
pub use ldd::Ldd;
pub use limits::{Interrupter, attempt, interrupt};
pub use mtbdd::{Mtbdd, Number};
pub use net::{Markings, NetOutcome, NetSearch, PetriNet};
pub use num_bigint::BigUint;
pub use reorder::SiftOptions;
pub use search::{Schedule, Search, StateSet, Trace};
pub use structure::Structure;
pub use transition::{Access, Transition};
pub use variables::VariableSet;
pub use zdd::Zdd;
