//! loom models of the cache: whatever races, a look-up misses or gives its own key's result.

use std::sync::Arc;

use super::{NarrowCache, WideCache, WideKey};
use crate::sys::sync::{explore, thread};

/// Runs `theirs` on another thread and `ours` on this one, and then `ours` again.
fn race<C: Send + Sync + 'static>(
    cache: C,
    theirs: impl FnOnce(&C) + Send + 'static,
    ours: impl Fn(&C),
) {
    let cache = Arc::new(cache);
    let other = thread::spawn({
        let cache = Arc::clone(&cache);
        move || theirs(&cache)
    });
    ours(&cache);
    other.join().unwrap();
    ours(&cache);
}

#[test]
fn doubling_keeps_narrow_entries_and_their_operations_apart() {
    fn put(cache: &NarrowCache, operation: u64) {
        cache.put(&cache.key(operation, [2, 3, 4]).unwrap(), 10 + operation);
    }
    fn get(cache: &NarrowCache, operation: u64) -> Option<u64> {
        cache.get(&cache.key(operation, [2, 3, 4]).unwrap())
    }
    explore(4, || {
        let cache = NarrowCache::new(2, 8).unwrap();
        put(&cache, 0);
        let grow = |cache: &NarrowCache| {
            [2, 4].into_iter().for_each(|size| {
                cache.extent.start_doubling(size);
                cache.help_to_double()
            })
        };
        race(cache, grow, |cache| {
            put(cache, 1);
            assert!(matches!(get(cache, 0), None | Some(10)));
            assert!(matches!(get(cache, 1), None | Some(11)));
        });
    });
}

/// Two keys that share an entry at every size up to 4, and move when the size doubles from 2.
fn rivals() -> [WideKey<1>; 2] {
    let mut keys =
        (0..).map(|word| WideKey::new(1, [[word, 0, 0, 0]])).filter(|key| key.hash % 4 == 2);
    [(); 2].map(|()| keys.next().unwrap())
}

#[test]
fn a_wide_entry_is_never_read_half_written() {
    explore(3, || {
        let (cache, [old, new]) = (WideCache::new(2, 2).unwrap(), rivals());
        cache.put(&old, [1]);
        race(
            cache,
            move |cache| _ = cache.put(&new, [2]),
            |cache| {
                assert!(matches!(cache.get(&old), None | Some([1])));
                assert!(matches!(cache.get(&new), None | Some([2])));
            },
        );
    });
}

#[test]
fn halves_of_different_pairs_never_match() {
    fn key(first: u64, second: u64) -> WideKey<2> {
        WideKey::new(1, [[first, 0, 0, 0], [second, 0, 0, 0]])
    }
    explore(2, || {
        let cache = Arc::new(WideCache::new(2, 2).unwrap());
        let other = thread::spawn({
            let cache = Arc::clone(&cache);
            move || cache.put(&key(1, 1), [1, 1])
        });
        cache.put(&key(2, 2), [2, 2]);
        other.join().unwrap();
        for (first, second) in [(1, 1), (1, 2), (2, 1), (2, 2)] {
            let found = cache.get(&key(first, second));
            assert!(found.is_none_or(|results| first == second && results == [first; 2]));
        }
    });
}

#[test]
fn doubling_copies_only_whole_wide_entries() {
    explore(2, || {
        let (cache, [old, new]) = (Arc::new(WideCache::new(2, 4).unwrap()), rivals());
        cache.put(&old, [1]);
        let other = thread::spawn({
            let cache = Arc::clone(&cache);
            move || cache.put(&new, [2])
        });
        {
            cache.extent.start_doubling(2);
            cache.help_to_double()
        };
        other.join().unwrap();
        assert!(matches!(cache.get(&old), None | Some([1])));
        assert!(matches!(cache.get(&new), None | Some([2])));
    });
}
