//! Exact counts as GMP's integers.

use gmp_mpfr_sys::gmp::mpz_import;

use super::mpz_ptr;
use crate::capi::prelude::*;
use crate::exact::{self, Assignments, Members, Vectors};

unsafe fn store(name: &str, result: mpz_ptr, count: &num_bigint::BigUint) {
    if result.is_null() {
        fail!("{name} was given a null result; pass an initialised mpz_t");
    }
    let words = count.to_u64_digits();
    // SAFETY: the client's promise. The words are in native byte order, the lowest first.
    unsafe { mpz_import(result, words.len(), -1, size_of::<u64>(), 0, 0, words.as_ptr().cast()) };
}

/// Sets the initialised `result` to the exact number of assignments to `variables` that satisfy
/// `f`, which may depend on no others.
///
/// # Safety
/// `result` is an initialised `mpz_t`.
#[export]
pub unsafe extern "C" fn sylvan_satcount_gmp(result: mpz_ptr, f: BDD, variables: BDDSET) {
    let name = "sylvan_satcount_gmp";
    let count = query(name, (f, variables), |cx| exact::count(cx, &Assignments::new(f, variables)));
    // SAFETY: the client's promise.
    unsafe { store(name, result, &count) };
}

/// Sets the initialised `result` to the exact number of members of `family`.
///
/// # Safety
/// `result` is an initialised `mpz_t`.
#[export]
pub unsafe extern "C" fn zdd_satcount_gmp(result: mpz_ptr, family: ZDD) {
    let count = query("zdd_satcount_gmp", family, |cx| exact::count(cx, &Members::new(family)));
    // SAFETY: the client's promise.
    unsafe { store("zdd_satcount_gmp", result, &count) };
}

/// Sets the initialised `result` to the exact number of vectors in `set`.
///
/// # Safety
/// `result` is an initialised `mpz_t`.
#[export]
pub unsafe extern "C" fn lddmc_satcount_gmp(result: mpz_ptr, set: MDD) {
    let count = query("lddmc_satcount_gmp", set, |cx| exact::count(cx, &Vectors(set)));
    // SAFETY: the client's promise.
    unsafe { store("lddmc_satcount_gmp", result, &count) };
}

/// Sets `result` to the exact number of assignments where `dd` is neither false nor zero, and
/// returns 1. `variables` is the number of variables. Returns 0 if `dd` is invalid or has more
/// variables, or if `result` is null.
///
/// # Safety
/// `result` is null or initialised.
#[export]
pub unsafe extern "C" fn mtbdd_satcount_gmp(dd: MTBDD, variables: usize, result: mpz_ptr) -> c_int {
    let name = "mtbdd_satcount_gmp";
    let count = |cx: &Context| Some(exact::count(cx, &exact::Points::new(dd, variables)?));
    let count = (dd != Bdd::INVALID && !result.is_null()).then(|| query(name, dd, count)).flatten();
    // SAFETY: the client's promise.
    count.map(|count| unsafe { store(name, result, &count) }).is_some().into()
}
