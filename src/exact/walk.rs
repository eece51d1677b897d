//! Going through a diagram's solutions one at a time, in increasing order.

use crate::bdd::set::Domain;
use crate::bdd::{self, Bdd};
use crate::engine::Context;
use crate::engine::order::{self, Order};
use crate::ldd::{Ldd, cube};
use crate::zdd::{self, Zdd};

/// In a cube, a variable that may have either value.
const EITHER: u32 = 2;

/// A diagram as a tree, in which each step down decides one value of a solution.
pub trait Tree {
    type Edge: Copy + PartialEq;

    const EMPTY: Self::Edge;

    /// The first way on from `edge`, at this depth, whose rank is at least `rank`.
    fn way(
        &self,
        cx: &Context,
        edge: Self::Edge,
        depth: usize,
        rank: u32,
    ) -> Option<Way<Self::Edge>>;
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
    root: T::Edge,
    has_started: bool,
    path: Vec<Way<T::Edge>>,
}

impl<T: Tree> Walk<T> {
    pub fn new(tree: T, root: T::Edge, width: usize) -> Self {
        Self { tree, width, root, has_started: false, path: Vec::with_capacity(width) }
    }

    pub fn tree(&self) -> &T {
        &self.tree
    }

    pub fn root(&self) -> T::Edge {
        self.root
    }

    /// The number of values in a solution.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The values of the present solution, from the top down.
    pub fn values(&self) -> impl Iterator<Item = u32> {
        self.path.iter().map(|way| way.value)
    }

    /// Goes to the next solution, and gives its leaf. After a reordering only the root is alive, so
    /// the path must be found again from there each time.
    pub fn advance(&mut self, cx: &Context, is_reordered: bool) -> Option<T::Edge> {
        let mut path = if is_reordered { self.retrace(cx) } else { std::mem::take(&mut self.path) };
        let leaf = self.search(cx, &mut path);
        (self.path, self.has_started) = (path, true);
        leaf
    }

    fn retrace(&self, cx: &Context) -> Vec<Way<T::Edge>> {
        let step = |edge: &mut T::Edge, (depth, value)| {
            self.tree.way(cx, *edge, depth, value).inspect(|way| *edge = way.to)
        };
        self.values().enumerate().scan(self.root, step).collect()
    }

    fn search(&self, cx: &Context, path: &mut Vec<Way<T::Edge>>) -> Option<T::Edge> {
        let (mut edge, mut rank) = if self.has_started { path.pop()?.rest } else { (self.root, 0) };
        loop {
            if edge != T::EMPTY && path.len() == self.width {
                return Some(edge);
            }
            match (edge != T::EMPTY).then(|| self.tree.way(cx, edge, path.len(), rank)).flatten() {
                Some(way) => {
                    (edge, rank) = (way.to, 0);
                    path.push(way);
                }
                None => (edge, rank) = path.pop()?.rest,
            }
        }
    }
}

/// For each depth, a variable and its position in the client's array.
pub type Members = Vec<(u32, usize)>;

/// A walk keeps to the order that it began in, whatever is reordered later.
pub fn members(domain: Domain, order: &Order) -> Members {
    domain
        .members
        .into_iter()
        .map(|(level, position)| (order.variable_at(level), position))
        .collect()
}

fn binary_way<E: Copy>(edge: E, cofactors: [E; 2], rank: u32) -> Option<Way<E>> {
    Some(Way { value: rank, to: *cofactors.get(rank as usize)?, rest: (edge, rank + 1) })
}

/// The assignments or the cubes of an MTBDD over a domain.
pub struct Paths {
    pub members: Members,
    pub are_cubes: bool,
}

impl Tree for Paths {
    type Edge = Bdd;

    const EMPTY: Bdd = Bdd::FALSE;

    fn way(&self, cx: &Context, f: Bdd, depth: usize, rank: u32) -> Option<Way<Bdd>> {
        let halves = bdd::any_order::cofactors(cx, f, order::level_of(self.members[depth].0));
        if self.are_cubes && halves[0] == halves[1] {
            return Some(Way { value: EITHER, to: f, rest: (Bdd::FALSE, 0) });
        }
        binary_way(f, halves, rank)
    }
}

/// The members of a ZDD over a domain.
pub struct Subsets(pub Members);

impl Tree for Subsets {
    type Edge = Zdd;

    const EMPTY: Zdd = Zdd::FALSE;

    fn way(&self, cx: &Context, family: Zdd, depth: usize, rank: u32) -> Option<Way<Zdd>> {
        let level = order::zdd().level_of(self.0[depth].0);
        binary_way(family, zdd::any_order::cofactors(cx, family, level), rank)
    }
}

/// The vectors of an LDD, which have this length.
pub struct Lists(pub usize);

impl Tree for Lists {
    type Edge = Ldd;

    const EMPTY: Ldd = Ldd::FALSE;

    fn way(&self, _: &Context, set: Ldd, depth: usize, _: u32) -> Option<Way<Ldd>> {
        let item = set.first();
        if item.down.is_terminal() != (depth + 1 == self.0) {
            cube::wrong_length();
        }
        Some(Way { value: item.label.value(), to: item.down, rest: (item.right, 0) })
    }
}
