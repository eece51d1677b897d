//! What only large runs reach.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::*;

struct Bytes;

impl CustomNodes for Bytes {
    fn hash(&self, node: Node) -> u64 {
        node.b
    }

    fn equals(&self, a: Node, b: Node) -> bool {
        a == b
    }

    fn create(&self, node: Node) -> Node {
        node
    }

    fn destroy(&self, _: Node) {}
}

fn table(size: usize, capacity: usize) -> Table {
    Table::new(size, capacity, Budget::new(usize::MAX).into()).unwrap()
}

fn intern(table: &Table, cursor: &Cursor, number: u64, anchor: u64) -> Interned {
    table.intern(cursor, Node { a: anchor, b: number }, anchor, || &Bytes).unwrap()
}

#[test]
fn a_node_too_far_from_its_anchor_spills_to_the_far_index() {
    let (table, cursor, distant) = (table(1 << 10, 1 << 27), Cursor::default(), (1 << 26) + 5);
    let made: Vec<_> =
        (0..3).map(|number| intern(&table, &cursor, number, distant).index).collect();
    assert_eq!(table.far_entries(), 3);
    let found = (0..3).map(|number| intern(&table, &cursor, number, distant));
    assert!(found.eq(made.into_iter().map(|index| Interned { index, is_new: false })));
    assert_eq!(table.count_used(0..1 << 10), 5);
}

#[test]
fn threads_agree_on_every_slot_while_the_far_index_grows() {
    const NODES: u64 = 300_000;
    let (table, made) = (table(1 << 20, 1 << 20), AtomicUsize::new(0));
    let add_all = || {
        let cursor = Cursor::default();
        let found = (0..NODES).map(|number| intern(&table, &cursor, number, 0));
        found
            .inspect(|found| _ = made.fetch_add(found.is_new.into(), Relaxed))
            .map(|found| found.index)
            .collect::<Vec<_>>()
    };
    let slots = std::thread::scope(|scope| {
        [(); 4].map(|()| scope.spawn(add_all)).map(|thread| thread.join().unwrap())
    });
    assert!(slots.iter().all(|each| *each == slots[0]) && made.load(Relaxed) as u64 == NODES);
    assert_eq!(table.count_used(0..1 << 20) as u64, FIRST_SLOT + NODES);
}
