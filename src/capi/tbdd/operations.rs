//! Connectives, quantifiers, images and conversions.

use crate::capi::prelude::*;
use crate::tbdd::{self, convert, domain};

/// `a` and `b`.
#[export(task)]
pub extern "C" fn tbdd_and(a: TBDD, b: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_and", (a, b, domain), |cx| tbdd::and(cx, a, b, domain))
}

/// `a` or `b`.
#[export(task)]
pub extern "C" fn tbdd_or(a: TBDD, b: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_or", (a, b, domain), |cx| tbdd::or(cx, a, b, domain))
}

/// `a` implies `b`.
#[export]
pub extern "C" fn tbdd_imp(a: TBDD, b: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_imp", (a, b, domain), |cx| tbdd::ite(cx, [a, b, Tbdd::TRUE], domain))
}

/// `b` implies `a`.
#[export]
pub extern "C" fn tbdd_invimp(a: TBDD, b: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_invimp", (a, b, domain), |cx| tbdd::ite(cx, [b, a, Tbdd::TRUE], domain))
}

/// `a` and not `b`.
#[export]
pub extern "C" fn tbdd_diff(a: TBDD, b: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_diff", (a, b, domain), |cx| tbdd::ite(cx, [b, Tbdd::FALSE, a], domain))
}

/// `b` and not `a`.
#[export]
pub extern "C" fn tbdd_less(a: TBDD, b: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_less", (a, b, domain), |cx| tbdd::ite(cx, [a, Tbdd::FALSE, b], domain))
}

/// The negation of `dd`.
#[export(task)]
pub extern "C" fn tbdd_not(dd: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_not", (dd, domain), |cx| tbdd::not(cx, dd, domain))
}

/// If `f` then `g`, else `h`.
#[export(task)]
pub extern "C" fn tbdd_ite(f: TBDD, g: TBDD, h: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_ite", (f, g, h, domain), |cx| tbdd::ite(cx, [f, g, h], domain))
}

/// `a` and `b`, each over its own domain. The result is over `tbdd_merge_domains` of the two.
#[export(task)]
pub extern "C" fn tbdd_and_dom(a: TBDD, domain_a: TBDD, b: TBDD, domain_b: TBDD) -> TBDD {
    operation("tbdd_and_dom", (a, domain_a, b, domain_b), |cx| {
        let both = domain::merge(cx, domain_a, domain_b);
        let a = tbdd::extend_domain(cx, a, domain_a, both);
        tbdd::and(cx, a, tbdd::extend_domain(cx, b, domain_b, both), both)
    })
}

/// Existential quantification of `variables`, which are part of the domain and stay in it.
#[export(task)]
pub extern "C" fn tbdd_exists(dd: TBDD, variables: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_exists", (dd, variables, domain), |cx| tbdd::exists(cx, dd, variables, domain))
}

/// Universal quantification of `variables`, which are part of the domain and stay in it.
#[export(task)]
pub extern "C" fn tbdd_forall(dd: TBDD, variables: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_forall", (dd, variables, domain), |cx| tbdd::forall(cx, dd, variables, domain))
}

/// `dd` over `kept`, a part of its domain. The other variables are quantified existentially.
#[export(task)]
pub extern "C" fn tbdd_exists_dom(dd: TBDD, kept: TBDD) -> TBDD {
    operation("tbdd_exists_dom", (dd, kept), |cx| tbdd::project(cx, dd, kept))
}

/// `dd`, which is over the domain `from`, over the larger domain `to`. The new variables are free.
#[export(task)]
pub extern "C" fn tbdd_extend_domain(dd: TBDD, from: TBDD, to: TBDD) -> TBDD {
    operation("tbdd_extend_domain", (dd, from, to), |cx| tbdd::extend_domain(cx, dd, from, to))
}

/// The image of `set` under `relation`, whose domain is `pairs`: some even variables v of `domain`,
/// each with its next-state variable v + 1. The set's other variables keep their values.
#[export(task)]
pub extern "C" fn tbdd_relnext(set: TBDD, relation: TBDD, pairs: TBDD, domain: TBDD) -> TBDD {
    operation("tbdd_relnext", (set, relation, pairs, domain), |cx| {
        tbdd::relnext(cx, set, relation, pairs, domain)
    })
}

/// Converts the BDD `dd` to a TBDD. `domain` is a BDD variable set that includes the support of
/// `dd`.
#[export(task)]
pub extern "C" fn tbdd_from_mtbdd(dd: BDD, domain: BDDSET) -> TBDD {
    operation("tbdd_from_mtbdd", (dd, domain), |cx| convert::from_bdd(cx, dd, domain))
}

/// The reverse of `tbdd_from_mtbdd`, for a `domain` from `tbdd_from_array`.
#[export(task)]
pub extern "C" fn tbdd_to_mtbdd(dd: TBDD, domain: TBDD) -> BDD {
    operation("tbdd_to_mtbdd", (dd, domain), |cx| convert::to_bdd(cx, dd, domain))
}
