//! Putting diagrams together: by a condition, by a cube, and by substitution.

use super::apply::{Operator, apply, own_op};
use crate::bdd::count::missing_variable;
use crate::bdd::set::{self, Domain};
use crate::bdd::{self, Bdd, literal, map};
use crate::engine::fail;
use crate::engine::{Context, Op, order};

#[derive(Clone, Copy)]
struct Ite;

impl Operator<3> for Ite {
    own_op!("MTBDD_ITE");

    #[inline(always)]
    fn hint(self, [f, g, h]: [Bdd; 3]) -> ([Bdd; 3], bool) {
        (if f.is_complemented() { [!f, h, g] } else { [f, g, h] }, !f.is_constant() & (g != h))
    }

    #[inline(always)]
    fn decide(self, _: &Context, operands: &mut [Bdd; 3]) -> Option<Bdd> {
        let [condition, then, otherwise] = *operands;
        if condition.is_complemented() {
            *operands = [!condition, otherwise, then];
        }
        match *operands {
            [Bdd::FALSE, _, otherwise] => Some(otherwise),
            [_, then, otherwise] if then == otherwise => Some(then),
            [condition, Bdd::TRUE, Bdd::FALSE] => Some(condition),
            [condition, Bdd::FALSE, Bdd::TRUE] => Some(!condition),
            _ => None,
        }
    }
}

pub fn ite(cx: &Context, condition: Bdd, then: Bdd, otherwise: Bdd) -> Bdd {
    apply(cx, Ite, [condition, then, otherwise])
}

/// Like [`bdd::node`], for children that may have any variables, as a client's results may.
pub fn branch(cx: &Context, level: u32, (low, high): (Bdd, Bdd)) -> Bdd {
    if level < low.level().min(high.level()) {
        bdd::node(cx, level, low, high)
    } else {
        ite(cx, literal(cx, level), high, low)
    }
}

/// Replaces each variable that is a key of `map` by its value, which is a BDD.
pub fn compose(cx: &Context, f: Bdd, map: Bdd) -> Bdd {
    static COMPOSE: Op = Op::new("MTBDD_COMPOSE");
    bdd::substitute(cx, &COMPOSE, f, map::by_level(cx, map), ite)
}

/// Replaces each diagram that assigning `variables` leaves by its `image`. `id` stands for that
/// function in the cache.
pub fn eval_compose(
    cx: &Context,
    f: Bdd,
    variables: Bdd,
    id: u64,
    image: &(impl Fn(&Context, Bdd) -> Bdd + Sync),
) -> Bdd {
    static EVAL_COMPOSE: Op = Op::new("MTBDD_EVAL_COMPOSE");
    let level = f.level();
    let variables = if f.is_leaf() { set::EMPTY } else { set::skip_to(cx, variables, level).0 };
    cx.memo(&EVAL_COMPOSE, (f, variables, id), move |cx| {
        if variables.is_leaf() {
            return image(cx, f);
        }
        let (member, [_, rest]) = variables.top();
        if member != level && !order::bdd().has_changed() {
            missing_variable(level);
        }
        let [low, high] = bdd::any_order::cofactors(cx, f, member);
        let half = move |cx: &Context, f| eval_compose(cx, f, rest, id, image);
        branch(cx, member, cx.fork(|cx| half(cx, low), |cx| half(cx, high)))
    })
}

const EITHER: u8 = 2;
const EQUALS_NEXT: u8 = 3;

/// `terminal` on a [`cube`], and `f` elsewhere.
pub fn set_cube(cx: &Context, f: Bdd, domain: &Domain, values: &[u8], terminal: Bdd) -> Bdd {
    if values.contains(&EQUALS_NEXT) || !terminal.is_leaf() {
        return ite(cx, cube(cx, domain, values), terminal, f);
    }
    bdd::cube::set_cube(cx, f, domain, values, terminal, |cube, rest| ite(cx, cube, terminal, rest))
}

/// Like [`bdd::cube::cube`], where a 3 also says that its variable equals the array's next.
fn cube(cx: &Context, domain: &Domain, values: &[u8]) -> Bdd {
    let (mut values, mut levels, mut pairs) = (values.to_vec(), vec![0; values.len()], Vec::new());
    domain.members.iter().for_each(|&(level, position)| levels[position] = level);
    for position in 0..values.len() {
        if values[position] == EQUALS_NEXT {
            let Some(&next) = levels.get(position + 1) else {
                fail!("a cube ends in a 3, which needs a next variable to be equal to");
            };
            values[position..=position + 1].fill(EITHER);
            pairs.push((levels[position], next));
        }
    }
    pairs.sort_unstable();
    let equalities = cx.fold(pairs.into_iter().rev(), Bdd::TRUE, |rest, (first, second)| {
        bdd::and(cx, !bdd::xor(cx, literal(cx, first), literal(cx, second)), rest)
    });
    bdd::and(cx, bdd::cube::cube(cx, domain, &values), equalities)
}
