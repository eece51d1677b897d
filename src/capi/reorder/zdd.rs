//! The order of ZDDs.

use super::sifting::{self, sylvan_reorder_status, sylvan_sift_config};
use crate::capi::prelude::*;
use crate::engine::order;
use crate::reorder::Family;

/// Like `sylvan_sift`, for ZDDs, which have an order of their own. Blocks do not apply to them.
///
/// # Safety
/// `config` is null or readable. No other thread is traversing nodes outside a library
/// call.
#[export(task)]
pub unsafe extern "C" fn zdd_sift(config: *const sylvan_sift_config) -> sylvan_reorder_status {
    // SAFETY: the client's promise.
    sifting::sift("zdd_sift", Family::Zdd, unsafe { config.as_ref() })
}

/// Like `sylvan_gc_set_auto_sift`, for ZDDs.
///
/// # Safety
/// `config` is null or readable.
#[export]
pub unsafe extern "C" fn zdd_gc_set_auto_sift(
    nodes: usize,
    config: *const sylvan_sift_config,
) -> sylvan_reorder_status {
    // SAFETY: the client's promise.
    sifting::set_automatic("zdd_gc_set_auto_sift", Family::Zdd, nodes, unsafe { config.as_ref() })
}

/// Like `sylvan_gc_get_auto_sift`, for ZDDs.
///
/// # Safety
/// `config` is null or writable.
#[export]
pub unsafe extern "C" fn zdd_gc_get_auto_sift(config: *mut sylvan_sift_config) -> usize {
    // SAFETY: the client's promise.
    unsafe { sifting::get_automatic("zdd_gc_get_auto_sift", Family::Zdd, config) }
}

/// Like `sylvan_set_order`, for ZDDs.
///
/// # Safety
/// `variables` has `count` elements. No other thread is traversing nodes outside a library
/// call.
#[export]
pub unsafe extern "C" fn zdd_set_order(
    variables: *const u32,
    count: usize,
) -> sylvan_reorder_status {
    // SAFETY: the client's promise.
    sifting::set_order("zdd_set_order", Family::Zdd, unsafe {
        array("zdd_set_order", variables, count)
    })
}

/// The level of `variable` in ZDDs. Level 0 is the top.
#[export]
pub extern "C" fn zdd_var_to_level(variable: u32) -> u32 {
    order::zdd().steadily(|| order::zdd().level_of(variable))
}

/// The variable at `level` in ZDDs.
#[export]
pub extern "C" fn zdd_level_to_var(level: u32) -> u32 {
    order::zdd().steadily(|| order::zdd().variable_at(level))
}
