//! Comparisons on the points where both operands have a value: at each, at some, or at all of them.

use super::policies::pointwise;
use crate::capi::prelude::*;
use crate::mtbdd::compare::Relation;
use crate::mtbdd::tolerance::{Tolerance, finds};

fn somewhere(name: &str, relation: Relation, operands: [Bdd; 2]) -> Bdd {
    Bdd::constant(query(name, operands, |cx| relation.holds_somewhere(cx, operands)))
}

/// Whether there is a point where the operands are close, or else one where they are not.
fn has_point(name: &str, tolerance: Tolerance, is_close: bool, operands: [Bdd; 2]) -> bool {
    query(name, operands, |cx| finds(cx, tolerance, is_close, operands))
}

/// The BDD of the points where neither is false and `a < b`.
#[export(task)]
pub extern "C" fn mtbdd_compare_lt(a: MTBDD, b: MTBDD) -> BDD {
    pointwise("mtbdd_compare_lt", Relation::Less, [a, b])
}

/// `mtbdd_true` if `a < b` at some point where neither is false, and otherwise `mtbdd_false`.
#[export(task)]
pub extern "C" fn mtbdd_any_lt(a: MTBDD, b: MTBDD) -> MTBDD {
    somewhere("mtbdd_any_lt", Relation::Less, [a, b])
}

/// The BDD of the points where neither is false and `a <= b`.
#[export(task)]
pub extern "C" fn mtbdd_compare_leq(a: MTBDD, b: MTBDD) -> BDD {
    pointwise("mtbdd_compare_leq", Relation::AtMost, [a, b])
}

/// `mtbdd_true` if `a <= b` at some point where neither is false, and otherwise `mtbdd_false`.
#[export(task)]
pub extern "C" fn mtbdd_any_leq(a: MTBDD, b: MTBDD) -> MTBDD {
    somewhere("mtbdd_any_leq", Relation::AtMost, [a, b])
}

/// The BDD of the points where neither is false and `a >= b`.
#[export(task)]
pub extern "C" fn mtbdd_compare_geq(a: MTBDD, b: MTBDD) -> BDD {
    pointwise("mtbdd_compare_geq", Relation::AtLeast, [a, b])
}

/// `mtbdd_true` if `a >= b` at some point where neither is false, and otherwise `mtbdd_false`.
#[export(task)]
pub extern "C" fn mtbdd_any_geq(a: MTBDD, b: MTBDD) -> MTBDD {
    somewhere("mtbdd_any_geq", Relation::AtLeast, [a, b])
}

/// The BDD of the points where neither is false and `a > b`.
#[export(task)]
pub extern "C" fn mtbdd_compare_gt(a: MTBDD, b: MTBDD) -> BDD {
    pointwise("mtbdd_compare_gt", Relation::Greater, [a, b])
}

/// `mtbdd_true` if `a > b` at some point where neither is false, and otherwise `mtbdd_false`.
#[export(task)]
pub extern "C" fn mtbdd_any_gt(a: MTBDD, b: MTBDD) -> MTBDD {
    somewhere("mtbdd_any_gt", Relation::Greater, [a, b])
}

/// The BDD of the points where both are doubles, and are equal or have `|a - b| < tolerance`.
#[export(task)]
pub extern "C" fn mtbdd_compare_equal_abs_double(a: MTBDD, b: MTBDD, tolerance: f64) -> BDD {
    pointwise("mtbdd_compare_equal_abs_double", Tolerance::Absolute(tolerance), [a, b])
}

/// `mtbdd_true` if `mtbdd_compare_equal_abs_double` has any point, and otherwise `mtbdd_false`.
#[export(task)]
pub extern "C" fn mtbdd_any_equal_abs_double(a: MTBDD, b: MTBDD, tolerance: f64) -> MTBDD {
    let tolerance = Tolerance::Absolute(tolerance);
    Bdd::constant(has_point("mtbdd_any_equal_abs_double", tolerance, true, [a, b]))
}

/// `mtbdd_true` if `mtbdd_compare_equal_abs_double` has every point where neither is false, and
/// otherwise `mtbdd_false`.
#[export(task)]
pub extern "C" fn mtbdd_all_equal_abs_double(a: MTBDD, b: MTBDD, tolerance: f64) -> MTBDD {
    let tolerance = Tolerance::Absolute(tolerance);
    Bdd::constant(!has_point("mtbdd_all_equal_abs_double", tolerance, false, [a, b]))
}

/// The BDD of the points where both are doubles, and are equal or have `|(a - b) / a| < tolerance`.
#[export(task)]
pub extern "C" fn mtbdd_compare_equal_rel_double(a: MTBDD, b: MTBDD, tolerance: f64) -> BDD {
    pointwise("mtbdd_compare_equal_rel_double", Tolerance::Relative(tolerance), [a, b])
}

/// `mtbdd_true` if `mtbdd_compare_equal_rel_double` has any point, and otherwise `mtbdd_false`.
#[export(task)]
pub extern "C" fn mtbdd_any_equal_rel_double(a: MTBDD, b: MTBDD, tolerance: f64) -> MTBDD {
    let tolerance = Tolerance::Relative(tolerance);
    Bdd::constant(has_point("mtbdd_any_equal_rel_double", tolerance, true, [a, b]))
}

/// `mtbdd_true` if `mtbdd_compare_equal_rel_double` has every point where neither is false, and
/// otherwise `mtbdd_false`.
#[export(task)]
pub extern "C" fn mtbdd_all_equal_rel_double(a: MTBDD, b: MTBDD, tolerance: f64) -> MTBDD {
    let tolerance = Tolerance::Relative(tolerance);
    Bdd::constant(!has_point("mtbdd_all_equal_rel_double", tolerance, false, [a, b]))
}
