//! Parallel decision diagrams behind the C API of Sylvan.
//!
//! Each layer uses only those below it. `docs/architecture.md` has the picture.

// A loom model replaces the atomics of the three lowest layers, and needs only those.
#![cfg_attr(loom, allow(dead_code, unused_imports, unused_macros))]

#[cfg(not(loom))]
mod capi;

#[cfg(not(loom))]
mod exact;
#[cfg(not(loom))]
mod io;
#[cfg(not(loom))]
mod reach;
#[cfg(not(loom))]
mod reorder;

#[cfg(not(loom))]
mod bdd;
#[cfg(not(loom))]
mod ldd;
#[cfg(not(loom))]
mod mtbdd;
#[cfg(not(loom))]
mod tbdd;
#[cfg(not(loom))]
mod zdd;

#[cfg(not(loom))]
mod engine;

mod lace;
mod store;
mod sys;
