//! The bandwidth and wavefront heuristics of sparse matrices.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Hypergraph;

const UNREACHED: usize = usize::MAX;
/// The search for two far ends nearly always settles in two or three sweeps.
const MOST_SWEEPS: usize = 6;

pub struct Components {
    /// For each connected component, a variable at one end of it.
    pub starts: Vec<usize>,
    /// How far each vertex is from the other end of its component.
    to_end: Vec<usize>,
}

/// The vertices that `start` reaches, nearest first and then by degree. Fills in their `distances`.
fn breadth_first(graph: &Hypergraph, start: usize, distances: &mut [usize]) -> Vec<usize> {
    let (mut reached, mut next) = (vec![start], 0);
    distances[start] = 0;
    while let Some(&vertex) = reached.get(next) {
        let known = reached.len();
        for &neighbour in &graph.neighbours[vertex] {
            if distances[neighbour] == UNREACHED {
                distances[neighbour] = distances[vertex] + 1;
                reached.push(neighbour);
            }
        }
        reached[known..].sort_by_key(|&vertex| graph.neighbours[vertex].len());
        next += 1;
    }
    reached
}

/// Finds a pseudo-peripheral pair of variables in each component, as George and Liu do.
pub fn components(graph: &Hypergraph) -> Components {
    let (mut starts, mut to_end) = (Vec::new(), vec![UNREACHED; graph.neighbours.len()]);
    for first in 0..graph.variables {
        if to_end[first] != UNREACHED {
            continue;
        }
        let (mut end, mut diameter) = (first, 0);
        for sweep in 1.. {
            let reached = breadth_first(graph, end, &mut to_end);
            let variables = reached.iter().copied().filter(|&vertex| vertex < graph.variables);
            let start = variables
                .min_by_key(|&v| (Reverse(to_end[v]), graph.neighbours[v].len()))
                .unwrap_or(end);
            if to_end[start] <= diameter || sweep == MOST_SWEEPS {
                starts.push(start);
                break;
            }
            (end, diameter) = (start, to_end[start]);
            reached.into_iter().for_each(|vertex| to_end[vertex] = UNREACHED);
        }
    }
    Components { starts, to_end }
}

pub fn cuthill_mckee(graph: &Hypergraph) -> Vec<usize> {
    let mut distances = vec![UNREACHED; graph.neighbours.len()];
    let starts = components(graph).starts.into_iter();
    starts.flat_map(|start| breadth_first(graph, start, &mut distances)).collect()
}

/// A vertex's priority is its distance from the end, less `weight` for each vertex that numbering
/// it would bring into the wavefront.
pub fn sloan(graph: &Hypergraph, weight: i64) -> Vec<usize> {
    let Components { starts, to_end } = components(graph);
    let neighbours = &graph.neighbours;
    let mut priorities: Vec<i64> = (to_end.iter().zip(neighbours))
        .map(|(&distance, around)| distance as i64 - weight * (around.len() as i64 + 1))
        .collect();
    let mut has_entered = vec![false; neighbours.len()];
    let mut is_numbered = has_entered.clone();
    let and_around = |vertex: usize| neighbours[vertex].iter().copied().chain([vertex]);
    let (mut order, mut queue) = (Vec::new(), BinaryHeap::new());
    for start in starts {
        queue.push((priorities[start], Reverse(start)));
        // Priorities only rise, so a vertex's newest entry comes out first.
        while let Some((_, Reverse(vertex))) = queue.pop() {
            if std::mem::replace(&mut is_numbered[vertex], true) {
                continue;
            }
            order.push(vertex);
            for entering in and_around(vertex) {
                if !std::mem::replace(&mut has_entered[entering], true) {
                    for relieved in and_around(entering).filter(|&other| !is_numbered[other]) {
                        priorities[relieved] += weight;
                        queue.push((priorities[relieved], Reverse(relieved)));
                    }
                }
            }
        }
    }
    order
}
