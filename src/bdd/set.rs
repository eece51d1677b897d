//! Sets of variables. A set is the conjunction of its members, so it is a chain of high edges.

use super::{Bdd, LEAF_LEVEL, node};
use crate::engine::order::{self, Order, Snapshot};
use crate::engine::{Context, Op};

pub const EMPTY: Bdd = Bdd::TRUE;

/// The members' levels, from the top.
pub fn levels(mut set: Bdd) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let (level, [_, rest]) = set.top();
        (level != LEAF_LEVEL).then(|| set = rest).map(|()| level)
    })
}

/// The members' variables, in increasing order whatever their levels.
pub fn variables(set: Bdd) -> Vec<u32> {
    let mut variables: Vec<u32> = levels(set).map(order::variable_at).collect();
    variables.sort_unstable();
    variables
}

/// `set` without the members above `level`.
#[inline(always)]
pub fn from_level(mut set: Bdd, level: u32) -> Bdd {
    loop {
        match set.top() {
            (first, [_, rest]) if first < level => set = rest,
            _ => return set,
        }
    }
}

/// [`from_level`], and how many members that leaves out. Long ways are cached, since many edges of a
/// diagram may skip to the same level.
#[inline(always)]
pub fn skip_to(cx: &Context, mut set: Bdd, level: u32) -> (Bdd, u64) {
    /// The way is cached from one level in about this many, and only after as many members.
    const STRIDE: u32 = 31;
    let mut skipped = 0;
    while let (first, [_, rest]) = set.top()
        && first < level
    {
        if skipped >= u64::from(STRIDE) && first % STRIDE == 0 {
            let (set, further) = skip_far(cx, set, level);
            return (set, skipped + further);
        }
        (set, skipped) = (rest, skipped + 1);
    }
    (set, skipped)
}

fn skip_far(cx: &Context, set: Bdd, level: u32) -> (Bdd, u64) {
    static SKIP: Op = Op::new("BDD_SET_SKIP");
    cx.memo_pair(&SKIP, (set, level), move |cx| skip_to(cx, set, level))
}

/// The set of these levels, given in any order and any number of times.
pub fn of_levels(cx: &Context, levels: impl IntoIterator<Item = u32>) -> Bdd {
    let mut levels: Vec<u32> = levels.into_iter().collect();
    levels.sort_unstable();
    levels.dedup();
    cx.fold(levels.into_iter().rev(), EMPTY, |rest, level| node(cx, level, Bdd::FALSE, rest))
}

pub fn contains(set: Bdd, level: u32) -> bool {
    from_level(set, level).level() == level
}

/// Whether `set` is a conjunction of variables.
pub fn is_set(mut set: Bdd) -> bool {
    while !set.is_leaf() && set.low() == Bdd::FALSE {
        set = set.high();
    }
    set == EMPTY
}

/// A set as the index of a client's array, which has an element for each member in the order of
/// their variable numbers.
pub struct Domain {
    /// Each member's level and its position in such an array, from the top level down.
    pub members: Vec<(u32, usize)>,
}

impl Domain {
    pub fn of(set: Bdd) -> Self {
        Self::new(order::bdd(), levels(set))
    }

    /// `levels` are given from the top.
    pub fn new(order: &Order, levels: impl Iterator<Item = u32>) -> Self {
        let mut members = Vec::with_capacity(64);
        levels.for_each(|level| members.push((level, members.len())));
        if !order.is_natural() {
            members.sort_by_cached_key(|&(level, _)| order.variable_at(level));
            members.iter_mut().enumerate().for_each(|(position, member)| member.1 = position);
            members.sort_unstable();
        }
        Self { members }
    }

    /// Lists the members as the `earlier` order did, for an enumeration that began then.
    pub fn follow(&mut self, order: &Order, earlier: &Snapshot) {
        self.members.sort_by_cached_key(|&(level, _)| earlier.level_of(order.variable_at(level)));
    }

    pub fn size(&self) -> usize {
        self.members.len()
    }
}
