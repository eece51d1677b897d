//! Binary decision diagrams with complement edges. MTBDDs share their edges and nodes.

pub mod any_order;
mod connectives;
pub mod count;
pub mod cube;
pub mod enumerate;
mod expand;
pub mod layout;
pub mod map;
mod node;
mod quantify;
mod relation;
mod representatives;
pub mod set;
mod simplify;
mod substitute;
pub mod weights;

pub use connectives::*;
pub use expand::{Split, expand, expand_cached};
pub use node::{Bdd, LEAF_LEVEL, literal, node, redundant_node};
pub use quantify::*;
pub use relation::*;
pub use representatives::*;
pub use simplify::*;
pub use substitute::*;
pub use sylvan_common::bdd_rules as rules;
