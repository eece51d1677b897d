//! The context that an operation runs in: caching, forking, roots, collection and sizing.
//!
//! An operation is a function of a [`Context`] and its operands. Garbage may be collected inside
//! any of its steps, and one rule makes that safe: **every edge that the context hands out stays
//! alive until the enclosing `memo` or `scope` returns**, and that call's result then lives on in
//! the next one out. Operands, and all that they lead to, are alive because the caller's are.

pub mod alarm;
pub mod assignments;
mod call;
pub mod caller;
mod census;
pub mod client_cache;
pub mod collect;
mod context;
pub mod counters;
mod cursors;
pub mod enumerations;
pub mod exclusion;
pub mod failure;
mod fitting;
pub mod forest;
mod handles;
pub mod hooks;
pub mod intern;
pub mod leaf_types;
pub mod lifecycle;
pub mod memo;
mod multiset;
pub mod order;
mod pace;
pub mod parallel;
mod process;
pub mod resize;
pub mod roots;
mod seen;
pub mod shape;
pub mod shared_leaves;
pub mod shortage;
pub mod sizes;
mod sizing;
pub mod stats;
mod step;
#[cfg(test)]
mod tests;
mod thread_state;
pub mod threads;
mod traverse;
mod value;

pub use call::{INVALID_HANDLE, accessor, operation, query, restartable};
pub use context::Context;
pub(crate) use failure::fail;
pub use forest::forest;
pub use handles::Handle;
pub use memo::{Cached, Label, Op};
pub use pace::Pace;
pub use seen::Seen;
pub use step::Step;
pub use thread_state::{Thread, ThreadState};
pub(crate) use value::edge_type;
pub use value::{Edge, Key, NoRoots, Roots, Word};
