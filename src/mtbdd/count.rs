//! Counting the assignments that lead to a leaf other than false or a built-in zero.

use super::leaf::{self, Leaf};
use crate::bdd::count::power_of_two;
use crate::bdd::{Bdd, Split};
use crate::engine::{Context, Op};

/// A mantissa from 1 up to 2, and an exponent: a double that a million halvings do not make zero.
type Share = (f64, i64);

const NOTHING: Share = (0.0, i64::MIN / 2);

/// `variables` is how many there are, and includes all that `f` depends on.
pub fn satcount(cx: &Context, f: Bdd, variables: usize) -> f64 {
    match share(cx, f) {
        NOTHING => 0.0,
        (mantissa, exponent) => scale(mantissa, exponent.saturating_add_unsigned(variables as u64)),
    }
}

/// The share of all assignments that count. Unlike their number, it depends on `f` alone.
fn share(cx: &Context, f: Bdd) -> Share {
    static SHARE: Op = Op::new("BDD_SATCOUNT");
    if f.is_leaf() {
        return if counts(f) { (1.0, 0) } else { NOTHING };
    }
    cx.memo_pair(&SHARE, [f], move |cx| {
        let (low, high) = Split::of([f]).fork(cx, |cx, [f]| share(cx, f));
        let exponent = low.1.max(high.1);
        match scale(low.0, low.1 - exponent) + scale(high.0, high.1 - exponent) {
            0.0 => NOTHING,
            sum @ 2.0.. => (sum / 2.0, exponent),
            sum => (sum, exponent - 1),
        }
    })
}

fn scale(value: f64, exponent: i64) -> f64 {
    let factor = power_of_two(exponent.unsigned_abs());
    if exponent < 0 { value / factor } else { value * factor }
}

/// Whether the assignments that lead to this leaf count.
pub fn counts(f: Bdd) -> bool {
    let Leaf { kind, value } = Leaf::in_node(f.node());
    match kind {
        _ if f.is_constant() => f == Bdd::TRUE,
        leaf::INTEGER => value != 0,
        leaf::DOUBLE => f64::from_bits(value) != 0.0,
        leaf::FRACTION => value >> 32 != 0,
        _ => true,
    }
}
