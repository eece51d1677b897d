//! Starting and reordering, in the mode that collects very often and looks for stale handles.

mod oracle;

use std::time::Duration;

use sylvan::{Bdd, Error, Forest, Options, Search, SiftOptions};

#[test]
fn no_handle_goes_stale() {
    // SAFETY: this is the only test of its process, and it has started no thread.
    unsafe { std::env::set_var("SYLVAN_CHECK", "1") };
    for bad in [Options::default().memory(1), Options::default().workers(usize::MAX)] {
        assert!(matches!(Forest::start(bad), Err(Error::InvalidArgument(_))));
    }
    let forest = Forest::start(Options::default().workers(2).memory(4 << 20)).unwrap();
    let mut random = oracle::Random(7);
    oracle::everything(&mut random, 4);

    forest.set_order(&[4, 5, 0, 1, 2, 3]).unwrap();
    assert_eq!(forest.level_of(4), 0);
    oracle::everything(&mut random, 4);

    forest.set_order(&[3, 0, 2, 1]).unwrap();
    oracle::bdds(&mut random, 4);
    split_pairs_allow_steps_but_no_search(forest);
    assert!(matches!(forest.set_order(&[1, 1]), Err(Error::InvalidArgument(_))));

    forest.set_order(&[]).unwrap();
    iterators_outlast_their_diagrams_and_sifting(forest);
}

fn split_pairs_allow_steps_but_no_search(forest: &Forest) {
    let [x, next] = [0, 1].map(|number| forest.variable(number));
    let flip = (&x ^ next).into_transition(&x.support());
    assert_eq!(x.successors(&flip), !&x);
    assert_eq!(x.predecessors(&flip), !&x);
    assert!(matches!(Search::<Bdd>::new(&[flip]).reachable(&x), Err(Error::SplitPairs)));
    assert!(matches!(forest.sift(SiftOptions::default()), Err(Error::SplitPairs)));
}

fn iterators_outlast_their_diagrams_and_sifting(forest: &Forest) {
    let same = |i| !(forest.variable(i) ^ forest.variable(i + 4));
    let halves = (1..4).fold(same(0), |all, i| all & same(i));
    let lists = [[0, 5, 6], [1, 2, 7], [1, 3, 4]];
    let mut solutions = halves.solutions(&halves.support());
    let (mut vectors, mut members) = (forest.ldd(3, lists).vectors(), forest.zdd(lists).members());
    let mut found = vec![solutions.next().unwrap()];
    assert_eq!((vectors.next().unwrap(), members.next().unwrap()), (vec![0, 5, 6], vec![1, 3, 4]));

    let before = halves.node_count();
    let options = SiftOptions::default().keep_pairs(false).time_limit(Duration::MAX);
    forest.sift(options).unwrap();
    assert!(halves.node_count() < before / 2);
    drop(halves);
    forest.collect_garbage();

    found.extend(solutions);
    let twice = |half: u32| Vec::from_iter((0..8).rev().map(|bit| half >> (bit % 4) & 1 == 1));
    assert_eq!(found, Vec::from_iter((0..16).map(twice)));
    assert_eq!(Vec::from_iter(vectors), lists[1..]);
    assert_eq!(Vec::from_iter(members), [lists[1], lists[0]]);
}
