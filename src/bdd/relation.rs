//! Relations over pairs of levels: a source at an even level, and its target at the next.
//!
//! `pairs` is a set with one or both levels of each pair that the relation speaks of, or false for
//! all pairs. Any other variable of the relation, such as an action label, is quantified; any other
//! variable of the second operand keeps its value.

use std::hint::select_unpredictable;

use super::{Bdd, Split, node, or, rules, set};
use crate::engine::{Context, Op, Step, Word};

pub const ALL_PAIRS: Bdd = Bdd::FALSE;

/// A relation's quadrants for one pair, by source and then target.
type Matrix = [[Bdd; 2]; 2];

#[inline(always)]
pub fn quadrants(relation: Bdd, source: u32) -> Matrix {
    let [low, high] = relation.cofactors(source);
    [low.cofactors(source + 1), high.cofactors(source + 1)]
}

fn from_quadrants(cx: &Context, source: u32, matrix: Matrix) -> Bdd {
    let [low, high] = matrix.map(|[low, high]| node(cx, source + 1, low, high));
    node(cx, source, low, high)
}

/// What is to be done at the top level of a relation and another operand.
enum Top {
    /// The relation has no pairs left.
    Done,
    /// A pair starts at this level, and these pairs are below it.
    Pair(u32, Bdd),
    /// The relation has a variable of its own here.
    Label,
    /// Only the other operand has a variable here.
    Untouched,
}

/// Also returns `pairs` without those above the top.
#[inline(always)]
fn top_of(relation: Bdd, other: Bdd, pairs: Bdd) -> (Top, Bdd) {
    let relation_level = relation.level();
    let level = relation_level.min(other.level());
    let source = level & !1;
    if pairs == ALL_PAIRS {
        return (Top::Pair(source, pairs), pairs);
    }
    let pairs = set::from_level(pairs, source);
    let top = match pairs.top() {
        _ if pairs.is_constant() => Top::Done,
        (first, [_, rest]) if first & !1 == source => {
            Top::Pair(source, set::from_level(rest, source + 2))
        }
        _ if relation_level == level => Top::Label,
        _ => Top::Untouched,
    };
    (top, pairs)
}

/// The successors of `set`, over the source variables.
#[inline(always)]
pub fn relnext(cx: &Context, set: Bdd, relation: Bdd, pairs: Bdd) -> Bdd {
    rules::image(set, relation).unwrap_or_else(|| relnext_step(cx, set, relation, pairs))
}

fn relnext_step(cx: &Context, set: Bdd, relation: Bdd, pairs: Bdd) -> Bdd {
    static RELNEXT: Op = Op::new("BDD_RELNEXT");
    match top_of(relation, set, pairs) {
        (Top::Done, _) => set,
        (Top::Pair(source, rest), pairs) => {
            let image = move |cx: &Context, set, relation| relnext(cx, set, relation, rest);
            image_at_pair(cx, &RELNEXT, (set, relation), source, (pairs, rest), image)
        }
        (Top::Label, pairs) => cx.memo(&RELNEXT, (set, relation, pairs), move |cx| {
            relnext(cx, set, or(cx, relation.low(), relation.high()), pairs)
        }),
        (Top::Untouched, pairs) => {
            let image = move |cx: &Context, set| relnext(cx, set, relation, pairs);
            image_above_pair(cx, &RELNEXT, (set, relation, pairs), image)
        }
    }
}

/// A step of `op` at a variable of `set` that the relation does not speak of.
#[inline(always)]
pub fn image_above_pair(
    cx: &Context,
    op: &Op,
    key @ (set, relation, pairs): (Bdd, Bdd, impl Word),
    image: impl Fn(&Context, Bdd) -> Bdd + Copy + Send,
) -> Bdd {
    let split = Split::of([set]);
    Step::new(op, key, [split.low, split.high], |[half]| {
        ((half, relation, pairs), half != Bdd::FALSE)
    })
    .run(cx, move |cx, [half]| image(cx, half), move |cx, halves| split.make_node(cx, halves))
}

