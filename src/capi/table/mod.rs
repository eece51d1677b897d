//! The exports of `sylvan_table.h`: the node table, and further tables of a client's own.

mod custom;
mod keys;
mod phases;
mod shown;

use std::sync::Mutex;

use crate::capi::prelude::*;
use crate::engine::{forest, threads};
use crate::store::table::{Cursor, CustomNodes, Table};
use custom::Callbacks;
use shown::Shown;

/// A pointer that a client got from `nodes` or `llmsset_create`, and has not freed.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct llmsset_t(*const Set);

// SAFETY: it stands for a shared reference to a `Set`, which is `Sync`.
unsafe impl Sync for llmsset_t {}

#[repr(C)]
struct Set {
    shown: Shown,
    callbacks: Callbacks,
    /// `None` for the forest's table.
    own: Option<OwnTable>,
}

struct OwnTable {
    table: Table,
    /// A thread borrows one for each look-up.
    cursors: [Mutex<Cursor>; 8],
}

static FOREST: Set = Set { shown: Shown::new(), callbacks: Callbacks::none(), own: None };

/// Never written, so it does not matter that an executable may have its own copy.
#[unsafe(no_mangle)]
static nodes: llmsset_t = llmsset_t(&FOREST);

/// Points `nodes` at the table that has just been created.
pub fn publish_nodes() {
    FOREST.publish();
}

/// Runs a client's collection hook, which may read and write the size in `nodes` directly.
pub fn with_size_shown(hook: impl FnOnce()) {
    FOREST.publish();
    let before = forest().table.size();
    hook();
    if let Some(size) = FOREST.shown.size_other_than(before) {
        keys::llmsset_set_size(nodes, size);
    }
}

impl llmsset_t {
    /// The guard of every export. A client's own table needs no initialised package.
    fn enter<R>(self, name: &str, body: impl FnOnce(&Context, &Set) -> R) -> R {
        // SAFETY: only `nodes` and `llmsset_create` give one, and none is used after `llmsset_free`.
        match unsafe { self.0.as_ref() } {
            None => fail!("{name} was given a null table"),
            Some(set @ Set { own: None, .. }) => query(name, (), |cx| body(cx, set)),
            Some(set) => {
                if let Some(size) = set.shown.size_other_than(set.table().size()) {
                    set.resize_own(size);
                }
                threads::enter(|cx| body(cx, set))
            }
        }
    }
}

impl Set {
    fn resize_own(&self, size: usize) {
        self.table().set_size(size);
        self.publish();
    }

    fn publish(&self) {
        self.shown.publish(self.table(), self.max_size());
    }

    fn table(&self) -> &Table {
        self.own.as_ref().map_or_else(|| &forest().table, |own| &own.table)
    }

    fn custom(&self) -> &dyn CustomNodes {
        if self.own.is_some() { &self.callbacks } else { forest().custom_nodes() }
    }

    /// Returns `index`, or fails the call if the table has no such slot.
    fn slot(&self, name: &str, index: u64) -> u64 {
        let capacity = self.table().capacity();
        if index >= capacity as u64 {
            fail!(
                "{name} was given slot {index} of a table of {capacity}; pass an index, not a handle"
            );
        }
        index
    }
}
