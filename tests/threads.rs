//! Four workers and four threads of the application, in a table that starts tiny and stays small,
//! so that forks, steals, hand-overs, collections, growth and sifting all meet.

mod oracle;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;
use std::time::Duration;

use sylvan::{Error, Forest, Options, SiftOptions};

#[test]
fn threads_compute_while_another_reorders() {
    let forest = Forest::start(Options::default().workers(4).memory(8 << 20)).unwrap();
    let parity = (0..12).fold(forest.constant(false), |all, number| all ^ forest.variable(number));
    let reorderings = AtomicUsize::new(0);
    let work = |seed| {
        let mut random = oracle::Random(seed);
        // Until the reorderings have had their chance, which is only between operations.
        for bits in [11].into_iter().chain(std::iter::repeat(6)) {
            oracle::everything(&mut random, bits);
            assert_eq!(parity.clone().count(&parity.support()), 2048.0);
            if reorderings.load(Relaxed) >= 6 {
                break;
            }
            thread::sleep(Duration::from_millis(20));
        }
    };
    thread::scope(|scope| {
        let threads = [1, 2, 3, 4].map(|seed| scope.spawn(move || work(seed)));
        while !threads.iter().all(|thread| thread.is_finished()) {
            let outcome = match reorderings.load(Relaxed) % 2 {
                0 => forest.set_order(&[6, 7, 2, 3, 8, 9, 0, 1, 4, 5]),
                _ => forest.sift(SiftOptions::default()),
            };
            match outcome {
                Ok(()) => _ = reorderings.fetch_add(1, Relaxed),
                Err(Error::Busy) => forest.collect_garbage(),
                Err(error) => {
                    // The other threads must end before the failure can be reported.
                    reorderings.store(usize::MAX, Relaxed);
                    panic!("{error}");
                }
            }
            thread::sleep(Duration::from_millis(5));
        }
    });
}
