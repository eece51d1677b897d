//! Stepping through a diagram's assignments, in increasing order, whatever the family.

use super::{Edge, Pace};

/// Where a search for an assignment begins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    First,
    /// After the assignment that the array holds.
    Next,
}

/// Writes to `values` an assignment that leads from `root` to an edge that `accepts` likes, and
/// returns that edge, or else `empty`. `cofactors` takes an edge apart at a position of the array.
pub fn find<E: Edge>(
    start: Start,
    (root, empty): (E, E),
    values: &mut [u8],
    cofactors: impl Fn(E, usize) -> [E; 2],
    accepts: impl Fn(E) -> bool,
) -> E {
    let mut untried = Vec::with_capacity(64);
    let (mut edge, mut position, mut is_retracing) = (root, 0, start == Start::Next);
    let mut pace = Pace::default();
    loop {
        pace.tick();
        while edge != empty && position < values.len() {
            let [low, high] = cofactors(edge, position);
            if is_retracing && values[position] != 0 {
                edge = high;
            } else {
                untried.extend((high != empty).then_some((position, high)));
                (edge, values[position]) = (low, 0);
            }
            position += 1;
        }
        if !is_retracing && edge != empty && accepts(edge) {
            return edge;
        }
        let Some((branch, high)) = untried.pop() else { return empty };
        values[branch] = 1;
        (edge, position, is_retracing) = (high, branch + 1, false);
    }
}
