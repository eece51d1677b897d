//! Uniform random solutions.

use crate::capi::prelude::*;
use crate::exact::{self, Assignments, Members, Solutions, Vectors};

unsafe fn sample<D: Solutions>(
    name: &str,
    diagram: &D,
    seed: u64,
    rows: *mut D::Value,
    (samples, width): (usize, usize),
) -> c_int {
    if isize::try_from(samples.saturating_mul(width).saturating_mul(size_of::<D::Value>())).is_err()
    {
        fail!("{name} was asked for {samples} samples, which no array can hold; ask for fewer");
    }
    // SAFETY: the client's promise.
    exact::sample(diagram, seed, width, unsafe { array_mut(name, rows, samples * width) }).into()
}

/// Draws `samples` independent, uniformly random assignments to `variables` that satisfy `f`, and
/// returns 1; or 0 if there are none. Each is a row of `rows`, with a 0 or 1 for each variable in
/// increasing order. The same seed and variable order give the same rows.
///
/// # Safety
/// `rows` has room for `samples` times the number of `variables` elements.
#[export]
pub unsafe extern "C" fn sylvan_sample(
    f: BDD,
    variables: BDDSET,
    seed: u64,
    samples: usize,
    rows: *mut u8,
) -> c_int {
    query("sylvan_sample", (f, variables), |_| {
        let diagram = Assignments::new(f, variables);
        // SAFETY: the client's promise.
        unsafe { sample("sylvan_sample", &diagram, seed, rows, (samples, diagram.width())) }
    })
}

/// Like `sylvan_sample`, for the members of `family`. `variables` is a ZDD set of variables that
/// includes all of the family's.
///
/// # Safety
/// `rows` has room for `samples` times the number of `variables` elements.
#[export]
pub unsafe extern "C" fn zdd_sample(
    family: ZDD,
    variables: ZDD,
    seed: u64,
    samples: usize,
    rows: *mut u8,
) -> c_int {
    query("zdd_sample", (family, variables), |_| {
        let diagram = Members::over(family, variables);
        // SAFETY: the client's promise.
        unsafe { sample("zdd_sample", &diagram, seed, rows, (samples, diagram.width())) }
    })
}

/// Like `sylvan_sample`, for the vectors of `set`, which have `length` positions.
///
/// # Safety
/// `rows` has room for `samples * length` elements.
#[export]
pub unsafe extern "C" fn lddmc_sample(
    set: MDD,
    length: usize,
    seed: u64,
    samples: usize,
    rows: *mut u32,
) -> c_int {
    query("lddmc_sample", set, |_| {
        if length == 0 && !set.is_terminal() {
            crate::ldd::cube::wrong_length();
        }
        // SAFETY: the client's promise.
        unsafe { sample("lddmc_sample", &Vectors(set), seed, rows, (samples, length)) }
    })
}
