//! The order in which each of a client's enumeration loops began.
//!
//! Such a loop keeps its place in an array of its own, which means something only in that order. A
//! client may leave a loop at any time, so loops are known by their array: a new one replaces the old.

use std::sync::Mutex;

use crossbeam_utils::CachePadded;
use rustc_hash::FxHashMap;

use super::assignments::Start;
use super::forest;
use super::order::{Order, Snapshot};
use crate::sys::mix;
use crate::sys::sync::lock;

const SHARDS: usize = 16;

#[derive(Clone)]
struct Begun {
    operands: [u64; 2],
    order: Snapshot,
}

type Shard = Mutex<FxHashMap<usize, Begun>>;

/// By the address of their array.
#[derive(Default)]
pub(super) struct Loops([CachePadded<Shard>; SHARDS]);

fn shard(array: usize) -> &'static Shard {
    &forest().loops.0[mix(array as u64, 0) as usize % SHARDS]
}

/// The order that this step must follow, unless it is the present one. `array` is an address.
pub fn earlier_order(
    order: &Order,
    start: Start,
    operands: [u64; 2],
    array: usize,
) -> Option<Snapshot> {
    if start == Start::First {
        lock(shard(array)).insert(array, Begun { operands, order: order.snapshot() });
        return None;
    }
    if !order.has_changed() {
        return None;
    }
    let is_ours = |begun: &&Begun| begun.operands == operands;
    let own = lock(shard(array)).get(&array).filter(is_ours).cloned();
    let begun = own.or_else(|| {
        // The client has moved its array.
        let found =
            forest().loops.0.iter().find_map(|all| lock(all).values().find(is_ours).cloned());
        let begun = found.unwrap_or(Begun { operands, order: order.snapshot() });
        lock(shard(array)).insert(array, begun.clone());
        Some(begun)
    })?;
    (begun.order != order.snapshot()).then_some(begun.order)
}

/// Forgets the loop that has reached its end.
pub fn finish(array: usize) {
    lock(shard(array)).remove(&array);
}
