//! All that lives from initialisation to shutdown, above all the table and the cache.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::alarm::Alarm;
use super::collect::Collector;
use super::enumerations::Loops;
use super::exclusion::Turn;
use super::fail;
use super::leaf_types::LeafTypes;
use super::order::Order;
use super::roots::ForestRoots;
use super::sizes::Reserved;
use super::sizing::Policy;
use crate::store::budget::Budget;
use crate::store::cache::Cache;
use crate::store::table::{CustomNodes, Node, Table};
use crate::sys::{Global, Published};

pub(super) static FOREST: Global<Forest> = Global::empty();
static WAS_ABANDONED: AtomicBool = AtomicBool::new(false);

pub struct Forest {
    pub table: Table,
    pub cache: Cache,
    pub budget: Arc<Budget>,
    pub policy: Policy,
    pub(super) collector: Collector,
    pub(super) leaf_types: LeafTypes,
    pub(super) roots: ForestRoots,
    /// Of BDDs and MTBDDs, and of ZDDs.
    pub(super) orders: [Order; 2],
    pub(super) loops: Loops,
    pub(super) alarm: Alarm,
    pub(super) turn: Turn,
    /// Set by `SYLVAN_CHECK=1`: collect very often, and look for stale handles.
    pub is_checking: bool,
    custom_nodes: Published<&'static dyn CustomNodes>,
}

#[inline(always)]
pub fn forest() -> &'static Forest {
    FOREST.get().unwrap_or_else(|| not_initialised("a function"))
}

#[inline(always)]
pub fn try_forest() -> Option<&'static Forest> {
    FOREST.get()
}

#[cold]
pub(super) fn not_initialised(name: &str) -> ! {
    if WAS_ABANDONED.load(Ordering::Relaxed) {
        fail!("{name} has no diagrams to work on: another thread was using them during fork()");
    }
    fail!("{name} was called before sylvan_init_package or after sylvan_quit")
}

/// Gives up tables that may be half changed. They stay mapped, for a call that is under way.
///
/// # Safety
/// No other thread may use the library meanwhile.
pub(super) unsafe fn abandon() {
    // SAFETY: the caller's promise.
    let forest = unsafe { FOREST.replace(None) };
    WAS_ABANDONED.store(forest.is_some(), Ordering::Relaxed);
    std::mem::forget(forest);
}

/// Initialising allows collections, so before that this has no effect.
pub fn set_may_collect(may_collect: bool) {
    try_forest().inspect(|forest| forest.policy.set_may_collect(may_collect));
}

impl Forest {
    pub(super) fn new(reserved: Reserved, is_checking: bool) -> Self {
        let policy = Policy::new(&reserved);
        let Reserved { table, cache, budget, .. } = reserved;
        policy.limit_cache(&cache);
        // The terminal reads as a leaf, so that finding a level needs no test for it.
        table.overwrite(0, Node { a: super::shape::LEAF, b: 0 });
        Self {
            table,
            cache,
            budget,
            policy,
            collector: Collector::default(),
            leaf_types: LeafTypes::default(),
            roots: ForestRoots::default(),
            orders: [Order::new(), Order::new()],
            loops: Loops::default(),
            alarm: Alarm::default(),
            turn: Turn::default(),
            is_checking,
            custom_nodes: Published::default(),
        }
    }

    /// The cache must know of larger slots before any is handed out.
    pub(super) fn set_table_size(&self, size: usize) {
        self.cache.narrow.expect_indices_below(size);
        self.table.set_size(size);
    }

    pub fn custom_nodes(&self) -> &'static dyn CustomNodes {
        self.custom_nodes.get().copied().unwrap_or(&NoCustomNodes)
    }

    pub fn set_custom_nodes(&self, custom: &'static dyn CustomNodes) {
        self.custom_nodes.set(custom);
    }
}

/// Until somebody says otherwise, a custom node is just its bytes.
pub struct NoCustomNodes;

impl CustomNodes for NoCustomNodes {
    fn hash(&self, node: Node) -> u64 {
        crate::sys::mix(node.a, node.b)
    }

    fn equals(&self, a: Node, b: Node) -> bool {
        a == b
    }

    fn create(&self, node: Node) -> Node {
        node
    }

    fn destroy(&self, _: Node) {}
}
