//! Relations over pairs of variables: an even source, and its target at the next number.

use super::expand::end_of_zeros;
use super::{END, Tbdd, after_zeros, domain, node, or};
use crate::engine::fail;
use crate::engine::{Context, Op};

/// The successors of `set`, over its `domain`. The relation's domain is `pairs`, whose sources must
/// be in `domain`. The set's other variables keep their values.
#[inline(always)]
pub fn relnext(cx: &Context, set: Tbdd, relation: Tbdd, pairs: Tbdd, domain: Tbdd) -> Tbdd {
    if relation == Tbdd::FALSE {
        relation
    } else if set == Tbdd::FALSE || (set, relation) == (Tbdd::TRUE, Tbdd::TRUE) {
        set
    } else {
        relnext_step(cx, set, relation, pairs, domain)
    }
}

/// The source of the pair that `variable` is in.
#[inline(always)]
fn source_of(variable: u32) -> u32 {
    if variable == END { END } else { variable & !1 }
}

fn relnext_step(cx: &Context, set: Tbdd, relation: Tbdd, pairs: Tbdd, domain: Tbdd) -> Tbdd {
    static RELNEXT: Op = Op::new("TBDD_RELNEXT");
    let start = set.tag().min(source_of(relation.tag()));
    let pairs = domain::from(pairs, start);
    if pairs.tag() > relation.tag() {
        domain::missing(relation.tag());
    }
    if pairs.tag() == END {
        return set;
    }
    let domain = domain::at(domain, start);
    cx.memo(&RELNEXT, [set, relation, pairs, domain], move |cx| {
        // Zeros stay zeros for as long as the relation ignores them, or leads zero to zero.
        let variable = end_of_zeros(set, start).min(source_of(end_of_zeros(relation, pairs.tag())));
        if variable == END {
            return set;
        }
        let rest = domain::rest(domain::at(domain, variable));
        let halves = set.cofactors(variable, rest.tag());
        let later = domain::from(pairs, variable);
        let relation = if later == pairs { relation } else { relation.zeros_from(later.tag()) };
        let (low, high) = if later.tag() == variable {
            through_pair(cx, halves, relation, later, rest)
        } else {
            let untouched = |cx: &Context, half| relnext(cx, half, relation, later, rest);
            cx.fork(|cx| untouched(cx, halves[0]), |cx| untouched(cx, halves[1]))
        };
        after_zeros(cx, start, variable, node(cx, variable, low, high, rest.tag()))
    })
}

/// The successors in which the first of `pairs` is false, and those in which it is true.
#[inline(always)]
fn through_pair(
    cx: &Context,
    halves: [Tbdd; 2],
    relation: Tbdd,
    pairs: Tbdd,
    rest: Tbdd,
) -> (Tbdd, Tbdd) {
    let (source, target) = (pairs.tag(), domain::rest(pairs));
    if source % 2 == 1 || target.tag() != source + 1 {
        fail!("variable {source} of a relation has no partner; give even sources and odd targets");
    }
    let later = domain::rest(target);
    let matrix =
        relation.cofactors(source, source + 1).map(|row| row.cofactors(source + 1, later.tag()));
    let arriving_at = |cx: &Context, value: usize| {
        let (from0, from1) = cx.fork(
            |cx| relnext(cx, halves[0], matrix[0][value], later, rest),
            |cx| relnext(cx, halves[1], matrix[1][value], later, rest),
        );
        or(cx, from0, from1, rest)
    };
    cx.fork(|cx| arriving_at(cx, 0), |cx| arriving_at(cx, 1))
}
