//! The reduction rule and the terminal cases of BDDs. They need no table, only edges.

use std::ops::Not;

/// An edge that can be complemented. `!` toggles that.
pub trait BooleanEdge: Copy + Ord + Not<Output = Self> {
    const FALSE: Self;
    const TRUE: Self;

    fn is_complemented(self) -> bool;

    fn negated_if(self, negate: bool) -> Self;
}

/// The canonical edge for a choice between `low` and `high`. `intern` is asked for a node only if
/// the two differ, and always with a regular low edge.
#[inline(always)]
pub fn reduce<E: BooleanEdge>(low: E, high: E, intern: impl FnOnce(E, E) -> E) -> E {
    if low == high {
        return low;
    }
    let negate = low.is_complemented();
    intern(low.negated_if(negate), high.negated_if(negate)).negated_if(negate)
}

#[inline(always)]
pub fn and<E: BooleanEdge>(a: E, b: E) -> Option<E> {
    if a == E::FALSE || b == E::FALSE || a == !b {
        Some(E::FALSE)
    } else if a == E::TRUE || a == b {
        Some(b)
    } else {
        (b == E::TRUE).then_some(a)
    }
}

/// For regular edges.
#[inline(always)]
pub fn xor<E: BooleanEdge>(a: E, b: E) -> Option<E> {
    if a == b {
        Some(E::FALSE)
    } else if a == E::FALSE {
        Some(b)
    } else {
        (b == E::FALSE).then_some(a)
    }
}

/// The simplest form of an if-then-else.
pub enum Ite<E> {
    Is(E),
    And(E, E),
    Nand(E, E),
    Xor(E, E),
    /// The condition and the first branch are regular; the result is to be negated or not.
    General([E; 3], bool),
}

#[inline(always)]
pub fn ite<E: BooleanEdge>(condition: E, then: E, otherwise: E) -> Ite<E> {
    let swap = condition.is_complemented();
    let (f, g, h) = if swap { (!condition, otherwise, then) } else { (condition, then, otherwise) };
    if f == E::FALSE {
        return Ite::Is(h);
    }
    let given = |edge: E, value: E| match edge {
        _ if edge == f => value,
        _ if edge == !f => !value,
        _ => edge,
    };
    match (given(g, E::TRUE), given(h, E::FALSE)) {
        (g, h) if g == h => Ite::Is(g),
        (g, h) if h == E::FALSE => Ite::And(f, g),
        (g, h) if h == E::TRUE => Ite::Nand(f, !g),
        (g, h) if g == E::FALSE => Ite::And(!f, h),
        (g, h) if g == E::TRUE => Ite::Nand(!f, !h),
        (g, h) if g == !h => Ite::Xor(f, h),
        (g, h) => {
            let (key, negate) = ite_key(f, g, h);
            Ite::General(key, negate)
        }
    }
}

/// The contents of [`Ite::General`], where no simpler form applies.
#[inline(always)]
pub fn ite_key<E: BooleanEdge>(condition: E, then: E, otherwise: E) -> ([E; 3], bool) {
    let swap = condition.is_complemented();
    let (g, h) = std::hint::select_unpredictable(swap, (otherwise, then), (then, otherwise));
    let negate = g.is_complemented();
    ([condition.negated_if(swap), g.negated_if(negate), h.negated_if(negate)], negate)
}

/// For the image of `set` under `relation`, and the preimage too. Where no variables of the
/// relation are left, the result is `set` as well.
#[inline(always)]
pub fn image<E: BooleanEdge>(set: E, relation: E) -> Option<E> {
    if set == E::FALSE || relation == E::FALSE {
        Some(E::FALSE)
    } else {
        (set == E::TRUE && relation == E::TRUE).then_some(E::TRUE)
    }
}
