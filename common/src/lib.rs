//! What sylvan-rs and its MPI version share: the rules and file parsers that need no engine.
//!
//! This crate is internal. Its items may change in any release.
#![forbid(unsafe_code)]

pub mod bdd_rules;
pub mod files;
