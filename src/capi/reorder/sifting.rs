//! Sifting, and setting and reading the variable order.

use std::ffi::CStr;

use crate::capi::boundary::Invalid;
use crate::capi::prelude::*;
use crate::engine::order;
use crate::engine::roots;
use crate::reorder::{self, Family, Refusal, Settings, Work, automatic};

/// How a request ended. After a negative status the order is as it was, and `sylvan_sift_report`
/// has the reason in words.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum sylvan_reorder_status {
    SYLVAN_REORDER_DONE = 0,
    /// Sifting met its limit on time, swaps or room, and kept the best order that it had found.
    SYLVAN_REORDER_STOPPED = 1,
    /// Another thread stayed inside an operation, or the call came from a callback.
    SYLVAN_REORDER_IN_OPERATION = -1,
    /// Reordering collects garbage, which `sylvan_gc_disable` has forbidden.
    SYLVAN_REORDER_GC_DISABLED = -2,
    /// The variables of a block or pair are not, or would not be, next to each other.
    SYLVAN_REORDER_SPLIT_BLOCK = -3,
    /// The table's largest size, or the memory, is too small.
    SYLVAN_REORDER_NO_ROOM = -4,
    SYLVAN_REORDER_BAD_ARGUMENT = -5,
}

/// How to sift. A field that is zero has its default, and a null pointer stands for all defaults.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct sylvan_sift_config {
    /// A variable turns back at this many times the nodes of its best place. At least 1; default
    /// 1.2.
    pub max_growth: f64,
    /// After this time the moving variable goes to its best place, and sifting ends. Default none.
    pub max_seconds: f64,
    /// The same for about this many swaps of neighbouring variables. Default ten million.
    pub max_swaps: u64,
    /// Sifts all variables up to this many times, for as long as that gains. Default 1.
    pub max_rounds: u32,
    /// If not zero, each even variable stays at an even level with the next variable below it,
    /// as the relational operations want.
    pub keep_pairs: c_int,
}

/// What the latest reordering did, or why the latest request was refused.
#[repr(C)]
pub struct sylvan_sift_result {
    pub status: sylvan_reorder_status,
    /// The status as a phrase, which is never freed.
    pub reason: *const c_char,
    /// The live nodes of the reordered family, without leaves and maps. Zero after a refusal.
    pub nodes_before: usize,
    pub nodes_after: usize,
    pub swaps: u64,
    pub seconds: f64,
    /// How many reorderings have taken place since `sylvan_init_package`.
    pub reorderings: u64,
}

impl Invalid for sylvan_reorder_status {
    fn invalid() -> Self {
        Self::SYLVAN_REORDER_BAD_ARGUMENT
    }
}

impl Invalid for sylvan_sift_result {
    fn invalid() -> Self {
        Self {
            status: Invalid::invalid(),
            reason: c"the library is not initialised".as_ptr(),
            nodes_before: 0,
            nodes_after: 0,
            swaps: 0,
            seconds: 0.0,
            reorderings: 0,
        }
    }
}

pub(crate) fn describe(outcome: Result<Work, Refusal>) -> (sylvan_reorder_status, &'static CStr) {
    use sylvan_reorder_status::*;
    match outcome {
        Ok(work) if work.met_limit => {
            (SYLVAN_REORDER_STOPPED, c"sifting met its limit on time, swaps or room")
        }
        Ok(_) => (SYLVAN_REORDER_DONE, c"done"),
        Err(Refusal::InOperation) => {
            (SYLVAN_REORDER_IN_OPERATION, c"an operation is under way; reorder between operations")
        }
        Err(Refusal::CollectionDisabled) => {
            (SYLVAN_REORDER_GC_DISABLED, c"garbage collection is disabled; call sylvan_gc_enable")
        }
        Err(Refusal::SplitBlock) => (
            SYLVAN_REORDER_SPLIT_BLOCK,
            c"the order parts the variables of a block; choose one that has them side by side",
        ),
        Err(Refusal::SplitPair) => (
            SYLVAN_REORDER_SPLIT_BLOCK,
            c"keep_pairs is set, but the order has parted a pair; mend it with sylvan_set_order",
        ),
        Err(Refusal::NoRoom) => {
            (SYLVAN_REORDER_NO_ROOM, c"there is no room; allow a larger table or more memory")
        }
        Err(Refusal::BadSettings) => (
            SYLVAN_REORDER_BAD_ARGUMENT,
            c"max_growth must be 0 or at least 1, and max_seconds may not be negative",
        ),
        Err(Refusal::BadOrder) => {
            (SYLVAN_REORDER_BAD_ARGUMENT, c"an order must have each variable below its length once")
        }
        Err(Refusal::BadBlock) => {
            (SYLVAN_REORDER_BAD_ARGUMENT, c"a block's variables must be below 16777216")
        }
    }
}

fn settings(config: Option<&sylvan_sift_config>) -> Result<Settings, Refusal> {
    fn or<T: Default + PartialEq>(given: T, default: T) -> T {
        if given == T::default() { default } else { given }
    }
    let (config, default) = (config.copied().unwrap_or_default(), Settings::DEFAULT);
    let settings = Settings {
        max_growth: or(config.max_growth, default.max_growth),
        max_seconds: or(config.max_seconds, default.max_seconds),
        max_swaps: or(config.max_swaps, default.max_swaps),
        max_rounds: or(config.max_rounds, default.max_rounds),
        keeps_pairs: config.keep_pairs != 0,
    };
    let is_valid = settings.max_growth >= 1.0 && settings.max_seconds > 0.0;
    is_valid.then_some(settings).ok_or(Refusal::BadSettings)
}

