//! Zero-suppressed decision diagrams: a variable that a path skips is false.
//!
//! Nodes hold variables, not levels, and are never reordered.

pub mod layout;
mod node;

pub use node::{LEAF_VARIABLE, Zdd, node};
