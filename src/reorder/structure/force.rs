//! FORCE (Aloul, Markov and Sakallah): each variable moves to the mean of its groups' centres.

use super::{Hypergraph, places_in};

/// The rounds that may pass without a gain.
const PATIENCE: u32 = 10;
const ROUNDS_PER_DOUBLING: u32 = 20;

impl Hypergraph {
    /// The order with the least total span that FORCE passes through from `order`, itself included.
    pub fn force(&self, mut order: Vec<u32>) -> Vec<u32> {
        let (mut best, mut least_span, mut idle) = (order.clone(), self.total_span(&order), 0);
        for _ in 0..ROUNDS_PER_DOUBLING * (self.variables + 1).ilog2() {
            self.pull(&mut order);
            let span = self.total_span(&order);
            if span < least_span {
                best.copy_from_slice(&order);
                (least_span, idle) = (span, 0);
            } else if idle == PATIENCE {
                break;
            } else {
                idle += 1;
            }
        }
        best
    }

    fn pull(&self, order: &mut [u32]) {
        let mut places: Vec<f64> = places_in(order).into_iter().map(f64::from).collect();
        places.resize(self.neighbours.len(), 0.0);
        for vertex in (self.variables..self.neighbours.len()).chain(0..self.variables) {
            let neighbours = &self.neighbours[vertex];
            if !neighbours.is_empty() {
                let sum: f64 = neighbours.iter().map(|&neighbour| places[neighbour]).sum();
                places[vertex] = sum / neighbours.len() as f64;
            }
        }
        order.sort_by(|&a, &b| places[a as usize].total_cmp(&places[b as usize]));
    }
}
