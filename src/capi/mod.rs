//! The C API. Each folder becomes one header, and each export only converts and calls.
//!
//! Pointer arguments must be valid as their declarations in the headers describe; that is the
//! safety contract of every `unsafe` export, so it is not repeated at each.
#![allow(non_camel_case_types, non_snake_case, non_upper_case_globals)]
#![allow(clippy::missing_safety_doc, clippy::upper_case_acronyms)]

mod boundary;
mod outcome;
mod prelude;
mod protection;
mod relink;
mod visitor;

mod bdd;
mod cache;
mod common;
mod exact;
#[cfg(feature = "gmp")]
mod exact_gmp;
#[cfg(feature = "gmp")]
mod gmp;
mod hash;
mod io;
mod iterator;
mod lace;
mod ldd;
mod mt;
mod mtbdd;
mod nodes;
mod reach;
mod reorder;
mod stats;
mod table;
mod tbdd;
mod zdd;
