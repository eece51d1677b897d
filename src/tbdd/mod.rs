//! Tagged BDDs (van Dijk, Wille and Meolic, FMCAD 2017), which skip both free and false variables.
//!
//! An edge has a variable as its *tag*. Of the domain's variables that the edge skips, those before
//! the tag are free, and those from the tag on are false. So an edge has a meaning only in a domain.
//! Nodes hold variables, not levels, and are never reordered.

mod connectives;
pub mod convert;
pub mod domain;
pub mod enumerate;
mod expand;
pub mod layout;
mod node;
mod quantify;
mod relation;

pub use connectives::{and, ite, not, or};
use expand::Split;
pub use layout::END;
pub use node::{Tbdd, after_zeros, checked, intern, node};
pub use quantify::{exists, extend_domain, forall, project};
pub use relation::relnext;
