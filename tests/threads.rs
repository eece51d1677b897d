//! Four workers and four threads of the application, in a table that starts tiny and stays small,
//! so that forks, steals, hand-overs, collections, growth and sifting all meet.

mod oracle;

use std::thread;
use std::time::Duration;

use sylvan::{Error, Forest, Options, SiftOptions};

#[test]
fn threads_compute_while_another_reorders() {
    let forest = Forest::start(Options::default().workers(4).memory(8 << 20)).unwrap();
    let parity = (0..12).fold(forest.constant(false), |all, number| all ^ forest.variable(number));
    let reorder = |attempt: u64| match attempt % 2 {
        0 => forest.set_order(&[6, 7, 2, 3, 8, 9, 0, 1, 4, 5]),
        _ => forest.sift(SiftOptions::default()),
    };
    // ThreadSanitizer makes each step many times slower.
    for (round, bits) in (0..).zip([if cfg!(tsan) { 8 } else { 11 }, 8, 6, 6]) {
        let work = |seed| {
            oracle::everything(&mut oracle::Random(4 * round + seed), bits);
            assert_eq!(parity.clone().count(&parity.support()), 2048.0);
        };
        thread::scope(|scope| {
            let threads = [0, 1, 2, 3].map(|seed| scope.spawn(move || work(seed)));
            for attempt in (0..).take_while(|_| !threads.iter().all(|one| one.is_finished())) {
                match reorder(attempt) {
                    Err(Error::Busy) => forest.collect_garbage(),
                    outcome => outcome.unwrap(),
                }
                thread::sleep(Duration::from_millis(5));
            }
        });
        // The attempts above may all have met an operation. This one cannot.
        reorder(round).unwrap();
    }
}
