//! Garbage collection: mark, resize, and rebuild the index, in parallel, with the world stopped.

use std::mem::take;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use super::failure::{Cause, raise};
use super::stats::{Measure, Timer};
use super::{Context, alarm, forest, hooks, roots, shape};
use crate::store::table::CustomNodes;
use crate::store::table::{Cursor, Shortage, Table};
use crate::sys::sync::lock;

static IS_LISTING: AtomicBool = AtomicBool::new(false);
static LISTED_ROOTS: Mutex<Vec<u64>> = Mutex::new(Vec::new());

/// From unmarking to rehashing, a slot that is not marked may still be alive.
static ARE_MARKS_PARTIAL: AtomicBool = AtomicBool::new(false);

pub(super) fn are_marks_partial() -> bool {
    ARE_MARKS_PARTIAL.load(Ordering::Relaxed)
}

/// Collects now, if the client allows it, and empties the cache.
pub fn collect_now(cx: &Context) {
    if forest().policy.may_collect() {
        cx.release_latest();
        cx.on_worker(|cx| {
            cx.in_new_frame(|| {
                clear_cache(cx);
                collect(cx);
            });
        });
    }
}

/// Returns when the shortage may be over, or fails if it cannot be.
pub(super) fn make_room(cx: &Context, shortage: Shortage) {
    let forest = forest();
    if shortage == Shortage::Index {
        make_room_in_index(cx);
    } else if !forest.policy.grow_instead_of_collecting(forest) {
        // A branch of a call that has failed would only fill the table again.
        cx.poll();
        cx.on_worker(|cx| cx.try_in_new_frame(|| collect_if_still_full(cx)));
    }
}

fn collect_if_still_full(cx: &Context) {
    let forest = forest();
    if forest.table.is_exhausted() {
        let live = if forest.policy.may_collect() { collect(cx) } else { None };
        if !forest.policy.is_worth_going_on(&forest.table, live) {
            give_up(cx, live);
        }
    }
}

/// Grows the forest's index if it is crowded, or else waits for a thread that is stopping the world.
pub fn make_room_in_index(cx: &Context) {
    let forest = forest();
    let grow = |cx: &Context| {
        if forest.table.is_index_crowded() {
            grow_index(cx, &forest.table, forest.custom_nodes());
        }
    };
    cx.on_worker(|cx| cx.try_in_new_frame(|| grow(cx)));
}

fn grow_index(cx: &Context, table: &Table, custom: &dyn CustomNodes) -> bool {
    table.grow_index(custom, |parts, move_part| cx.for_each_part(parts, move_part))
}

/// Returns the number of live nodes, or `None` if a collection is already under way: a hook has
/// created nodes.
fn collect(cx: &Context) -> Option<usize> {
    cx.critical(|| run_phases(cx))
}

fn run_phases(cx: &Context) -> Option<usize> {
    static IS_COLLECTING: AtomicBool = AtomicBool::new(false);
    if IS_COLLECTING.swap(true, Ordering::Relaxed) {
        return None;
    }
    let forest = forest();
    let timer = Timer::start();
    let was_full = forest.table.is_exhausted();
    hooks::BEFORE.run(cx);
    clear_and_mark(cx);
    let live = count_used(cx, &forest.table);
    sweep_cache(cx);
    forest.policy.resize(cx, live, was_full);
    rehash_all(cx);
    cx.local.counters.count_collection(timer);
    hooks::AFTER.run(cx);
    IS_COLLECTING.store(false, Ordering::Relaxed);
    Some(live)
}

/// Collects, in a world that has been stopped, and returns the slots that marking started from.
pub fn collect_listing_roots(cx: &Context) -> Vec<u64> {
    IS_LISTING.store(true, Ordering::Relaxed);
    collect(cx);
    IS_LISTING.store(false, Ordering::Relaxed);
    // A hook may have protected more since.
    [take(&mut *lock(&LISTED_ROOTS)), roots::gather(cx)].concat()
}

pub(super) fn note_roots(slots: &[u64]) {
    if IS_LISTING.load(Ordering::Relaxed) {
        lock(&LISTED_ROOTS).extend(slots);
    }
}

/// Leaves exactly the live nodes marked, and destroys the custom leaves that are not.
pub fn clear_and_mark(cx: &Context) {
    let forest = forest();
    let timer = Timer::start();
    let roots = roots::gather(cx);
    cx.local.counters.count_time(Measure::SerialCollectionNanos, timer);
    unmark_all(cx);
    cx.critical(|| {
        cx.mark(roots);
        hooks::MARK.run(cx);
    });
    let custom = forest.custom_nodes();
    cx.for_each_slot_run(forest.table.extent(), |run| forest.table.destroy_unmarked(run, custom));
}

