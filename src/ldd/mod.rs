//! List decision diagrams: sets of equally long vectors of 32-bit values.
//!
//! A node is one value of a sorted list. *Down* leads to the rest of the vectors that have this
//! value, and *right* to the list's larger values.

pub mod count;
pub mod cube;
pub mod enumerate;
pub mod layout;
mod magnitude;
mod meta;
mod moves;
mod node;
mod project;
mod relprev;
mod relprod;
mod relprod_union;
mod runs;
mod set_operations;
pub mod visit;
mod wide_moves;

pub use meta::Meta;
pub use moves::Position;
pub use node::{Item, Label, Ldd, node};
pub use project::{join, matching, project, project_minus};
pub use relprev::relprev;
pub use relprod::relprod;
pub use relprod_union::relprod_union;
pub use runs::union_below;
pub use set_operations::{intersect, minus, union, zip};
