//! Cardinality constraints and probabilities.

use crate::bdd::set::{self, Domain};
use crate::bdd::weights;
use crate::capi::prelude::*;

/// True where at least `least` and at most `most` of `variables` are true.
#[export(task)]
pub extern "C" fn sylvan_cardinality(variables: BDDSET, least: usize, most: usize) -> BDD {
    operation("sylvan_cardinality", variables, |cx| {
        if !set::is_set(variables) {
            fail!(
                "sylvan_cardinality needs a set of variables; make one with sylvan_set_fromarray"
            );
        }
        weights::cardinality(cx, variables, least, most)
    })
}

/// Sets `result` to the probability that `f` is true, if the i-th smallest of `variables` is true
/// with `probabilities[i]`, independently, and returns 1. Returns 0 if `count` is not the number of
/// variables, a probability is not from 0 to 1, or `f` is no BDD over `variables`.
///
/// # Safety
/// `probabilities` has `count` elements, and `result` is null or writable.
#[export(task)]
pub unsafe extern "C" fn sylvan_probability(
    f: BDD,
    variables: BDDSET,
    probabilities: *const f64,
    count: usize,
    result: *mut f64,
) -> c_int {
    if [f, variables].contains(&Bdd::INVALID) || probabilities.is_null() && count > 0 {
        return 0;
    }
    // SAFETY: the client's promise.
    let probabilities = unsafe { array("sylvan_probability", probabilities, count) };
    let value = query("sylvan_probability", (f, variables), |_| {
        let domain = set::is_set(variables).then(|| Domain::of(variables))?;
        let fit = domain.size() == count && probabilities.iter().all(|p| (0.0..=1.0).contains(p));
        fit.then(|| weights::probability(f, &domain, probabilities))?
    });
    // SAFETY: the client's promise.
    unsafe { crate::capi::outcome::store(result, value) }
}
