//! The table and cache that all diagrams share, from initialisation to shutdown.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::collect::Collector;
use super::leaf_types::LeafTypes;
use super::sizes::{Reserved, Sizes};
use super::sizing::Policy;
use super::{fail, hooks, order, roots, shape, threads};
use crate::store::budget::Budget;
use crate::store::cache::Cache;
use crate::store::table::{CustomNodes, Node, Table};
use crate::sys::{Global, Published, is_exiting};

static FOREST: Global<Forest> = Global::empty();
static WAS_ABANDONED: AtomicBool = AtomicBool::new(false);

pub struct Forest {
    pub table: Table,
    pub cache: Cache,
    pub budget: Arc<Budget>,
    pub policy: Policy,
    pub(super) collector: Collector,
    pub(super) leaf_types: LeafTypes,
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

/// Creates the tables, as large as `sizes` says or as the system allows.
///
/// # Safety
/// No other thread may use the library meanwhile.
pub unsafe fn init(sizes: Sizes) {
    if try_forest().is_some() {
        fail!("sylvan_init_package was called twice; call sylvan_quit in between");
    }
    let is_checking =
        std::env::var_os("SYLVAN_CHECK").is_some_and(|on| !on.is_empty() && on != "0");
    let reserved = sizes.reserve(is_checking);
    let policy = Policy::new(&reserved);
    let Reserved { table, cache, budget, .. } = reserved;
    policy.limit_cache(&cache);
    // The terminal reads as a leaf, so that finding a level needs no test for it.
    table.overwrite(0, Node { a: shape::LEAF, b: 0 });
    let (collector, leaf_types, custom_nodes) = Default::default();
    let forest =
        Forest { table, cache, budget, policy, collector, leaf_types, is_checking, custom_nodes };
    // SAFETY: the caller's promise; with no forest, nobody holds a reference to one.
    unsafe { FOREST.replace(Some(forest)) };
}

/// Runs the shutdown hooks, and then forgets every node, root and hook.
///
/// # Safety
/// No other thread may use the library meanwhile, and this one may not be inside an operation.
pub unsafe fn quit() {
    let Some(forest) = try_forest().filter(|_| !is_exiting()) else { return };
    // Clients' hooks may read leaves.
    hooks::run_clients_quit_hooks();
    forest.table.destroy_all(forest.custom_nodes());
    hooks::run_and_forget_all();
    threads::enter(roots::forget_all);
    order::reset();
    // SAFETY: the caller's promise.
    drop(unsafe { FOREST.replace(None) });
}

/// Initialising allows collections, so before that this has no effect.
pub fn set_may_collect(may_collect: bool) {
    try_forest().inspect(|forest| forest.policy.set_may_collect(may_collect));
}

impl Forest {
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
