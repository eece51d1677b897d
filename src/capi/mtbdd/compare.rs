//! Comparisons.

use super::policies::pointwise;
use crate::capi::prelude::*;
use crate::mtbdd::compare::{Relation, Threshold, are_close};

fn holds(name: &str, relation: Relation, operands: [Bdd; 2]) -> Bdd {
    Bdd::constant(query(name, operands, |cx| relation.holds(cx, operands)))
}

/// `mtbdd_true` if `a < b` at every point where neither is false, and otherwise `mtbdd_false`.
#[export(task, alias = "mtbdd_all_lt")]
pub extern "C" fn mtbdd_less(a: MTBDD, b: MTBDD) -> MTBDD {
    holds("mtbdd_less", Relation::Less, [a, b])
}

/// `mtbdd_true` if `a <= b` at every point where neither is false, and otherwise `mtbdd_false`.
#[export(task, alias = "mtbdd_all_leq")]
pub extern "C" fn mtbdd_leq(a: MTBDD, b: MTBDD) -> MTBDD {
    holds("mtbdd_leq", Relation::AtMost, [a, b])
}

/// `mtbdd_true` if `a >= b` at every point where neither is false, and otherwise `mtbdd_false`.
#[export(task, alias = "mtbdd_all_geq")]
pub extern "C" fn mtbdd_geq(a: MTBDD, b: MTBDD) -> MTBDD {
    holds("mtbdd_geq", Relation::AtLeast, [a, b])
}

/// `mtbdd_true` if `a > b` at every point where neither is false, and otherwise `mtbdd_false`.
#[export(task, alias = "mtbdd_all_gt")]
pub extern "C" fn mtbdd_greater(a: MTBDD, b: MTBDD) -> MTBDD {
    holds("mtbdd_greater", Relation::Greater, [a, b])
}

/// The BDD of the points where neither is false and `a == b`.
#[export]
pub extern "C" fn mtbdd_equals(a: MTBDD, b: MTBDD) -> BDD {
    pointwise("mtbdd_equals", Relation::Equal, [a, b])
}

/// The BDD of the points where neither is false and `a < b`.
#[export]
pub extern "C" fn mtbdd_less_as_bdd(a: MTBDD, b: MTBDD) -> BDD {
    pointwise("mtbdd_less_as_bdd", Relation::Less, [a, b])
}

/// The BDD of the points where neither is false and `a <= b`.
#[export]
pub extern "C" fn mtbdd_less_or_equal_as_bdd(a: MTBDD, b: MTBDD) -> BDD {
    pointwise("mtbdd_less_or_equal_as_bdd", Relation::AtMost, [a, b])
}

/// The BDD of the points where neither is false and `a >= b`.
#[export]
pub extern "C" fn mtbdd_greater_or_equal_as_bdd(a: MTBDD, b: MTBDD) -> BDD {
    pointwise("mtbdd_greater_or_equal_as_bdd", Relation::AtLeast, [a, b])
}

/// The BDD of the points where neither is false and `a > b`.
#[export]
pub extern "C" fn mtbdd_greater_as_bdd(a: MTBDD, b: MTBDD) -> BDD {
    pointwise("mtbdd_greater_as_bdd", Relation::Greater, [a, b])
}

/// The BDD of the points where `dd` is a number of at least `bound`.
#[export(task)]
pub extern "C" fn mtbdd_threshold_double(dd: MTBDD, bound: f64) -> BDD {
    pointwise("mtbdd_threshold_double", Threshold(Relation::AtLeast, bound), [dd])
}

/// The BDD of the points where `dd` is a number above `bound`.
#[export(task)]
pub extern "C" fn mtbdd_strict_threshold_double(dd: MTBDD, bound: f64) -> BDD {
    pointwise("mtbdd_strict_threshold_double", Threshold(Relation::Greater, bound), [dd])
}

/// `mtbdd_true` if at every point `a` and `b` are the same leaf, or doubles with `|a - b| <
/// epsilon`; and otherwise `mtbdd_false`.
#[export(task)]
pub extern "C" fn mtbdd_equal_norm_d(a: MTBDD, b: MTBDD, epsilon: f64) -> MTBDD {
    Bdd::constant(query("mtbdd_equal_norm_d", (a, b), |cx| are_close(cx, [a, b], epsilon, false)))
}

/// Like `mtbdd_equal_norm_d`, with `|(a - b) / a| < epsilon`.
#[export(task)]
pub extern "C" fn mtbdd_equal_norm_rel_d(a: MTBDD, b: MTBDD, epsilon: f64) -> MTBDD {
    Bdd::constant(query("mtbdd_equal_norm_rel_d", (a, b), |cx| {
        are_close(cx, [a, b], epsilon, true)
    }))
}
