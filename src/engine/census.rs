//! What a collection tells those who choose the sizes.

use crate::store::cache::Losses;

/// Why there is a collection.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trigger {
    /// The table has no slot left.
    Slots,
    /// The far index is full, and cannot grow.
    Index,
    /// Custom leaves hold too much.
    Leaves,
    /// The client has asked for it.
    Request,
    /// It is for the checking mode, or to find out what is live.
    Check,
}

/// What a collection has found out.
pub(super) struct Census {
    pub trigger: Trigger,
    pub live: usize,
    /// The share of all nodes, dead ones too, that was in the far index.
    pub far_share: f64,
    pub losses: Losses,
}
