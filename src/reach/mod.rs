//! Reachability in one call, on BDDs and LDDs, over a relation that is given in parts.

mod bdd_reach;
mod ldd_reach;
mod progress;
mod saturation;
mod states;
mod trace;

pub use bdd_reach::bdd_reach;
pub use ldd_reach::ldd_reach;
pub use progress::Progress;
pub use saturation::saturate;
pub use states::{Part, States};
pub use trace::{Step, shortest_trace};
