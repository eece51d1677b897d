//! Variable orders from the structure of a problem.

use crate::capi::prelude::*;
use crate::engine::order::VARIABLES;
use crate::reorder::Hypergraph;

/// Computes a static variable order from a hypergraph of `groups` groups of variables that occur
/// together, as in a clause, a gate or a transition. Group i is `members[starts[i]]` up to, but not
/// including, `members[starts[i + 1]]`. A permutation of 0 to `variables - 1` is written to
/// `order`, top level first, as `sylvan_set_order` takes it. The library need not be running.
///
/// Several heuristics are tried, each refined by FORCE, and the order with the least total span is
/// chosen: the sum over the groups of the distance from the first member to the last. Returns that
/// sum, or -1 if `starts` decreases, a member is not below `variables`, or `variables` is over
/// 2^24.
///
/// # Safety
/// `starts` has `groups + 1` elements, `members` has `starts[groups]`, and `order` has
/// `variables`.
#[export(on_failure = -1)]
pub unsafe extern "C" fn sylvan_static_order(
    variables: u32,
    members: *const u32,
    starts: *const usize,
    groups: usize,
    order: *mut u32,
) -> i64 {
    const NAME: &str = "sylvan_static_order";
    // SAFETY: the client's promise.
    let starts = unsafe { array(NAME, starts, groups + 1) };
    if variables > VARIABLES || !starts.is_sorted() {
        return -1;
    }
    // SAFETY: the client's promise.
    let members = unsafe { array(NAME, members, starts[groups]) };
    let mut graph = Hypergraph::new(variables);
    let mut groups = starts.windows(2).map(|ends| &members[ends[0]..ends[1]]);
    if groups.try_for_each(|group| graph.add_group(group.iter().copied())).is_err() {
        return -1;
    }
    let best = graph.best_order();
    // SAFETY: the client's promise.
    unsafe { array_mut(NAME, order, best.len()) }.copy_from_slice(&best);
    graph.total_span(&best) as i64
}
