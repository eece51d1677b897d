//! Zero-suppressed decision diagrams: a variable that a path skips is false.
//!
//! Nodes hold levels, in an order that is not that of BDDs. The keys of a map are variables.

pub mod algebra;
pub mod any_order;
mod connectives;
pub mod convert;
pub mod cover;
pub mod cube;
mod expand;
pub mod layout;
pub mod map;
mod minimal;
mod node;
pub mod over_domain;
mod quantify;
pub mod set;

pub use connectives::{and, diff, is_subset, ite, not, or, xor};
use expand::{Split, expand};
pub use minimal::minimal;
pub use node::{LEAF_LEVEL, Zdd, node, unreduced_node};
pub use quantify::{cofactor, exists, extend_domain, forall, project, support};
