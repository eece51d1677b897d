//! Moving up. Each node that depends on the group becomes a part, whose leaves are its cofactors.
//! Cofactors that the layer does not have yet are only given a number and counted.

use super::super::graph::MOST_NODES;
use super::{Forecast, Graph, Link, Notes, Table, link_to_part, part_at};

/// The depth of whatever is below the group.
const OUTSIDE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Part {
    children: [Link; 2],
    /// The place of its own layer within the group.
    depth: u32,
    references: u32,
}

#[derive(Default)]
pub struct Ascent {
    parts: Vec<Part>,
    /// The parts that nodes have become.
    images: Notes<Link>,
    /// The functions with the passing layer's variable, by their cofactors for it.
    unique: Table,
    dependents: Vec<(u32, [Link; 2])>,
    next_node: usize,
    /// `combine` makes no more parts than this.
    most_parts: usize,
    group_size: usize,
    other_nodes: usize,
}

impl Ascent {
    #[inline(always)]
    fn top(&self, link: Link) -> (u32, [Link; 2]) {
        let Some(part) = part_at(link) else { return (OUTSIDE, [0; 2]) };
        (self.parts[part].depth, self.parts[part].children)
    }

    #[inline(always)]
    fn refer(&mut self, link: Link, references: u32) {
        if let Some(part) = part_at(link) {
            self.parts[part].references += references;
        }
    }

    fn release(&mut self, link: Link) {
        let Some(part) = part_at(link).map(|part| &mut self.parts[part]) else { return };
        part.references -= 1;
        if part.references == 0 {
            self.group_size -= 1;
            let children = part.children.into_iter().filter(|&child| part_at(child).is_some());
            children.for_each(|child| self.release(child));
        }
    }

    #[inline(always)]
    fn intern(&mut self, [low, high]: [Link; 2], fresh: Link) -> Link {
        self.unique.reserve(1, |_| true);
        self.unique.get_or_insert([low, high, 0], fresh)
    }

    /// The function that has these cofactors for the passing layer's variable.
    #[inline(always)]
    fn combine(&mut self, graph: &Graph, cofactors: [Link; 2]) -> Link {
        graph.rule.reduce(
            cofactors,
            #[inline(always)]
            |[low, high]| {
                if part_at(low | high).is_some() {
                    return self.combine_parts(graph, [low, high]);
                }
                let fresh = 2 * self.next_node as Link;
                let link = self.intern([low, high], fresh);
                self.next_node += usize::from(link == fresh);
                link
            },
        )
    }

    fn combine_parts(&mut self, graph: &Graph, [low, high]: [Link; 2]) -> Link {
        let (index, tops) = (self.parts.len(), [self.top(low), self.top(high)]);
        if index > self.most_parts {
            return 0;
        }
        let (depth, fresh) = (tops[0].0.min(tops[1].0), link_to_part(index));
        // A part at the top of the group is no other's child, so it is asked for only once.
        let link = if depth == 0 { fresh } else { self.intern([low, high], fresh) };
        if link == fresh {
            self.parts.push(Part { children: [0; 2], depth, references: 0 });
            let low = graph.rule.cofactors(low, tops[0].0 == depth, tops[0].1);
            let high = graph.rule.cofactors(high, tops[1].0 == depth, tops[1].1);
            for side in 0..2 {
                let child = self.combine(graph, [low[side], high[side]]);
                self.parts[index].children[side] = child;
                self.refer(child, 1);
            }
            self.group_size += 1;
        }
        link
    }
}

impl Forecast for Ascent {
    fn start(&mut self, graph: &Graph, _: &[u32], group: &[usize]) {
        self.images.reset(graph.extent());
        self.parts.clear();
        for (depth, &layer) in group.iter().enumerate().rev() {
            for &node in graph.layer(layer) {
                let children = graph.children(node).map(|link| self.images.translate(link));
                let references = graph.node(node).references;
                self.images.set(node, link_to_part(self.parts.len()));
                self.parts.push(Part { children, depth: depth as u32, references });
            }
        }
        (self.group_size, self.other_nodes) = (self.parts.len(), graph.size() - self.parts.len());
        self.next_node = graph.extent();
    }

    fn pass(&mut self, graph: &Graph, _: &[u32], layer: usize, limit: usize) -> usize {
        let (nodes, mut dependents) = (graph.layer(layer), std::mem::take(&mut self.dependents));
        dependents.clear();
        for &node in nodes {
            let [low, high] = graph.children(node);
            let children = [self.images.translate(low), self.images.translate(high)];
            if part_at(children[0] | children[1]).is_some() {
                dependents.push((node, children));
            }
        }
        if !dependents.is_empty() {
            self.unique.reset(nodes.len() + dependents.len());
            if dependents.len() < nodes.len() {
                let mut others = dependents.iter().map(|dependent| dependent.0).peekable();
                for &node in nodes.iter().filter(|&node| others.next_if_eq(node).is_none()) {
                    let [low, high] = graph.children(node);
                    self.unique.get_or_insert([low, high, 0], 2 * node);
                }
            }
        }
        // Each part brings at most two new numbers.
        let numbers_left = MOST_NODES.saturating_sub(self.next_node).saturating_sub(2) / 2;
        self.most_parts = (self.parts.len() + numbers_left).min(limit.saturating_mul(2));
        let first_node = self.next_node;
        for &(node, children) in &dependents {
            let part = self.combine_parts(graph, children);
            if self.parts.len() > self.most_parts {
                return usize::MAX;
            }
            self.images.set(node, part);
            self.refer(part, graph.node(node).references);
            children.into_iter().for_each(|child| self.release(child));
        }
        self.other_nodes = self.other_nodes + (self.next_node - first_node) - dependents.len();
        self.dependents = dependents;
        self.other_nodes + self.group_size
    }

    fn group_size(&self) -> usize {
        self.group_size
    }
}
