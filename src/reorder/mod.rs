//! Changing the order of the variables of BDDs and MTBDDs, or of ZDDs.
//!
//! With the world stopped, the live nodes are copied into a private [`graph`], reordered there by
//! swapping neighbouring variables, and written back so that every root keeps its slot. The table
//! is not touched before that last step, so whatever fails earlier leaves it as it was.

mod adopt;
mod allowance;
mod arrange;
pub mod automatic;
mod blocks;
mod control;
mod family;
mod forecast;
mod graph;
mod interaction;
mod sift;
mod snapshot;
mod structure;

pub use adopt::{Encoding, adopt, adopt_if_free, align_zdds};
pub use control::{add_block, clear_blocks, levels_in, report, set_order, sift};
pub use family::Family;
pub use sift::Settings;
pub use structure::{Heuristic, Hypergraph};

/// Why a reordering did not take place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    InOperation,
    CollectionDisabled,
    SplitBlock,
    SplitPair,
    NoRoom,
    BadSettings,
    BadOrder,
    BadBlock,
}

impl From<std::collections::TryReserveError> for Refusal {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self::NoRoom
    }
}

/// What a reordering did.
#[derive(Clone, Copy, Default)]
pub struct Work {
    pub nodes_before: usize,
    pub nodes_after: usize,
    pub swaps: u64,
    pub met_limit: bool,
    pub seconds: f64,
}

/// `len` copies of `value`, if there is memory for them.
fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>, Refusal> {
    let mut items = Vec::new();
    items.try_reserve_exact(len)?;
    items.resize(len, value);
    Ok(items)
}
