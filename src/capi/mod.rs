//! The C API. Each folder becomes one header, and each export only converts and calls.
//!
//! The doc comments of the exports are the C reference: `build/headers.rs` copies them into the
//! headers. Every `unsafe` export needs a `# Safety` section, which becomes a "Requires:" paragraph
//! there. An array with no elements may always be null, so those sections do not repeat that.
#![allow(non_camel_case_types, non_snake_case, non_upper_case_globals)]
#![allow(clippy::upper_case_acronyms)]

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
