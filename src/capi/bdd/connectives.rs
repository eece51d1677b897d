//! Boolean connectives and tests.

use crate::bdd::{and, disjoint, ite, or, xor};
use crate::capi::prelude::*;

/// Whether `f` is `sylvan_true` or `sylvan_false`.
#[export]
pub extern "C" fn sylvan_isconst(f: BDD) -> c_int {
    f.is_constant().into()
}

/// Whether `f` is neither `sylvan_true` nor `sylvan_false`.
#[export]
pub extern "C" fn sylvan_isnode(f: BDD) -> c_int {
    (!f.is_constant()).into()
}

/// Not `f`. It shares the node of `f`, and is protected whenever `f` is.
#[export]
pub extern "C" fn sylvan_not(f: BDD) -> BDD {
    if f == Bdd::INVALID { f } else { !f }
}

/// If `f` then `g`, else `h`.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_ite(f: BDD, g: BDD, h: BDD) -> BDD {
    restartable("sylvan_ite", (f, g, h), |cx| ite(cx, f, g, h))
}

/// `a` and `b`.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_and(a: BDD, b: BDD) -> BDD {
    restartable("sylvan_and", (a, b), |cx| and(cx, a, b))
}

/// `a` or `b`.
#[export]
pub extern "C" fn sylvan_or(a: BDD, b: BDD) -> BDD {
    restartable("sylvan_or", (a, b), |cx| or(cx, a, b))
}

/// Exactly one of `a` and `b`.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_xor(a: BDD, b: BDD) -> BDD {
    restartable("sylvan_xor", (a, b), |cx| xor(cx, a, b))
}

/// Both or neither of `a` and `b`.
#[export(alias = "sylvan_biimp")]
pub extern "C" fn sylvan_equiv(a: BDD, b: BDD) -> BDD {
    restartable("sylvan_equiv", (a, b), |cx| !xor(cx, a, b))
}

/// Not both `a` and `b`.
#[export]
pub extern "C" fn sylvan_nand(a: BDD, b: BDD) -> BDD {
    restartable("sylvan_nand", (a, b), |cx| !and(cx, a, b))
}

/// Neither `a` nor `b`.
#[export]
pub extern "C" fn sylvan_nor(a: BDD, b: BDD) -> BDD {
    restartable("sylvan_nor", (a, b), |cx| !or(cx, a, b))
}

/// `a` implies `b`.
#[export]
pub extern "C" fn sylvan_imp(a: BDD, b: BDD) -> BDD {
    restartable("sylvan_imp", (a, b), |cx| or(cx, !a, b))
}

/// `b` implies `a`.
#[export]
pub extern "C" fn sylvan_invimp(a: BDD, b: BDD) -> BDD {
    restartable("sylvan_invimp", (a, b), |cx| or(cx, a, !b))
}

/// `a` but not `b`.
#[export]
pub extern "C" fn sylvan_diff(a: BDD, b: BDD) -> BDD {
    restartable("sylvan_diff", (a, b), |cx| and(cx, a, !b))
}

/// `b` but not `a`.
#[export]
pub extern "C" fn sylvan_less(a: BDD, b: BDD) -> BDD {
    restartable("sylvan_less", (a, b), |cx| and(cx, !a, b))
}

/// Whether no assignment satisfies both. It makes no nodes.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_disjoint(a: BDD, b: BDD) -> c_char {
    query("sylvan_disjoint", (a, b), |cx| disjoint(cx, a, b)) as c_char
}

/// Whether every assignment that satisfies `a` satisfies `b`. It makes no nodes.
#[export]
pub extern "C" fn sylvan_subset(a: BDD, b: BDD) -> c_char {
    query("sylvan_subset", (a, b), |cx| disjoint(cx, a, !b)) as c_char
}
