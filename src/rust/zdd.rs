//! Families of sets.

use super::bdd::node_count;
use super::limits::require;
use super::operators::operators;
use super::root::{Root, operation, query};
use super::variables::{checked, sorted};
use super::{BigUint, Forest};
use crate::bdd::Bdd;
use crate::bdd::set::Domain;
use crate::engine::assignments::Start;
use crate::engine::{Context, order};
use crate::exact;
use crate::zdd::{self, Zdd as Edge, algebra, cube, set};

/// A family of sets of numbers below 2²⁴, with the operators `|`, `&`, `^` and `-`.
/// [`join`](Self::join) is their product.
///
/// ```
/// let forest = sylvan::Forest::shared();
/// let family = forest.zdd([vec![1, 2], vec![2], vec![3, 4]]);
/// assert_eq!(family.count(), 3.0);
/// assert_eq!(family.minimal(), family - forest.zdd([[2, 1]]));
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Zdd(pub(super) Root<Edge>);

impl Forest {
    /// The family of these sets, whose elements may come in any order.
    ///
    /// # Panics
    /// If an element is 2²⁴ or more.
    pub fn zdd(&self, sets: impl IntoIterator<Item: AsRef<[u32]>>) -> Zdd {
        let sets: Vec<_> = sets.into_iter().map(|s| sorted(s.as_ref().iter().copied())).collect();
        Zdd(Root::make((), |cx| {
            let one = |cx: &Context, i: usize| set::singleton(cx, sets[i].iter().copied());
            cx.map_reduce(0..sets.len(), &one, &zdd::or).unwrap_or(Edge::FALSE)
        }))
    }
}

impl Zdd {
    /// Whether the family has no member, not even the empty set.
    pub fn is_empty(&self) -> bool {
        self.edge() == Edge::FALSE
    }

    /// Whether every member is also one of `other`.
    pub fn is_subset(&self, other: &Self) -> bool {
        query([self.edge(), other.edge()], |cx| zdd::is_subset(cx, self.edge(), other.edge()))
    }

    /// Whether `set` is a member. Its elements may come in any order.
    ///
    /// # Panics
    /// If an element is 2²⁴ or more.
    pub fn contains(&self, set: &[u32]) -> bool {
        Forest.zdd([set]).is_subset(self)
    }

    /// The union of each member with each of `other`.
    pub fn join(&self, other: &Self) -> Self {
        self.with(other, algebra::join)
    }

    /// The intersection of each member with each of `other`.
    pub fn meet(&self, other: &Self) -> Self {
        self.with(other, algebra::meet)
    }

    /// The sets that are disjoint from each member of `divisor`, and make a member with each.
    ///
    /// # Panics
    /// If `divisor` is empty.
    #[track_caller]
    pub fn quotient(&self, divisor: &Self) -> Self {
        require!(!divisor.is_empty(), "a family was divided by the empty family");
        self.with(divisor, algebra::quotient)
    }

    /// The members that have `element`, less it; or if it is not `present`, those that lack it.
    ///
    /// # Panics
    /// If `element` is 2²⁴ or more.
    #[track_caller]
    pub fn cofactor(&self, element: u32, present: bool) -> Self {
        let (family, element) = (self.edge(), checked(element));
        Self(Root::make(family, |cx| {
            zdd::any_order::cofactors(cx, family, order::zdd().level_of(element))
                [usize::from(present)]
        }))
    }

    /// The elements of all members, in increasing order.
    pub fn elements(&self) -> Vec<u32> {
        operation(self.edge(), |cx| set::variables(zdd::support(cx, self.edge())))
    }

    /// The members that contain no other member.
    pub fn minimal(&self) -> Self {
        Self(Root::make(self.edge(), |cx| zdd::minimal(cx, self.edge())))
    }

    /// The members, cut down to these elements.
    ///
    /// # Panics
    /// If an element is 2²⁴ or more.
    pub fn project(&self, elements: &[u32]) -> Self {
        let (family, kept) = (self.edge(), sorted(elements.iter().copied()));
        Self(Root::make(family, |cx| {
            zdd::project(cx, family, set::of_variables(cx, kept.iter().copied()))
        }))
    }

    /// The number of members, rounded to a double.
    pub fn count(&self) -> f64 {
        query(self.edge(), |cx| cube::count(cx, self.edge()))
    }

    /// The number of members.
    pub fn count_exact(&self) -> BigUint {
        query(self.edge(), |cx| exact::count(cx, &exact::Members::new(self.edge())))
    }

    /// The members, found one at a time, each with its elements in increasing order.
    pub fn members(&self) -> impl Iterator<Item = Vec<u32>> + use<> {
        let family = self.clone();
        let (elements, first_order) = operation(self.edge(), |cx| {
            (set::variables(zdd::support(cx, self.edge())), order::zdd().snapshot())
        });
        let (mut start, mut values) = (Start::First, vec![0; elements.len()]);
        std::iter::from_fn(move || {
            // A step that fails changes nothing, so that it can be tried again.
            let (f, mut next) = (family.edge(), values.clone());
            let found = query(f, |cx| {
                let levels = elements.iter().map(|&element| order::zdd().level_of(element));
                let mut domain = Domain { members: levels.zip(0..).collect() };
                domain.follow(order::zdd(), &first_order);
                cube::find(cx, start, f, &domain, &mut next, |_| true)
            });
            (start, values) = (Start::Next, next);
            let present = elements.iter().zip(&values).filter(|&(_, &value)| value == 1);
            (found != Edge::FALSE).then(|| present.map(|(&element, _)| element).collect())
        })
        .fuse()
    }

    /// The size of the diagram. The constant counts as one node.
    pub fn node_count(&self) -> usize {
        // Both kinds of node are laid out alike.
        node_count(Bdd(self.edge().0))
    }

    pub(super) fn edge(&self) -> Edge {
        self.0.edge()
    }

    fn with(&self, other: &Self, operator: impl Fn(&Context, Edge, Edge) -> Edge) -> Self {
        let [a, b] = [self.edge(), other.edge()];
        Self(Root::make([a, b], |cx| operator(cx, a, b)))
    }
}

operators!([] Zdd {
    BitOr bitor BitOrAssign bitor_assign => |a, b| a.with(b, zdd::or),
    BitAnd bitand BitAndAssign bitand_assign => |a, b| a.with(b, zdd::and),
    BitXor bitxor BitXorAssign bitxor_assign => |a, b| a.with(b, zdd::xor),
    Sub sub SubAssign sub_assign => |a, b| a.with(b, zdd::diff),
});
