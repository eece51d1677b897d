//! The node table and the operation cache, and the budget that they share. They know nothing of diagrams.

pub mod budget;
pub mod cache;
pub mod table;
