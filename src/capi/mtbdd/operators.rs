//! The built-in operators, for clients to pass as `TASK(name)` or to call from their own.

use super::policies::{decide_one, decide_pair, merge_or_repeat};
use crate::capi::prelude::*;
use crate::mtbdd::arithmetic::{Complement, Minus, Negate, PLUS, TIMES};
use crate::mtbdd::compare::{Relation, Threshold};
use crate::mtbdd::extremes::{MAX, MIN};

/// The operator of `mtbdd_plus`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn mtbdd_op_plus(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("mtbdd_op_plus", PLUS, [a, b]) }
}

/// The operator of `mtbdd_times`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn mtbdd_op_times(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("mtbdd_op_times", TIMES, [a, b]) }
}

/// The operator of `mtbdd_min`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn mtbdd_op_min(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("mtbdd_op_min", MIN, [a, b]) }
}

/// The operator of `mtbdd_max`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn mtbdd_op_max(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("mtbdd_op_max", MAX, [a, b]) }
}

/// The operator of `mtbdd_minus`, for `mtbdd_apply`.
///
/// # Safety
/// `a` and `b` point to writable handles, which it may replace.
#[export(task)]
pub unsafe extern "C" fn mtbdd_op_minus(a: *mut MTBDD, b: *mut MTBDD) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { decide_pair("mtbdd_op_minus", Minus, [a, b]) }
}

/// The operator of `mtbdd_negate`, for `mtbdd_uapply`. It ignores the parameter.
#[export(task)]
pub extern "C" fn mtbdd_op_negate(dd: MTBDD, _parameter: usize) -> MTBDD {
    decide_one("mtbdd_op_negate", Negate, dd)
}

/// The operator of `mtbdd_cmpl`, for `mtbdd_uapply`. It ignores the parameter.
#[export(task)]
pub extern "C" fn mtbdd_op_cmpl(dd: MTBDD, _parameter: usize) -> MTBDD {
    decide_one("mtbdd_op_cmpl", Complement, dd)
}

/// The operator of `mtbdd_threshold_double`, for `mtbdd_uapply`. `bound` has the bits of a double.
#[export(task)]
pub extern "C" fn mtbdd_op_threshold_double(dd: MTBDD, bound: usize) -> MTBDD {
    decide_one(
        "mtbdd_op_threshold_double",
        Threshold(Relation::AtLeast, f64::from_bits(bound as u64)),
        dd,
    )
}

/// The operator of `mtbdd_strict_threshold_double`, for `mtbdd_uapply`. `bound` has the bits of a
/// double.
#[export(task)]
pub extern "C" fn mtbdd_op_strict_threshold_double(dd: MTBDD, bound: usize) -> MTBDD {
    decide_one(
        "mtbdd_op_strict_threshold_double",
        Threshold(Relation::Greater, f64::from_bits(bound as u64)),
        dd,
    )
}

/// The operator of `mtbdd_abstract_plus`, for `mtbdd_abstract`.
#[export(task)]
pub extern "C" fn mtbdd_abstract_op_plus(a: MTBDD, b: MTBDD, skipped: c_int) -> MTBDD {
    merge_or_repeat("mtbdd_abstract_op_plus", PLUS, [a, b], skipped)
}

/// The operator of `mtbdd_abstract_times`, for `mtbdd_abstract`.
#[export(task)]
pub extern "C" fn mtbdd_abstract_op_times(a: MTBDD, b: MTBDD, skipped: c_int) -> MTBDD {
    merge_or_repeat("mtbdd_abstract_op_times", TIMES, [a, b], skipped)
}

/// The operator of `mtbdd_abstract_min`, for `mtbdd_abstract`.
#[export(task)]
pub extern "C" fn mtbdd_abstract_op_min(a: MTBDD, b: MTBDD, skipped: c_int) -> MTBDD {
    merge_or_repeat("mtbdd_abstract_op_min", MIN, [a, b], skipped)
}

/// The operator of `mtbdd_abstract_max`, for `mtbdd_abstract`.
#[export(task)]
pub extern "C" fn mtbdd_abstract_op_max(a: MTBDD, b: MTBDD, skipped: c_int) -> MTBDD {
    merge_or_repeat("mtbdd_abstract_op_max", MAX, [a, b], skipped)
}
