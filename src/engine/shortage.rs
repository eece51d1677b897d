//! What happens when there is no room for a node: growing, collecting, and at last giving up.

use std::sync::atomic::Ordering::Relaxed;

use super::census::Trigger;
use super::failure::{Cause, raise};
use super::forest::Forest;
use super::shape::Kind;
use super::{Context, collect, forest, hooks, parallel};
use crate::store::budget::Part;
use crate::store::table::{Node, Shortage};

/// A collection that leaves less than one part in this many free has been futile.
const LEAST_FREE_SHARE: usize = 64;
/// So many collections in a row may be futile before the table counts as full.
const FUTILE_COLLECTIONS: usize = 8;

/// [`make_room`], for a node that the table has refused.
#[cold]
pub(super) fn make_room_for(cx: &Context, node: Node, shortage: Shortage) {
    forest().collector.wanted.store(node.a, Relaxed);
    let trigger = match shortage {
        Shortage::Slots => Trigger::Slots,
        Shortage::Index => Trigger::Index,
    };
    make_room(cx, trigger);
}

/// The family of the latest node that found no room.
pub fn wanted_kind() -> Kind {
    Kind::of(Node { a: forest().collector.wanted.load(Relaxed), b: 0 })
}

/// Returns when the shortage may be over, or fails if it cannot be.
#[cold]
pub(super) fn make_room(cx: &Context, trigger: Trigger) {
    let forest = forest();
    if trigger == Trigger::Slots && forest.policy.grow_instead_of_collecting(forest) {
        return;
    }
    // A branch of a call that has failed would only fill the table again.
    cx.poll();
    let rebuilds = forest.collector.rebuilds.load(Relaxed);
    let is_still_short = || {
        forest.collector.rebuilds.load(Relaxed) == rebuilds
            && (trigger != Trigger::Slots || forest.table.is_exhausted())
    };
    cx.on_worker(|cx| {
        cx.thread.try_in_new_frame(|| {
            if is_still_short() {
                relieve(cx, trigger);
            }
        })
    });
}

fn relieve(cx: &Context, trigger: Trigger) {
    let forest = forest();
    let live = match forest.policy.may_collect() {
        true => collect::collect(cx, trigger),
        // Collecting may have been forbidden only since this thread last looked.
        false if trigger == Trigger::Slots && forest.policy.grow_instead_of_collecting(forest) => {
            return;
        }
        false if trigger == Trigger::Slots && !forest.table.is_starved() => None,
        false => collect::rebuild_without_marking(cx, trigger),
    };
    let futile = &forest.collector.futile_collections;
    match live.map(|_| room_after(cx, trigger)) {
        Some((free, all)) if free > 0 && free >= all / LEAST_FREE_SHARE => futile.store(0, Relaxed),
        Some((1.., _)) if futile.fetch_add(1, Relaxed) < FUTILE_COLLECTIONS => {}
        _ => give_up(cx, live.filter(|_| forest.policy.may_collect())),
    }
}

/// How much is free of what ran short, and how much there is in all.
fn room_after(cx: &Context, trigger: Trigger) -> (usize, usize) {
    let Forest { table, budget, .. } = forest();
    match trigger {
        Trigger::Leaves => (budget.free(), budget.total()),
        Trigger::Index => (
            table.far_room().saturating_sub(1024.min(table.far_entries() / 2048)),
            table.far_entries(),
        ),
        _ => {
            let usable = table.affordable_size();
            (
                usable
                    - parallel::sum_over_slots(cx, usable.min(table.extent()), |_, run| {
                        table.count_used(run)
                    }),
                usable,
            )
        }
    }
}

fn give_up(cx: &Context, live: Option<usize>) -> ! {
    if let Some(handler) = hooks::TABLE_FULL.last().filter(|_| !cx.thread.returns_errors()) {
        hooks::TABLE_FULL.clear();
        cx.critical(|| handler(cx));
    }
    let Forest { table, budget, policy, .. } = forest();
    let (size, leaf_bytes) = (table.size(), budget.used(Part::Leaves));
    let state = match live {
        Some(live) if leaf_bytes > budget.total() / 2 => {
            format!(": {live} nodes are in use, and their leaves hold {leaf_bytes} bytes")
        }
        Some(live) => format!(": {live} of {} nodes are in use", size.max(live)),
        None => format!(" at {size} nodes, and may not be collected now"),
    };
    raise(Cause::TableFull, format_args!("the node table is full{state}; {}", policy.remedy()))
}