/// Frees every slot of the forest's table.
pub fn unmark_all(cx: &Context) {
    let forest = forest();
    ARE_MARKS_PARTIAL.store(true, Ordering::Relaxed);
    cx.inspect(|thread| thread.local.cursor.reset());
    cx.for_each_slot_run(forest.table.extent(), |run| forest.table.unmark(run));
    // A stale handle can be recognised only until its slot is reused, so checking reuses late.
    if !forest.is_checking || forest.table.is_exhausted() {
        forest.table.rewind();
    }
}

pub fn count_used(cx: &Context, table: &Table) -> usize {
    cx.sum_over_slots(table.extent(), |_, run| table.count_used(run))
}

/// Rebuilds the forest's index from the marked nodes.
pub fn rehash_all(cx: &Context) {
    ARE_MARKS_PARTIAL.store(false, Ordering::Relaxed);
    let (table, custom) = (&forest().table, forest().custom_nodes());
    loop {
        clear_index(cx, table);
        if reindex(cx, table, shape::anchor, custom) == 0 {
            return;
        }
        assert!(grow_index(cx, table, custom), "the largest index has room for every slot");
    }
}

pub fn clear_index(cx: &Context, table: &Table) {
    cx.for_each_part(table.index_parts(), |part| table.clear_index(part));
}

/// Enters every marked node in the cleared index, and returns how many found no room.
pub fn reindex(
    cx: &Context,
    table: &Table,
    anchor_of: impl Fn(crate::store::table::Node) -> u64 + Sync,
    custom: &dyn CustomNodes,
) -> usize {
    cx.sum_over_slots(table.extent(), |_, run| {
        let cursor = Cursor::default();
        let has_no_room = |&index: &u64| table.reindex(&cursor, index, &anchor_of, custom).is_err();
        let refused = table.used_in(run).filter(has_no_room).count();
        table.return_credit(&cursor);
        refused
    })
}

pub fn clear_cache(cx: &Context) {
    let cache = &forest().cache;
    cx.for_each_part(cache.parts(), |part| cache.clear(part));
}

/// Keeps the entries that mention only live nodes.
fn sweep_cache(cx: &Context) {
    let forest = forest();
    let (table, cache) = (&forest.table, &forest.cache);
    cx.for_each_part(cache.parts(), |part| cache.sweep(part, |index| table.is_used(index)));
    if !forest.is_checking {
        let timer = Timer::start();
        cache.forget_misses();
        cx.local.counters.count_time(Measure::SerialCollectionNanos, timer);
    }
}

fn give_up(cx: &Context, live: Option<usize>) -> ! {
    if let Some(handler) = hooks::TABLE_FULL.last().filter(|_| !cx.returns_errors()) {
        hooks::TABLE_FULL.clear();
        cx.critical(|| handler(cx));
    }
    let (size, remedy) = (forest().table.size(), forest().policy.remedy());
    let state = match live {
        Some(live) => format!(": {live} of {size} nodes are in use"),
        None => format!(" at {size} nodes, and may not be collected now"),
    };
    raise(Cause::TableFull, format_args!("the node table is full{state}; {remedy}"))
}

/// Called after every so many new nodes. In the checking mode it collects, in mid-operation.
#[cold]
#[inline(never)]
pub(super) fn renew_ration(cx: &Context) {
    const RATION: usize = 512;
    let forest = forest();
    alarm::count(RATION);
    forest.table.commit_ahead();
    if !forest.is_checking {
        return cx.local.ration.set(RATION);
    }
    if forest.policy.may_collect() {
        cx.on_worker(|cx| cx.try_in_new_frame(|| collect(cx)));
    }
    // Spaced in step with their cost, so that a large program still finishes.
    let spacing = 24 + forest.policy.last_live() / 4;
    cx.local.ration.set(cx.random() as usize % spacing);
}

/// In the checking mode a thread's first calls use up as much ration as many nodes, so that a small
/// program collects before every one. Later calls count as one node.
#[cold]
pub(super) fn before_checked_call(cx: &Context) {
    const COSTLY_CALLS: usize = 256;
    let calls = cx.local.checked_calls.replace(cx.local.checked_calls.get() + 1);
    match cx.local.ration.get().checked_sub(if calls < COSTLY_CALLS { 64 } else { 1 }) {
        Some(left) => cx.local.ration.set(left),
        None => renew_ration(cx),
    }
}
