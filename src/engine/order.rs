//! The variable orders. Nodes hold *levels*; clients and files speak of *variables*. The two are
//! equal until the client reorders.
//!
//! BDDs and MTBDDs have one order, which the free functions are about, and ZDDs another. An order
//! changes only while the world stands still, so reading it takes no lock.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, fence};
use std::sync::{Arc, Mutex, OnceLock};

use super::fail;
use super::forest::try_forest;
use crate::sys::sync::lock;

/// Variables and levels are below this.
pub const VARIABLES: u32 = 1 << 24;
const PAGE: usize = 1 << 15;

/// The order while there is no forest. Nothing changes it, since reordering needs one.
static NATURAL: Order = Order::new();

#[inline(always)]
pub fn bdd() -> &'static Order {
    try_forest().map_or(&NATURAL, |forest| &forest.orders[0])
}

#[inline(always)]
pub fn zdd() -> &'static Order {
    try_forest().map_or(&NATURAL, |forest| &forest.orders[1])
}

/// A permutation of the first variables. The rest are at the level of their own number.
pub struct Order {
    is_natural: AtomicBool,
    has_changed: AtomicBool,
    keeps_pairs: AtomicBool,
    extent: AtomicU32,
    /// Odd while the order and the nodes are changing.
    version: AtomicU64,
    variables: Permutation,
    levels: Permutation,
    snapshot: Mutex<Snapshot>,
}

/// Pages are added as they are needed and never move, so a reader outside the engine is safe too.
struct Permutation(OnceLock<Box<[Page]>>);

type Page = OnceLock<Box<[AtomicU32]>>;

impl Permutation {
    const fn identity() -> Self {
        Self(OnceLock::new())
    }

    fn get(&self, number: u32) -> u32 {
        let page = self.0.get().and_then(|pages| pages.get(number as usize / PAGE)?.get());
        page.map_or(number, |page| page[number as usize % PAGE].load(Relaxed))
    }

    fn set(&self, number: u32, image: u32) {
        let (page, offset) = (number as usize / PAGE, number as usize % PAGE);
        let identity = || (number - offset as u32..).take(PAGE).map(AtomicU32::new).collect();
        let pages =
            self.0.get_or_init(|| (0..VARIABLES as usize / PAGE).map(|_| Page::new()).collect());
        pages[page].get_or_init(identity)[offset].store(image, Relaxed);
    }
}

/// An order as it once was.
#[derive(Clone, PartialEq, Eq)]
pub struct Snapshot(Option<Arc<Vec<u32>>>);

impl Snapshot {
    pub fn level_of(&self, variable: u32) -> u32 {
        self.0
            .as_ref()
            .and_then(|levels| levels.get(variable as usize).copied())
            .unwrap_or(variable)
    }
}

impl Order {
    pub(super) const fn new() -> Self {
        Self {
            is_natural: AtomicBool::new(true),
            has_changed: AtomicBool::new(false),
            keeps_pairs: AtomicBool::new(true),
            extent: AtomicU32::new(0),
            version: AtomicU64::new(0),
            variables: Permutation::identity(),
            levels: Permutation::identity(),
            snapshot: Mutex::new(Snapshot(None)),
        }
    }

    /// Whether every variable is at the level of its own number.
    #[inline(always)]
    pub fn is_natural(&self) -> bool {
        self.is_natural.load(Relaxed)
    }

    /// Whether every even variable is at an even level, with the next variable just below it.
    pub fn keeps_pairs(&self) -> bool {
        self.keeps_pairs.load(Relaxed)
    }

    #[inline(always)]
    pub fn level_of(&self, variable: u32) -> u32 {
        if self.is_natural() { checked(variable) } else { self.levels.get(checked(variable)) }
    }

    #[inline(always)]
    pub fn variable_at(&self, level: u32) -> u32 {
        if self.is_natural() { level } else { self.variables.get(level) }
    }

    /// Every variable from this one on is at the level of its own number.
    pub fn extent(&self) -> u32 {
        self.extent.load(Relaxed)
    }

    /// Whether there has been any reordering since the forest was started.
    pub fn has_changed(&self) -> bool {
        self.has_changed.load(Relaxed)
    }

    /// A number that each reordering changes.
    pub fn version(&self) -> u64 {
        self.version.load(Relaxed)
    }

    pub fn snapshot(&self) -> Snapshot {
        if self.is_natural() { Snapshot(None) } else { lock(&self.snapshot).clone() }
    }

    /// Whether the variables at `levels`, given from the top, are in increasing order.
    pub fn is_increasing(&self, levels: impl Iterator<Item = u32>) -> bool {
        self.is_natural() || levels.map(|level| self.variable_at(level)).is_sorted()
    }

    /// The result of `read` at a moment between reorderings, for a caller that is outside the
    /// engine. `read` may meet a node half written, so it must not follow edges.
    #[inline(always)]
    pub fn steadily<R>(&self, read: impl Fn() -> R) -> R {
        loop {
            let (version, result) = (self.version.load(Acquire), read());
            fence(Acquire);
            if version.is_multiple_of(2) && version == self.version() {
                return result;
            }
            std::thread::yield_now();
        }
    }

    /// Adopts the permutation `variable_at`, and then has `rewrite` put the nodes in that order.
    pub fn change(&self, variable_at: &[u32], rewrite: impl FnOnce()) {
        self.version.fetch_add(1, Relaxed);
        fence(Release);
        let (extent, mut levels) = (variable_at.len() as u32, vec![0; variable_at.len()]);
        (0..).zip(variable_at).for_each(|(level, &variable)| levels[variable as usize] = level);
        let restored = extent..self.extent.swap(extent, Relaxed);
        for (level, variable) in (0..).zip(variable_at.iter().copied().chain(restored)) {
            self.variables.set(level, variable);
            self.levels.set(variable, level);
        }
        let is_pair = |pair: &[u32]| {
            pair[0].is_multiple_of(2) && pair.get(1).is_none_or(|&next| next == pair[0] + 1)
        };
        self.keeps_pairs.store(variable_at.chunks(2).all(is_pair), Relaxed);
        self.is_natural.store(variable_at.is_sorted(), Relaxed);
        self.has_changed.store(true, Relaxed);
        *lock(&self.snapshot) = Snapshot(Some(Arc::new(levels)));
        rewrite();
        self.version.fetch_add(1, Release);
    }
}

/// Returns `variable`, or fails if there can be no such variable.
#[inline(always)]
pub fn checked(variable: u32) -> u32 {
    if variable >= VARIABLES {
        fail!("variable {variable} is out of range; use variables below {VARIABLES}");
    }
    variable
}

#[inline(always)]
pub fn is_natural() -> bool {
    bdd().is_natural()
}

pub fn keeps_pairs() -> bool {
    bdd().keeps_pairs()
}

#[inline(always)]
pub fn level_of(variable: u32) -> u32 {
    bdd().level_of(variable)
}

#[inline(always)]
pub fn variable_at(level: u32) -> u32 {
    bdd().variable_at(level)
}

pub fn extent() -> u32 {
    bdd().extent()
}
