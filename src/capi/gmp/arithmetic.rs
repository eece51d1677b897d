//! Arithmetic on diagrams of GMP leaves.

use crate::capi::mtbdd::policies::{abstracted, pointwise};
use crate::capi::prelude::*;
use crate::mtbdd::arithmetic::{Absolute, Divide, Minus, Negate, PLUS, TIMES};
use crate::mtbdd::compare::{Relation, Threshold};
use crate::mtbdd::extremes::{MAX, MIN};
use crate::mtbdd::product;

/// The same as `mtbdd_plus`.
#[export]
pub extern "C" fn gmp_plus(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("gmp_plus", PLUS, [a, b])
}

/// The same as `mtbdd_times`.
#[export]
pub extern "C" fn gmp_times(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("gmp_times", TIMES, [a, b])
}

/// The same as `mtbdd_min`.
#[export]
pub extern "C" fn gmp_min(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("gmp_min", MIN, [a, b])
}

/// The same as `mtbdd_max`.
#[export]
pub extern "C" fn gmp_max(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("gmp_max", MAX, [a, b])
}

/// The same as `mtbdd_minus`.
#[export]
pub extern "C" fn gmp_minus(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("gmp_minus", Minus, [a, b])
}

/// The same as `mtbdd_divide`.
#[export]
pub extern "C" fn gmp_divide(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("gmp_divide", Divide, [a, b])
}

/// The same as `mtbdd_negate`.
#[export]
pub extern "C" fn gmp_neg(dd: MTBDD) -> MTBDD {
    pointwise("gmp_neg", Negate, [dd])
}

/// The absolute value of `dd`. True and false stay as they are.
#[export]
pub extern "C" fn gmp_abs(dd: MTBDD) -> MTBDD {
    pointwise("gmp_abs", Absolute, [dd])
}

/// The same as `mtbdd_abstract_plus`.
#[export]
pub extern "C" fn gmp_abstract_plus(dd: MTBDD, variables: BDDSET) -> MTBDD {
    abstracted("gmp_abstract_plus", PLUS, dd, variables)
}

/// The same as `mtbdd_abstract_times`.
#[export]
pub extern "C" fn gmp_abstract_times(dd: MTBDD, variables: BDDSET) -> MTBDD {
    abstracted("gmp_abstract_times", TIMES, dd, variables)
}

/// The same as `mtbdd_abstract_min`.
#[export]
pub extern "C" fn gmp_abstract_min(dd: MTBDD, variables: BDDSET) -> MTBDD {
    abstracted("gmp_abstract_min", MIN, dd, variables)
}

/// The same as `mtbdd_abstract_max`.
#[export]
pub extern "C" fn gmp_abstract_max(dd: MTBDD, variables: BDDSET) -> MTBDD {
    abstracted("gmp_abstract_max", MAX, dd, variables)
}

/// The same as `mtbdd_and_abstract_plus`.
#[export(task, alias = "gmp_and_exists")]
pub extern "C" fn gmp_and_abstract_plus(a: MTBDD, b: MTBDD, variables: BDDSET) -> MTBDD {
    restartable("gmp_and_abstract_plus", (a, b, variables), |cx| {
        product::and_abstract_plus(cx, [a, b], variables)
    })
}

/// The same as `mtbdd_and_abstract_max`.
#[export(task)]
pub extern "C" fn gmp_and_abstract_max(a: MTBDD, b: MTBDD, variables: BDDSET) -> MTBDD {
    restartable("gmp_and_abstract_max", (a, b, variables), |cx| {
        product::and_abstract_max(cx, [a, b], variables)
    })
}

/// The same as `mtbdd_greater_or_equal_as_bdd`.
#[export]
pub extern "C" fn gmp_threshold(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("gmp_threshold", Relation::AtLeast, [a, b])
}

/// The same as `mtbdd_greater_as_bdd`.
#[export]
pub extern "C" fn gmp_strict_threshold(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("gmp_strict_threshold", Relation::Greater, [a, b])
}

/// The BDD of the points where `dd` is at least the exact value of `bound`.
#[export(task)]
pub extern "C" fn gmp_threshold_d(dd: MTBDD, bound: f64) -> BDD {
    pointwise("gmp_threshold_d", Threshold(Relation::AtLeast, bound), [dd])
}

/// The BDD of the points where `dd` is above the exact value of `bound`.
#[export(task)]
pub extern "C" fn gmp_strict_threshold_d(dd: MTBDD, bound: f64) -> BDD {
    pointwise("gmp_strict_threshold_d", Threshold(Relation::Greater, bound), [dd])
}
