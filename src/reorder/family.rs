//! What differs between the two families that have an order.

use super::graph::Rule;
use crate::engine::order::{self, Order};
use crate::engine::shape::Kind;
use crate::store::table::Node;
use crate::{bdd, zdd};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    /// MTBDDs too.
    Bdd,
    Zdd,
}

impl Family {
    pub const ALL: [Self; 2] = [Self::Bdd, Self::Zdd];

    pub fn order(self) -> &'static Order {
        [order::bdd(), order::zdd()][self as usize]
    }

    pub(super) fn kind(self) -> Kind {
        [Kind::Bdd, Kind::Zdd][self as usize]
    }

    pub(super) fn rule(self) -> Rule {
        [Rule::BDD, Rule::ZDD][self as usize]
    }

    /// Whether `node` is of this family, and neither a leaf nor part of a map.
    pub fn has_branch(self, node: Node) -> bool {
        let map = [bdd::layout::MAP, zdd::layout::MAP][self as usize];
        Kind::of(node) == self.kind() && node.a & (bdd::layout::LEAF | map) == 0
    }

    pub(super) fn branch(self, level: u32, [low, high]: [u64; 2]) -> Node {
        match self {
            Self::Bdd => bdd::layout::branch(level, low, high),
            Self::Zdd => zdd::layout::branch(level, low, high),
        }
    }
}
