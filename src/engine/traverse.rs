//! Visiting every node below a set of roots once, in parallel, whatever the family. Nothing is
//! written into nodes, so any number of traversals can run at once.

use std::collections::VecDeque;

use super::fail;
use super::{Context, Edge, Pace, Seen, forest, shape};
use crate::store::table::{Bitmap, FIRST_SLOT, Node};

/// How many nodes are being fetched from memory at once.
const IN_FLIGHT: usize = 8;
/// Nodes to visit between offers of work, so that an offer is worth its cost.
const STEPS_PER_OFFER: usize = 512;
/// Forks nest no deeper, so a traversal needs a bounded stack whatever the diagram's shape.
const DEEPEST_FORK: usize = 256;
/// Up to this many nodes are counted by one thread, which needs no bit for every slot of the table.
const FEW_NODES: usize = 1 << 17;

/// See [`Context::count_nodes`].
pub(super) fn count_nodes<E: Edge>(
    cx: &Context,
    roots: &[E],
    counts: impl Fn(Node) -> bool + Sync,
) -> usize {
    let (table, mut seen) = (&forest().table, Seen::default());
    let mut found = Vec::with_capacity(128);
    let mut find = |found: &mut Vec<u64>, index| {
        if index >= FIRST_SLOT && seen.insert(index) {
            table.prefetch(index);
            found.push(index);
        }
    };
    roots.iter().for_each(|root| find(&mut found, root.index()));
    let (mut visited, mut count, mut pace) = (0, 0, Pace::default());
    while let Some(&index) = found.get(visited) {
        if visited == FEW_NODES {
            return count + count_many(cx, found, visited, &counts);
        }
        pace.tick();
        let node = table.node(index);
        let [first, second] = shape::children(node);
        find(&mut found, first);
        find(&mut found, second);
        (visited, count) = (visited + 1, count + usize::from(counts(node)));
    }
    count
}

/// Goes on in parallel, from the nodes that have been `found` and not yet `visited`.
#[inline(never)]
fn count_many(
    cx: &Context,
    mut found: Vec<u64>,
    visited: usize,
    counts: &(impl Fn(Node) -> bool + Sync),
) -> usize {
    let seen = Bitmap::new(forest().table.extent())
        .unwrap_or_else(|error| fail!("no memory for counting nodes: {error}"));
    let is_first_visit = |index| index >= FIRST_SLOT && seen.insert(index);
    found.iter().for_each(|&index| _ = seen.insert(index));
    found.drain(..visited);
    cx.on_worker(|cx| visit_below(cx, found, 0, &is_first_visit, counts))
}

/// `pending` holds nodes that have had their first visit, while their children may not.
pub(super) fn visit_below(
    cx: &Context,
    mut pending: Vec<u64>,
    depth: usize,
    is_first_visit: &(impl Fn(u64) -> bool + Sync),
    counts: &(impl Fn(Node) -> bool + Sync),
) -> usize {
    let table = &forest().table;
    let mut arriving = VecDeque::with_capacity(IN_FLIGHT);
    let mut count = 0;
    for step in 1.. {
        if step % STEPS_PER_OFFER == 0 {
            cx.poll();
        }
        while arriving.len() < IN_FLIGHT
            && let Some(index) = pending.pop()
        {
            table.prefetch(index);
            arriving.push_back(index);
        }
        let Some(node) = arriving.pop_front().map(|index| table.node(index)) else { break };
        count += usize::from(counts(node));
        pending.extend(shape::children(node).into_iter().filter(|&child| is_first_visit(child)));

        let may_fork = step > STEPS_PER_OFFER && pending.len() > 1 && depth < DEEPEST_FORK;
        if may_fork && cx.is_work_wanted() {
            // The oldest entries have the most below them, so they are dealt out in turn.
            let theirs = pending.iter().copied().step_by(2).collect();
            let ours = pending.into_iter().skip(1).step_by(2).chain(arriving).collect();
            let (ours, theirs) = cx.fork(
                |cx| visit_below(cx, ours, depth + 1, is_first_visit, counts),
                |cx| visit_below(cx, theirs, depth + 1, is_first_visit, counts),
            );
            return count + ours + theirs;
        }
    }
    count
}
