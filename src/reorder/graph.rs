//! A compact forest with reference counts, in which two neighbouring variables can change places.
//!
//! The nodes of one variable are a *layer*. The graph does not know the layers' order, so swapping
//! two that have nothing to do with each other costs nothing. Nor does it keep unique tables: a
//! swap looks up nodes of its upper layer only, and has to read all of those anyway.

use std::hint::select_unpredictable;
use std::mem::take;

use super::Refusal;

/// A node's number times two, plus one if the edge is complemented.
pub type Link = u32;

/// How a family is reduced. Both keep low edges regular.
#[derive(Clone, Copy)]
pub struct Rule {
    /// What the high cofactor keeps of a link that skips the variable.
    high_mask: Link,
}

impl Rule {
    pub const BDD: Self = Self { high_mask: Link::MAX };
    pub const ZDD: Self = Self { high_mask: 0 };

    /// The cofactors of `link`, which leads to `children` if its node `has_variable`.
    #[inline(always)]
    pub fn cofactors(self, link: Link, has_variable: bool, [low, high]: [Link; 2]) -> [Link; 2] {
        select_unpredictable(
            has_variable,
            [low ^ link & 1, high ^ link & 1 & self.high_mask],
            [link, link & self.high_mask],
        )
    }

    /// The link with these cofactors. If that takes a node, `find` gives the regular link to it.
    #[inline(always)]
    pub fn reduce(self, [low, high]: [Link; 2], find: impl FnOnce([Link; 2]) -> Link) -> Link {
        if high == low & self.high_mask {
            return low;
        }
        find([low & !1, high ^ low & 1 & self.high_mask]) | low & 1
    }
}

/// A forecast takes the top bit of a link, and a reference count must hold two for each node.
pub const MOST_NODES: usize = 1 << 30;

#[derive(Clone, Copy)]
pub struct Node {
    /// Low, which is regular, and high.
    pub children: [Link; 2],
    /// For the terminal, which is node 0, and for leaves, this is the number of layers.
    pub layer: u32,
    pub references: u32,
}

pub struct Graph {
    pub rule: Rule,
    nodes: Vec<Node>,
    free: Vec<u32>,
    layers: Vec<Vec<u32>>,
    size: usize,
    /// During a swap, the nodes that change layer.
    moving: Vec<u32>,
    /// During a swap, an open-addressed table of the upper layer's other nodes.
    unique: Vec<u32>,
}

impl Graph {
    pub fn new(rule: Rule, layers: usize, capacity: usize) -> Result<Self, Refusal> {
        let (nodes, free, moving, unique) = Default::default();
        let layers = super::filled(Vec::new(), layers)?;
        let mut graph = Self { rule, nodes, free, layers, size: 0, moving, unique };
        graph.nodes.try_reserve(capacity + 1)?;
        graph.add_leaf()?;
        Ok(graph)
    }

    pub fn layers(&self) -> usize {
        self.layers.len()
    }

    #[inline(always)]
    pub fn node(&self, number: u32) -> Node {
        self.nodes[number as usize]
    }

    /// The number of nodes in all layers.
    pub fn size(&self) -> usize {
        self.size
    }

    /// Every node's number is below this.
    pub fn extent(&self) -> usize {
        self.nodes.len()
    }

    #[inline(always)]
    pub fn layer(&self, layer: usize) -> &[u32] {
        &self.layers[layer]
    }

    #[inline(always)]
    pub fn children(&self, node: u32) -> [Link; 2] {
        self.nodes[node as usize].children
    }

    pub fn has_references(&self, node: u32) -> bool {
        self.nodes[node as usize].references > 0
    }

    pub fn add_leaf(&mut self) -> Result<u32, Refusal> {
        self.nodes.try_reserve(1)?;
        Ok(self.allocate(Node { children: [0; 2], layer: self.layers() as u32, references: 0 }))
    }

    /// Adds a node that is known to be new.
    pub fn add(&mut self, layer: usize, children: [Link; 2]) -> Result<u32, Refusal> {
        self.nodes.try_reserve(1)?;
        self.layers[layer].try_reserve(1)?;
        Ok(self.create(layer, children))
    }

    /// Makes `node` keep its number and its function for good.
    #[inline(always)]
    pub fn pin(&mut self, node: u32) {
        self.nodes[node as usize].references += 1;
    }

    /// Whether `upper` and `lower`, which is just below it, can be exchanged, perhaps with one of
    /// them negated, without changing any function but the variables themselves.
    pub fn are_symmetric(&self, upper: usize, lower: usize) -> bool {
        let is_variable = |node: Node| node.children == [0, 1] && node.references == 1;
        let nodes = |layer: usize| self.layers[layer].iter().map(|&node| self.node(node));
        let mut arcs = 0;
        for node in nodes(upper).filter(|&node| !is_variable(node)) {
            let [[f00, f01], [f10, f11]] = node.children.map(|link| {
                let child = self.node(link / 2);
                arcs += u32::from(child.layer == lower as u32);
                self.rule.cofactors(link, child.layer == lower as u32, child.children)
            });
            if f01 != f10 && f00 != f11 {
                return false;
            }
        }
        arcs > 0 && arcs + 1 >= nodes(lower).map(|node| node.references).sum::<u32>()
    }

