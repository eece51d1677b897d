//! Removing variables, and finding extremes.

use super::policies::abstracted;
use crate::capi::prelude::*;
use crate::mtbdd::arithmetic::{PLUS, TIMES};
use crate::mtbdd::extremes::{MAX, MIN};
use crate::mtbdd::product;

/// The sum of `dd` over all assignments to `variables`, by the rules of `mtbdd_plus`.
#[export]
pub extern "C" fn mtbdd_abstract_plus(dd: MTBDD, variables: BDDSET) -> MTBDD {
    abstracted("mtbdd_abstract_plus", PLUS, dd, variables)
}

/// The product of `dd` over all assignments to `variables`, by the rules of `mtbdd_times`.
#[export]
pub extern "C" fn mtbdd_abstract_times(dd: MTBDD, variables: BDDSET) -> MTBDD {
    abstracted("mtbdd_abstract_times", TIMES, dd, variables)
}

/// The minimum of `dd` over all assignments to `variables`, by the rules of `mtbdd_min`.
#[export]
pub extern "C" fn mtbdd_abstract_min(dd: MTBDD, variables: BDDSET) -> MTBDD {
    abstracted("mtbdd_abstract_min", MIN, dd, variables)
}

/// The maximum of `dd` over all assignments to `variables`, by the rules of `mtbdd_max`.
#[export]
pub extern "C" fn mtbdd_abstract_max(dd: MTBDD, variables: BDDSET) -> MTBDD {
    abstracted("mtbdd_abstract_max", MAX, dd, variables)
}

/// `mtbdd_abstract_plus` of `a * b`, without building that product: a matrix times a vector.
#[export(task, alias = "mtbdd_and_exists")]
pub extern "C" fn mtbdd_and_abstract_plus(a: MTBDD, b: MTBDD, variables: BDDSET) -> MTBDD {
    restartable("mtbdd_and_abstract_plus", (a, b, variables), |cx| {
        product::and_abstract_plus(cx, [a, b], variables)
    })
}

/// `mtbdd_abstract_max` of `a * b`, without building that product.
#[export(task)]
pub extern "C" fn mtbdd_and_abstract_max(a: MTBDD, b: MTBDD, variables: BDDSET) -> MTBDD {
    restartable("mtbdd_and_abstract_max", (a, b, variables), |cx| {
        product::and_abstract_max(cx, [a, b], variables)
    })
}

/// The smallest leaf of `dd`. False is ignored if there is any number.
#[export(task)]
pub extern "C" fn mtbdd_minimum(dd: MTBDD) -> MTBDD {
    restartable("mtbdd_minimum", dd, |cx| MIN.leaf(cx, dd))
}

/// The largest leaf of `dd`. False is ignored if there is any number.
#[export(task)]
pub extern "C" fn mtbdd_maximum(dd: MTBDD) -> MTBDD {
    restartable("mtbdd_maximum", dd, |cx| MAX.leaf(cx, dd))
}

/// The argmin of `dd` over `variables`, as a BDD. For each assignment to the other variables it has
/// one assignment to `variables` where `dd` is smallest, or none if `dd` is false for all of them.
/// Ties go to the lexicographically smallest, in the variable order.
#[export(task)]
pub extern "C" fn mtbdd_min_abstract_representative(dd: MTBDD, variables: BDDSET) -> BDD {
    restartable("mtbdd_min_abstract_representative", (dd, variables), |cx| {
        MIN.argument(cx, dd, variables)
    })
}

/// The argmax of `dd` over `variables`, as a BDD. For each assignment to the other variables it has
/// one assignment to `variables` where `dd` is largest, or none if `dd` is false for all of them.
/// Ties go to the lexicographically smallest, in the variable order.
#[export(task)]
pub extern "C" fn mtbdd_max_abstract_representative(dd: MTBDD, variables: BDDSET) -> BDD {
    restartable("mtbdd_max_abstract_representative", (dd, variables), |cx| {
        MAX.argument(cx, dd, variables)
    })
}
