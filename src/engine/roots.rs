//! Every way in which a client keeps a diagram alive.
//!
//! All changes happen inside [`threads::enter`](super::threads::enter), and all are read while the
//! world stands still, so a collection sees one consistent moment.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, Weak};

use super::forest::try_forest;
use super::multiset::Multiset;
use super::{Context, Edge, Thread, forest, handles};
use crate::lace::{Task, TaskFn};
use crate::store::table::{FIRST_SLOT, INDEX_MASK};
use crate::sys::sync::lock;
use crate::sys::{Defer, LocalStack};

/// Clients count and stack their roots by family.
#[derive(Clone, Copy)]
pub enum Family {
    Mtbdd,
    Ldd,
    Zdd,
    Tbdd,
}

impl Family {
    pub const COUNT: usize = 4;

    /// The handles that have been given to `*_ref`, if there is a forest.
    pub fn references(self) -> Option<&'static Multiset<u64>> {
        try_forest().map(|forest| &forest.roots.references[self as usize])
    }

    /// The variables that have been given to `*_protect`.
    pub fn protected(self) -> &'static Multiset<Variable> {
        &PROTECTED[self as usize]
    }
}

/// Not part of the forest, since C++ globals protect themselves before there is one.
static PROTECTED: [Multiset<Variable>; Family::COUNT] = [const { Multiset::new() }; Family::COUNT];

/// The roots that end with the forest.
#[derive(Default)]
pub(super) struct ForestRoots {
    references: Box<[Multiset<u64>; Family::COUNT]>,
    lists: Mutex<Vec<Weak<Mutex<Vec<u64>>>>>,
}

/// A client's variable, which is read at each collection.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Variable(*const u64);

// SAFETY: `new` makes the client answer for the variable on every thread.
unsafe impl Send for Variable {}

impl Variable {
    /// # Safety
    /// `address` must be aligned and readable for as long as it is registered as a root.
    pub unsafe fn new(address: *const u64) -> Self {
        Self(address)
    }

    fn read(self) -> u64 {
        // SAFETY: the promise made to `new`. The load is atomic as other threads may be assigning.
        unsafe { AtomicU64::from_ptr(self.0.cast_mut()) }.load(Ordering::Relaxed)
    }
}

/// Edges that the library keeps alive between calls, such as those a reader has read, until this
/// is dropped.
pub struct RootList<E>(Arc<Mutex<Vec<u64>>>, std::marker::PhantomData<E>);

impl<E: Edge> Default for RootList<E> {
    fn default() -> Self {
        let list = Arc::default();
        let mut lists = lock(&forest().roots.lists);
        if lists.len() == lists.capacity() {
            lists.retain(|list| list.strong_count() > 0);
        }
        lists.push(Arc::downgrade(&list));
        Self(list, std::marker::PhantomData)
    }
}

impl<E: Edge> RootList<E> {
    pub fn push(&self, _entered: &Context, edge: E) {
        lock(&self.0).push(edge.to_bits());
    }
}

/// A spawned task whose result will be a diagram.
#[derive(Clone, Copy)]
pub struct Spawned {
    task: *const Task,
    function: Option<TaskFn>,
}

// SAFETY: the slot belongs to a worker's task stack, which outlives that worker's root stacks.
unsafe impl Send for Spawned {}

impl Spawned {
    pub fn new(task: &Task) -> Self {
        Self { task, function: task.function() }
    }

    /// While the task itself runs inside `SYNC`, its slot may hold another, with any result.
    fn result(self) -> Option<u64> {
        // SAFETY: the slot is valid, and its result is not written once it is completed.
        unsafe {
            let task = &*self.task;
            let address = |function: Option<TaskFn>| function.map(|function| function as usize);
            let is_ours = task.is_completed() && address(task.function()) == address(self.function);
            is_ours.then(|| task.result().read())
        }
    }
}

/// One thread's `*_refs_*` stacks for one family.
#[derive(Default)]
pub struct ClientStacks {
    pub handles: LocalStack<u64>,
    pub variables: LocalStack<Variable>,
    pub tasks: LocalStack<Spawned>,
}

#[inline(always)]
pub fn client_stacks(cx: &Context, family: Family) -> &ClientStacks {
    &cx.thread.local.stacks[family as usize]
}

/// Runs a client's `SYNC`. The calls of tasks that run meanwhile count as this thread's next.
pub fn while_syncing<R>(thread: &Thread, sync: impl FnOnce() -> R) -> R {
    thread.local.is_syncing.set(true);
    let _end = Defer(|| thread.local.is_syncing.set(false));
    sync()
}

/// Stops keeping this thread's latest result alive.
pub fn release_latest(cx: &Context) {
    cx.thread.local.latest.truncate(0);
}

/// The slots of all roots. A protected variable may hold anything, so only used slots count.
pub fn gather(cx: &Context) -> Vec<u64> {
    let (table, ForestRoots { references, lists }) = (&forest().table, &forest().roots);
    let mut roots = Vec::new();
    let mut add = |handle: u64| {
        let index = handle & INDEX_MASK;
        if (FIRST_SLOT..table.extent() as u64).contains(&index) && table.is_used(index) {
            roots.push(index);
        }
    };
    cx.thread.inspect(|thread| {
        thread.local.held.above(0).chain(thread.local.latest.above(0)).for_each(&mut add);
        let unjoined = LocalStack::default();
        thread.add_unjoined_results(&unjoined);
        unjoined.above(0).for_each(&mut add);
        for stacks in &thread.local.stacks {
            stacks.handles.above(0).for_each(&mut add);
            stacks.variables.above(0).map(Variable::read).for_each(&mut add);
            stacks.tasks.above(0).filter_map(Spawned::result).for_each(&mut add);
        }
    });
    handles::for_each(&mut add);
    references.iter().for_each(|slots| slots.for_each(&mut add));
    PROTECTED.iter().for_each(|variables| variables.for_each(|variable| add(variable.read())));
    for list in lock(lists).iter().filter_map(Weak::upgrade) {
        lock(&list).iter().copied().for_each(&mut add);
    }
    roots
}

/// Forgets the roots that are outside the forest, and what each thread has counted.
pub(super) fn forget_all(cx: &Context) {
    cx.thread.inspect(|thread| {
        thread.local.nodes_until_poll.set(0);
        thread.local.checked_calls.set(0);
        thread.local.latest.truncate(0);
        for stacks in &thread.local.stacks {
            stacks.handles.truncate(0);
            stacks.variables.truncate(0);
            stacks.tasks.truncate(0);
        }
    });
    PROTECTED.iter().for_each(Multiset::clear);
}
