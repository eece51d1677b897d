//! The points where an MTBDD is neither false nor zero, and the variables that a diagram has.

use rustc_hash::FxHashSet;

use super::graph::{Branch, Diagram};
use crate::bdd::set::Domain;
use crate::bdd::{Bdd, LEAF_LEVEL};
use crate::engine::{Edge, Op};
use crate::mtbdd::count::counts;

/// The variables or levels of the nodes below `root`, in increasing order. `top` gives a node's own
/// with its children, and `None` for a leaf. This makes no nodes.
pub fn support<E: Edge>(root: E, top: impl Fn(E) -> Option<(u32, [E; 2])>) -> Vec<u32> {
    let (mut seen, mut found, mut pending) =
        (FxHashSet::default(), FxHashSet::default(), vec![root]);
    while let Some(edge) = pending.pop() {
        if let Some((variable, children)) = top(edge).filter(|_| seen.insert(edge.index())) {
            found.insert(variable);
            pending.extend(children);
        }
    }
    let mut found: Vec<u32> = found.into_iter().collect();
    found.sort_unstable();
    found
}

fn levels_of(f: Bdd) -> Vec<u32> {
    support(f, |f| Some(f.top()).filter(|top| top.0 != LEAF_LEVEL))
}

/// Whether `f` depends on no variable outside `domain`.
pub fn is_over(f: Bdd, domain: &Domain) -> bool {
    let is_member = |level| domain.members.binary_search_by_key(level, |member| member.0).is_ok();
    levels_of(f).iter().all(is_member)
}

/// What `mtbdd_satcount` counts.
pub struct Points {
    f: Bdd,
    levels: Vec<u32>,
    /// The variables that `f` does not depend on.
    others: u32,
}

impl Points {
    /// `None` if `f` depends on more than that many `variables`.
    pub fn new(f: Bdd, variables: usize) -> Option<Self> {
        let levels = levels_of(f);
        let others = variables.checked_sub(levels.len())?;
        Some(Self { f, levels, others: i32::try_from(others).ok()? as u32 })
    }

    fn branch(&self, to: Bdd, from_rank: usize) -> Branch<Bdd> {
        let free = self.levels.partition_point(|&level| level < to.level()) - from_rank;
        Branch { to: if to.is_leaf() { Bdd::constant(counts(to)) } else { to }, free: free as u32 }
    }
}

impl Diagram for Points {
    type Edge = Bdd;

    const FALSE: Bdd = Bdd::FALSE;

    /// A node's count is over the variables of the root.
    fn counting(&self) -> (&'static Op, u64) {
        static COUNT: Op = Op::new("BDD_SATCOUNT");
        (&COUNT, self.f.0)
    }

    fn root(&self) -> Branch<Bdd> {
        Branch { free: self.others, ..self.branch(self.f, 0) }
    }

    fn branches(&self, f: Bdd) -> Option<[Branch<Bdd>; 2]> {
        let (level, children) = (!f.is_leaf()).then(|| f.top())?;
        let next = self.levels.partition_point(|&other| other <= level);
        Some(children.map(|to| self.branch(to, next)))
    }
}
