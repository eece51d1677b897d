//! Removing variables, by combining the values for all their assignments.

use super::apply::{Operator, apply, own_op};
use super::arithmetic::{Plus, Times};
use super::calculate;
use super::number::Binary;
use crate::bdd::{Bdd, Split};
use crate::engine::{Cached, Context, Key, Op, Step};

pub trait Abstraction: Copy + Send + Sync {
    /// Combines the two halves under a removed variable.
    fn merge(self, cx: &Context, low: Bdd, high: Bdd) -> Bdd;

    /// Removes `count` variables, at least one, that `f` does not depend on.
    fn repeat(self, cx: &Context, f: Bdd, count: u32) -> Bdd;

    /// As for an [`Operator`]. The key is a diagram and a set of variables.
    fn op(self) -> impl Cached;
}

/// A set of variables as an array, in which skipping and counting members takes no walk.
#[derive(Clone, Copy)]
pub(super) struct Members<'a>(&'a [(u32, Bdd)]);

impl Members<'_> {
    pub fn with<R>(mut set: Bdd, body: impl FnOnce(Members) -> R) -> R {
        let mut members = Vec::new();
        while !set.is_leaf() {
            members.push((set.level(), set));
            set = set.high();
        }
        body(Members(&members))
    }

    /// The same members as a diagram, unless there are none.
    #[inline(always)]
    pub fn set(self) -> Option<Bdd> {
        self.0.first().map(|member| member.1)
    }

    /// Has `below` remove the members from `level` down, and then removes those above.
    #[inline(always)]
    pub fn remove(
        self,
        cx: &Context,
        abstraction: impl Abstraction,
        level: u32,
        below: impl FnOnce(Self) -> Bdd,
    ) -> Bdd {
        let skipped = match self.0.first() {
            Some(first) if first.0 < level => self.0.partition_point(|member| member.0 < level),
            _ => 0,
        };
        let result = below(Self(&self.0[skipped..]));
        if skipped == 0 { result } else { abstraction.repeat(cx, result, skipped as u32) }
    }

    /// Keeps or removes the operands' top variable. There are members, and none is above it.
    /// `key_of` gives the key under `op` for some operands and set, and whether they need any work.
    #[inline(always)]
    pub fn step<const N: usize, K: Key>(
        self,
        cx: &Context,
        abstraction: impl Abstraction,
        (op, operands): (impl Cached, [Bdd; N]),
        key_of: impl Fn([Bdd; N], Bdd) -> (K, bool),
        recurse: impl Fn(&Context, [Bdd; N], Self) -> Bdd + Copy + Send,
    ) -> Bdd {
        let split = Split::of(operands);
        let is_member = self.0[0].0 == split.level;
        let rest = Self(&self.0[usize::from(is_member)..]);
        let hint = |half| key_of(half, rest.set().unwrap_or(Bdd::TRUE));
        Step::new(op, key_of(operands, self.0[0].1).0, [split.low, split.high], hint).run(
            cx,
            move |cx, half| recurse(cx, half, rest),
            move |cx, (low, high)| match is_member {
                true => abstraction.merge(cx, low, high),
                false => split.make_node(cx, (low, high)),
            },
        )
    }
}

pub fn abstract_over(cx: &Context, abstraction: impl Abstraction, f: Bdd, variables: Bdd) -> Bdd {
    Members::with(variables, |members| abstract_members(cx, abstraction, f, members))
}

pub(super) fn abstract_members(
    cx: &Context,
    abstraction: impl Abstraction,
    f: Bdd,
    members: Members,
) -> Bdd {
    if f.is_constant() {
        return f;
    }
    members.remove(cx, abstraction, f.level(), |members| {
        if members.set().is_none() {
            return f;
        }
        let key_of = |[f]: [Bdd; 1], set| ([f, set], !f.is_constant());
        members.step(cx, abstraction, (abstraction.op(), [f]), key_of, move |cx, [f], rest| {
            abstract_members(cx, abstraction, f, rest)
        })
    })
}

impl Abstraction for Plus {
    own_op!("MTBDD_ABSTRACT");

    #[inline(always)]
    fn merge(self, cx: &Context, low: Bdd, high: Bdd) -> Bdd {
        apply(cx, self, [low, high])
    }

    fn repeat(self, cx: &Context, f: Bdd, count: u32) -> Bdd {
        if f == self.zero { f } else { apply(cx, Repeat::<false> { count }, [f]) }
    }
}

impl Abstraction for Times {
    own_op!("MTBDD_ABSTRACT");

    fn merge(self, cx: &Context, low: Bdd, high: Bdd) -> Bdd {
        apply(cx, self, [low, high])
    }

    fn repeat(self, cx: &Context, f: Bdd, count: u32) -> Bdd {
        apply(cx, Repeat::<true> { count }, [f])
    }
}

/// Doubles or squares every number `count` times, with no diagrams in between.
#[derive(Clone, Copy)]
struct Repeat<const SQUARES: bool> {
    count: u32,
}

impl<const SQUARES: bool> Operator<1> for Repeat<SQUARES> {
    fn decide(self, cx: &Context, &mut [f]: &mut [Bdd; 1]) -> Option<Bdd> {
        let operator = if SQUARES { Binary::Times } else { Binary::Plus };
        f.is_leaf().then(|| {
            if f.is_constant() { f } else { calculate::repeat(cx, operator, f, self.count) }
        })
    }

    fn op(self) -> impl Cached {
        static OPS: [Op; 2] = [const { Op::new("MTBDD_UAPPLY") }; 2];
        &OPS[usize::from(SQUARES)]
    }

    fn key(self, [f]: [Bdd; 1]) -> impl Key {
        (f, self.count)
    }
}
