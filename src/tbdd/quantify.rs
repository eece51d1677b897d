//! Quantifying variables, and removing them from a domain or adding them to it.

use super::{END, Split, Tbdd, after_zeros, and, domain, node, or};
use crate::engine::{Context, Op, Step};

/// The quantified variables stay in the domain, free to take either value.
pub fn exists(cx: &Context, f: Tbdd, variables: Tbdd, domain: Tbdd) -> Tbdd {
    quantify::<false>(cx, f, variables, domain)
}

/// Like [`exists`], for all values.
pub fn forall(cx: &Context, f: Tbdd, variables: Tbdd, domain: Tbdd) -> Tbdd {
    quantify::<true>(cx, f, variables, domain)
}

fn quantify<const FOR_ALL: bool>(cx: &Context, f: Tbdd, variables: Tbdd, domain: Tbdd) -> Tbdd {
    static OPS: [Op; 2] = [Op::new("TBDD_EXISTS"), Op::new("TBDD_FORALL")];
    if f.tag() == END {
        return f;
    }
    let variables = domain::from(variables, f.tag());
    if variables.tag() == END {
        return f;
    }
    let domain = domain::at(domain, f.tag());
    let split @ Split { low, high, rest, .. } = Split::of([f], domain, variables.tag());
    let is_quantified = split.variable == variables.tag();
    let later = if is_quantified { domain::rest(variables) } else { variables };
    let combine = move |cx: &Context, (low, high)| {
        if !is_quantified {
            return split.make_node(cx, (low, high));
        }
        let both = if FOR_ALL { and(cx, low, high, rest) } else { or(cx, low, high, rest) };
        split.make_node(cx, (both, both))
    };
    Step::new(&OPS[usize::from(FOR_ALL)], [f, variables, domain], [low, high], |[f]| {
        ([f, later, rest], f.tag() != END)
    })
    .run(cx, move |cx, [f]| quantify::<FOR_ALL>(cx, f, later, rest), combine)
}

/// `f` over `kept`, a part of its domain. The other variables are quantified existentially.
pub fn project(cx: &Context, f: Tbdd, kept: Tbdd) -> Tbdd {
    static PROJECT: Op = Op::new("TBDD_PROJECT");
    if f.tag() == END {
        return f;
    }
    let kept = domain::from(kept, f.tag());
    if f.is_leaf() || kept.tag() == END {
        return Tbdd::TRUE.zeros_from(kept.tag());
    }
    let (variable, [low, high]) = f.top();
    let here = domain::from(kept, variable);
    let is_kept = here.tag() == variable;
    let rest = if is_kept { domain::rest(here) } else { here };
    let combine = move |cx: &Context, (low, high)| {
        let joined = if is_kept {
            node(cx, variable, low, high, rest.tag())
        } else {
            or(cx, low, high, rest)
        };
        after_zeros(cx, kept.tag(), here.tag(), joined)
    };
    Step::new(&PROJECT, [f, kept], [[low], [high]], |[f]| ([f, rest], !f.is_leaf())).run(
        cx,
        move |cx, [f]| project(cx, f, rest),
        combine,
    )
}

/// `f`, which is over `old`, over the larger domain `new`. The added variables are free.
pub fn extend_domain(cx: &Context, f: Tbdd, old: Tbdd, new: Tbdd) -> Tbdd {
    static EXTEND: Op = Op::new("TBDD_EXTEND_DOMAIN");
    let variable = f.tag();
    if variable == END || old == new {
        return f;
    }
    let [old, new] = [old, new].map(|domain| domain::rest(domain::at(domain, variable)));
    cx.memo(&EXTEND, [f, old, new], move |cx| {
        let [low, high] = f.cofactors(variable, old.tag());
        let (low, high) =
            cx.fork(|cx| extend_domain(cx, low, old, new), |cx| extend_domain(cx, high, old, new));
        node(cx, variable, low, high, new.tag())
    })
}
