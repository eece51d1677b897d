//! Multi-terminal BDDs: the edges and nodes of [`crate::bdd`], with leaves that hold a value.

pub mod fraction;
pub mod leaf;
