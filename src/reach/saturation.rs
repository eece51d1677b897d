//! Saturation (Ciardo, Lüttgen and Siminiceanu), in parallel.
//!
//! The parts are grouped in *stages* by the first position that they touch. A subdiagram is closed
//! under the stages below it before any stage above is applied, which keeps the diagrams near their
//! final, small, form.

use super::{Part, Progress, States};
use crate::engine::{Context, Op};
use crate::ldd::Ldd;

/// The parts that start at one position.
struct Stage<S> {
    top: u32,
    parts: Vec<Part<S>>,
    token: Ldd,
}

/// The states reachable from `initial`; or, if the search is stopped, some of them.
pub fn saturate<S: States>(cx: &Context, initial: S, parts: &[Part<S>], progress: &Progress) -> S {
    let useful = parts.iter().filter(|part| part.relation != S::EMPTY);
    let mut local: Vec<_> = useful.filter_map(|&part| S::localise(part)).collect();
    local.sort_by_key(|&(top, _)| top);
    let stages: Vec<_> = (local.chunk_by(|a, b| a.0 == b.0).enumerate())
        .map(|(number, same_top)| Stage {
            top: same_top[0].0,
            parts: same_top.iter().map(|&(_, part)| part).collect(),
            token: progress.token(cx, number),
        })
        .collect();
    close(cx, initial, 0, &stages, progress)
}

/// Closes `set`, which is found at `position`, under `stages`.
fn close<S: States>(
    cx: &Context,
    set: S,
    position: u32,
    stages: &[Stage<S>],
    progress: &Progress,
) -> S {
    static SATURATE: Op = Op::new("SATURATE");
    let Some((stage, lower)) = stages.split_first().filter(|_| set != S::EMPTY) else { return set };
    cx.memo(&SATURATE, (set, stage.token), move |cx| {
        if S::starts_above(set, position, stage.top) {
            return S::map_children(cx, set, position, move |cx, child, position| {
                close(cx, child, position, stages, progress)
            });
        }
        progress.fixpoint(cx, set, |set| {
            cx.fold(&stage.parts, close(cx, set, position, lower, progress), |set, &part| {
                S::union(cx, set, S::successors(cx, set, part))
            })
        })
    })
}
