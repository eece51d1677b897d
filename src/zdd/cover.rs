//! Covers: sums of products. Each member is a product, in which the ZDD's variable 2v stands for
//! the BDD's variable v, and 2v + 1 for its negation.

use smallvec::SmallVec;

use super::any_order::{self, node};
use super::{Split, Zdd, set};
use crate::bdd::{self, Bdd};
use crate::engine::assignments::{self, Start};
use crate::engine::fail;
use crate::engine::order::Snapshot;
use crate::engine::{Context, Op, order};

/// An irredundant cover of primes for some function between the bounds, and that function.
pub fn isop(cx: &Context, lower: Bdd, upper: Bdd) -> (Zdd, Bdd) {
    if !bdd::disjoint(cx, lower, !upper) {
        fail!("the lower bound of a cover is not within the upper; check the arguments' order");
    }
    isop_step(cx, lower, upper)
}

/// Minato and Morreale's algorithm.
fn isop_step(cx: &Context, lower: Bdd, upper: Bdd) -> (Zdd, Bdd) {
    static ISOP: Op = Op::new("ZDD_ISOP");
    if lower == Bdd::FALSE {
        return (Zdd::FALSE, lower);
    }
    if upper == Bdd::TRUE {
        return (Zdd::TRUE, upper);
    }
    cx.memo_pair(&ISOP, [lower, upper], move |cx| {
        let bdd::Split { level, low, high, .. } = bdd::Split::of([lower, upper]);
        // Covers what needs this side's literal, and also says what that leaves uncovered.
        let side = |cx: &Context, [lower, upper]: [Bdd; 2], [_, opposite]: [Bdd; 2]| {
            let (cover, covered) = isop_step(cx, bdd::and(cx, lower, !opposite), upper);
            (cover, covered, bdd::and(cx, lower, !covered))
        };
        let ((negative, covered0, left0), (positive, covered1, left1)) =
            cx.fork(|cx| side(cx, low, high), |cx| side(cx, high, low));
        let (left, room) =
            cx.fork(|cx| bdd::or(cx, left0, left1), |cx| bdd::and(cx, low[1], high[1]));
        let (neither, covered) = isop_step(cx, left, room);

        let literal = |sign| order::zdd().level_of(2 * order::variable_at(level) + sign);
        let cover = node(cx, literal(0), node(cx, literal(1), neither, negative), positive);
        (cover, bdd::or(cx, bdd::node(cx, level, covered0, covered1), covered))
    })
}

/// The function that `cover` stands for.
pub fn to_bdd(cx: &Context, cover: Zdd) -> Bdd {
    static TO_BDD: Op = Op::new("ZDD_COVER_TO_BDD");
    if cover == Zdd::FALSE || cover.has_empty_set() {
        return Bdd::constant(cover.has_empty_set());
    }
    cx.memo(&TO_BDD, [cover], move |cx| {
        let split = Split::of([cover]);
        let (without, with) = split.fork(cx, |cx, [cover]| to_bdd(cx, cover));
        let literal = order::zdd().variable_at(split.level);
        let (level, is_negative) = (order::level_of(literal / 2), literal % 2 == 1);
        if level > with.level().min(without.level()) || level == with.level() {
            let literal = bdd::literal(cx, level).negated_if(is_negative);
            return bdd::or(cx, without, bdd::and(cx, literal, with));
        }
        let mut halves = without.cofactors(level);
        let widened = &mut halves[usize::from(!is_negative)];
        *widened = bdd::or(cx, *widened, with);
        bdd::node(cx, level, halves[0], halves[1])
    })
}

/// Literals, in increasing order.
pub type Product = SmallVec<[u32; 64]>;

/// Makes `product` the first of `cover`, or the next, if there is one. Products with a literal come
/// before those without.
pub fn find_product(start: Start, cover: Zdd, product: &mut Product) -> bool {
    let renumber = |product: &mut Product, image: fn(u32) -> u32| {
        if !order::zdd().is_natural() {
            product.iter_mut().for_each(|literal| *literal = image(*literal));
            product.sort_unstable();
        }
    };
    renumber(product, |variable| order::zdd().level_of(variable));
    let found = if start == Start::First { Some((0, cover)) } else { last_choice(cover, product) };
    let Some((shared, rest)) = found.filter(|_| cover != Zdd::FALSE) else { return false };
    product.truncate(shared);
    product.extend(set::levels(rest));
    renumber(product, |level| order::zdd().variable_at(level));
    true
}

/// The next product that [`find_product`] gave when ZDDs had the `earlier` order.
pub fn next_product_in(
    cx: &Context,
    earlier: &Snapshot,
    cover: Zdd,
    product: &mut Product,
) -> bool {
    let mut literals = set::variables(super::support(cx, cover));
    literals.sort_unstable_by_key(|&literal| earlier.level_of(literal));
    let mut is_absent: Vec<u8> =
        literals.iter().map(|v| product.binary_search(v).is_err().into()).collect();
    let cofactors = |cover, depth: usize| {
        let [without, with] =
            any_order::cofactors(cx, cover, order::zdd().level_of(literals[depth]));
        [with, without]
    };
    let found =
        assignments::find(Start::Next, (cover, Zdd::FALSE), &mut is_absent, cofactors, |_| true);
    *product =
        literals.into_iter().zip(is_absent).filter(|item| item.1 == 0).map(|item| item.0).collect();
    product.sort_unstable();
    found != Zdd::FALSE
}

/// The product that follows the one with the levels `previous`: how many literals it shares with
/// that, and a cover whose first product has the others.
fn last_choice(mut cover: Zdd, previous: &[u32]) -> Option<(usize, Zdd)> {
    let mut last_choice = None;
    for (shared, &literal) in previous.iter().enumerate() {
        while cover.level() < literal && !cover.is_leaf() {
            cover = cover.low();
        }
        if cover.is_leaf() || cover.level() != literal {
            fail!("the array holds no product of this cover; leave it as the last call wrote it");
        }
        if cover.low() != Zdd::FALSE {
            last_choice = Some((shared, cover.low()));
        }
        cover = cover.high();
    }
    last_choice
}
