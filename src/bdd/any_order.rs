//! The operations whose plain forms rely on the natural order, for any order.
//!
//! The relational recursions need each source at an even level and its target at the next. Where
//! that is not so, images are taken by quantifying and renaming, and relations are joined on
//! levels where the pairs are mended.

use crate::bdd::{self, Bdd, map, set};
use crate::engine::{Context, Op, order};

/// If the variable at `level` then `high` else `low`, wherever their own variables are.
pub fn node(cx: &Context, level: u32, low: Bdd, high: Bdd) -> Bdd {
    static NODE: Op = Op::new("NODE_IN_ANY_ORDER");
    if low == high {
        return low;
    }
    if level <= low.level().min(high.level()) {
        return bdd::node(cx, level, low.cofactors(level)[0], high.cofactors(level)[1]);
    }
    cx.memo(&NODE, (low, high, level), move |cx| {
        bdd::expand(cx, [low, high], move |cx, [low, high]| node(cx, level, low, high))
    })
}

/// `f` with the variable at `level` false, and with it true, wherever its other variables are.
#[inline]
pub fn cofactors(cx: &Context, f: Bdd, level: u32) -> [Bdd; 2] {
    if level <= f.level() {
        return f.cofactors(level);
    }
    let literal = bdd::literal(cx, level);
    [!literal, literal].map(|care| bdd::constrain(cx, f, care))
}

/// The levels of the source and the target of which `variable` is one.
pub fn pair_of(variable: u32) -> [u32; 2] {
    [variable & !1, variable | 1].map(order::level_of)
}

/// The levels of the sources and targets that an operation is about.
struct Pairs(Vec<[u32; 2]>);

const SOURCE: usize = 0;
const TARGET: usize = 1;

impl Pairs {
    /// The pairs of `variables`, or of `operands` if that is false; but none if all are in place.
    fn if_split(cx: &Context, variables: Bdd, operands: [Bdd; 2]) -> Option<Self> {
        if order::keeps_pairs() {
            return None;
        }
        let variables = match variables {
            bdd::ALL_PAIRS => {
                bdd::and(cx, bdd::support(cx, operands[0]), bdd::support(cx, operands[1]))
            }
            given => given,
        };
        let mut pairs: Vec<_> = set::variables(variables).into_iter().map(pair_of).collect();
        pairs.dedup();
        let is_in_place = |&[source, target]: &[u32; 2]| source % 2 == 0 && target == source + 1;
        (!pairs.iter().all(is_in_place)).then_some(Self(pairs))
    }

    fn side(&self, cx: &Context, side: usize) -> Bdd {
        set::of_levels(cx, self.0.iter().map(|pair| pair[side]))
    }

    /// The conjunction of `set` and what `relation` says of the pairs, with `side` quantified.
    fn product(&self, cx: &Context, set: Bdd, relation: Bdd, side: usize) -> Bdd {
        let relation = bdd::project(cx, relation, set::of_levels(cx, self.0.concat()));
        bdd::and_exists(cx, set, relation, self.side(cx, side))
    }

    /// `f` with the variables of `side` replaced by their partners.
    fn rename(&self, cx: &Context, f: Bdd, side: usize) -> Bdd {
        let entry =
            |pair: &[u32; 2]| (order::variable_at(pair[side]), bdd::literal(cx, pair[1 - side]));
        bdd::compose(cx, f, map::of_entries(cx, self.0.iter().map(entry)))
    }
}

pub fn relnext(cx: &Context, set: Bdd, relation: Bdd, variables: Bdd) -> Bdd {
    match Pairs::if_split(cx, variables, [set, relation]) {
        None => bdd::relnext(cx, set, relation, variables),
        Some(pairs) => pairs.rename(cx, pairs.product(cx, set, relation, SOURCE), TARGET),
    }
}

pub fn relprev(cx: &Context, relation: Bdd, after: Bdd, variables: Bdd) -> Bdd {
    let Some(pairs) = Pairs::if_split(cx, variables, [relation, after]) else {
        return bdd::relprev(cx, relation, after, variables);
    };
    if bdd::exists(cx, after, pairs.side(cx, TARGET)) != after {
        let mended = Mended::new(cx, &pairs, [relation, after]);
        let [relation, after] = [relation, after].map(|f| mended.enter(cx, f));
        let sources = mended.enter(cx, pairs.side(cx, SOURCE));
        return mended.leave(cx, bdd::relprev(cx, relation, after, sources));
    }
    pairs.product(cx, pairs.rename(cx, after, SOURCE), relation, TARGET)
}

pub fn closure(cx: &Context, relation: Bdd) -> Bdd {
    let Some(pairs) = Pairs::if_split(cx, bdd::ALL_PAIRS, [relation; 2]) else {
        return bdd::closure(cx, relation);
    };
    let mended = Mended::new(cx, &pairs, [relation; 2]);
    mended.leave(cx, bdd::closure(cx, mended.enter(cx, relation)))
}

/// A renaming of levels that puts each pair together, where its upper member is, and its inverse.
struct Mended([Bdd; 2]);

impl Mended {
    fn new(cx: &Context, pairs: &Pairs, operands: [Bdd; 2]) -> Self {
        let paired = set::of_levels(cx, pairs.0.concat());
        let [first, second] = operands.map(|f| bdd::support(cx, f));
        let others = set::levels(bdd::exists(cx, bdd::and(cx, first, second), paired));
        let pairs = pairs.0.iter().map(|pair| pair.to_vec());
        let mut groups: Vec<Vec<u32>> = pairs.chain(others.map(|level| vec![level])).collect();
        groups.sort_unstable_by_key(|group| group.iter().copied().min());
        let moves: Vec<[u32; 2]> = (groups.into_iter().zip((0..).step_by(2)))
            .flat_map(|(group, start)| group.into_iter().zip(start..).map(<[u32; 2]>::from))
            .collect();
        Self([0, 1].map(|from| {
            let entry = |ends: &[u32; 2]| (ends[from], bdd::literal(cx, ends[1 - from]));
            map::of_entries(cx, moves.iter().map(entry))
        }))
    }

    fn enter(&self, cx: &Context, f: Bdd) -> Bdd {
        bdd::compose_levels(cx, f, self.0[0])
    }

    fn leave(&self, cx: &Context, f: Bdd) -> Bdd {
        bdd::compose_levels(cx, f, self.0[1])
    }
}
