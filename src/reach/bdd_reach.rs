//! The REACH algorithm on BDDs (Brand, Bäck and Laarman, FM 2023).
//!
//! The top variable splits the states in two halves. Each half is closed under the steps that stay
//! inside it, recursively; then the steps across are taken, until nothing is new.

use super::{Part, Progress};
use crate::bdd::{self, Bdd, Split, and, or, relnext, set};
use crate::engine::{Context, Op, order};
use crate::ldd::Ldd;

/// The states reachable from `initial`; or, if the search is stopped, some of them.
pub fn bdd_reach(cx: &Context, initial: Bdd, parts: &[Part<Bdd>], progress: &Progress) -> Bdd {
    if !order::keeps_pairs() {
        return super::saturate(cx, initial, parts, progress);
    }
    let sources_of = |part: &Part<Bdd>| match part.shape {
        bdd::ALL_PAIRS => None,
        variables => Some(sources(set::levels(variables))),
    };
    let own: Vec<_> = parts.iter().map(sources_of).collect();
    let mut all: Vec<u32> = own.iter().flatten().flatten().copied().collect();
    if own.contains(&None) {
        let diagrams = parts.iter().map(|part| part.relation).chain([initial]);
        all.extend(diagrams.flat_map(|diagram| set::levels(bdd::support(cx, diagram))));
    }
    let all = sources(all);
    let widened = |cx: &Context, i: usize| {
        widen(cx, parts[i].relation, own[i].as_ref().unwrap_or(&all), &all)
    };
    let relation = cx.map_reduce(0..parts.len(), &widened, &or).unwrap_or(Bdd::FALSE);
    let search =
        Search { sources: set::of_levels(cx, all), token: progress.token(cx, 0), progress };
    search.close(cx, initial, relation, search.sources)
}

/// The source levels of the pairs that `levels` are in, in order.
fn sources(levels: impl IntoIterator<Item = u32>) -> Vec<u32> {
    let mut sources: Vec<u32> = levels.into_iter().map(|level| level & !1).collect();
    sources.sort_unstable();
    sources.dedup();
    sources
}

/// A relation over the `own` pairs as one over `all`, with no labels.
fn widen(cx: &Context, relation: Bdd, own: &[u32], all: &[u32]) -> Bdd {
    let kept = set::of_levels(cx, own.iter().flat_map(|&source| [source, source + 1]));
    let others = all.iter().rev().filter(|source| own.binary_search(source).is_err());
    let unchanged = cx.fold(others, Bdd::TRUE, |below, &source| {
        let stays_false = bdd::node(cx, source + 1, below, Bdd::FALSE);
        bdd::node(cx, source, stays_false, bdd::node(cx, source + 1, Bdd::FALSE, below))
    });
    and(cx, bdd::project(cx, relation, kept), unchanged)
}

struct Search<'a, 'b> {
    sources: Bdd,
    token: Ldd,
    progress: &'a Progress<'b>,
}

impl Search<'_, '_> {
    fn close(&self, cx: &Context, states: Bdd, relation: Bdd, sources: Bdd) -> Bdd {
        static REACH: Op = Op::new("BDD_REACH");
        if states.is_constant() || relation == Bdd::FALSE {
            return states;
        }
        let level = Split::of([states, relation]).level;
        let sources = set::from_level(sources, level & !1);
        if sources == set::EMPTY {
            return states;
        }
        // The two operands decide which sources are left.
        cx.memo(&REACH, (states, relation, self.token), move |cx| {
            let (source, [_, below]) = sources.top();
            if level < source {
                return bdd::expand(cx, [states], |cx, [half]| {
                    self.close(cx, half, relation, sources)
                });
            }
            let [[stay_low, rise], [fall, stay_high]] = bdd::quadrants(relation, source);
            let [low, high] = states.cofactors(source);
            let (low, high) = self.progress.fixpoint(cx, (low, high), |(low, high)| {
                let (low, high) = cx.fork(
                    |cx| self.close(cx, low, stay_low, below),
                    |cx| self.close(cx, high, stay_high, below),
                );
                cx.fork(
                    |cx| or(cx, low, relnext(cx, high, fall, below)),
                    |cx| or(cx, high, relnext(cx, low, rise, below)),
                )
            });
            bdd::node(cx, source, low, high)
        })
    }
}
