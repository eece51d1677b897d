//! Results, errors and panics in a forest with the default options.

mod oracle;

use std::io::{self, Read};
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};

use sylvan::{Access, Bdd, BigUint, Error, Forest, Ldd, Mtbdd, Options, Search, Transition, Zdd};

#[track_caller]
fn panics<R>(expected: &str, misuse: impl FnOnce() -> R) {
    let cause = catch_unwind(AssertUnwindSafe(misuse)).err().expect("a panic");
    let text = cause.downcast_ref::<String>().map(String::as_str);
    let text = text.or(cause.downcast_ref::<&str>().copied()).unwrap();
    assert!(text.contains(expected), "{text}");
}

#[test]
fn results_match_brute_force() {
    for seed in 0..24 {
        oracle::everything(&mut oracle::Random(seed), 1 + seed as u32 % 8);
    }
}

#[test]
fn handles_cross_threads_and_serve_as_keys() {
    fn distinct<D: Clone + Eq + std::hash::Hash + Send + Sync + 'static>(a: D, b: D) {
        let count = move || std::collections::HashSet::from([a.clone(), a, b]).len();
        assert_eq!(std::thread::spawn(count).join().unwrap(), 2);
    }
    let forest = Forest::shared();
    distinct::<Bdd>(forest.variable(0), !forest.variable(0));
    distinct::<Mtbdd<f64>>(forest.number(f64::NAN), forest.number(0.0));
    distinct::<Ldd>(forest.ldd(1, [[0]; 0]), forest.ldd(2, [[0, 0]; 0]));
    distinct::<Zdd>(forest.zdd([[0; 0]]), forest.zdd([[0]; 0]));
    assert_eq!(forest.number(-0.0), forest.number(0.0));
}

#[test]
fn sizes_and_exact_counts() {
    let forest = Forest::shared();
    let any = (0..200).fold(forest.constant(false), |any, number| any | forest.variable(number));
    assert_eq!(any.node_count(), 201);
    assert_eq!(any.count_exact(&any.support()), (BigUint::from(1u8) << 200) - 1u8);
    assert_eq!(any.solutions(&any.support()).nth(2).unwrap()[197..], [false, true, true]);
    assert_eq!(Mtbdd::ite(&any, &forest.number(1), &forest.number(2)).node_count(), 202);
    assert_eq!(forest.ldd(2, [[1, 5], [2, 5]]).node_count(), 3);
    assert_eq!(forest.zdd([[1, 5], [2, 5]]).node_count(), 4);
}

#[test]
fn misuse_panics_and_leaves_the_forest_usable() {
    let forest = Forest::shared();
    let (x, pair) = (forest.variable(1), forest.ldd(2, [[1, 2]]));
    let none = forest.variable_set([]);
    panics("out of range", || forest.variable(1 << 24));
    panics("out of range", || forest.variable_set([u32::MAX]));
    panics("out of range", || forest.zdd([[1 << 24]]));
    panics("out of range", || x.compose(&[(1 << 24, x.clone())]));
    panics("depends on variable 1", || x.count(&none));
    panics("depends on variable 1", || x.solutions(&none));
    panics("variable 1 needs a value", || x.eval(&[true]));
    panics("part of a state", || x.clone().into_transition(&x.support()));
    panics("part of a state", || x.successors(&x.clone().into_transition(&none)));
    panics("part of a state", || Search::<Bdd>::new(&[]).reachable(&x));
    panics("are needed", || forest.ldd(2, [[1]]));
    panics("are needed", || &pair | forest.ldd(1, [[1]]));
    panics("are needed", || pair.contains(&[1]));
    panics("are needed", || pair.clone().into_transition(&[Access::Write]));
    panics("are needed", || pair.successors(&pair.clone().into_transition(&[Access::ReadWrite])));
    panics("must increase", || pair.project(&[2]));
    assert!(matches!(Forest::start(Options::default()), Err(Error::AlreadyStarted)));
    forest.collect_garbage();
    assert!(x.eval(&[false, true]));
}

