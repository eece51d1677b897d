//! Garbage collection: mark, resize, and rebuild the index, in parallel, with the world stopped.

use std::mem::take;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering};

use super::census::{Census, Trigger};
use super::failure::{Cause, raise};
use super::fitting::fit_in_budget;
use super::forest::Forest;
use super::stats::{Measure, Timer};
use super::{Context, cursors, forest, hooks, parallel, roots, shape, traverse};
use crate::store::budget::Part;
use crate::store::cache::Losses;
use crate::store::table::{CustomNodes, FIRST_SLOT, INDEX_MASK, Layout, Node, Table};
use crate::sys::Defer;
use crate::sys::sync::lock;

#[derive(Default)]
pub(super) struct Collector {
    is_collecting: AtomicBool,
    /// From unmarking to rehashing, a slot that is not marked may still be alive.
    are_marks_partial: AtomicBool,
    /// While somebody wants to know them, the slots that marking starts from.
    listed_roots: Mutex<Vec<u64>>,
    is_listing: AtomicBool,
    pub rebuilds: AtomicUsize,
    pub futile_collections: AtomicUsize,
    /// The first word of the latest node that found no room.
    pub wanted: AtomicU64,
}

impl Collector {
    pub fn are_marks_partial(&self) -> bool {
        self.are_marks_partial.load(Ordering::Relaxed)
    }
}

/// Collects now, if the client allows it, and empties the cache.
pub fn collect_now(cx: &Context) {
    if forest().policy.may_collect() {
        roots::release_latest(cx);
        cx.on_worker(|cx| {
            cx.in_new_frame(|| {
                clear_cache(cx);
                collect(cx, Trigger::Request);
            });
        });
    }
}

/// Returns the number of live nodes, or `None` if a collection is already under way: a hook has
/// created nodes. The world must be stopped.
pub(super) fn collect(cx: &Context, trigger: Trigger) -> Option<usize> {
    exclusively(cx, || {
        let (forest, timer) = (forest(), Timer::start());
        hooks::BEFORE.run(cx);
        let far_share = far_share(cx);
        clear_and_mark(cx);
        let live = count_used(cx, &forest.table);
        let losses = sweep_cache(cx);
        rebuild(cx, forest.policy.resize(cx, &Census { trigger, live, far_share, losses }));
        cx.thread.local.counters.count_collection(timer);
        hooks::AFTER.run(cx);
        live
    })
}

/// Like [`collect`], where that is forbidden: it only shares the budget out anew.
pub(super) fn rebuild_without_marking(cx: &Context, trigger: Trigger) -> Option<usize> {
    exclusively(cx, || {
        let (forest, losses) = (forest(), Losses::default());
        let live = count_used(cx, &forest.table);
        let census = Census { trigger, live, far_share: far_share(cx), losses };
        cursors::reset_all_cursors(cx);
        forest.table.rewind();
        rebuild(cx, fit_in_budget(2 * live, &census));
        live
    })
}

fn exclusively(cx: &Context, phases: impl FnOnce() -> usize) -> Option<usize> {
    let is_collecting = &forest().collector.is_collecting;
    (!is_collecting.swap(true, Ordering::Relaxed)).then(|| {
        let _end = Defer(|| is_collecting.store(false, Ordering::Relaxed));
        cx.critical(phases)
    })
}

fn far_share(cx: &Context) -> f64 {
    let table = &forest().table;
    (table.far_entries() as f64 / count_used(cx, table) as f64).min(1.0)
}

fn rebuild(cx: &Context, layout: Layout) {
    // SAFETY: the world is stopped, and no thread pauses inside the table.
    unsafe { forest().table.set_layout(layout) };
    forest().collector.rebuilds.fetch_add(1, Ordering::Relaxed);
    rehash_all(cx);
}

/// Collects, in a world that has been stopped, and returns the slots that marking started from.
pub fn collect_listing_roots(cx: &Context) -> Vec<u64> {
    let Collector { is_listing, listed_roots, .. } = &forest().collector;
    is_listing.store(true, Ordering::Relaxed);
    // Only a request gives pages back, which a working copy may need.
    let is_tight = forest().budget.free() < forest().budget.limit() / 2;
    collect(cx, if is_tight { Trigger::Request } else { Trigger::Check });
    is_listing.store(false, Ordering::Relaxed);
    // A hook may have protected more since.
    [take(&mut *lock(listed_roots)), roots::gather(cx)].concat()
}

