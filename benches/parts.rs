//! The cost of the engine's parts: a fork, a table look-up, a cache look-up and a collection.
//!
//! The lowest layers are private to the library, so they are compiled in here a second time.

use std::hint::black_box;
use std::sync::atomic::AtomicUsize;

use criterion::{BatchSize, Criterion, Throughput, criterion_group, criterion_main};

#[allow(dead_code, unused_imports, unused_macros)]
#[path = "../src"]
mod layers {
    pub mod lace;
    pub mod store;
    pub mod sys;
}

use layers::lace::{self, Local, Pool, Settings, TaskResult, Worker};
use layers::store::budget::Budget;
use layers::store::cache::Cache;
use layers::store::table::{Cursor, Node, Table};
use layers::{store, sys};

const NODES: u64 = 1 << 20;

#[derive(Default)]
struct Nothing;

impl Local for Nothing {
    type Group = ();
    type Roots = ();

    fn own_group(&self) {}

    fn roots(&self) -> &() {
        &()
    }

    fn adopt(_: &Worker<Self>) {}

    fn isolate<R>(&self, work: impl FnOnce() -> R) -> R {
        work()
    }

    fn poll(_: &Worker<Self>) {}

    fn cancel(_: &Worker<Self>) {}

    fn out_of_stack(error: std::io::Error) -> ! {
        panic!("{error}")
    }
}

impl TaskResult<Nothing> for u64 {
    fn add_to(&self, (): &()) {}
}

/// Forks `2^depth - 1` times.
fn leaves(worker: &Worker<Nothing>, depth: u32) -> u64 {
    if depth == 0 {
        return 1;
    }
    let (left, right) = worker.join(|w| leaves(w, depth - 1), |w| leaves(w, black_box(depth - 1)));
    left + right
}

fn fork_and_join(criterion: &mut Criterion) {
    static STOP_FLAG: AtomicUsize = AtomicUsize::new(0);
    let pool: &lace::Pool<Nothing> = Box::leak(Box::new(Pool::new(&STOP_FLAG)));
    let caller = pool.register().unwrap();
    let mut group = criterion.benchmark_group("fork and join");
    group.throughput(Throughput::Elements(1 << 22));
    for workers in [1, 2] {
        pool.start(Settings {
            workers,
            processors: workers,
            task_slots: 1024,
            stack_bytes: 8 << 20,
        })
        .unwrap();
        caller.enter();
        let forks = || caller.on_worker(|worker| leaves(worker, 22));
        group.bench_function(format!("{workers} workers"), |bencher| bencher.iter(forks));
        caller.leave();
        pool.stop();
    }
}

fn unlimited() -> std::sync::Arc<Budget> {
    Budget::new(usize::MAX).into()
}

/// Interns a chain in which each node is the anchor of the next, or has no anchor.
fn intern_chain(table: &Table, is_anchored: bool) -> u64 {
    let cursor = Cursor::default();
    (0..NODES).fold(2, |child, number| {
        let anchor = if is_anchored { child } else { 0 };
        table
            .intern(&cursor, Node { a: child, b: number }, anchor, || {
                unreachable!("no custom nodes")
            })
            .unwrap()
            .index
    })
}

fn table(criterion: &mut Criterion) {
    let empty = || Table::new(2 * NODES as usize, 2 * NODES as usize, unlimited()).unwrap();
    let mut group = criterion.benchmark_group("table");
    group.throughput(Throughput::Elements(NODES));
    for (index, is_anchored) in [("near", true), ("far", false)] {
        let intern = |table: &mut Table| intern_chain(table, is_anchored);
        group.bench_function(format!("add, {index} index"), |bencher| {
            bencher.iter_batched_ref(empty, intern, BatchSize::PerIteration);
        });
        let mut full = empty();
        intern(&mut full);
        group.bench_function(format!("find, {index} index"), |bencher| {
            bencher.iter(|| intern(&mut full))
        });
    }
}

fn cache(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("cache, miss and put");
    group.throughput(Throughput::Elements(NODES));
    for size in [16, 23] {
        let cache = Cache::new(1 << size, [1 << size; 2], unlimited()).unwrap().narrow;
        let mut operand = 0;
        let mut miss_and_put = || {
            operand = operand % (1 << 30) + 1;
            let key = cache.key(1, [operand, 2, 0]).unwrap();
            cache.put(&key, cache.get(&key).unwrap_or(operand));
        };
        group.bench_function(format!("2^{size} entries"), |bencher| {
            bencher.iter(|| (0..NODES).for_each(|_| miss_and_put()));
        });
    }
}

fn collection(criterion: &mut Criterion) {
    use sylvan::{Bdd, Forest};

    let forest = Forest::shared();
    // Two words are equal; with all of one before the other, that takes 2^18 nodes and more.
    let equal_bit = |bit| !(forest.variable(bit) ^ forest.variable(18 + bit));
    let equal: Bdd = (0..18).map(equal_bit).reduce(|all, bit| all & bit).unwrap();
    let mut group = criterion.benchmark_group("collection");
    group.throughput(Throughput::Elements(equal.node_count() as u64));
    group.bench_function("live nodes", |bencher| bencher.iter(|| forest.collect_garbage()));
}

criterion_group!(parts, fork_and_join, table, cache, collection);
criterion_main!(parts);
