//! BDDs and reachability across a cluster, after Oortwijn, van Dijk and van de Pol, "Distributed
//! Binary Decision Diagrams for Symbolic Reachability" (SPIN 2017).
//!
//! The product is `sylvan_mpi.h` and `sylvan-reach-mpi`. The Rust items may change in any release.
//!
//! From the top: `reach` and `model`; `forest`, whose calls all ranks make together, with `collect`
//! and `count`; `operations` and `steal`, in which each rank goes its own way; `table` and `cache`;
//! and `window` and `job`, which are all that speaks MPI.

mod cache;
#[allow(unsafe_code)]
mod capi;
mod collect;
mod count;
mod edge;
mod forest;
mod job;
mod layout;
mod model;
mod operations;
mod reach;
mod relation;
mod steal;
mod table;
mod task;
#[allow(unsafe_code)]
mod window;

pub use forest::{Forest, Statistics};
pub use job::Job;
