//! What lies where in a rank's part of the window. It is the same on all ranks.

use crate::edge::ADDRESS_BITS;

// Words that different ranks write have a cache line each.
/// One more than the rank that is asking this one for work, or 0.
pub const REQUEST: usize = 0;
/// The answer to this rank's own request.
pub const TRANSFER: usize = 8;
/// How many operations have ended.
pub const ENDED: usize = 16;
/// How many regions of this rank's nodes have been claimed since the last collection.
pub const CLAIMED: usize = 24;
/// The result of each stolen task, by its position in the deque.
pub const RESULTS: usize = 32;
pub const HEADER: usize = 1024;

/// Room for nodes is claimed this many at a time.
pub const REGION: usize = 512;
pub const MIN_MEMORY: usize = 64 << 10;
/// A node, one and a half buckets, half a cache entry, and a little for marks and private caches.
const BYTES_PER_NODE: usize = 16 + 12 + 16 + 4;

/// The first word of each array, and the sizes for a given number of nodes.
#[derive(Clone, Copy)]
pub struct Layout {
    /// The nodes that a rank may hold for now. Memory beyond that is not touched.
    pub slots: usize,
    pub max_slots: usize,
    /// An address is a rank above this many bits of slot.
    pub slot_bits: u32,
    /// A bit for each node that survived the last collection.
    pub marks: usize,
    pub nodes: usize,
    pub index: usize,
    pub cache: usize,
    pub words: usize,
}

impl Layout {
    /// For at least `MIN_MEMORY` bytes, of which it uses as many as addresses can reach.
    pub fn new(memory: usize, ranks: usize) -> Self {
        let slot_bits = ADDRESS_BITS - ranks.next_power_of_two().ilog2();
        let max_slots =
            ((memory - 8 * HEADER) / BYTES_PER_NODE).min(1 << slot_bits) / REGION * REGION;
        let nodes = HEADER + max_slots / 64;
        let index = nodes + 2 * max_slots;
        let cache = index + max_slots / 2 * 3;
        let slots = ((1 << 20) / ranks).max(1 << 16).next_multiple_of(REGION).min(max_slots);
        Self {
            slots,
            max_slots,
            slot_bits,
            marks: HEADER,
            nodes,
            index,
            cache,
            words: cache + 2 * max_slots,
        }
    }

    pub fn buckets(&self) -> usize {
        self.slots / 2 * 3
    }

    pub fn cache_entries(&self) -> usize {
        self.slots / 2
    }

    /// The entries in each of the two caches that spare a networked rank round trips.
    pub fn private_entries(&self) -> usize {
        self.slots / 16
    }

    pub fn address(&self, rank: usize, slot: usize) -> u64 {
        (rank as u64) << self.slot_bits | slot as u64
    }

    /// The rank and the slot.
    pub fn locate(&self, address: u64) -> (usize, usize) {
        ((address >> self.slot_bits) as usize, (address & ((1 << self.slot_bits) - 1)) as usize)
    }
}
