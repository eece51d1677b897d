//! Counting and weighing the variables that are true.

use rustc_hash::FxHashMap;

use super::set::{self, Domain};
use super::{Bdd, node};
use crate::engine::{Context, Pace};

/// True where from `least` to `most` of `variables` are true.
pub fn cardinality(cx: &Context, variables: Bdd, least: usize, most: usize) -> Bdd {
    let levels: Vec<u32> = set::levels(variables).collect();
    let (size, most) = (levels.len(), most.min(levels.len()));
    if least > most {
        return Bdd::FALSE;
    }
    // The function of the variables from a position on, by how many of the earlier ones are true.
    // Only counts that leave the outcome open are kept, so every entry is a node of the result.
    let mut row = FxHashMap::<usize, Bdd>::default();
    let entry = |row: &FxHashMap<usize, Bdd>, position: usize, count: usize| {
        let highest = count + (size - position);
        match (count > most || highest < least, count >= least && highest <= most) {
            (false, false) => row[&count],
            (_, is_sure) => Bdd::constant(is_sure),
        }
    };
    for (position, &level) in levels.iter().enumerate().rev() {
        cx.poll();
        let (left, end) = (size - position, position.min(most) + 1);
        let too_few = least.saturating_sub(left)..least.min(end);
        let too_many = least.max((most + 1).saturating_sub(left))..end;
        let make = |count| {
            let [low, high] = [count, count + 1].map(|count| entry(&row, position + 1, count));
            (count, node(cx, level, low, high))
        };
        row = too_few.chain(too_many).map(make).collect();
    }
    entry(&row, 0, 0)
}

/// The probability of `f`, if each variable of `domain` is true with the probability at its
/// position, independently. `None` if `f` has another variable, or a leaf other than a constant.
pub fn probability(f: Bdd, domain: &Domain, probabilities: &[f64]) -> Option<f64> {
    // An edge and its negation are summed apart, as subtracting from 1 would lose a rare event.
    let mut known = FxHashMap::from_iter([(Bdd::FALSE, 0.0), (Bdd::TRUE, 1.0)]);
    let (mut pending, mut pace) = (vec![f], Pace::default());
    while let Some(edge) = pending.pop() {
        pace.tick();
        if known.contains_key(&edge) {
            continue;
        }
        let (level, children) = edge.top();
        let member = domain.members.binary_search_by_key(&level, |member| member.0).ok()?;
        let p = probabilities[domain.members[member].1];
        match children.map(|child| known.get(&child).copied()) {
            [Some(low), Some(high)] => _ = known.insert(edge, (1.0 - p) * low + p * high),
            _ => pending.extend([edge, children[0], children[1]]),
        }
    }
    Some(known[&f])
}
