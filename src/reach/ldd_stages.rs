//! Bringing the parts of an LDD relation into the form that the search works on.

use super::{Part, Schedule, unite_at_top, unite_by_top};
use crate::engine::{Context, Op};
use crate::ldd::{Label, Ldd, Meta, node, union};

/// A position of the state, up to the last that any part touches. Its relations have a read level
/// and a write level for this and every later stage, and no action labels.
pub struct Stage {
    /// The steps that join the search here.
    pub steps: Ldd,
    /// The step that changes nothing.
    pub identity: Ldd,
}

/// The stages of a search that has no steps yet.
pub fn empty(cx: &Context, length: usize) -> Vec<Stage> {
    let mut identity = Ldd::TRUE;
    let stage = |_| {
        identity = copy(cx, copy(cx, identity));
        Stage { steps: Ldd::FALSE, identity }
    };
    let mut stages = Vec::from_iter((0..length).map(stage));
    stages.reverse();
    stages
}

pub fn stages(cx: &Context, parts: &[Part<Ldd>], schedule: Schedule) -> Vec<Stage> {
    let length = parts.iter().map(|part| positions(part.shape)).max().unwrap_or(0);
    let stages = empty(cx, length);
    let tops = parts.iter().map(|part| {
        let skipped = Meta::all_of(part.shape).take_while(|&code| code == Meta::Skip).count();
        (skipped < length).then_some(skipped)
    });
    let mut steps = unite_by_top(cx, length, tops, |cx, part, top| {
        let meta = (0..top).fold(parts[part].shape, |meta, _| meta.first().down);
        widen(cx, parts[part].relation, meta, stages[top].identity)
    });
    if schedule == Schedule::Reach {
        unite_at_top(cx, &mut steps, |_, later| copy(cx, copy(cx, later)));
    }
    steps.into_iter().zip(stages).map(|(steps, stage)| Stage { steps, ..stage }).collect()
}

/// How many positions of the state `meta` speaks of.
fn positions(meta: Ldd) -> usize {
    Meta::all_of(meta).filter(|code| !matches!(code, Meta::Read | Meta::Action)).count()
}

fn copy(cx: &Context, below: Ldd) -> Ldd {
    node(cx, Label::COPY, below, Ldd::FALSE)
}

/// `relation` with the same levels as `identity`.
pub fn widen(cx: &Context, relation: Ldd, meta: Ldd, identity: Ldd) -> Ldd {
    static WIDEN: Op = Op::new("LDD_WIDEN");
    let (code, rest) = Meta::first_of(meta);
    if relation == Ldd::FALSE || code == Meta::End {
        return if relation == Ldd::FALSE { relation } else { identity };
    }
    cx.memo(&WIDEN, (relation, meta, identity), move |cx| {
        let below = |relation, levels| {
            widen(cx, relation, rest, (0..levels).fold(identity, |i, _| i.first().down))
        };
        if code == Meta::Skip {
            return copy(cx, copy(cx, below(relation, 2)));
        }
        let (item, right) = (relation.first(), widen(cx, relation.first().right, meta, identity));
        match code {
            Meta::Action => union(cx, below(item.down, 0), right),
            Meta::ReadOnly => node(cx, item.label, copy(cx, below(item.down, 2)), right),
            Meta::WriteOnly => {
                union(cx, copy(cx, node(cx, item.label, below(item.down, 2), Ldd::FALSE)), right)
            }
            _ => node(cx, item.label, below(item.down, 1), right),
        }
    })
}
