//! Dividing the levels into runs that move as one.

use std::ops::Range;

use super::Refusal;

/// Neighbouring levels that stay together and in their order.
pub struct Block {
    /// As they were before sifting.
    pub levels: Range<u32>,
    /// The layers of those of them that have nodes.
    pub layers: Range<usize>,
}

/// The levels that `variables` are at, if no other variable is among them.
pub fn span(variables: &Range<u32>, level_of: impl Fn(u32) -> u32) -> Result<Range<u32>, Refusal> {
    let top = variables.clone().map(&level_of).min().unwrap_or(0);
    let span = top..top + variables.len() as u32;
    let is_whole = variables.clone().all(|variable| span.contains(&level_of(variable)));
    is_whole.then_some(span).ok_or(Refusal::SplitBlock)
}

/// Blocks for the `occupied` levels, from the top, that split none of `spans`, and no pair of
/// levels if `keeps_pairs`. Levels without nodes go with the block above them.
pub fn divide(occupied: &[u32], mut spans: Vec<Range<u32>>, keeps_pairs: bool) -> Vec<Block> {
    spans.extend(occupied.iter().map(|&level| level..level + 1));
    if keeps_pairs {
        spans.iter_mut().for_each(|span| *span = span.start & !1..span.end.next_multiple_of(2));
    }
    spans.sort_unstable_by_key(|span| span.start);
    spans.dedup_by(|next, span| {
        let overlaps = next.start < span.end;
        span.end = if overlaps { span.end.max(next.end) } else { span.end };
        overlaps
    });
    let layer_from = |level| occupied.partition_point(|&occupied| occupied < level);
    let mut blocks: Vec<Block> = Vec::new();
    for levels in spans {
        let layers = layer_from(levels.start)..layer_from(levels.end);
        if !layers.is_empty() {
            if let Some(above) = blocks.last_mut() {
                above.levels.end = levels.start;
            }
            blocks.push(Block { levels, layers });
        }
    }
    blocks
}
