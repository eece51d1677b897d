//! loom models of the table: threads that race to add the same nodes agree on their slots.

use std::sync::Arc;
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};

use super::{Cursor, CustomNodes, FIRST_SLOT, Interned, Node, Table};
use crate::store::budget::Budget;
use crate::sys::sync::{explore, thread};

type Add = fn(&Table, &Cursor, Node) -> Interned;

fn node(number: u64) -> Node {
    Node { a: number, b: !number }
}

/// After `earlier` other nodes, one thread adds nodes 1 and 2, and another adds them in `order`.
fn race(earlier: u64, order: [u64; 2], add: Add) -> Arc<Table> {
    let (table, cursor) = (
        Arc::new(Table::new(128, 128, Budget::new(usize::MAX).into()).unwrap()),
        Cursor::default(),
    );
    (0..earlier).for_each(|number| _ = add(&table, &cursor, node(10 + number)));
    let add_and_read = move |table: &Table, cursor: &Cursor, number| {
        let found = add(table, cursor, node(number));
        assert!(table.node(found.index) == node(number) && table.is_used(found.index));
        found
    };
    let other = thread::spawn({
        let (table, cursor) = (Arc::clone(&table), Cursor::default());
        move || order.map(|number| add_and_read(&table, &cursor, number))
    });
    let ours = [1, 2].map(|number| add_and_read(&table, &cursor, number));
    for (number, theirs) in order.into_iter().zip(other.join().unwrap()) {
        let ours = ours[number as usize - 1];
        assert!(ours.index == theirs.index && ours.is_new != theirs.is_new);
    }
    assert_eq!(table.count_used(0..128) as u64, FIRST_SLOT + earlier + 2);
    table
}

fn add_near(table: &Table, cursor: &Cursor, node: Node) -> Interned {
    table.intern(cursor, node, FIRST_SLOT, || &COPIES).unwrap()
}

fn add_far(table: &Table, cursor: &Cursor, node: Node) -> Interned {
    table.intern(cursor, node, 0, || &COPIES).unwrap()
}

#[test]
fn the_near_index_gives_each_node_one_slot() {
    explore(3, || _ = race(0, [2, 1], add_near));
}

#[test]
fn a_bucket_that_fills_up_sends_everyone_to_the_far_index() {
    for order in [[1, 2], [2, 1]] {
        explore(3, move || _ = race(1, order, add_near));
    }
}

#[test]
fn the_far_index_gives_each_node_one_slot() {
    explore(3, || _ = race(0, [2, 1], add_far));
}

#[test]
fn the_far_index_grows_while_threads_add_and_find() {
    for order in [[1, 2], [2, 1]] {
        explore(2, move || {
            let table = race(2, order, add_far);
            let is_found = |number| !add_far(&table, &Cursor::default(), node(number)).is_new;
            assert!([1, 2, 10, 11].into_iter().all(is_found) && table.far.size() > 4);
        });
    }
}

/// Counts the copies that exist. Every node has the same hash.
struct Copies(AtomicIsize);

static COPIES: Copies = Copies(AtomicIsize::new(0));

impl CustomNodes for Copies {
    fn hash(&self, _: Node) -> u64 {
        0
    }

    fn equals(&self, a: Node, b: Node) -> bool {
        a == b
    }

    fn create(&self, node: Node) -> Node {
        self.0.fetch_add(1, Relaxed);
        node
    }

    fn destroy(&self, _: Node) {
        self.0.fetch_sub(1, Relaxed);
    }
}

#[test]
fn each_copy_of_a_custom_node_is_destroyed_once() {
    explore(3, || {
        let table = race(0, [2, 1], |table, cursor, node| {
            table.intern_custom(cursor, node, &COPIES).unwrap()
        });
        assert_eq!(COPIES.0.load(Relaxed), 2);
        table.destroy_all(&COPIES);
        assert_eq!(COPIES.0.load(Relaxed), 0);
    });
}
