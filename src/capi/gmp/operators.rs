//! The operators on GMP leaves, for clients to pass as `TASK(name)` or to call from their own.

use crate::capi::mtbdd::policies::{decide_one, decide_pair, merge_or_repeat};
use crate::capi::prelude::*;
use crate::mtbdd::arithmetic::{Absolute, Divide, Minus, Negate, PLUS, TIMES};
use crate::mtbdd::compare::Relation;
use crate::mtbdd::extremes::{MAX, MIN};

/// The operator of `gmp_plus`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn gmp_op_plus(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("gmp_op_plus", PLUS, [a, b]) }
}

/// The operator of `gmp_times`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn gmp_op_times(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("gmp_op_times", TIMES, [a, b]) }
}

/// The operator of `gmp_min`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn gmp_op_min(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("gmp_op_min", MIN, [a, b]) }
}

/// The operator of `gmp_max`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn gmp_op_max(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("gmp_op_max", MAX, [a, b]) }
}

/// The operator of `gmp_minus`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn gmp_op_minus(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("gmp_op_minus", Minus, [a, b]) }
}

/// The operator of `gmp_divide`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn gmp_op_divide(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("gmp_op_divide", Divide, [a, b]) }
}

/// The operator of `gmp_threshold`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn gmp_op_threshold(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("gmp_op_threshold", Relation::AtLeast, [a, b]) }
}

/// The operator of `gmp_strict_threshold`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn gmp_op_strict_threshold(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("gmp_op_strict_threshold", Relation::Greater, [a, b]) }
}

/// The operator of `gmp_neg`, for `mtbdd_uapply`. It ignores the parameter.
#[export(task)]
pub extern "C" fn gmp_op_neg(dd: MTBDD, _parameter: usize) -> MTBDD {
    decide_one("gmp_op_neg", Negate, dd)
}

/// The operator of `gmp_abs`, for `mtbdd_uapply`. It ignores the parameter.
#[export(task)]
pub extern "C" fn gmp_op_abs(dd: MTBDD, _parameter: usize) -> MTBDD {
    decide_one("gmp_op_abs", Absolute, dd)
}

/// The operator of `gmp_abstract_plus`, for `mtbdd_abstract`.
#[export(task)]
pub extern "C" fn gmp_abstract_op_plus(a: MTBDD, b: MTBDD, skipped: c_int) -> MTBDD {
    merge_or_repeat("gmp_abstract_op_plus", PLUS, [a, b], skipped)
}

/// The operator of `gmp_abstract_times`, for `mtbdd_abstract`.
#[export(task)]
pub extern "C" fn gmp_abstract_op_times(a: MTBDD, b: MTBDD, skipped: c_int) -> MTBDD {
    merge_or_repeat("gmp_abstract_op_times", TIMES, [a, b], skipped)
}

/// The operator of `gmp_abstract_min`, for `mtbdd_abstract`.
#[export(task)]
pub extern "C" fn gmp_abstract_op_min(a: MTBDD, b: MTBDD, skipped: c_int) -> MTBDD {
    merge_or_repeat("gmp_abstract_op_min", MIN, [a, b], skipped)
}

/// The operator of `gmp_abstract_max`, for `mtbdd_abstract`.
#[export(task)]
pub extern "C" fn gmp_abstract_op_max(a: MTBDD, b: MTBDD, skipped: c_int) -> MTBDD {
    merge_or_repeat("gmp_abstract_op_max", MAX, [a, b], skipped)
}
