//! Arithmetic at each point. docs/mtbdd.md has the rules for true, false and overflow.

use super::policies::pointwise;
use crate::capi::prelude::*;
use crate::mtbdd::arithmetic::*;
use crate::mtbdd::extremes::{MAX, MIN};

/// `a + b`, where false counts as zero. On BDDs it is "or". As in all arithmetic, leaves of two
/// different types, a division by zero, and a result that the type cannot hold are errors.
#[export]
pub extern "C" fn mtbdd_plus(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("mtbdd_plus", PLUS, [a, b])
}

/// `a - b`, where false counts as zero.
#[export]
pub extern "C" fn mtbdd_minus(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("mtbdd_minus", Minus, [a, b])
}

/// `a * b`. It is false where either is, and true counts as one. Zero times infinity is zero.
#[export]
pub extern "C" fn mtbdd_times(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("mtbdd_times", TIMES, [a, b])
}

/// `a / b`, rounded towards zero for integers. It is false where either is. Division by zero is an
/// error, except for doubles: 0/x is 0 for every x, and any other x/0 is an infinity.
#[export]
pub extern "C" fn mtbdd_divide(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("mtbdd_divide", Divide, [a, b])
}

/// The remainder of `a / b`, with the sign of `a`, as in C. It is false where either is.
#[export]
pub extern "C" fn mtbdd_mod(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("mtbdd_mod", Modulo, [a, b])
}

/// `a` to the power `b`, which must be whole unless both are doubles. It is false where either is.
#[export]
pub extern "C" fn mtbdd_pow(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("mtbdd_pow", Power, [a, b])
}

/// The logarithm of `a` to the base `b`, for doubles. It is false where either is.
#[export]
pub extern "C" fn mtbdd_logxy(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("mtbdd_logxy", Logarithm, [a, b])
}

/// The smaller of `a` and `b`, or the one that is a number. On BDDs it is "and".
#[export]
pub extern "C" fn mtbdd_min(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("mtbdd_min", MIN, [a, b])
}

/// The larger of `a` and `b`, or the one that is not false. On BDDs it is "or".
#[export]
pub extern "C" fn mtbdd_max(a: MTBDD, b: MTBDD) -> MTBDD {
    pointwise("mtbdd_max", MAX, [a, b])
}

/// `-dd`. True and false stay as they are.
#[export]
pub extern "C" fn mtbdd_negate(dd: MTBDD) -> MTBDD {
    pointwise("mtbdd_negate", Negate, [dd])
}

/// One where `dd` is zero, and zero where it is another number. True and false stay as they are.
#[export]
pub extern "C" fn mtbdd_cmpl(dd: MTBDD) -> MTBDD {
    pointwise("mtbdd_cmpl", Complement, [dd])
}

/// `dd` rounded down to whole numbers of the same type. True and false stay as they are.
#[export]
pub extern "C" fn mtbdd_floor(dd: MTBDD) -> MTBDD {
    pointwise("mtbdd_floor", Floor, [dd])
}

/// `dd` rounded up to whole numbers of the same type. True and false stay as they are.
#[export]
pub extern "C" fn mtbdd_ceil(dd: MTBDD) -> MTBDD {
    pointwise("mtbdd_ceil", Ceiling, [dd])
}
