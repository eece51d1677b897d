//! Going through a diagram's solutions one at a time, in increasing order.

use crate::bdd::Bdd;
use crate::bdd::set::Domain;
use crate::ldd::{Ldd, cube};
use crate::zdd::Zdd;

/// In a cube, a variable that may have either value.
const EITHER: u32 = 2;

/// A diagram as a tree, in which each step down decides one value of a solution.
pub trait Tree {
    type Edge: Copy + PartialEq;

    const EMPTY: Self::Edge;

    /// The first way on from `edge`, at this depth, whose rank is at least `rank`.
    fn way(&self, edge: Self::Edge, depth: usize, rank: u32) -> Option<Way<Self::Edge>>;
}

pub struct Way<E> {
    value: u32,
    to: E,
    /// Where the next way is looked for, and from which rank.
    rest: (E, u32),
}

/// The solution that an iteration has come to.
pub struct Walk<T: Tree> {
    tree: T,
    width: usize,
    /// The root, until it has been entered.
    start: Option<T::Edge>,
    path: Vec<Way<T::Edge>>,
}

impl<T: Tree> Walk<T> {
    pub fn new(tree: T, root: T::Edge, width: usize) -> Self {
        Self { tree, width, start: Some(root), path: Vec::with_capacity(width) }
    }

    pub fn tree(&self) -> &T {
        &self.tree
    }

    /// The number of values in a solution.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The values of the present solution, from the top down.
    pub fn values(&self) -> impl Iterator<Item = u32> {
        self.path.iter().map(|way| way.value)
    }

    /// Goes to the next solution, and gives its leaf.
    pub fn advance(&mut self) -> Option<T::Edge> {
        let (mut edge, mut rank) = match self.start.take() {
            Some(root) => (root, 0),
            None => self.path.pop()?.rest,
        };
        loop {
            if edge != T::EMPTY && self.path.len() == self.width {
                return Some(edge);
            }
            match (edge != T::EMPTY).then(|| self.tree.way(edge, self.path.len(), rank)).flatten() {
                Some(way) => {
                    (edge, rank) = (way.to, 0);
                    self.path.push(way);
                }
                None => (edge, rank) = self.path.pop()?.rest,
            }
        }
    }
}

fn binary_way<E: Copy>(edge: E, cofactors: [E; 2], rank: u32) -> Option<Way<E>> {
    Some(Way { value: rank, to: *cofactors.get(rank as usize)?, rest: (edge, rank + 1) })
}

/// The assignments or the cubes of an MTBDD over `domain`.
pub struct Paths {
    pub domain: Domain,
    pub are_cubes: bool,
}

impl Tree for Paths {
    type Edge = Bdd;

    const EMPTY: Bdd = Bdd::FALSE;

    fn way(&self, f: Bdd, depth: usize, rank: u32) -> Option<Way<Bdd>> {
        let level = self.domain.members[depth].0;
        if self.are_cubes && f.level() != level {
            return Some(Way { value: EITHER, to: f, rest: (Bdd::FALSE, 0) });
        }
        binary_way(f, f.cofactors(level), rank)
    }
}

/// The members of a ZDD over a domain.
pub struct Subsets(pub Domain);

impl Tree for Subsets {
    type Edge = Zdd;

    const EMPTY: Zdd = Zdd::FALSE;

    fn way(&self, family: Zdd, depth: usize, rank: u32) -> Option<Way<Zdd>> {
        binary_way(family, family.cofactors(self.0.members[depth].0), rank)
    }
}

/// The vectors of an LDD, which have this length.
pub struct Lists(pub usize);

impl Tree for Lists {
    type Edge = Ldd;

    const EMPTY: Ldd = Ldd::FALSE;

    fn way(&self, set: Ldd, depth: usize, _: u32) -> Option<Way<Ldd>> {
        let item = set.first();
        if item.down.is_terminal() != (depth + 1 == self.0) {
            cube::wrong_length();
        }
        Some(Way { value: item.label.value(), to: item.down, rest: (item.right, 0) })
    }
}
