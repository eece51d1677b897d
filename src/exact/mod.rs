//! Exact counts of any size, and uniform samples, for every family.
//!
//! Each family is read as a [`Diagram`]: a graph in which a solution is a path to a true leaf,
//! together with a value for each variable that the path leaves free.

mod count;
mod families;
mod graph;
mod sample;

pub use count::count;
pub use families::{Assignments, Members, Vectors};
pub use graph::Diagram;
pub use sample::{Solutions, sample};
