//! Domains and sets of variables. Each is the conjunction of its members, so it is a chain of high
//! edges, and its tag is its first member.

use super::{END, Tbdd, checked, node};
use crate::engine::Context;
use crate::engine::fail;

pub const EMPTY: Tbdd = Tbdd::TRUE;

/// `domain` without its first member.
#[inline(always)]
pub fn rest(domain: Tbdd) -> Tbdd {
    domain.top().1[1]
}

/// The members, in increasing order.
pub fn variables(domain: Tbdd) -> impl Iterator<Item = u32> {
    std::iter::successors(Some(domain), |&domain| Some(rest(domain)))
        .map(Tbdd::tag)
        .take_while(|&variable| variable != END)
}

/// The domain of these variables, given in any order and any number of times.
pub fn of_variables(cx: &Context, variables: impl IntoIterator<Item = u32>) -> Tbdd {
    let mut variables: Vec<u32> = variables.into_iter().map(checked).collect();
    variables.sort_unstable();
    variables.dedup();
    cx.fold(variables.into_iter().rev(), EMPTY, |rest, variable| {
        node(cx, variable, Tbdd::FALSE, rest, rest.tag())
    })
}

pub fn merge(cx: &Context, a: Tbdd, b: Tbdd) -> Tbdd {
    of_variables(cx, variables(a).chain(variables(b)))
}

/// `domain` without the members that are smaller than `variable`.
#[inline(always)]
pub fn from(mut domain: Tbdd, variable: u32) -> Tbdd {
    while domain.tag() < variable {
        domain = rest(domain);
    }
    domain
}

/// Like [`from`], for a `variable` that must be a member, or `END`.
#[inline(always)]
pub fn at(domain: Tbdd, variable: u32) -> Tbdd {
    let domain = from(domain, variable);
    if domain.tag() != variable {
        missing(variable);
    }
    domain
}

#[cold]
pub fn missing(variable: u32) -> ! {
    fail!("variable {variable} of a tagged BDD is not in the given domain; add it")
}
