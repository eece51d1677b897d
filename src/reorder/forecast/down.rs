//! Moving down. A part waits at the highest layer that it has a child in, and no other layer has to
//! look at it. There it splits into its two cofactors. If it is an *entry*, one that something
//! outside the group refers to, it leaves a node behind in that layer.

use super::{Forecast, Graph, Link, Notes, Table, link_to_part, part_at};

#[derive(Clone, Copy)]
struct Part {
    /// Once it has split, its cofactors.
    children: [Link; 2],
    /// The place of its own layer within the group.
    depth: u32,
    /// The place of the layer that it waits at.
    place: u32,
    is_entry: bool,
}

#[derive(Default)]
struct Waiting {
    /// Children come before their parents.
    parts: Vec<u32>,
    /// Nodes that have at some time lost all their references.
    orphans: Vec<u32>,
}

#[derive(Default)]
pub struct Descent {
    parts: Vec<Part>,
    unique: Table,
    /// By place. Only those up to `deepest` can be in use.
    waiting: Vec<Waiting>,
    deepest: usize,
    /// The parts that the group's nodes began as.
    images: Notes<Link>,
    /// The references that nodes have lost, less those gained.
    lost: Notes<i32>,
    group_size: usize,
    other_nodes: usize,
}

impl Descent {
    #[inline(always)]
    fn waiting_at(&mut self, place: u32) -> &mut Waiting {
        self.deepest = self.deepest.max(place as usize);
        &mut self.waiting[place as usize]
    }

    #[inline(always)]
    fn release_children(&mut self, graph: &Graph, places: &[u32], node: u32) {
        let [low, high] = graph.children(node);
        for child in [low / 2, high / 2] {
            self.lost.set(child, self.lost.get(child) + 1);
            if self.is_orphan(graph, child) {
                self.waiting_at(places[graph.node(child).layer as usize]).orphans.push(child);
            }
        }
    }

    #[inline(always)]
    fn is_orphan(&self, graph: &Graph, node: u32) -> bool {
        self.lost.get(node) == graph.node(node).references as i32
    }

    /// The place and children of a node or part.
    #[inline(always)]
    fn top(&self, graph: &Graph, places: &[u32], link: Link) -> (u32, [Link; 2]) {
        match part_at(link) {
            Some(part) => (self.parts[part].place, self.parts[part].children),
            None => (places[graph.node(link / 2).layer as usize], graph.children(link / 2)),
        }
    }

    #[inline(always)]
    fn intern(&mut self, graph: &Graph, places: &[u32], depth: u32, children: [Link; 2]) -> Link {
        let (index, [low, high]) = (self.parts.len(), children);
        let link = self.unique.get_or_insert([low, high, depth], link_to_part(index));
        if link == link_to_part(index) {
            let place = self.top(graph, places, low).0.min(self.top(graph, places, high).0);
            self.parts.push(Part { children, depth, place, is_entry: false });
            self.waiting_at(place).parts.push(index as u32);
            self.group_size += 1;
        }
        link
    }

    #[inline(always)]
    fn split(&mut self, graph: &Graph, places: &[u32], index: usize) {
        let Part { children: [low, high], depth, place, is_entry } = self.parts[index];
        let tops = [self.top(graph, places, low), self.top(graph, places, high)];
        let low = graph.rule.cofactors(low, tops[0].0 == place, tops[0].1);
        let high = graph.rule.cofactors(high, tops[1].0 == place, tops[1].1);
        for side in 0..2 {
            let link = graph.rule.reduce(
                [low[side], high[side]],
                #[inline(always)]
                |children| self.intern(graph, places, depth, children),
            );
            self.parts[index].children[side] = link;
            match part_at(link) {
                Some(part) => self.parts[part].is_entry |= is_entry,
                None if is_entry => self.lost.set(link / 2, self.lost.get(link / 2) - 1),
                None => {}
            }
        }
        self.other_nodes += usize::from(is_entry);
    }
}

impl Forecast for Descent {
    fn start(&mut self, graph: &Graph, places: &[u32], group: &[usize]) {
        self.waiting.resize_with(places.len(), Waiting::default);
        for waiting in &mut self.waiting[..=std::mem::take(&mut self.deepest)] {
            waiting.parts.clear();
            waiting.orphans.clear();
        }
        let nodes = || group.iter().flat_map(|&layer| graph.layer(layer));
        self.unique.reset(2 * nodes().count());
        self.images.reset(graph.extent());
        self.lost.reset(graph.extent());
        self.parts.clear();
        self.group_size = 0;
        for (depth, &layer) in group.iter().enumerate().rev() {
            for &node in graph.layer(layer) {
                let children = graph.children(node).map(|link| self.images.translate(link));
                let part = self.intern(graph, places, depth as u32, children);
                self.images.set(node, part);
                self.release_children(graph, places, node);
            }
        }
        for &node in nodes() {
            let part = part_at(self.images.get(node)).expect("each node has become a part");
            self.parts[part].is_entry = !self.is_orphan(graph, node);
        }
        self.other_nodes = graph.size() - self.group_size;
    }

    fn pass(&mut self, graph: &Graph, places: &[u32], layer: usize, limit: usize) -> usize {
        let Waiting { parts, orphans } = std::mem::take(&mut self.waiting[places[layer] as usize]);
        for &node in &orphans {
            if self.is_orphan(graph, node) {
                self.other_nodes -= 1;
                self.release_children(graph, places, node);
            }
        }
        if self.parts.len() / 2 > limit {
            return usize::MAX;
        }
        let is_waiting =
            |link| part_at(link).is_some_and(|at| self.parts[at].place > places[layer]);
        self.unique.reserve(2 * parts.len(), is_waiting);
        for &part in &parts {
            self.split(graph, places, part as usize);
        }
        self.group_size -= parts.len();
        self.waiting[places[layer] as usize] = Waiting { parts, orphans };
        self.other_nodes + self.group_size
    }

    fn group_size(&self) -> usize {
        self.group_size
    }
}
