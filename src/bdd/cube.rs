//! Cubes: building them, adding them to a set, and picking one from a set.
//!
//! A client writes a cube as an array over a [`Domain`]: 0 and 1 for a value, 2 for either.

use super::count::missing_variable;
use super::set::Domain;
use super::{Bdd, LEAF_LEVEL, node};
use crate::engine::Context;
use crate::engine::fail;

/// The cube's levels and their values, from the top.
fn literals<'a>(
    domain: &'a Domain,
    values: &'a [u8],
) -> impl DoubleEndedIterator<Item = (u32, bool)> + 'a {
    domain.members.iter().filter_map(|&(level, position)| match values[position] {
        value @ (0 | 1) => Some((level, value == 1)),
        2 => None,
        value => fail!("a cube has the value {value}; use 0, 1, or 2 for either"),
    })
}

/// The conjunction of `literals`, given from the top.
pub fn of_literals(cx: &Context, literals: impl DoubleEndedIterator<Item = (u32, bool)>) -> Bdd {
    path_to(cx, literals, Bdd::TRUE)
}

fn path_to(cx: &Context, literals: impl DoubleEndedIterator<Item = (u32, bool)>, leaf: Bdd) -> Bdd {
    cx.fold(literals.rev(), leaf, |rest, (level, value)| match value {
        false => node(cx, level, rest, Bdd::FALSE),
        true => node(cx, level, Bdd::FALSE, rest),
    })
}

pub fn cube(cx: &Context, domain: &Domain, values: &[u8]) -> Bdd {
    of_literals(cx, literals(domain, values))
}

/// `f` or the cube.
pub fn union_cube(cx: &Context, f: Bdd, domain: &Domain, values: &[u8]) -> Bdd {
    set_cube(cx, f, domain, values, Bdd::TRUE, |cube, rest| super::or(cx, cube, rest))
}

/// `leaf` on the cube, and `f` elsewhere. For as long as the cube is one path of `f`, only that path
/// is rebuilt. `merge` does the same for the rest of the cube, as a BDD, and the rest of `f`.
#[inline(always)]
pub fn set_cube(
    cx: &Context,
    f: Bdd,
    domain: &Domain,
    values: &[u8],
    leaf: Bdd,
    merge: impl FnOnce(Bdd, Bdd) -> Bdd,
) -> Bdd {
    let mut literals = literals(domain, values).peekable();
    let (mut path, mut rest) = (Vec::with_capacity(64), f);
    while rest != leaf
        && rest != Bdd::FALSE
        && let Some((level, value)) = literals.next_if(|&(level, _)| level <= rest.level())
    {
        let children = rest.cofactors(level);
        path.push((level, value, children[usize::from(!value)]));
        rest = children[usize::from(value)];
    }
    let bottom = match rest {
        _ if rest == leaf => return f,
        Bdd::FALSE => path_to(cx, literals, leaf),
        _ => merge(of_literals(cx, literals), rest),
    };
    cx.fold(path.into_iter().rev(), bottom, |changed, (level, value, other)| match value {
        false => node(cx, level, changed, other),
        true => node(cx, level, other, changed),
    })
}

/// A path of `f`, which is not false, that takes `prefer` wherever it can.
fn path(mut f: Bdd, mut prefer: impl FnMut() -> bool) -> impl Iterator<Item = (u32, bool)> {
    std::iter::from_fn(move || {
        let (level, children) = f.top();
        (level != LEAF_LEVEL).then(|| {
            let preferred = prefer();
            let value = preferred != (children[usize::from(preferred)] == Bdd::FALSE);
            f = children[usize::from(value)];
            (level, value)
        })
    })
}

/// Writes a satisfying assignment of `f`, which is not false, with as many zeros as early as can be.
pub fn pick_assignment(f: Bdd, domain: &Domain, values: &mut [u8]) {
    let mut path = path(f, || false).peekable();
    for &(level, position) in &domain.members {
        while path.next_if(|step| step.0 < level).is_some() {}
        values[position] = path.next_if(|step| step.0 == level).is_some_and(|step| step.1).into();
    }
}

/// A random path of `f`, as a cube.
pub fn pick_path(cx: &Context, f: Bdd) -> Bdd {
    if f == Bdd::FALSE {
        return f;
    }
    let literals: Vec<_> = path(f, || cx.random() & 1 == 1).collect();
    of_literals(cx, literals.into_iter())
}

/// One assignment to all of `variables` that satisfies `f`, as a cube. Free variables are false.
pub fn pick_minterm(cx: &Context, f: Bdd, variables: Bdd) -> Bdd {
    if f == Bdd::FALSE {
        return f;
    }
    let mut path = path(f, || true).peekable();
    let literals: Vec<_> = super::set::levels(variables)
        .map(|level| path.next_if(|step| step.0 == level).unwrap_or((level, false)))
        .collect();
    if let Some((level, _)) = path.next() {
        missing_variable(level);
    }
    of_literals(cx, literals.into_iter())
}

/// Whether `f` is a conjunction of variables and negated variables.
pub fn is_cube(mut f: Bdd) -> bool {
    while !f.is_leaf() {
        match f.top().1 {
            [Bdd::FALSE, rest] | [rest, Bdd::FALSE] => f = rest,
            _ => return false,
        }
    }
    f == Bdd::TRUE
}

/// The leaf that `f` has where the members of `domain` have these values.
pub fn evaluate(mut f: Bdd, domain: &Domain, values: &[u8]) -> Bdd {
    for &(level, position) in &domain.members {
        f = f.cofactors(level)[usize::from(values[position] != 0)];
    }
    if f.is_leaf() { f } else { missing_variable(f.level()) }
}
