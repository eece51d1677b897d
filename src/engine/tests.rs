//! What only a table of billions of nodes would otherwise reach.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

use super::forest;
use crate::{Bdd, Forest, Options};

/// The sum of two numbers of `bits` bits, in the order that makes it exponentially large.
fn sum_is(forest: &Forest, bits: u32, total: u32) -> Bdd {
    let (mut carry, mut matches) = (forest.constant(false), forest.constant(true));
    for bit in 0..bits {
        let [a, b] = [bit, bits + bit].map(|number| forest.variable(number));
        matches &= (&a ^ &b ^ &carry).equiv(&forest.constant(total >> bit & 1 == 1));
        carry = (&a & &b) | (carry & (a ^ b));
    }
    matches & !carry
}

#[test]
fn the_cache_changes_to_wide_entries_under_running_operations() {
    const BITS: u32 = 9;
    let library = Forest::start(Options::default().workers(2).memory(16 << 20)).unwrap();
    let (variables, finished) = (library.variable_set(0..2 * BITS), AtomicUsize::new(0));
    let is_narrow = || forest().cache.narrow.key(1, [2, 3, 4]).is_some();
    let count_sums = |first: u32| {
        for total in (first..1 << BITS).step_by(16) {
            assert_eq!(sum_is(library, BITS, total).count(&variables), f64::from(total + 1));
            if finished.fetch_add(1, Relaxed) == 40 {
                forest().cache.narrow.expect_indices_below(1 << 32);
            }
        }
    };
    thread::scope(|scope| {
        for first in 0..3 {
            scope.spawn(move || count_sums(first));
        }
    });
    assert!(!is_narrow());
    library.collect_garbage();
    count_sums(3);
}
