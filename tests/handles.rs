//! Handles are made, cloned and dropped on many threads while garbage is collected.

use std::sync::mpsc;
use std::thread;

use sylvan::{Bdd, Forest, Options};

const BITS: u32 = 16;
const KEPT_BY_EACH: u32 = 5000;

fn minterm(forest: &Forest, number: u32) -> Bdd {
    forest.cube((0..BITS).map(|bit| (bit, number >> bit & 1 == 1)))
}

#[test]
fn a_diagram_lives_as_long_as_any_clone_of_its_handle() {
    let forest = Forest::start(Options::default().workers(2).memory(16 << 20)).unwrap();
    let (sender, receiver) = mpsc::channel();
    let kept: Vec<(u32, Bdd)> = thread::scope(|scope| {
        for (first, sender) in (0..4).map(|thread| (thread * KEPT_BY_EACH, sender.clone())) {
            scope.spawn(move || {
                for number in first..first + KEPT_BY_EACH {
                    drop(minterm(forest, !number));
                    let original = minterm(forest, number);
                    sender.send((number, original.clone())).unwrap();
                    if number % 1000 == 0 {
                        forest.collect_garbage();
                    }
                }
            });
        }
        drop(sender);
        receiver.iter().collect()
    });

    forest.collect_garbage();
    // These would take the slots of any nodes that were wrongly freed.
    let others: Vec<_> = (4 * KEPT_BY_EACH..1 << BITS).map(|n| minterm(forest, n)).collect();
    assert_eq!(kept.len() + others.len(), 1 << BITS);
    for (number, diagram) in kept {
        assert_eq!(diagram, minterm(forest, number));
    }
}