/// Collects garbage, and reorders the variables of BDDs and MTBDDs by sifting. A null `config`
/// means the defaults. Every protected handle keeps its value and its meaning. All others become
/// invalid, even the children of a protected node.
///
/// # Safety
/// `config` is null or readable. No other thread is traversing nodes outside a library
/// call.
#[export(task)]
pub unsafe extern "C" fn sylvan_sift(config: *const sylvan_sift_config) -> sylvan_reorder_status {
    // SAFETY: the client's promise.
    sift("sylvan_sift", Family::Bdd, unsafe { config.as_ref() })
}

pub(super) fn sift(
    name: &str,
    family: Family,
    config: Option<&sylvan_sift_config>,
) -> sylvan_reorder_status {
    query(name, (), |cx| {
        roots::release_latest(cx);
        describe(reorder::sift(cx, family, settings(config))).0
    })
}

/// The outcome of the latest reordering, asked for or automatic, or of a later refusal.
#[export]
pub extern "C" fn sylvan_sift_report() -> sylvan_sift_result {
    let (outcome, reorderings) = accessor("sylvan_sift_report", (), reorder::report);
    let (status, reason) = describe(outcome);
    let Work { nodes_before, nodes_after, swaps, seconds, .. } = outcome.unwrap_or_default();
    let reason = reason.as_ptr();
    sylvan_sift_result { status, reason, nodes_before, nodes_after, swaps, seconds, reorderings }
}

/// Turns on automatic sifting: first when about `nodes` nodes are live, and then whenever their
/// number has doubled. Zero turns it off. `config` is copied. Sifting happens at the start of a
/// call that can make nodes, or aborts and restarts such a call. So protect every handle that must
/// outlast such a call, children included.
///
/// # Safety
/// `config` is null or readable.
#[export]
pub unsafe extern "C" fn sylvan_gc_set_auto_sift(
    nodes: usize,
    config: *const sylvan_sift_config,
) -> sylvan_reorder_status {
    // SAFETY: the client's promise.
    set_automatic("sylvan_gc_set_auto_sift", Family::Bdd, nodes, unsafe { config.as_ref() })
}

pub(super) fn set_automatic(
    name: &str,
    family: Family,
    nodes: usize,
    config: Option<&sylvan_sift_config>,
) -> sylvan_reorder_status {
    accessor(name, (), || describe(automatic::set(family, nodes, settings(config))).0)
}

/// The `nodes` that `sylvan_gc_set_auto_sift` was given last, which is zero while automatic sifting
/// is off. While it is on, `config`, unless null, gets its settings, with the defaults filled in.
///
/// # Safety
/// `config` is null or writable.
#[export]
pub unsafe extern "C" fn sylvan_gc_get_auto_sift(config: *mut sylvan_sift_config) -> usize {
    // SAFETY: the client's promise.
    unsafe { get_automatic("sylvan_gc_get_auto_sift", Family::Bdd, config) }
}

pub(super) unsafe fn get_automatic(
    name: &str,
    family: Family,
    config: *mut sylvan_sift_config,
) -> usize {
    let Some((nodes, settings)) = accessor(name, (), || automatic::setting(family)) else {
        return 0;
    };
    let Settings { max_growth, max_seconds, max_swaps, max_rounds, keeps_pairs } = settings;
    let keep_pairs = keeps_pairs.into();
    if !config.is_null() {
        // SAFETY: the caller's promise.
        unsafe {
            config.write(sylvan_sift_config {
                max_growth,
                max_seconds,
                max_swaps,
                max_rounds,
                keep_pairs,
            })
        };
    }
    nodes
}

/// Puts `variables[i]` at level i. The array is a permutation of 0 to `count - 1`; every other
/// variable goes to the level of its own number. Unprotected handles become invalid, as in
/// `sylvan_sift`.
///
/// # Safety
/// `variables` has `count` elements. No other thread is traversing nodes outside a library
/// call.
#[export]
pub unsafe extern "C" fn sylvan_set_order(
    variables: *const u32,
    count: usize,
) -> sylvan_reorder_status {
    // SAFETY: the client's promise.
    set_order("sylvan_set_order", Family::Bdd, unsafe {
        array("sylvan_set_order", variables, count)
    })
}

pub(super) fn set_order(name: &str, family: Family, variables: &[u32]) -> sylvan_reorder_status {
    query(name, (), |cx| {
        roots::release_latest(cx);
        describe(reorder::set_order(cx, family, variables)).0
    })
}

/// The level of `variable`. Level 0 is the top.
#[export]
pub extern "C" fn sylvan_var_to_level(variable: u32) -> u32 {
    order::bdd().steadily(|| order::level_of(variable))
}

/// The variable at `level`.
#[export]
pub extern "C" fn sylvan_level_to_var(level: u32) -> u32 {
    order::bdd().steadily(|| order::variable_at(level))
}

/// Makes the `count` variables from `first` on move together, and keep their order among
/// themselves. They must be next to each other now. Blocks that overlap move as one.
#[export]
pub extern "C" fn sylvan_add_block(first: u32, count: u32) -> sylvan_reorder_status {
    accessor("sylvan_add_block", (), || describe(reorder::add_block(first, count)).0)
}

/// Forgets all blocks.
#[export]
pub extern "C" fn sylvan_clear_blocks() {
    accessor("sylvan_clear_blocks", (), reorder::clear_blocks);
}
