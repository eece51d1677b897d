//! Asking what is in use.

use crate::capi::prelude::*;
use crate::engine::forest;
use crate::store::budget::Part;

/// All the parts together.
pub const SYLVAN_MEMORY_TOTAL: c_int = 0;
/// The slots of the node table that have been used, whether their nodes are live or not.
pub const SYLVAN_MEMORY_NODES: c_int = 1;
/// The indexes that lead from a node to its slot.
pub const SYLVAN_MEMORY_INDEX: c_int = 2;
/// The operation cache.
pub const SYLVAN_MEMORY_CACHE: c_int = 3;
/// What GMP leaves hold, and those of types that have `sylvan_mt_set_size`.
pub const SYLVAN_MEMORY_LEAVES: c_int = 4;
/// Working copies, such as that of sifting.
pub const SYLVAN_MEMORY_WORK: c_int = 5;
/// What the total may reach: the cap less a margin, or `SIZE_MAX` if there is none.
pub const SYLVAN_MEMORY_LIMIT: c_int = 6;

/// The bytes of `part`, which is a `SYLVAN_MEMORY_` constant.
#[export]
pub extern "C" fn sylvan_memory_usage(part: c_int) -> usize {
    accessor("sylvan_memory_usage", (), || {
        let budget = &forest().budget;
        match part {
            SYLVAN_MEMORY_TOTAL => budget.total(),
            SYLVAN_MEMORY_NODES => budget.used(Part::Nodes),
            SYLVAN_MEMORY_INDEX => budget.used(Part::Index),
            SYLVAN_MEMORY_CACHE => budget.used(Part::Cache),
            SYLVAN_MEMORY_LEAVES => budget.used(Part::Leaves),
            SYLVAN_MEMORY_WORK => budget.used(Part::Work),
            SYLVAN_MEMORY_LIMIT => budget.limit(),
            _ => fail!("sylvan_memory_usage was given {part}, which is no SYLVAN_MEMORY_ constant"),
        }
    })
}

/// The nodes that the last collection kept, without the terminals. Call `sylvan_gc` first to have
/// the present number.
#[export]
pub extern "C" fn sylvan_live_nodes() -> usize {
    accessor("sylvan_live_nodes", (), || forest().policy.last_live().saturating_sub(2))
}
