//! Exact counts in decimal.

use crate::capi::prelude::*;
use crate::exact::{self, Assignments, Diagram, Members, Vectors};

fn decimal(cx: &Context, diagram: &impl Diagram) -> *mut c_char {
    let digits = exact::count(cx, diagram).to_string();
    // SAFETY: `digits` has that many bytes.
    let copy = unsafe { libc::strndup(digits.as_ptr().cast(), digits.len()) };
    if copy.is_null() {
        fail!("no memory for a count of {} digits", digits.len());
    }
    copy
}

/// The exact number of assignments to `variables` that satisfy `f`, which may depend on no others,
/// as a decimal string. The caller must `free` it.
#[export]
pub extern "C" fn sylvan_satcount_decimal(f: BDD, variables: BDDSET) -> *mut c_char {
    query("sylvan_satcount_decimal", (f, variables), |cx| {
        decimal(cx, &Assignments::new(f, variables))
    })
}

/// The exact number of sets in `family`, as a decimal string. The caller must `free` it.
#[export]
pub extern "C" fn zdd_satcount_decimal(family: ZDD) -> *mut c_char {
    query("zdd_satcount_decimal", family, |cx| decimal(cx, &Members::new(family)))
}

/// The exact number of vectors in `set`, as a decimal string. The caller must `free` it.
#[export]
pub extern "C" fn lddmc_satcount_decimal(set: MDD) -> *mut c_char {
    query("lddmc_satcount_decimal", set, |cx| decimal(cx, &Vectors(set)))
}
