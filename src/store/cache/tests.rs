//! What only large runs or old processors reach.

use super::*;

fn cache(size: usize, capacity: usize, bytes: usize) -> Cache {
    Cache::new(size, [capacity; 2], Budget::new(bytes).into()).unwrap()
}

/// Looks up `keys` keys, round after round, and returns the share that missed in the last round.
fn cycle(cache: &Cache, keys: u64, is_wide: bool) -> f64 {
    let tallies = Tallies::default();
    let misses = |_| {
        let is_miss = |&number: &u64| {
            let (narrow, wide) = (
                cache.narrow.key(1, [number, 7, 0]).unwrap(),
                WideKey::new(1, [[number, 7, 0, 0]]),
            );
            let found = match is_wide {
                true => cache.get_wide(&wide, &tallies).map(|[result]| result),
                false => cache.get_narrow(&narrow, &tallies),
            };
            match found {
                Some(result) => assert_eq!(result, number + 1),
                None if is_wide => _ = cache.wide.put(&wide, [number + 1]),
                None => cache.narrow.put(&narrow, number + 1),
            }
            found.is_none()
        };
        (2..keys + 2).filter(is_miss).count()
    };
    (0..24).map(misses).fold(0, |_, last| last) as f64 / keys as f64
}

#[test]
fn either_kind_grows_for_repeated_work_as_far_as_the_budget_allows() {
    for is_wide in [false, true] {
        let ample = cache(1 << 12, 1 << 20, usize::MAX);
        assert!(cycle(&ample, 40_000, is_wide) < 0.5 && ample.size() >= 1 << 16);
        let poor = cache(1 << 12, 1 << 20, 500_000);
        assert!(cycle(&poor, 40_000, is_wide) > 0.7 && poor.size() > 1 << 12);
        assert!(
            poor.budget.total() <= 500_000
                && poor.budget.total() == poor.bytes().iter().sum::<usize>()
        );
        ample.shrink_to_fit(100_000);
        assert!(ample.budget.total() <= 100_000);
    }
}

#[test]
fn work_that_never_repeats_leaves_the_cache_small() {
    let (cache, tallies) = (cache(1 << 12, 1 << 20, usize::MAX), Tallies::default());
    for number in 2..1_000_000 {
        assert_eq!(cache.get_narrow(&cache.narrow.key(1, [number, 0, 0]).unwrap(), &tallies), None);
    }
    assert_eq!(cache.size(), 1 << 12);
}

#[test]
fn no_key_is_narrow_once_a_result_may_not_be() {
    let narrow = cache(1 << 12, 1 << 12, usize::MAX).narrow;
    narrow.expect_indices_below(1 << 31);
    assert!(
        narrow.key(1, [(1 << 31) - 1, 0, 0]).is_some() && narrow.key(1, [1 << 31, 0, 0]).is_none()
    );
    narrow.expect_indices_below((1 << 31) + 1);
    assert!(narrow.key(1, [2, 3, 4]).is_none() && narrow.locked_key(1, [2, 3, 4]).is_none());
}

#[test]
fn locked_entries_are_narrow_too() {
    let (cache, tallies) = (cache(1 << 12, 1 << 12, usize::MAX), Tallies::default());
    cache.narrow.use_locked_access();
    let [key, other] =
        [1, 2].map(|operation| cache.narrow.locked_key(operation, [2, 3, 4]).unwrap());
    cache.narrow.put_locked(&key, 5);
    assert_eq!(
        (cache.get_locked(&key, &tallies), cache.get_locked(&other, &tallies)),
        (Some(5), None)
    );
    assert!(cache.narrow.key(1, [2, 3, 4]).is_none());
    (0..cache.parts()).for_each(|part| cache.clear(part));
    assert_eq!(cache.get_locked(&key, &tallies), None);
}

#[test]
fn a_transient_number_is_lent_again_only_after_the_cache_is_emptied() {
    let (labels, lasting) = (Labels::default(), Label::lasting(1, 77));
    let mut lent = vec![labels.id(lasting).unwrap()];
    let mut emptyings = 0;
    for _ in 0..1000 {
        assert_eq!(labels.id(lasting), Some(lent[0]));
        for id in (0..3).filter_map(|name| labels.id(Label::transient(name))) {
            assert!(!lent.contains(&id) && (FIRST_LENT_ID..OPERATION_IDS).contains(&(id as usize)));
            lent.push(id);
        }
        if labels.retire_transient() {
            (lent, emptyings) = (vec![labels.id(lasting).unwrap()], emptyings + 1);
        }
    }
    assert!((10..100).contains(&emptyings));
    labels.widen(lent[0]);
    assert_eq!(labels.id(lasting), None);
}
