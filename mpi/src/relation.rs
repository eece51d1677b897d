//! A transition relation, of which every rank has a private copy.
//!
//! It speaks of pairs of levels: a source at an even level, and its target at the next. Its other
//! variables, such as action labels, are quantified. A set's other variables keep their values.

use rustc_hash::FxHashMap;
use sylvan_common::bdd_rules::{self as rules, BooleanEdge};

use crate::edge::Edge;

pub struct Relation {
    pub root: Edge,
    /// The low and high edges at each address. Address 0 is that of the constants.
    nodes: Vec<[Edge; 2]>,
    unique: FxHashMap<(u32, Edge, Edge), Edge>,
    /// For each pair down to the last one that the relation speaks of, whether it does.
    pairs: Vec<bool>,
}

impl Relation {
    /// The empty relation over the pairs of these levels.
    pub fn new(levels: impl IntoIterator<Item = u32>) -> Self {
        let mut pairs = Vec::new();
        for pair in levels.into_iter().map(|level| level as usize / 2) {
            pairs.resize(pairs.len().max(pair + 1), false);
            pairs[pair] = true;
        }
        Self {
            root: Edge::FALSE,
            nodes: vec![[Edge::FALSE; 2]],
            unique: FxHashMap::default(),
            pairs,
        }
    }

    /// Adds a node above two of this relation's. Below the last pair all is quantified at once.
    pub fn node(&mut self, level: u32, low: Edge, high: Edge) -> Edge {
        if low != high && self.ends_above(level) {
            return Edge::TRUE;
        }
        rules::reduce(low, high, |low, high| {
            *self.unique.entry((level, low, high)).or_insert_with(|| {
                self.nodes.push([low, high]);
                Edge::new(level, self.nodes.len() as u64 - 1)
            })
        })
    }

    #[inline(always)]
    pub fn cofactors(&self, edge: Edge, level: u32) -> [Edge; 2] {
        if edge.level() != level {
            return [edge; 2];
        }
        self.nodes[edge.address() as usize].map(|child| child.negated_if(edge.is_complemented()))
    }

    #[inline(always)]
    pub fn speaks_of(&self, level: u32) -> bool {
        self.pairs.get(level as usize / 2) == Some(&true)
    }

    #[inline(always)]
    pub fn ends_above(&self, level: u32) -> bool {
        level as usize / 2 >= self.pairs.len()
    }
}
