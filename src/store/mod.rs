//! The unique table and the operation cache. They know no family of diagrams and no scheduler.

pub mod cache;
pub mod table;
