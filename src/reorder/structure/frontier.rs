//! A greedy order. The total span is also the sum, over the levels, of the groups that are open there.

use std::collections::BinaryHeap;

use super::Hypergraph;
use super::traversals::components;

/// Among the variables of open groups, takes the one that closes the most and opens the fewest.
/// Ties go to the one touched last, which finishes a neighbourhood before it leaves it.
pub fn greedy(graph: &Hypergraph) -> Vec<usize> {
    let neighbours = &graph.neighbours;
    // Of each group, the members that are not placed.
    let mut left: Vec<usize> = neighbours.iter().map(Vec::len).collect();
    let mut gains: Vec<i64> = left[..graph.variables].iter().map(|&n| -(n as i64)).collect();
    let mut is_placed = vec![false; graph.variables];
    let (mut order, mut queue, mut clock) = (Vec::new(), BinaryHeap::new(), 0_usize);
    for start in components(graph).starts {
        queue.push((gains[start], clock, start));
        while let Some((_, _, variable)) = queue.pop() {
            if std::mem::replace(&mut is_placed[variable], true) {
                continue;
            }
            order.push(variable);
            for &group in &neighbours[variable] {
                let opens = left[group] == neighbours[group].len();
                left[group] -= 1;
                let gain = i64::from(opens) + i64::from(left[group] == 1);
                if gain > 0 {
                    for &member in neighbours[group].iter().rev().filter(|&&m| !is_placed[m]) {
                        gains[member] += gain;
                        clock += 1;
                        queue.push((gains[member], clock, member));
                    }
                }
            }
        }
    }
    order
}
