//! What counting needs to know of a diagram, and a copy of that in an array.

use rustc_hash::FxHashMap;

use crate::engine::{Edge, Op, Pace};

/// An edge, and how many free variables it skips. Each of them doubles the solutions.
#[derive(Clone, Copy)]
pub struct Branch<E> {
    pub to: E,
    pub free: u32,
}

pub trait Diagram: Sync {
    type Edge: Edge;

    const FALSE: Self::Edge;

    /// The cached operation that counts, and what besides an edge decides its result.
    fn counting(&self) -> (&'static Op, u64);

    fn root(&self) -> Branch<Self::Edge>;

    /// The two ways on from a node. A leaf has none, and is one solution unless it is false.
    fn branches(&self, edge: Self::Edge) -> Option<[Branch<Self::Edge>; 2]>;
}

/// A diagram's nodes, numbered so that children come before their parents.
pub struct Graph {
    /// The first [`LEAVES`] entries mean nothing.
    pub nodes: Vec<[Branch<usize>; 2]>,
    pub root: Branch<usize>,
}

/// Numbers 0 and 1 stand for the leaves that have that many solutions.
pub const LEAVES: usize = 2;

impl Graph {
    pub fn of<D: Diagram>(diagram: &D) -> Self {
        let mut nodes = vec![[Branch { to: 0, free: 0 }; 2]; LEAVES];
        let mut numbers = FxHashMap::default();
        let root = diagram.root();
        let (mut path, mut pace) = (vec![root.to], Pace::default());
        while let Some(&edge) = path.last() {
            pace.tick();
            let number = match diagram.branches(edge) {
                None => usize::from(edge != D::FALSE),
                Some(branches) => match branches.map(|branch| numbers.get(&branch.to).copied()) {
                    [Some(first), Some(second)] => {
                        nodes.push([branches[0].renamed(first), branches[1].renamed(second)]);
                        nodes.len() - 1
                    }
                    [first, _] => {
                        path.push(branches[usize::from(first.is_some())].to);
                        continue;
                    }
                },
            };
            numbers.insert(edge, number);
            path.pop();
        }
        Self { nodes, root: root.renamed(numbers[&root.to]) }
    }
}

impl<E> Branch<E> {
    fn renamed(self, to: usize) -> Branch<usize> {
        Branch { to, free: self.free }
    }
}
