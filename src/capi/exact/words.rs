//! Exact counts that fit in 64 bits.

use crate::bdd::set::{self, Domain};
use crate::capi::outcome::store;
use crate::capi::prelude::*;
use crate::exact::{self, Assignments, Members, Points, Vectors};

/// Sets `result` to the number of assignments to `variables` that satisfy `f`, and returns 1.
/// Returns 0 if that needs over 64 bits, or if `f` is invalid or has other variables.
///
/// # Safety
/// `result` is null or writable.
#[export(task)]
pub unsafe extern "C" fn sylvan_satcount_u64(f: BDD, variables: BDDSET, result: *mut u64) -> c_int {
    if [f, variables].contains(&Bdd::INVALID) {
        return 0;
    }
    let count = query("sylvan_satcount_u64", (f, variables), |cx| {
        let fits = set::is_set(variables) && exact::is_over(f, &Domain::of(variables));
        fits.then(|| exact::count_u64(cx, &Assignments::new(f, variables)))?
    });
    // SAFETY: the client's promise.
    unsafe { store(result, count) }
}

/// Sets `result` to the number of assignments where `dd` is neither false nor zero, and returns 1.
/// `variables` is the number of variables. Returns 0 if the count needs over 64 bits, or if `dd` is
/// invalid or has more variables.
///
/// # Safety
/// `result` is null or writable.
#[export(task)]
pub unsafe extern "C" fn mtbdd_satcount_u64(
    dd: MTBDD,
    variables: usize,
    result: *mut u64,
) -> c_int {
    let count = |cx: &Context| exact::count_u64(cx, &Points::new(dd, variables)?);
    let count = (dd != Bdd::INVALID).then(|| query("mtbdd_satcount_u64", dd, count));
    // SAFETY: the client's promise.
    unsafe { store(result, count.flatten()) }
}

/// Sets `result` to the number of members of `family`, and returns 1. Returns 0 if that needs over
/// 64 bits, or if `family` is invalid.
///
/// # Safety
/// `result` is null or writable.
#[export(task)]
pub unsafe extern "C" fn zdd_satcount_u64(family: ZDD, result: *mut u64) -> c_int {
    let count = |cx: &Context| exact::count_u64(cx, &Members::new(family));
    let count = (family != Zdd::INVALID).then(|| query("zdd_satcount_u64", family, count));
    // SAFETY: the client's promise.
    unsafe { store(result, count.flatten()) }
}

/// Sets `result` to the number of vectors in `set`, and returns 1. Returns 0 if that needs over 64
/// bits, or if `set` is invalid.
///
/// # Safety
/// `result` is null or writable.
#[export(task)]
pub unsafe extern "C" fn lddmc_satcount_u64(set: MDD, result: *mut u64) -> c_int {
    let count = |cx: &Context| exact::count_u64(cx, &Vectors(set));
    let count = (set.0 != u64::MAX).then(|| query("lddmc_satcount_u64", set, count));
    // SAFETY: the client's promise.
    unsafe { store(result, count.flatten()) }
}
