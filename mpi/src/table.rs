//! The unique table, spread over all ranks.
//!
//! A rank writes a new node into its own memory, and then publishes the address by compare-and-swap
//! in the index of the rank that the node hashes to. Neither changes until the next collection.
//! Only when its own memory is full does a rank borrow regions from others, nearest first.

use sylvan_common::bdd_rules::{self as rules, BooleanEdge};

use crate::edge::{ADDRESS_BITS, ADDRESS_MASK, Edge, Node, choose, hash};
use crate::layout::{CLAIMED, Layout, REGION};
use crate::task::{Outcome, Stop};
use crate::window::{Place, Read, Window};

const MAX_RANGE: usize = 64;

pub struct Table {
    pub layout: Layout,
    /// How many nodes this rank has put into each rank's memory, or keeps from the last collection.
    pub placed: Vec<u64>,
    /// Addresses in the claimed region; the next to be used is last.
    vacant: Vec<u64>,
    /// How many ranks, nearest first, are known to have no region left.
    exhausted: usize,
    /// Far nodes with their addresses.
    copies: Vec<(u64, Node)>,
}

/// Where the search for a node starts, and the part of its hash that its index entry holds.
pub struct Home {
    pub rank: usize,
    pub bucket: usize,
    pub tag: u64,
}

impl Table {
    pub fn new(window: &Window, layout: Layout, survivors: u64) -> Self {
        let mut placed = vec![0; window.ranks()];
        placed[window.rank] = survivors;
        let copies = if window.is_networked { layout.private_entries() } else { 0 };
        Self {
            layout,
            placed,
            vacant: Vec::new(),
            exhausted: 0,
            copies: vec![Default::default(); copies],
        }
    }

    #[inline(always)]
    pub fn home(&self, window: &Window, node: Node) -> Home {
        let hash = hash(node.0);
        let (rank, rest) = choose(hash, window.ranks());
        Home { rank, bucket: choose(rest, self.layout.buckets()).0, tag: hash << ADDRESS_BITS }
    }

    #[inline(always)]
    fn place(&self, address: u64) -> Place {
        let (rank, slot) = self.layout.locate(address);
        Place { rank, word: self.layout.nodes + 2 * slot }
    }

    fn copy_of(&mut self, address: u64) -> &mut (u64, Node) {
        let position = choose(hash([address, 0]), self.copies.len()).0;
        &mut self.copies[position]
    }

    #[inline(always)]
    pub fn read(&mut self, window: &Window, address: u64) -> Node {
        window.load(self.place(address)).map_or_else(|| self.read_far(window, address), Node)
    }

    #[inline(never)]
    fn read_far(&mut self, window: &Window, address: u64) -> Node {
        let place = self.place(address);
        let copy = self.copy_of(address);
        if copy.0 != address {
            *copy = (address, Node(window.read(place)));
        }
        copy.1
    }

    /// The low and high cofactors of an edge that is not a constant.
    #[inline(always)]
    pub fn children(&mut self, window: &Window, edge: Edge) -> [Edge; 2] {
        self.read(window, edge.address()).children(edge)
    }

    /// Copies the far nodes among `edges`, and makes `also`, all in one round trip.
    #[inline(never)]
    pub fn gather<const N: usize>(
        &mut self,
        window: &Window,
        edges: [Edge; N],
        also: Option<Read>,
    ) {
        let mut missing = edges.map(|edge| {
            let (address, place) = (edge.address(), self.place(edge.address()));
            let is_here = edge.is_constant()
                || window.is_near(place.rank)
                || self.copy_of(address).0 == address;
            (!is_here).then_some((address, place, [0; 2]))
        });
        let reads = missing.iter_mut().flatten().map(|(_, place, words)| (*place, &mut words[..]));
        window.fetch(reads.chain(also.map(|(place, words)| (place, &mut *words))));
        for (address, _, words) in missing.into_iter().flatten() {
            *self.copy_of(address) = (address, Node(words));
        }
    }

    /// If the variable at `level` then `high` else `low`, which must both be below that level.
    #[inline(always)]
    pub fn node(&mut self, window: &Window, level: u32, low: Edge, high: Edge) -> Outcome {
        let mut is_full = false;
        let edge = rules::reduce(low, high, |low, high| {
            let address = self.intern(window, Node::new(level, low, high));
            is_full = address.is_none();
            address.map_or(Edge::FALSE, |address| Edge::new(level, address))
        });
        if is_full { Err(Stop::Full) } else { Ok(edge) }
    }

    /// Linear probing. A far bucket is taken to be empty until it is known not to be, so most nodes
    /// cost one round trip: a compare-and-swap, which brings the next range of buckets along.
    #[inline(never)]
    fn intern(&mut self, window: &Window, node: Node) -> Option<u64> {
        let Home { rank, bucket, tag } = self.home(window, node);
        let buckets = self.layout.buckets();
        let mut range = Vec::new().into_iter();
        let mut written = None;
        for bucket in (bucket..buckets).chain(0..bucket) {
            let place = Place { rank, word: self.layout.index + bucket };
            let mut entry =
                window.load(place).map_or_else(|| range.next().unwrap_or(0), |[entry]| entry);
            if entry == 0 {
                let address = written.or_else(|| self.write(window, node))?;
                written = Some(address);
                let mut ahead = Vec::new();
                if !window.is_near(rank) {
                    ahead.resize(self.range(window).min(buckets - bucket - 1), 0);
                }
                entry = window.compare_and_swap(place, 0, tag | address, &mut ahead);
                if entry == 0 {
                    self.vacant.pop();
                    self.placed[self.layout.locate(address).0] += 1;
                    return Some(address);
                }
                range = ahead.into_iter();
            }
            if entry & !ADDRESS_MASK == tag && self.read(window, entry & ADDRESS_MASK) == node {
                return Some(entry & ADDRESS_MASK);
            }
        }
        None
    }

    /// A few times the expected length of a search. This rank's own load stands in for the index's.
    fn range(&self, window: &Window) -> usize {
        let free = 1.0 - self.placed[window.rank] as f64 / self.layout.buckets() as f64;
        ((4.0 / (free * free)) as usize).min(MAX_RANGE)
    }

    /// Writes to the next vacant address, which stays vacant until an index entry points at it.
    #[inline(always)]
    fn write(&mut self, window: &Window, node: Node) -> Option<u64> {
        while self.vacant.is_empty() {
            self.claim_region(window)?;
        }
        let address = *self.vacant.last()?;
        window.write(self.place(address), node.0);
        Some(address)
    }

    #[cold]
    fn claim_region(&mut self, window: &Window) -> Option<()> {
        let rank = *window.nearest_first.get(self.exhausted)?;
        let counter = Place { rank, word: CLAIMED };
        let [region] = window.read(counter);
        let first = region as usize * REGION;
        if first == self.layout.slots {
            self.exhausted += 1;
        } else if window.compare_and_swap(counter, region, region + 1, &mut []) == region {
            let marks: [u64; REGION / 64] =
                window.read(Place { rank, word: self.layout.marks + first / 64 });
            let unmarked =
                (0..REGION).rev().filter(|slot| marks[slot / 64] >> (slot % 64) & 1 == 0);
            let addresses = unmarked.map(|slot| self.layout.address(rank, first + slot));
            self.vacant.extend(addresses.filter(|&address| address != Edge::FALSE.address()));
        }
        Some(())
    }
}
