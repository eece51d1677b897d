//! The phases of a collection that a client runs itself: clear, mark, and rehash.

use super::{Set, llmsset_t};
use crate::capi::prelude::*;
use crate::engine::parallel;
use crate::engine::{collect, shape};
use crate::store::table::FIRST_SLOT;
use crate::sys::sync::lock;

/// `llmsset_clear_data` and `llmsset_clear_hashes`. No thread may look up a key from here until
/// `llmsset_rehash`. On `nodes`, empty the operation cache too.
#[export(task)]
pub extern "C" fn llmsset_clear(set: llmsset_t) {
    set.enter("llmsset_clear", |cx, set| {
        unmark_all(cx, set);
        collect::clear_index(cx, set.table());
    });
}

/// Unmarks every slot. The keys stay where they are, so marking a slot again keeps its key.
#[export(task)]
pub extern "C" fn llmsset_clear_data(set: llmsset_t) {
    set.enter("llmsset_clear_data", unmark_all);
}

/// Empties the index that leads from keys to slots.
#[export(task)]
pub extern "C" fn llmsset_clear_hashes(set: llmsset_t) {
    set.enter("llmsset_clear_hashes", |cx, set| collect::clear_index(cx, set.table()));
}

/// Whether slot `index` is in use: it has been marked, or filled since the last clearing.
#[export]
pub extern "C" fn llmsset_is_marked(set: llmsset_t, index: u64) -> c_int {
    let name = "llmsset_is_marked";
    set.enter(name, |_, set| set.table().is_used(set.slot(name, index)).into())
}

/// Marks slot `index`, and not the children of its node. Returns 0 if it was marked already.
#[export]
pub extern "C" fn llmsset_mark(set: llmsset_t, index: u64) -> c_int {
    let name = "llmsset_mark";
    set.enter(name, |_, set| {
        set.table().extend_to(set.slot(name, index));
        set.table().mark(index).into()
    })
}

/// The number of slots in use, with slots 0 and 1.
#[export(task)]
pub extern "C" fn llmsset_count_marked(set: llmsset_t) -> usize {
    set.enter("llmsset_count_marked", |cx, set| collect::count_used(cx, set.table()))
}

/// Destroys the custom keys whose slots are not marked.
#[export(task)]
pub extern "C" fn llmsset_destroy_unmarked(set: llmsset_t) {
    set.enter("llmsset_destroy_unmarked", destroy_unmarked);
}

/// Destroys the custom keys that are still unmarked, and enters the marked slots in the index.
/// Returns how many found no room, which is always 0.
#[export(task)]
pub extern "C" fn llmsset_rehash(set: llmsset_t) -> c_int {
    set.enter("llmsset_rehash", |cx, set| {
        destroy_unmarked(cx, set);
        match &set.own {
            Some(own) => collect::reindex(cx, &own.table, |_| 0, set.custom()),
            None => collect::rehash_all(cx),
        }
        0
    })
}

/// Enters one marked slot in the index, and returns 1.
#[export]
pub extern "C" fn llmsset_rehash_bucket(set: llmsset_t, index: u64) -> c_int {
    let name = "llmsset_rehash_bucket";
    set.enter(name, |_, set| {
        let table = set.table();
        let anchor_of = |node| if set.own.is_some() { 0 } else { shape::anchor(node) };
        if set.slot(name, index) >= FIRST_SLOT {
            let enter = || table.reindex([index].into_iter(), anchor_of, set.custom());
            table.overdrawing(enter).unwrap_or_else(|_| collect::no_memory_for_index());
        }
        1
    })
}

fn unmark_all(cx: &Context, set: &Set) {
    let Some(own) = &set.own else { return collect::unmark_all(cx) };
    own.cursors.iter().for_each(|cursor| lock(cursor).reset());
    parallel::for_each_slot_run(cx, own.table.extent(), |run| own.table.unmark(run));
    own.table.rewind();
}

fn destroy_unmarked(cx: &Context, set: &Set) {
    let (table, custom) = (set.table(), set.custom());
    parallel::for_each_slot_run(cx, table.extent(), |run| _ = table.destroy_unmarked(run, custom));
}
