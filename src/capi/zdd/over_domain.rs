//! A ZDD as a Boolean function over a domain.

use crate::capi::prelude::*;
use crate::zdd::{self, over_domain};

/// The subsets of `domain` that are members of both or of neither.
#[export(task)]
pub extern "C" fn zdd_equiv(a: ZDD, b: ZDD, domain: ZDD) -> ZDD {
    operation("zdd_equiv", (a, b, domain), |cx| zdd::not(cx, zdd::xor(cx, a, b), domain))
}

/// The subsets of `domain` that are not members of both.
#[export(task)]
pub extern "C" fn zdd_nand(a: ZDD, b: ZDD, domain: ZDD) -> ZDD {
    operation("zdd_nand", (a, b, domain), |cx| zdd::not(cx, zdd::and(cx, a, b), domain))
}

/// The subsets of `domain` that are members of neither.
#[export(task)]
pub extern "C" fn zdd_nor(a: ZDD, b: ZDD, domain: ZDD) -> ZDD {
    operation("zdd_nor", (a, b, domain), |cx| zdd::not(cx, zdd::or(cx, a, b), domain))
}

/// The subsets of `domain` that are members of `b`, or are not members of `a`.
#[export(task)]
pub extern "C" fn zdd_imp(a: ZDD, b: ZDD, domain: ZDD) -> ZDD {
    operation("zdd_imp", (a, b, domain), |cx| zdd::not(cx, zdd::diff(cx, a, b), domain))
}

/// 1 if no set is a member of both, 0 if one is, and -1 if either is `zdd_invalid`.
#[export(task, on_failure = -1)]
pub extern "C" fn zdd_disjoint(a: ZDD, b: ZDD) -> c_int {
    if [a, b].contains(&Zdd::INVALID) {
        return -1;
    }
    query("zdd_disjoint", (a, b), |cx| over_domain::are_disjoint(cx, a, b).into())
}

/// Unique quantification: replaces `dd` by the XOR of its two cofactors, for each of `variables`.
/// They stay in the domain.
#[export(task)]
pub extern "C" fn zdd_unique(dd: ZDD, variables: ZDD) -> ZDD {
    operation("zdd_unique", (dd, variables), |cx| over_domain::unique(cx, dd, variables))
}

/// The leaf of `dd` where the i-th smallest variable of `domain` is `values[i]`. It is
/// `zdd_invalid` unless `count` is the number of variables, each value is 0 or 1, and no other
/// variable is met.
///
/// # Safety
/// `values` has `count` elements.
#[export(task)]
pub unsafe extern "C" fn zdd_eval_assignment(
    dd: ZDD,
    domain: ZDD,
    values: *const u8,
    count: usize,
) -> ZDD {
    // SAFETY: the client's promise.
    let values = unsafe { array("zdd_eval_assignment", values, count) };
    let leaf =
        query("zdd_eval_assignment", (dd, domain), |_| over_domain::evaluate(dd, domain, values));
    leaf.unwrap_or(Zdd::INVALID)
}