/// A step of `op` at the pair that starts at `source`, given the `image` of what is below. The
/// third word of its key is `pairs`, and of the keys below, `rest`.
#[inline(always)]
pub fn image_at_pair<W: Word>(
    cx: &Context,
    op: &Op,
    (set, relation): (Bdd, Bdd),
    source: u32,
    (pairs, rest): (W, W),
    image: impl Fn(&Context, Bdd, Bdd) -> Bdd + Copy + Send,
) -> Bdd {
    let [low, high] = set.cofactors(source);
    let [[low_low, low_high], [high_low, high_high]] = quadrants(relation, source);
    let prefetch = |set: Bdd, relation: Bdd| {
        let goes_on = (set != Bdd::FALSE) & (relation != Bdd::FALSE);
        op.prefetch::<1>(goes_on, (set, relation, rest));
        u32::from(goes_on)
    };
    let ways_to_low = prefetch(low, low_low) + prefetch(high, high_low);
    let ways_to_high = prefetch(low, low_high) + prefetch(high, high_high);
    cx.memo_sparse_unless(
        ways_to_low + ways_to_high > 1,
        op,
        (set, relation, pairs),
        #[inline(always)]
        move |cx| {
            let arriving = move |cx: &Context, ways: u32, from_low: Bdd, from_high: Bdd| match ways
            {
                0 => Bdd::FALSE,
                1 => {
                    let is_from_high = (low == Bdd::FALSE) | (from_low == Bdd::FALSE);
                    let (set, relation) =
                        select_unpredictable(is_from_high, (high, from_high), (low, from_low));
                    image(cx, set, relation)
                }
                _ => united_images(cx, [(low, from_low), (high, from_high)], image),
            };
            let (new_low, new_high) = cx.fork_if(
                (ways_to_low > 0) & (ways_to_high > 0),
                move |cx| arriving(cx, ways_to_low, low_low, high_low),
                move |cx| arriving(cx, ways_to_high, low_high, high_high),
            );
            if (new_low, new_high) == (low, high) {
                set
            } else {
                node(cx, source, new_low, new_high)
            }
        },
    )
}

#[inline(never)]
fn united_images(
    cx: &Context,
    [first, second]: [(Bdd, Bdd); 2],
    image: impl Fn(&Context, Bdd, Bdd) -> Bdd + Copy + Send,
) -> Bdd {
    let (a, b) =
        cx.fork(move |cx| image(cx, first.0, first.1), move |cx| image(cx, second.0, second.1));
    or(cx, a, b)
}

/// The predecessors of `after`; or, if that is a relation too, one step of each.
pub fn relprev(cx: &Context, relation: Bdd, after: Bdd, pairs: Bdd) -> Bdd {
    static RELPREV: Op = Op::new("BDD_RELPREV");
    if let Some(result) = rules::image(after, relation) {
        return result;
    }
    let (top, pairs) = top_of(relation, after, pairs);
    if matches!(top, Top::Done) {
        return after;
    }
    cx.memo(&RELPREV, (relation, after, pairs), move |cx| match top {
        Top::Pair(source, rest) => {
            let (first, second) = (quadrants(relation, source), quadrants(after, source));
            let product = |cx: &Context, from: usize, to: usize| {
                let through =
                    |cx: &Context, via: usize| relprev(cx, first[from][via], second[via][to], rest);
                let (via0, via1) = cx.fork(|cx| through(cx, 0), |cx| through(cx, 1));
                or(cx, via0, via1)
            };
            let is_set = second.iter().all(|[low, high]| low == high);
            let row = |cx: &Context, from: usize| match is_set {
                true => [product(cx, from, 0); 2],
                false => cx.fork(|cx| product(cx, from, 0), |cx| product(cx, from, 1)).into(),
            };
            from_quadrants(cx, source, cx.fork(|cx| row(cx, 0), |cx| row(cx, 1)).into())
        }
        Top::Label => relprev(cx, or(cx, relation.low(), relation.high()), after, pairs),
        _ => super::expand(cx, [after], move |cx, [after]| relprev(cx, relation, after, pairs)),
    })
}

/// The paths of one or more steps, by the block algorithm of Matsunaga, McGeer and Brayton.
pub fn closure(cx: &Context, relation: Bdd) -> Bdd {
    static CLOSURE: Op = Op::new("BDD_CLOSURE");
    if relation.is_constant() {
        return relation;
    }
    cx.memo(&CLOSURE, [relation], move |cx| {
        let plus_product = |cx: &Context, sum, a, b| or(cx, sum, relprev(cx, a, b, ALL_PAIRS));
        let source = Split::of([relation]).level & !1;
        let [[low_low, low_high], [high_low, high_high]] = quadrants(relation, source);
        // First the paths whose inner states are all in the low half, and then all paths.
        let within_low = closure(cx, low_low);
        let (up, down) = cx.fork(
            |cx| plus_product(cx, low_high, within_low, low_high),
            |cx| plus_product(cx, high_low, high_low, within_low),
        );
        let high_high = closure(cx, plus_product(cx, high_high, high_low, up));
        let (low_high, high_low) = cx.fork(
            |cx| plus_product(cx, up, up, high_high),
            |cx| plus_product(cx, down, high_high, down),
        );
        let low_low = plus_product(cx, within_low, low_high, down);
        from_quadrants(cx, source, [[low_low, low_high], [high_low, high_high]])
    })
}
