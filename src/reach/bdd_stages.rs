//! Bringing the parts of a BDD relation into the form that the search works on.

use super::{Part, Progress, Schedule, unite_at_top, unite_by_top};
use crate::bdd::{self, Bdd, set};
use crate::engine::Context;
use crate::ldd::Ldd;

/// A pair of levels that some part speaks of. Its relations are over this and all later stages.
pub struct Stage {
    pub source: u32,
    /// The steps that join the search here.
    pub steps: Bdd,
    /// The step that changes nothing.
    pub identity: Bdd,
    pub token: Ldd,
}

pub fn stages(
    cx: &Context,
    initial: Bdd,
    parts: &[Part<Bdd>],
    schedule: Schedule,
    progress: &Progress,
) -> Vec<Stage> {
    let all = all_sources(cx, initial, parts);
    let own: Vec<_> = (parts.iter())
        .map(|part| {
            if part.shape == bdd::ALL_PAIRS {
                all.clone()
            } else {
                sources(set::levels(part.shape))
            }
        })
        .collect();
    let mut identities = vec![Bdd::TRUE; all.len() + 1];
    for (stage, &source) in all.iter().enumerate().rev() {
        identities[stage] = unchanged(cx, identities[stage + 1], source);
    }
    let stage_of = |source: &u32| all.partition_point(|other| other < source);
    let tops = own.iter().map(|own| own.first().map(stage_of));
    let mut steps = unite_by_top(cx, all.len(), tops, |cx, part, top| {
        let own = &own[part];
        let end = stage_of(&own[own.len() - 1]) + 1;
        let others = all[top..end].iter().rev().filter(|source| own.binary_search(source).is_err());
        let frame = cx.fold(others, identities[end], |below, &source| unchanged(cx, below, source));
        let variables = set::of_levels(cx, own.iter().flat_map(|&source| [source, source + 1]));
        bdd::and(cx, bdd::project(cx, parts[part].relation, variables), frame)
    });
    if schedule == Schedule::Reach {
        unite_at_top(cx, &mut steps, |stage, later| unchanged(cx, later, all[stage]));
    }
    let stage = |i| Stage {
        source: all[i],
        steps: steps[i],
        identity: identities[i],
        token: progress.token(cx, i),
    };
    (0..all.len()).map(stage).collect()
}

/// The source levels of the pairs that any part speaks of, in order.
fn all_sources(cx: &Context, initial: Bdd, parts: &[Part<Bdd>]) -> Vec<u32> {
    let mut sets: Vec<Bdd> = parts.iter().map(|part| part.shape).collect();
    if sets.contains(&bdd::ALL_PAIRS) {
        let open =
            parts.iter().filter(|part| part.shape == bdd::ALL_PAIRS).map(|part| part.relation);
        sets.extend(open.chain([initial]).map(|diagram| bdd::support(cx, diagram)));
    }
    sources(sets.into_iter().flat_map(set::levels))
}

fn sources(levels: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut sources: Vec<u32> = levels.map(|level| level & !1).collect();
    sources.sort_unstable();
    sources.dedup();
    sources
}

/// `below`, and the pair at `source` keeps its value.
fn unchanged(cx: &Context, below: Bdd, source: u32) -> Bdd {
    let stays_false = bdd::node(cx, source + 1, below, Bdd::FALSE);
    bdd::node(cx, source, stays_false, bdd::node(cx, source + 1, Bdd::FALSE, below))
}
