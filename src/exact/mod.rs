//! Exact counts of any size, and uniform samples, for every family.
//!
//! Each family is read as a [`Diagram`]: a graph in which a solution is a path to a true leaf,
//! together with a value for each variable that the path leaves free.

mod count;
mod families;
mod graph;
mod points;
mod sample;
pub mod walk;

pub use count::{count, count_u64};
pub use families::{Assignments, Members, Vectors};
pub use graph::Diagram;
pub use points::{Points, is_over, support};
pub use sample::{Solutions, sample};
