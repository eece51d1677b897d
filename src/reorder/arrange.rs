//! Bringing a graph into a given order.

use super::Refusal;
use super::graph::Graph;
use crate::engine::Context;

/// Sorts the layers by their `targets`, unless that takes more than `limit` nodes on the way, and
/// returns the number of swaps. Insertion swaps each pair at most once.
pub fn sort(
    cx: &Context,
    graph: &mut Graph,
    targets: &[u32],
    limit: usize,
) -> Result<u64, Refusal> {
    // A variable that is alive only as a function of its own fits anywhere.
    let mut is_linked = vec![false; graph.layers() + 1];
    for layer in 0..graph.layers() {
        for child in graph.layer(layer).iter().flat_map(|&node| graph.children(node)) {
            let below = graph.node(child / 2).layer as usize;
            is_linked[below] = true;
            is_linked[layer] |= below < graph.layers();
        }
    }
    let mut layers: Vec<usize> = (0..graph.layers()).filter(|&layer| is_linked[layer]).collect();
    let mut swaps = 0;
    for next in 1..layers.len() {
        let mut place = next;
        while place > 0 && targets[layers[place - 1]] > targets[layers[place]] {
            cx.poll();
            graph.swap(layers[place - 1], layers[place])?;
            if graph.size() > limit {
                return Err(Refusal::NoRoom);
            }
            layers.swap(place - 1, place);
            (place, swaps) = (place - 1, swaps + 1);
        }
    }
    Ok(swaps)
}
