//! Set algebra, quantifiers and conversions.

use crate::capi::prelude::*;
use crate::engine::order;
use crate::reorder::{self, Encoding};
use crate::zdd::{self, convert};

/// The intersection of the families `a` and `b`.
#[export(task)]
pub extern "C" fn zdd_and(a: ZDD, b: ZDD) -> ZDD {
    restartable("zdd_and", (a, b), |cx| zdd::and(cx, a, b))
}

/// The union of the families `a` and `b`.
#[export(task)]
pub extern "C" fn zdd_or(a: ZDD, b: ZDD) -> ZDD {
    restartable("zdd_or", (a, b), |cx| zdd::or(cx, a, b))
}

/// The symmetric difference of the families `a` and `b`.
#[export(task)]
pub extern "C" fn zdd_xor(a: ZDD, b: ZDD) -> ZDD {
    restartable("zdd_xor", (a, b), |cx| zdd::xor(cx, a, b))
}

/// The members of `a` that are not members of `b`.
#[export(task)]
pub extern "C" fn zdd_diff(a: ZDD, b: ZDD) -> ZDD {
    restartable("zdd_diff", (a, b), |cx| zdd::diff(cx, a, b))
}

/// The subsets of `domain` that are not members of `dd`, which may have no other variables.
#[export(task)]
pub extern "C" fn zdd_not(dd: ZDD, domain: ZDD) -> ZDD {
    restartable("zdd_not", (dd, domain), |cx| zdd::not(cx, dd, domain))
}

/// The members of `g` that are in `f`, and those of `h` that are not. `domain` must be a valid
/// handle, but does not affect the result.
#[export(task)]
pub extern "C" fn zdd_ite(f: ZDD, g: ZDD, h: ZDD, domain: ZDD) -> ZDD {
    restartable("zdd_ite", (f, g, h, domain), |cx| zdd::ite(cx, f, g, h))
}

/// Whether every member of `a` is a member of `b`.
#[export(task)]
pub extern "C" fn zdd_subset(a: ZDD, b: ZDD) -> c_int {
    query("zdd_subset", (a, b), |cx| zdd::is_subset(cx, a, b).into())
}

/// The members of `dd` that contain no other member.
#[export(task)]
pub extern "C" fn zdd_minimal(dd: ZDD) -> ZDD {
    restartable("zdd_minimal", dd, |cx| zdd::minimal(cx, dd))
}

/// The cofactor of `dd` for `variable` = `value`, over its domain without `variable`.
#[export]
pub extern "C" fn zdd_eval(dd: ZDD, variable: u32, value: c_int) -> ZDD {
    restartable("zdd_eval", dd, |cx| {
        zdd::cofactor(cx, dd, order::zdd().level_of(variable), value != 0)
    })
}

/// Existential quantification of `variables`, which stay in the domain.
#[export(task)]
pub extern "C" fn zdd_exists(dd: ZDD, variables: ZDD) -> ZDD {
    restartable("zdd_exists", (dd, variables), |cx| zdd::exists(cx, dd, variables))
}

/// Universal quantification of `variables`, which stay in the domain.
#[export(task)]
pub extern "C" fn zdd_forall(dd: ZDD, variables: ZDD) -> ZDD {
    restartable("zdd_forall", (dd, variables), |cx| zdd::forall(cx, dd, variables))
}

/// The family of the intersections of each member of `dd` with `domain`.
#[export(task)]
pub extern "C" fn zdd_project(dd: ZDD, domain: ZDD) -> ZDD {
    restartable("zdd_project", (dd, domain), |cx| zdd::project(cx, dd, domain))
}

/// `dd` in a domain that also has the new `variables`: all false if `value` is 0, all true if it is
/// 1, and free if it is 2. Any other value gives `zdd_invalid`.
#[export(task)]
pub extern "C" fn zdd_extend_domain(dd: ZDD, variables: ZDD, value: c_int) -> ZDD {
    restartable("zdd_extend_domain", (dd, variables), |cx| match value {
        0 => dd,
        1 | 2 => zdd::extend_domain(cx, dd, variables, value == 2),
        _ => Zdd::INVALID,
    })
}

/// The set of variables that occur in some member of `dd`.
#[export(task)]
pub extern "C" fn zdd_support(dd: ZDD) -> ZDD {
    restartable("zdd_support", dd, |cx| zdd::support(cx, dd))
}

/// The ZDD of `dd`, with the same leaves. `domain` has all the variables of `dd`. If BDDs have
/// been reordered, this may reorder ZDDs to match.
#[export(task)]
pub extern "C" fn zdd_from_mtbdd(dd: MTBDD, domain: BDDSET) -> ZDD {
    restartable("zdd_from_mtbdd", (dd, domain), |cx| {
        reorder::align_zdds(cx, Encoding::Same, || domain);
        convert::from_mtbdd(cx, dd, domain)
    })
}

/// The reverse of `zdd_from_mtbdd`, for a `domain` that is a ZDD's set of variables.
#[export(task)]
pub extern "C" fn zdd_to_mtbdd(dd: ZDD, domain: ZDD) -> MTBDD {
    restartable("zdd_to_mtbdd", (dd, domain), |cx| convert::to_mtbdd(cx, dd, domain))
}