/// Marks the slots of these handles and all below them.
pub fn mark(cx: &Context, mut handles: Vec<u64>) {
    let Forest { table, collector, .. } = forest();
    let slots = FIRST_SLOT..table.extent() as u64;
    handles.iter_mut().for_each(|handle| *handle &= INDEX_MASK);
    if collector.is_listing.load(Ordering::Relaxed) {
        lock(&collector.listed_roots).extend(&handles);
    }
    handles.retain(|&index| slots.contains(&index) && table.mark(index));
    cx.critical(|| traverse::visit_below(cx, handles, 0, &|index| table.mark(index), &|_| false));
}

/// Leaves exactly the live nodes marked, and destroys the custom leaves that are not.
pub fn clear_and_mark(cx: &Context) {
    let forest = forest();
    let timer = Timer::start();
    let roots = roots::gather(cx);
    cx.thread.local.counters.count_time(Measure::SerialCollectionNanos, timer);
    unmark_all(cx);
    cx.critical(|| {
        mark(cx, roots);
        hooks::MARK.run(cx);
    });
    let custom = forest.custom_nodes();
    let held = parallel::sum_over_slots(cx, forest.table.extent(), |_, run| {
        forest.table.destroy_unmarked(run, custom)
    });
    forest.budget.restate(Part::Leaves, held);
}

/// Frees every slot of the forest's table.
pub fn unmark_all(cx: &Context) {
    let forest = forest();
    forest.collector.are_marks_partial.store(true, Ordering::Relaxed);
    cursors::reset_all_cursors(cx);
    parallel::for_each_slot_run(cx, forest.table.extent(), |run| forest.table.unmark(run));
    // A stale handle can be recognised only until its slot is reused, so checking reuses late.
    if !forest.is_checking || forest.table.is_exhausted() {
        forest.table.rewind();
    }
}

pub fn count_used(cx: &Context, table: &Table) -> usize {
    parallel::sum_over_slots(cx, table.extent(), |_, run| table.count_used(run))
}

/// Rebuilds the forest's index from the marked nodes.
pub fn rehash_all(cx: &Context) {
    let forest = forest();
    forest.collector.are_marks_partial.store(false, Ordering::Relaxed);
    reindex(cx, &forest.table, shape::anchor, forest.custom_nodes());
}

pub fn clear_index(cx: &Context, table: &Table) {
    parallel::for_each_part(cx, table.index_parts(), |part| table.clear_index(part));
}

/// Clears the index, and enters every marked node.
pub fn reindex(
    cx: &Context,
    table: &Table,
    anchor_of: impl Fn(Node) -> u64 + Sync,
    custom: &dyn CustomNodes,
) {
    clear_index(cx, table);
    table.overdrawing(|| {
        parallel::for_each_slot_run(cx, table.extent(), |run| {
            table
                .reindex(table.used_in(run), &anchor_of, custom)
                .unwrap_or_else(|_| no_memory_for_index());
        });
    });
}

pub fn no_memory_for_index() -> ! {
    raise(Cause::Memory, format_args!("no memory for the table's index; raise the memory limit"))
}

pub fn clear_cache(cx: &Context) {
    let cache = &forest().cache;
    cache.at_fixed_size(|| parallel::for_each_part(cx, cache.parts(), |part| cache.clear(part)));
}

/// Keeps the entries that mention only live nodes, and returns what the last sweep has cost.
fn sweep_cache(cx: &Context) -> Losses {
    let (table, cache) = (&forest().table, &forest().cache);
    if cache.labels.retire_transient() {
        clear_cache(cx);
    } else {
        // A word that names no slot is some other number.
        let extent = table.extent() as u64;
        let is_live = |word: u64| {
            (word & INDEX_MASK >= extent) | table.is_used((word & INDEX_MASK).min(extent - 1))
        };
        parallel::for_each_part(cx, cache.parts(), |part| cache.sweep(part, is_live));
    }
    if forest().is_checking { Losses::default() } else { cache.note_collection() }
}
