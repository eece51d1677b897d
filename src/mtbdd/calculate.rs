//! Arithmetic on single leaves. A result is the true one, or the call fails with the reason.

use std::cmp::Ordering;

use super::leaf::Leaf;
use super::number::{Binary, Number, Unary};
use crate::bdd::Bdd;
use crate::engine::{Context, fail};

/// Evaluates `$body` with `$N` standing for the [`Number`] of a leaf type, or else `$otherwise`.
macro_rules! with_number {
    ($kind:expr, $N:ident => $body:expr) => {
        with_number!($kind, $N => $body, not_a_number($kind))
    };
    ($kind:expr, $N:ident => $body:expr, $otherwise:expr) => {
        match $kind {
            super::leaf::INTEGER => { type $N = i64; $body }
            super::leaf::DOUBLE => { type $N = f64; $body }
            super::leaf::FRACTION => { type $N = super::fraction::Fraction; $body }
            #[cfg(feature = "gmp")]
            kind if super::big::is_type(kind) => { type $N = super::big::Big; $body }
            kind if super::rational::is_type(kind) => { type $N = super::rational::Rational; $body }
            _ => $otherwise,
        }
    };
}

#[cold]
fn not_a_number(kind: u32) -> ! {
    fail!("leaves of type {kind} have no built-in arithmetic; apply an operator of your own")
}

/// The contents of a leaf that has to be a number.
#[inline(always)]
pub fn contents(leaf: Bdd) -> Leaf {
    if leaf.is_constant() {
        fail!("true was met where a number is needed; turn a BDD into numbers with mtbdd_ite");
    }
    Leaf::in_node(leaf.node())
}

/// The common type of two leaves, and their values.
#[inline(always)]
fn pair(leaves: [Bdd; 2]) -> (u32, [u64; 2]) {
    let [a, b] = leaves.map(contents);
    if a.kind != b.kind {
        fail!(
            "leaves of types {} and {} were combined; give the operands one type",
            a.kind,
            b.kind
        );
    }
    (a.kind, [a.value, b.value])
}

#[inline(never)]
pub fn binary(cx: &Context, operator: Binary, leaves @ [a, b]: [Bdd; 2]) -> Bdd {
    let (kind, values) = pair(leaves);
    with_number!(kind, N => {
        let [x, y] = values.map(N::read);
        match exactly(operator, &x, &y) {
            result if result == x => a,
            result if result == y => b,
            result => result.leaf(cx),
        }
    })
}

/// Combines a leaf with itself, and the result with itself, `count` times in all.
pub fn repeat(cx: &Context, operator: Binary, leaf: Bdd, count: u32) -> Bdd {
    let Leaf { kind, value } = contents(leaf);
    with_number!(kind, N => {
        let mut x = N::read(value);
        for _ in 0..count {
            let next = exactly(operator, &x, &x);
            if next.partial_cmp(&x).is_none_or(Ordering::is_eq) {
                break;
            }
            x = next;
        }
        x.leaf(cx)
    })
}

#[inline(always)]
fn exactly<N: Number>(operator: Binary, x: &N, y: &N) -> N {
    let divides_by_zero = match operator {
        Binary::Divide => !N::DIVIDES_BY_ZERO && y.is_zero(),
        Binary::Modulo => y.is_zero(),
        Binary::Power => x.is_zero() && *y < N::indicator(false),
        Binary::Logarithm => *y == N::indicator(true),
        Binary::Plus | Binary::Minus | Binary::Times => false,
    };
    if divides_by_zero {
        fail!(
            "division by zero in an MTBDD's {operator:?}; make the operands false at such points"
        );
    }
    x.binary(operator, y).unwrap_or_else(|| does_not_fit::<N>(&operator))
}

#[cold]
fn does_not_fit<N: Number>(operator: &dyn std::fmt::Debug) -> ! {
    fail!("the result of an MTBDD's {operator:?} does not fit {}", N::ADVICE)
}

pub fn unary(cx: &Context, operator: Unary, leaf: Bdd) -> Bdd {
    let Leaf { kind, value } = contents(leaf);
    with_number!(kind, N => {
        N::read(value).unary(operator).unwrap_or_else(|| does_not_fit::<N>(&operator)).leaf(cx)
    })
}

/// `None` if either is a NaN.
#[inline(never)]
pub fn compare(leaves: [Bdd; 2]) -> Option<Ordering> {
    let (kind, [a, b]) = pair(leaves);
    with_number!(kind, N => N::read(a).partial_cmp(&N::read(b)))
}

pub fn compare_with_double(leaf: Bdd, other: f64) -> Option<Ordering> {
    let Leaf { kind, value } = contents(leaf);
    with_number!(kind, N => N::read(value).compare_with_double(other))
}

/// The zero of a leaf type, if that is a type of numbers.
pub fn zero(cx: &Context, kind: u32) -> Option<Bdd> {
    with_number!(kind, N => Some(N::indicator(false).leaf(cx)), None)
}
