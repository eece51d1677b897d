//! The safe Rust API. Like `capi`, it only checks, converts and calls.
//!
//! Two rules hold throughout. Nodes and the order are read only inside a call of the engine, since
//! another thread may reorder at any other time. And neither a panic nor a user's code, but for a
//! search's guarded closure, runs inside one.

mod arithmetic;
mod bdd;
mod convert;
mod cover;
mod dddmp;
mod dddmp_by_name;
mod display;
mod dot;
mod error;
mod exploration;
mod files;
mod forest;
mod ldd;
mod limits;
mod mtbdd;
mod names;
mod net;
mod nodes;
mod observer;
mod operators;
mod relations;
mod reorder;
mod root;
mod search;
mod solutions;
mod structure;
mod tbdd;
mod transition;
mod values;
mod variables;
mod zdd;

pub use crate::reorder::Heuristic;
pub use bdd::Bdd;
pub use cover::Cover;
pub use dddmp::{Dddmp, DddmpOptions, FileOrder};
pub use dddmp_by_name::DddmpFile;
pub use error::Error;
pub use exploration::{Exploration, Successors};
pub use forest::{Forest, Options};
pub use ldd::Ldd;
pub use limits::{Interrupter, attempt, interrupt};
pub use mtbdd::Mtbdd;
pub use net::{Markings, NetOutcome, NetSearch, PetriNet};
pub use nodes::{Branch, Node};
pub use num_bigint::{BigInt, BigUint};
pub use num_rational::BigRational;
pub use reorder::SiftOptions;
pub use search::{Schedule, Search, StateSet, Trace};
pub use structure::Structure;
pub use tbdd::Tbdd;
pub use transition::{Access, Transition};
pub use values::{Arithmetic, CustomLeaf, Number, Value};
pub use variables::VariableSet;
pub use zdd::Zdd;
