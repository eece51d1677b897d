//! Parallel decision diagrams, with a safe Rust API beside the C API of Sylvan.
//!
//! A [`Forest`] makes diagrams: [`Bdd`]s for Boolean functions, [`Mtbdd`]s for functions to
//! numbers, [`Ldd`]s for sets of vectors and [`Zdd`]s for families of sets. Each is a handle that
//! keeps its nodes alive, is cheap to clone and compare, and can be used from any thread. Large
//! operations are spread over all workers. A [`Search`] finds reachable states and shortest traces.
//!
//! ```
//! use sylvan::Forest;
//!
//! let forest = Forest::shared();
//! let [a, b, c] = [0, 1, 2].map(|number| forest.variable(number));
//! let majority = (&a & &b) | (&a & &c) | (&b & &c);
//! assert_eq!(majority.count(&forest.variable_set(0..3)), 4.0);
//! assert_eq!(majority.exists(&forest.variable_set([2])), a | b);
//! ```
//!
//! Misuse, as each function lists it under "Panics", is an error inside [`attempt`] and a panic
//! elsewhere. So is an operation that fills the forest's memory, passes its time limit or is
//! interrupted.

// Each layer uses only those below it. `docs/architecture.md` has the picture.

// A loom model replaces the atomics of the three lowest layers, and needs only those.
#![cfg_attr(loom, allow(dead_code, unused_imports, unused_macros))]
// The layers have parts that only C uses. The default build is the one that finds dead code.
#![cfg_attr(not(feature = "capi"), allow(dead_code, unused_imports))]
#![warn(missing_docs)]

#[cfg(all(feature = "capi", not(loom)))]
mod capi;
#[cfg(not(loom))]
mod rust;

#[cfg(not(loom))]
pub use rust::*;

/// Runs the manual's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(not(loom))]
#[forbid(unsafe_code)]
mod exact;
#[cfg(not(loom))]
#[forbid(unsafe_code)]
mod io;
#[cfg(not(loom))]
#[forbid(unsafe_code)]
mod reach;
#[cfg(not(loom))]
#[forbid(unsafe_code)]
mod reorder;

#[cfg(not(loom))]
#[forbid(unsafe_code)]
mod bdd;
#[cfg(not(loom))]
#[forbid(unsafe_code)]
mod ldd;
#[cfg(not(loom))]
#[forbid(unsafe_code)]
mod mtbdd;
#[cfg(not(loom))]
#[forbid(unsafe_code)]
mod tbdd;
#[cfg(not(loom))]
#[forbid(unsafe_code)]
mod zdd;

#[cfg(not(loom))]
mod engine;

mod lace;
mod store;
mod sys;
