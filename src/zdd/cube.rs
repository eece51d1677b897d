//! Single assignments: building them, adding them, counting them and stepping through them.
//!
//! A client writes a cube as an array over a domain: 0 and 1 for a value, 2 for either.

use super::{LEAF_VARIABLE, Zdd, node, set};
use crate::engine::assignments::{self, Start};
use crate::engine::{Context, Op};

/// The diagram that leads the cube to `leaf`, unless the array has a value that means nothing.
pub fn cube(cx: &Context, variables: &[u32], values: &[u8], leaf: Zdd) -> Option<Zdd> {
    if let Some(&last) = variables.last() {
        set::require_top_of(leaf, last + 1);
    }
    let literals = variables.iter().zip(values).rev();
    values.iter().all(|&value| value <= 2).then(|| {
        cx.fold(literals, leaf, |rest, (&variable, value)| match value {
            0 => rest,
            1 => node(cx, variable, Zdd::FALSE, rest),
            _ => node(cx, variable, rest, rest),
        })
    })
}

/// `f`, except that a [`cube`] leads to `leaf`. Up to its first 2, only one path of `f` is rebuilt.
pub fn set_cube(cx: &Context, f: Zdd, domain: Zdd, values: &[u8], leaf: Zdd) -> Option<Zdd> {
    let (mut path, mut rest, mut domain) = (Vec::with_capacity(values.len()), f, domain);
    for &value in values.iter().take_while(|&&value| value <= 1) {
        let (variable, [_, below]) = domain.top();
        set::require_top_of(rest, variable);
        let children = rest.cofactors(variable);
        path.push((variable, children));
        (rest, domain) = (children[usize::from(value)], below);
    }
    let region = cube(cx, &set::to_vec(domain), &values[path.len()..], Zdd::TRUE)?;
    let bottom = overwrite(cx, rest, region, domain, leaf);
    if bottom == rest {
        return Some(f);
    }
    Some(cx.fold(path.into_iter().zip(values).rev(), bottom, |changed, step| match step {
        ((variable, [_, high]), 0) => node(cx, variable, changed, high),
        ((variable, [low, _]), _) => node(cx, variable, low, changed),
    }))
}

/// `f`, except that the members of `region` lead to `leaf`.
fn overwrite(cx: &Context, f: Zdd, region: Zdd, domain: Zdd, leaf: Zdd) -> Zdd {
    static OVERWRITE: Op = Op::new("ZDD_UNION_CUBE");
    if region == Zdd::FALSE || (f, leaf) == (Zdd::FALSE, Zdd::TRUE) {
        return if region == Zdd::FALSE { f } else { region };
    }
    let domain = set::from_variable(domain, f.variable().min(region.variable()));
    if domain.is_leaf() {
        return leaf;
    }
    set::require_top_of(f, domain.variable());
    cx.memo(&OVERWRITE, [f, region, domain, leaf], move |cx| {
        super::expand(cx, [f, region], move |cx, [f, part]| overwrite(cx, f, part, domain, leaf))
    })
}

/// The assignments that lead to anything but false.
pub fn count(cx: &Context, f: Zdd) -> f64 {
    static COUNT: Op = Op::new("ZDD_PATHCOUNT");
    if f.is_leaf() {
        return f64::from(f != Zdd::FALSE);
    }
    let [low, high] = f.top().1;
    let branches = low.regular() != Zdd::FALSE && high.regular() != Zdd::FALSE;
    cx.memo_sparse_unless(branches, &COUNT, [f], move |cx| {
        let (low, high) = cx.fork_if(branches, |cx| count(cx, low), |cx| count(cx, high));
        low + high
    })
}

/// Writes an assignment to `variables` whose leaf `accepts` likes, and returns that leaf or false.
pub fn find(
    start: Start,
    f: Zdd,
    variables: &[u32],
    values: &mut [u8],
    accepts: impl Fn(Zdd) -> bool,
) -> Zdd {
    let cofactors = |f: Zdd, position: usize| {
        set::require_top_of(f, variables[position]);
        f.cofactors(variables[position])
    };
    assignments::find(start, (f, Zdd::FALSE), values, cofactors, |leaf| {
        set::require_top_of(leaf, LEAF_VARIABLE);
        accepts(leaf)
    })
}
