//! Making nodes, and what falls due as they are made.

use std::sync::Mutex;

use super::collect::{self, Trigger};
use super::{Context, Edge, alarm, forest, shape, shortage};
use crate::store::budget::Part;
use crate::store::table::{Cursor, Interned, Node, Shortage};
use crate::sys::sync::lock;

/// The new nodes between two calls of [`Context::on_new_nodes`].
const NODES_PER_POLL: usize = 512;
/// A thread charges the budget for its new leaves when they hold this much.
const LEAF_BYTES_PER_CHARGE: usize = 32 << 10;

/// The claims of threads that have ended, for new threads to go on with. While this is locked, an
/// external thread may change its cursor without having entered.
pub(super) static SPARE_CURSORS: Mutex<Vec<Cursor>> = Mutex::new(Vec::new());

impl Context {
    /// The regular edge to `node`, which is added to the table if it is new. `anchor` is what
    /// [`shape::anchor`] gives, which a family knows without decoding.
    #[inline(always)]
    pub fn intern<E: Edge>(&self, node: Node, anchor: u64) -> E {
        debug_assert_eq!(anchor, shape::anchor(node));
        let interned = match self.find_or_add(node, anchor) {
            Ok(interned) => interned,
            Err(shortage) => self.intern_after(shortage, node, anchor),
        };
        self.adopt_node(node, interned)
    }

    /// Like [`intern`](Self::intern), for a leaf with its own hash and equality.
    pub fn intern_custom<E: Edge>(&self, node: Node) -> E {
        let (table, custom) = (&forest().table, forest().custom_nodes());
        loop {
            match table.intern_custom(&self.local.cursor, node, custom) {
                Ok(interned) => {
                    let edge = self.adopt_node(node, interned);
                    if interned.is_new {
                        self.count_leaf_bytes(custom.size(table.node(interned.index)));
                    }
                    return edge;
                }
                Err(shortage) => {
                    super::hooks::note_wanted(node);
                    shortage::make_room(self, shortage.into());
                }
            }
        }
    }

    /// Finds or adds any 16 bytes, and starts no collection: the caller has protected nothing. The
    /// slot becomes this thread's latest result.
    pub fn try_intern(&self, node: Node, is_custom: bool) -> Option<Interned> {
        let table = &forest().table;
        let interned = if is_custom {
            table.intern_custom(&self.local.cursor, node, forest().custom_nodes()).ok()?
        } else {
            // A client's bytes may name a slot that was never used, whose bucket must be cleared too.
            table.extend_to(shape::anchor(node));
            self.find_or_add(node, shape::anchor(node)).ok()?
        };
        self.local.counters.count_node(node, interned.is_new);
        self.release_latest();
        self.local.latest.push(interned.index);
        Some(interned)
    }

    #[inline(always)]
    fn find_or_add(&self, node: Node, anchor: u64) -> Result<Interned, Shortage> {
        forest().table.intern(&self.local.cursor, node, anchor, || forest().custom_nodes())
    }

    #[cold]
    #[inline(never)]
    fn intern_after(&self, mut shortage: Shortage, node: Node, anchor: u64) -> Interned {
        loop {
            super::hooks::note_wanted(node);
            shortage::make_room(self, shortage.into());
            match self.find_or_add(node, anchor) {
                Ok(interned) => return interned,
                Err(again) => shortage = again,
            }
        }
    }

    #[inline(always)]
    fn adopt_node<E: Edge>(&self, node: Node, interned: Interned) -> E {
        let edge = self.hold(E::from_bits(interned.index));
        self.local.counters.count_node(node, interned.is_new);
        if interned.is_new {
            self.count_new_nodes(1, shape::Kind::of(node));
        }
        edge
    }

    #[inline(always)]
    fn count_new_nodes(&self, nodes: usize, kind: shape::Kind) {
        match self.local.nodes_until_poll.get().checked_sub(nodes) {
            Some(left) => self.local.nodes_until_poll.set(left),
            None => self.on_new_nodes(kind),
        }
    }

    /// In the checking mode this collects, in mid-operation.
    #[cold]
    #[inline(never)]
    fn on_new_nodes(&self, latest: shape::Kind) {
        let forest = forest();
        alarm::count(NODES_PER_POLL, latest);
        forest.table.commit_ahead();
        if !forest.is_checking {
            self.local.nodes_until_poll.set(NODES_PER_POLL);
            // A loop that only makes nodes takes no steps.
            return self.poll();
        }
        if forest.policy.may_collect() {
            self.on_worker(|cx| cx.try_in_new_frame(|| collect::collect(cx, Trigger::Check)));
        }
        // Spaced in step with their cost, so that a large program still finishes.
        let spacing = 24 + forest.policy.last_live() / 4;
        self.local.nodes_until_poll.set(self.random() as usize % spacing);
    }

    /// In the checking mode a thread's first calls count as many nodes, so that a small program
    /// collects before every one. Later calls count as one node.
    #[cold]
    pub(super) fn before_checked_call(&self) {
        const COSTLY_CALLS: usize = 256;
        let calls = self.local.checked_calls.replace(self.local.checked_calls.get() + 1);
        self.count_new_nodes(if calls < COSTLY_CALLS { 64 } else { 1 }, shape::Kind::Bdd);
    }

    fn count_leaf_bytes(&self, bytes: usize) {
        let (forest, uncharged) = (forest(), &self.local.uncharged_leaf_bytes);
        uncharged.set(uncharged.get().saturating_add(bytes));
        if uncharged.get() >= LEAF_BYTES_PER_CHARGE {
            forest.budget.charge(Part::Leaves, uncharged.take());
            if forest.policy.are_leaves_due(forest) {
                shortage::make_room(self, Trigger::Leaves);
            }
        }
    }

    /// For an external thread that is new.
    pub(super) fn take_spare_cursor(&self) {
        lock(&SPARE_CURSORS).pop().inspect(|spare| self.local.cursor.swap(spare));
    }

    /// For an external thread that is ending.
    pub(super) fn leave_cursor(&self) {
        let (mut spares, spare) = (lock(&SPARE_CURSORS), Cursor::default());
        spare.swap(&self.local.cursor);
        spares.push(spare);
    }

    /// Takes back the slots that threads have claimed and not used.
    pub(super) fn reset_all_cursors(&self) {
        let mut spares = lock(&SPARE_CURSORS);
        spares.clear();
        self.inspect(|thread| {
            thread.local.cursor.reset();
            thread.local.uncharged_leaf_bytes.set(0);
        });
    }
}