    /// Moves `upper` below `lower`, which is just below it. An error leaves the graph unusable.
    pub fn swap(&mut self, upper: usize, lower: usize) -> Result<(), Refusal> {
        let moving = self.take_parents(upper, lower)?;
        if !moving.is_empty() {
            self.prepare(upper, lower, moving.len())?;
            for &node in &moving {
                let old = self.children(node);
                let ([f00, f01], [f10, f11]) =
                    (self.release(old[0], lower), self.release(old[1], lower));
                // The value where all variables are false does not depend on the order, so the new
                // low edge is regular too, and the node keeps its polarity.
                let new = [self.refer(upper, [f00, f10]), self.refer(upper, [f01, f11])];
                let node = &mut self.nodes[node as usize];
                (node.children, node.layer) = (new, lower as u32);
            }
            self.free_orphans(lower);
            self.layers[lower].extend(&moving);
        }
        self.moving = moving;
        Ok(())
    }

    /// Takes the nodes that have a child in `lower` out of `upper`.
    fn take_parents(&mut self, upper: usize, lower: usize) -> Result<Vec<u32>, Refusal> {
        let (layer, mut parents) = (&mut self.layers[upper], take(&mut self.moving));
        parents.clear();
        parents.try_reserve(layer.len())?;
        parents.resize(layer.len(), 0);
        let is_lower = |link: Link| self.nodes[link as usize / 2].layer == lower as u32;
        let mut taken = 0;
        // Writing each node to both lists avoids a branch that cannot be predicted.
        for position in 0..layer.len() {
            let node = layer[position];
            let [low, high] = self.nodes[node as usize].children;
            (parents[taken], layer[position - taken]) = (node, node);
            taken += usize::from(is_lower(low) | is_lower(high));
        }
        layer.truncate(layer.len() - taken);
        parents.truncate(taken);
        Ok(parents)
    }

    /// Reserves all the memory that the swap can need, and fills the unique table.
    fn prepare(&mut self, upper: usize, lower: usize, moving: usize) -> Result<(), Refusal> {
        if self.nodes.len() + 2 * moving > MOST_NODES {
            return Err(Refusal::NoRoom);
        }
        self.nodes.try_reserve(2 * moving)?;
        self.free.try_reserve(2 * moving)?;
        self.layers[upper].try_reserve(2 * moving)?;
        self.layers[lower].try_reserve(moving)?;
        let places = (4 * (self.layers[upper].len() + 2 * moving)).next_power_of_two();
        self.unique.clear();
        self.unique.try_reserve(places)?;
        self.unique.resize(places, 0);
        for &node in &self.layers[upper] {
            let place = self.place_of(self.children(node));
            self.unique[place] = node;
        }
        Ok(())
    }

    /// Where the unique table has the node with these children, or would put it.
    #[inline(always)]
    fn place_of(&self, children: [Link; 2]) -> usize {
        let key = u64::from(children[0]) << 32 | u64::from(children[1]);
        let shift = u64::BITS - self.unique.len().trailing_zeros();
        let mut place = (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> shift) as usize;
        while self.unique[place] != 0 && self.children(self.unique[place]) != children {
            place = (place + 1) & (self.unique.len() - 1);
        }
        place
    }

    /// Drops a reference, and returns the cofactors of `link` for the variable of `layer`.
    #[inline(always)]
    fn release(&mut self, link: Link, layer: usize) -> [Link; 2] {
        let node = &mut self.nodes[link as usize / 2];
        node.references -= 1;
        self.rule.cofactors(link, node.layer == layer as u32, node.children)
    }

    /// A new reference to the function with these cofactors.
    #[inline(always)]
    fn refer(&mut self, layer: usize, cofactors: [Link; 2]) -> Link {
        let link = self.rule.reduce(cofactors, |children| {
            let place = self.place_of(children);
            if self.unique[place] == 0 {
                self.unique[place] = self.create(layer, children);
            }
            self.unique[place] * 2
        });
        self.pin(link / 2);
        link
    }

    #[inline(always)]
    fn create(&mut self, layer: usize, children: [Link; 2]) -> u32 {
        children.into_iter().for_each(|child| self.pin(child / 2));
        let node = self.allocate(Node { children, layer: layer as u32, references: 0 });
        self.layers[layer].push(node);
        self.size += 1;
        node
    }

    #[inline(always)]
    fn allocate(&mut self, node: Node) -> u32 {
        if let Some(number) = self.free.pop() {
            self.nodes[number as usize] = node;
            return number;
        }
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    /// Their children live on, below the nodes that replaced them.
    fn free_orphans(&mut self, layer: usize) {
        self.layers[layer].retain(|&node| {
            let Node { children, references, .. } = self.nodes[node as usize];
            if references == 0 {
                children
                    .into_iter()
                    .for_each(|child| self.nodes[child as usize / 2].references -= 1);
                self.free.push(node);
                self.size -= 1;
            }
            references > 0
        });
    }
}