#[test]
fn integers_panic_only_where_they_overflow() {
    let forest = Forest::shared();
    let (x, zero) = (forest.variable(0), forest.number(0));
    let large = Mtbdd::ite(&x, &forest.number(i64::MAX), &zero);
    let elsewhere = Mtbdd::ite(&x, &zero, &forest.number(i64::MAX));
    assert_eq!(&large + &elsewhere, forest.number(i64::MAX));
    assert_eq!(zero.sum_over(&forest.variable_set(0..100)), zero);
    for _computed_then_cached in 0..2 {
        panics("overflowed", || &large + &large);
        panics("overflowed", || &large * &large);
        panics("overflowed", || forest.number(-2) - &large);
        panics("overflowed", || forest.number(1).sum_over(&forest.variable_set(0..63)));
    }
}

#[test]
fn bad_files_are_errors() {
    fn is_invalid<T>(result: Result<T, Error>) -> bool {
        matches!(result, Err(Error::InvalidFile(_)))
    }
    let forest = Forest::shared();
    let [mut bdds, mut mtbdds, mut ldds] = [const { Vec::new() }; 3];
    let x = forest.variable(0);
    forest.write_mtbdds(&mut mtbdds, &[forest.number(1.5)]).unwrap();
    forest.write_ldds(&mut ldds, &[forest.ldd(2, [[1, 2], [3, 4]])]).unwrap();
    assert!(matches!(forest.write_bdds(&mut [0; 3][..], &[!&x]), Err(Error::Io(_))));
    forest.write_bdds(&mut bdds, &[x]).unwrap();

    assert!((0..bdds.len()).all(|length| is_invalid(forest.read_bdds(&bdds[..length]))));
    assert!(is_invalid(forest.read_bdds(bdds.chain(io::repeat(0).take(1)))));
    assert!(is_invalid(forest.read_bdds(&mtbdds[..])));
    assert!(is_invalid(forest.read_zdds(&mtbdds[..])));
    assert!(is_invalid(forest.read_mtbdds::<i64>(&mtbdds[..])));
    assert!(is_invalid(forest.read_mtbdds::<f64>(&bdds[..])));
    assert!(is_invalid(forest.read_ldds(&ldds[..], 3)));
    for bit in 0..ldds.len() * 8 {
        let mut damaged = ldds.clone();
        damaged[bit / 8] ^= 1 << (bit % 8);
        for set in forest.read_ldds(&damaged[..], 2).unwrap_or_default() {
            assert_eq!(forest.ldd(2, set.vectors()), set);
        }
    }
}

#[test]
fn a_progress_closure_can_stop_or_panic() {
    let forest = Forest::shared();
    let steps = forest.ldd(2, (0..100).map(|n| [n, n + 1]));
    let transitions: [Transition<Ldd>; 1] = [steps.into_transition(&[Access::ReadWrite])];
    let [first, last] = [0, 100].map(|n| forest.ldd(1, [[n]]));

    let mut search = Search::new(&transitions).progress(|_| ControlFlow::Break(()));
    assert!(matches!(search.reachable(&first), Err(Error::Stopped)));
    assert!(matches!(search.shortest_trace(&first, &last), Err(Error::Stopped)));
    panics("mine", || Search::new(&transitions).progress(|_| panic!("mine")).reachable(&first));

    let mut calls = 0;
    let observer = |_| {
        calls += 1;
        assert_eq!((&first | &last).count(), 2.0);
        ControlFlow::Continue(())
    };
    assert_eq!(
        Search::new(&transitions).progress(observer).reachable(&first).unwrap().count(),
        101.0
    );
    assert!(calls > 0);
}

#[test]
fn a_write_ignores_the_old_value() {
    let forest = Forest::shared();
    let reset = forest.ldd(1, [[0]]).into_transition(&[Access::Write, Access::Keep]);
    let states = forest.ldd(2, [[3, 1], [4, 2]]);
    assert_eq!(states.successors(&reset), forest.ldd(2, [[0, 1], [0, 2]]));
    assert_eq!(forest.ldd(2, [[0, 2]]).predecessors(&reset, &states), forest.ldd(2, [[4, 2]]));
}
