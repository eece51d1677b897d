//! Which blocks occur together in some diagram. Swapping two that do not changes no node.

use super::blocks::Block;
use super::graph::Graph;
use super::{Refusal, filled};
use crate::engine::Context;

/// With more blocks the matrix costs more than it saves, and all are taken to interact.
const MOST_BLOCKS: usize = 1 << 13;

pub struct Interaction {
    /// Word `b / 64 * blocks + a` has the bit for blocks `a` and `b`.
    words: Vec<u64>,
    blocks: usize,
}

impl Interaction {
    /// `blocks` are in the graph's present order.
    pub fn of(cx: &Context, graph: &Graph, blocks: &[Block]) -> Result<Self, Refusal> {
        let columns = if blocks.len() > MOST_BLOCKS { 0 } else { blocks.len().div_ceil(64) };
        let mut words = filled(0, columns * blocks.len())?;
        let mut masks = filled(0_u64, graph.extent())?;
        let nodes_of = |block: usize| blocks[block].layers.clone().flat_map(|l| graph.layer(l));
        let children = |node| graph.children(node).map(|link| link as usize / 2);
        for (column, words) in words.chunks_mut(blocks.len().max(1)).enumerate() {
            // Going up gives each node its support; going down, that of every root above it.
            cx.poll();
            masks.fill(0);
            for block in (0..blocks.len()).rev() {
                let own = u64::from(block / 64 == column) << (block % 64);
                for &node in nodes_of(block).rev() {
                    let [low, high] = children(node);
                    masks[node as usize] = own | masks[low] | masks[high];
                }
            }
            for (block, word) in words.iter_mut().enumerate() {
                for &node in nodes_of(block) {
                    let mask = masks[node as usize];
                    children(node).into_iter().for_each(|child| masks[child] |= mask);
                    *word |= mask;
                }
            }
        }
        Ok(Self { words, blocks: blocks.len() })
    }

    pub fn between(&self, a: usize, b: usize) -> bool {
        self.words.get(b / 64 * self.blocks + a).is_none_or(|word| word >> (b % 64) & 1 == 1)
    }
}
