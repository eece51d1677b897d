//! Visiting every satisfying assignment.

use super::count::missing_variable;
use super::set::Domain;
use super::{Bdd, LEAF_LEVEL, or};
use crate::engine::Context;

/// Calls `map` with each assignment, and returns the disjunction of its results. Unless
/// `in_parallel`, the calls come one at a time, zeros first.
pub fn map_union(
    cx: &Context,
    f: Bdd,
    domain: &Domain,
    in_parallel: bool,
    map: impl Fn(&Context, &mut [u8]) -> Bdd + Sync,
) -> Bdd {
    let walk = if in_parallel { walk::<true> } else { walk::<false> };
    walk(cx, f, &domain.members, &mut vec![0; domain.size()], &map)
}

fn walk<const PARALLEL: bool>(
    cx: &Context,
    mut f: Bdd,
    mut members: &[(u32, usize)],
    values: &mut [u8],
    map: &(dyn Fn(&Context, &mut [u8]) -> Bdd + Sync),
) -> Bdd {
    if f == Bdd::FALSE {
        return f;
    }
    // Follow the assignment for as long as it is forced.
    let (position, [low, high]) = loop {
        let next = members.first().map_or(LEAF_LEVEL, |member| member.0);
        if f.level() < next {
            missing_variable(f.level());
        }
        let Some((&(level, position), rest)) = members.split_first() else {
            return cx.hold(map(cx, values));
        };
        members = rest;
        match f.cofactors(level) {
            [only, Bdd::FALSE] => (f, values[position]) = (only, 0),
            [Bdd::FALSE, only] => (f, values[position]) = (only, 1),
            both => break (position, both),
        }
    };
    cx.scope(|cx| {
        let branch = |cx: &Context, child, value, values: &mut [u8]| {
            values[position] = value;
            walk::<PARALLEL>(cx, child, members, values, map)
        };
        let (low, high) = if PARALLEL {
            let mut copy = values.to_vec();
            cx.fork(|cx| branch(cx, low, 0, values), |cx| branch(cx, high, 1, &mut copy))
        } else {
            (branch(cx, low, 0, values), branch(cx, high, 1, values))
        };
        or(cx, low, high)
    })
}
