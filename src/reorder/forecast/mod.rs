//! The exact size that the graph would have as a group of layers moves, found without moving it.
//!
//! A forecast keeps the group's own nodes to itself, as *parts*, and only counts the rest. So
//! there is no way back to walk, and any number of forecasts can read one graph at once.

mod down;
mod table;
mod up;

pub use down::Descent;
pub use up::Ascent;

use super::graph::{Graph, Link};
use table::Table;

/// In a link: it leads to a part.
const PART: Link = 1 << 31;

#[inline(always)]
fn part_at(link: Link) -> Option<usize> {
    (link & PART != 0).then_some((link & !PART) as usize / 2)
}

#[inline(always)]
fn link_to_part(index: usize) -> Link {
    PART | (index as Link) << 1
}

/// A group on its way through the layers.
pub trait Forecast {
    /// Lifts the `group` of layers, given from the top, out of the graph. `places` has the place of
    /// each layer, and last that of the leaves.
    fn start(&mut self, graph: &Graph, places: &[u32], group: &[usize]);

    /// Passes the next layer, and returns the size then. It may give up, for good, with any number
    /// above `limit`. A layer that does not interact with the group may be left out.
    fn pass(&mut self, graph: &Graph, places: &[u32], layer: usize, limit: usize) -> usize;

    /// The nodes that the group has now.
    fn group_size(&self) -> usize;
}

/// A value for each node, zero but for a few, which can be reset in the time that setting took.
#[derive(Default)]
struct Notes<T> {
    values: Vec<T>,
    touched: Vec<u32>,
}

impl<T: Copy + Default + PartialEq> Notes<T> {
    fn reset(&mut self, extent: usize) {
        self.touched.drain(..).for_each(|node| self.values[node as usize] = T::default());
        self.values.resize(extent, T::default());
    }

    #[inline(always)]
    fn get(&self, node: u32) -> T {
        self.values[node as usize]
    }

    #[inline(always)]
    fn set(&mut self, node: u32, value: T) {
        if std::mem::replace(&mut self.values[node as usize], value) == T::default() {
            self.touched.push(node);
        }
    }
}

impl Notes<Link> {
    /// The link to the part that stands for this link's node, or else the link itself.
    #[inline(always)]
    fn translate(&self, link: Link) -> Link {
        let part = self.get(link / 2);
        std::hint::select_unpredictable(part == 0, link, part | link & 1)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::super::graph::Rule;
    use super::*;

    const LAYERS: usize = 9;

    /// Three sparse functions, with a leaf among their values, and some inner nodes pinned.
    fn random_graph(rule: Rule, seed: u64) -> Graph {
        let mut graph = Graph::new(rule, LAYERS, 0).unwrap();
        let values = [0, 0, 0, 0, 0, 1, 1, 2 * graph.add_leaf().unwrap()];
        let random = |at: u64| values[(crate::sys::mix(seed, at / (1 + seed % 4)) % 8) as usize];
        let mut links: Vec<Link> = (0..3 << LAYERS).map(random).collect();
        for layer in (0..LAYERS).rev() {
            let mut unique = HashMap::new();
            let mut find =
                |key| *unique.entry(key).or_insert_with(|| graph.add(layer, key).unwrap());
            links = links.chunks(2).map(|c| rule.reduce([c[0], c[1]], |k| 2 * find(k))).collect();
            links[..3].iter().for_each(|link| graph.pin(link / 2));
        }
        graph
    }

    #[test]
    fn forecasts_give_the_sizes_that_swaps_do() {
        let (mut ascent, mut descent) = (Ascent::default(), Descent::default());
        let places: Vec<u32> = (0..=LAYERS as u32).collect();
        for seed in 0..200 {
            let rule = [Rule::BDD, Rule::ZDD][seed / 100];
            let group: Vec<usize> = (seed % 6..=seed % 6 + seed / 6 % 4).collect();
            let [fixed, mut down, mut up] = [(); 3].map(|()| random_graph(rule, seed as u64));
            descent.start(&fixed, &places, &group);
            for layer in group[0] + group.len()..LAYERS {
                group.iter().rev().for_each(|&own| down.swap(own, layer).unwrap());
                assert_eq!(descent.pass(&fixed, &places, layer, usize::MAX), down.size());
            }
            ascent.start(&fixed, &places, &group);
            for layer in (0..group[0]).rev() {
                group.iter().for_each(|&own| up.swap(layer, own).unwrap());
                assert_eq!(ascent.pass(&fixed, &places, layer, usize::MAX), up.size());
            }
        }
    }
}
