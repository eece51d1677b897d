//! The search on BDDs, where a position is a pair of levels.

use super::Progress;
use super::bdd_stages::Stage;
use crate::bdd::{self, Bdd, or};
use crate::engine::{Context, Op};

/// Closes `set` under the `carried` steps and under those that join at `stages`.
pub fn close(cx: &Context, set: Bdd, carried: Bdd, stages: &[Stage], progress: &Progress) -> Bdd {
    static CLOSE: Op = Op::new("BDD_CLOSURE");
    let Some((stage, lower)) = stages.split_first().filter(|_| !set.is_constant()) else {
        return set;
    };
    let carried = if carried == stage.identity { Bdd::FALSE } else { carried };
    cx.memo(&CLOSE, (set, carried, stage.token), move |cx| {
        if set.level() < stage.source {
            return bdd::expand(cx, [set], |cx, [half]| close(cx, half, carried, stages, progress));
        }
        let [[stay_low, rise], [fall, stay_high]] =
            bdd::quadrants(or(cx, carried, stage.steps), stage.source);
        let close_both = |(low, high)| {
            cx.fork(
                move |cx| close(cx, low, stay_low, lower, progress),
                move |cx| close(cx, high, stay_high, lower, progress),
            )
        };
        let halves = set.cofactors(stage.source).into();
        let (low, high) = if (rise, fall) == (Bdd::FALSE, Bdd::FALSE) {
            close_both(halves)
        } else {
            progress.fixpoint(cx, halves, |halves| {
                let (low, high) = close_both(halves);
                cx.fork(
                    move |cx| or(cx, low, image(cx, high, fall, lower)),
                    move |cx| or(cx, high, image(cx, low, rise, lower)),
                )
            })
        };
        bdd::node(cx, stage.source, low, high)
    })
}

/// `relnext`, which stops where the rest of the relation changes nothing.
#[inline(always)]
fn image(cx: &Context, set: Bdd, steps: Bdd, stages: &[Stage]) -> Bdd {
    match (bdd::rules::image(set, steps), stages.first()) {
        (Some(result), _) => result,
        (None, Some(stage)) if steps != stage.identity => image_step(cx, set, steps, stages),
        _ => set,
    }
}

fn image_step(cx: &Context, set: Bdd, steps: Bdd, stages: &[Stage]) -> Bdd {
    static IMAGE: Op = Op::new("BDD_RELNEXT");
    let (stage, lower) = (&stages[0], &stages[1..]);
    if set.level() < stage.source {
        let below = move |cx: &Context, half| image(cx, half, steps, stages);
        return bdd::image_above_pair(cx, &IMAGE, (set, steps, stage.token), below);
    }
    let tokens = (stage.token, lower.first().unwrap_or(stage).token);
    let below = move |cx: &Context, set, steps| image(cx, set, steps, lower);
    bdd::image_at_pair(cx, &IMAGE, (set, steps), stage.source, tokens, below)
}
