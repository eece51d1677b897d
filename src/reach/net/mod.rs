//! The reachable markings of a place/transition net.
//!
//! A marking is a vector of *slots*: a slot is a place, or a set of places that share one token. A
//! transition is a short program over the slots that it touches, so no relation is ever stored and
//! no bound has to be known. The order of the slots decides the cost, and [`race`] finds one.

mod annealing;
mod encoding;
mod invariants;
mod layers;
mod orders;
pub mod race;
mod rules;
mod saturation;
mod tuning;
mod unbounded;

pub use encoding::Encoding;
pub use layers::{Layers, Statistics};

/// What a transition does to one place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    pub place: usize,
    pub takes: u32,
    pub gives: u32,
}

impl Arc {
    fn change(self) -> i64 {
        i64::from(self.gives) - i64::from(self.takes)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Net {
    pub initial: Vec<u32>,
    /// Each with one arc for each place that it touches.
    pub transitions: Vec<Vec<Arc>>,
    /// Sets of places that are said to hold one token at most. The search checks that.
    pub units: Vec<Vec<usize>>,
}

/// A small generator with a fixed seed, so that a net gets the same treatment in every run.
struct Random(u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb)
    }

    fn below(&mut self, end: usize) -> usize {
        ((u128::from(self.next()) * end as u128) >> 64) as usize
    }

    fn fraction(&mut self) -> f64 {
        self.next() as f64 / 2_f64.powi(64)
    }
}
