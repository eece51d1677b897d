//! Single assignments: building them, adding them, counting them and stepping through them.
//!
//! A client writes a cube as an array over a domain: 0 and 1 for a value, 2 for either.

use super::{LEAF_LEVEL, Zdd, any_order, node, set};
use crate::bdd::set::Domain;
use crate::engine::assignments::{self, Start};
use crate::engine::{Context, Op, order};

/// The diagram that leads the cube to `leaf`, unless the array has a value that means nothing.
pub fn cube(cx: &Context, domain: &Domain, values: &[u8], leaf: Zdd) -> Option<Zdd> {
    if let Some(&(last, _)) = domain.members.last().filter(|_| order::zdd().is_natural()) {
        set::require_top_of(leaf, last + 1);
    }
    values.iter().all(|&value| value <= 2).then(|| {
        cx.fold(domain.members.iter().rev(), leaf, |rest, &(level, position)| {
            match values[position] {
                0 => rest,
                1 => any_order::checked_node(cx, level, Zdd::FALSE, rest),
                _ => any_order::checked_node(cx, level, rest, rest),
            }
        })
    })
}

/// `f`, except that a [`cube`] leads to `leaf`. Up to its first 2, only one path of `f` is rebuilt.
pub fn set_cube(
    cx: &Context,
    f: Zdd,
    (mut set, domain): (Zdd, &Domain),
    values: &[u8],
    leaf: Zdd,
) -> Option<Zdd> {
    let (mut path, mut rest) = (Vec::with_capacity(values.len()), f);
    for &(level, position) in domain.members.iter().take_while(|member| values[member.1] <= 1) {
        set::require_top_of(rest, level);
        let children = rest.cofactors(level);
        path.push((level, children, values[position]));
        (rest, set) = (children[usize::from(values[position])], set.high());
    }
    let others = Domain { members: domain.members[path.len()..].to_vec() };
    let bottom = overwrite(cx, rest, cube(cx, &others, values, Zdd::TRUE)?, set, leaf);
    if bottom == rest {
        return Some(f);
    }
    Some(cx.fold(path.into_iter().rev(), bottom, |changed, step| match step {
        (level, [_, high], 0) => node(cx, level, changed, high),
        (level, [low, _], _) => node(cx, level, low, changed),
    }))
}

/// `f`, except that the members of `region` lead to `leaf`.
fn overwrite(cx: &Context, f: Zdd, region: Zdd, domain: Zdd, leaf: Zdd) -> Zdd {
    static OVERWRITE: Op = Op::new("ZDD_UNION_CUBE");
    if region == Zdd::FALSE || (f, leaf) == (Zdd::FALSE, Zdd::TRUE) {
        return if region == Zdd::FALSE { f } else { region };
    }
    let domain = set::from_level(domain, f.level().min(region.level()));
    if domain.is_leaf() {
        return leaf;
    }
    set::require_top_of(f, domain.level());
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

/// Writes an assignment to `domain` whose leaf `accepts` likes, and returns that leaf or false. It
/// makes nodes only if the members of `domain` are not in the present order.
pub fn find(
    cx: &Context,
    start: Start,
    f: Zdd,
    domain: &Domain,
    values: &mut [u8],
    accepts: impl Fn(Zdd) -> bool,
) -> Zdd {
    let (members, is_in_order) = (&domain.members, domain.members.is_sorted());
    let cofactors = |f: Zdd, depth: usize| {
        if is_in_order {
            set::require_top_of(f, members[depth].0);
        }
        any_order::cofactors(cx, f, members[depth].0)
    };
    let mut by_depth: Vec<u8> = members.iter().map(|&(_, position)| values[position]).collect();
    let found = assignments::find(start, (f, Zdd::FALSE), &mut by_depth, cofactors, |leaf| {
        set::require_top_of(leaf, LEAF_LEVEL);
        accepts(leaf)
    });
    members.iter().zip(by_depth).for_each(|(&(_, position), value)| values[position] = value);
    found
}
