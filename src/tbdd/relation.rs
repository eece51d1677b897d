//! Relations over pairs of variables: an even source, and its target at the next number.

use super::expand::end_of_zeros;
use super::{END, Tbdd, after_zeros, domain, node, or};
use crate::engine::fail;
use crate::engine::{Context, Op, Step};

static RELNEXT: Op = Op::new("TBDD_RELNEXT");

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
    let start = set.tag().min(source_of(relation.tag()));
    let pairs = domain::from(pairs, start);
    if pairs.tag() > relation.tag() {
        domain::missing(relation.tag());
    }
    if pairs.tag() == END {
        return set;
    }
    let domain = domain::at(domain, start);
    let key = [set, relation, pairs, domain];
    // Zeros stay zeros for as long as the relation ignores them, or leads zero to zero.
    let variable = end_of_zeros(set, start).min(source_of(end_of_zeros(relation, pairs.tag())));
    if variable == END {
        return set;
    }
    let rest = domain::rest(domain::at(domain, variable));
    let halves @ [low, high] = set.cofactors(variable, rest.tag());
    let later = domain::from(pairs, variable);
    let relation = if later == pairs { relation } else { relation.zeros_from(later.tag()) };
    let combine = move |cx: &Context, images: (Tbdd, Tbdd)| match images == (low, high) {
        true => set,
        false => {
            after_zeros(cx, start, variable, node(cx, variable, images.0, images.1, rest.tag()))
        }
    };
    if later.tag() == variable {
        return through_pair(cx, key, halves, (relation, later, rest), combine);
    }
    Step::new(&RELNEXT, key, [[low], [high]], |[half]| {
        ([half, relation, later, rest], half != Tbdd::FALSE)
    })
    .run(cx, move |cx, [half]| relnext(cx, half, relation, later, rest), combine)
}

/// A step at the first of `pairs`. It combines the successors in which that is false and true.
#[inline(always)]
fn through_pair(
    cx: &Context,
    key: [Tbdd; 4],
    halves: [Tbdd; 2],
    (relation, pairs, rest): (Tbdd, Tbdd, Tbdd),
    combine: impl FnOnce(&Context, (Tbdd, Tbdd)) -> Tbdd + Send,
) -> Tbdd {
    let (source, target) = (pairs.tag(), domain::rest(pairs));
    if source % 2 == 1 || target.tag() != source + 1 {
        fail!("variable {source} of a relation has no partner; give even sources and odd targets");
    }
    let later = domain::rest(target);
    let matrix =
        relation.cofactors(source, source + 1).map(|row| row.cofactors(source + 1, later.tag()));
    let is_way = |from: usize, to: usize| {
        let goes_on = (halves[from] != Tbdd::FALSE) & (matrix[from][to] != Tbdd::FALSE);
        RELNEXT.prefetch::<1>(goes_on, [halves[from], matrix[from][to], later, rest]);
        u8::from(goes_on)
    };
    let ways = [is_way(0, 0) + is_way(1, 0), is_way(0, 1) + is_way(1, 1)];
    cx.memo_sparse_unless(ways[0] + ways[1] > 1, &RELNEXT, key, move |cx| {
        let arriving_at = |cx: &Context, to: usize| {
            let image = |cx: &Context, from: usize| {
                relnext(cx, halves[from], matrix[from][to], later, rest)
            };
            let (from0, from1) = cx.fork_if(ways[to] == 2, |cx| image(cx, 0), |cx| image(cx, 1));
            or(cx, from0, from1, rest)
        };
        combine(
            cx,
            cx.fork_if(ways[0] * ways[1] > 0, |cx| arriving_at(cx, 0), |cx| arriving_at(cx, 1)),
        )
    })
}
