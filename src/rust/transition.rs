//! Steps from one set of states to another.

use super::ldd::{require_width, singleton};
use super::root::Root;
use super::{Bdd, Ldd, VariableSet};
use crate::bdd::any_order;
use crate::ldd;

/// A relation between states that speaks of only some of their values, and leaves the rest alone.
/// [`Bdd::into_transition`] and [`Ldd::into_transition`] make one.
///
/// ```
/// use sylvan::{Access, Forest};
///
/// let forest = Forest::shared();
/// let count_up = forest.ldd(2, [[0, 1], [1, 2]]);
/// let second_up = count_up.into_transition(&[Access::Keep, Access::ReadWrite]);
/// assert_eq!(forest.ldd(2, [[7, 1]]).successors(&second_up), forest.ldd(2, [[7, 2]]));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Transition<S> {
    pub(super) relation: S,
    /// For BDDs the set of sources; for LDDs the meta, which carries the width of a *state*.
    pub(super) shape: S,
}

/// What a [`Transition`] between vectors does with one position of the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Access {
    /// The relation has no value for it, and it stays as it is.
    Keep,
    /// The relation has the value that it must have, and keeps.
    Read,
    /// The relation has its new value.
    Write,
    /// The relation has its old value and then its new one.
    ReadWrite,
}

impl Access {
    /// Its codes in a meta. All but zero stand for a value of the relation.
    fn codes(&self) -> &'static [u32] {
        match self {
            Self::Keep => &[0],
            Self::ReadWrite => &[1, 2],
            Self::Read => &[3],
            Self::Write => &[4],
        }
    }
}

#[track_caller]
fn require_even(variables: &VariableSet) {
    if let Some(odd) = variables.as_slice().iter().find(|&variable| variable % 2 == 1) {
        panic!(
            "variable {odd} cannot be part of a state; use even ones, and odd ones for the next"
        );
    }
}

/// Relations. A state is an assignment to even variables, and the odd variable after each stands
/// for its next value. All these functions panic if a set of states has an odd variable.
impl Bdd {
    /// This function as a relation that reads and writes the even `variables`. Any variable that is
    /// neither one of them nor the next value of one is quantified away.
    #[track_caller]
    pub fn into_transition(self, variables: &VariableSet) -> Transition<Self> {
        require_even(variables);
        let set = variables.edge();
        Transition { relation: self, shape: Self(Root::make(set, |_| set)) }
    }

    /// The states that `transition` leads to from these.
    #[track_caller]
    pub fn successors(&self, transition: &Transition<Self>) -> Self {
        let [set, relation, pairs] = self.operands(transition);
        Self(Root::make([set, relation, pairs], |cx| any_order::relnext(cx, set, relation, pairs)))
    }

    /// The states from which `transition` leads to these.
    #[track_caller]
    pub fn predecessors(&self, transition: &Transition<Self>) -> Self {
        let [set, relation, pairs] = self.operands(transition);
        Self(Root::make([set, relation, pairs], |cx| any_order::relprev(cx, relation, set, pairs)))
    }

    #[track_caller]
    pub(super) fn require_states(&self) {
        require_even(&self.support());
    }

    #[track_caller]
    fn operands(&self, transition: &Transition<Self>) -> [crate::bdd::Bdd; 3] {
        self.require_states();
        [self, &transition.relation, &transition.shape].map(Self::edge)
    }
}

/// Relations. All these functions panic if the widths do not fit together.
impl Ldd {
    /// This set as a relation between states that have one position for each of `accesses`.
    #[track_caller]
    pub fn into_transition(self, accesses: &[Access]) -> Transition<Self> {
        let mut codes: Vec<u32> = accesses.iter().flat_map(Access::codes).copied().collect();
        require_width(self.width, codes.iter().filter(|&&code| code != 0).count());
        // Without these, a step ends at the last position that it touches.
        codes.truncate(codes.iter().rposition(|&code| code != 0).map_or(0, |last| last + 1));
        let root = Root::make((), |cx| singleton(cx, &codes));
        Transition { relation: self, shape: Self { root, width: accesses.len() } }
    }

    /// The states that `transition` leads to from these.
    #[track_caller]
    pub fn successors(&self, transition: &Transition<Self>) -> Self {
        let [set, relation, meta] = self.operands(transition);
        let root = Root::make([set, relation, meta], |cx| ldd::relprod(cx, set, relation, meta));
        Self { root, width: self.width }
    }

    /// The states of `among` from which `transition` leads to these.
    #[track_caller]
    pub fn predecessors(&self, transition: &Transition<Self>, among: &Self) -> Self {
        require_width(among.width, self.width);
        let ([set, relation, meta], among) = (self.operands(transition), among.edge());
        let step = |cx: &_| ldd::relprev(cx, set, relation, meta, among);
        Self { root: Root::make([set, relation, meta, among], step), width: self.width }
    }

    #[track_caller]
    fn operands(&self, transition: &Transition<Self>) -> [ldd::Ldd; 3] {
        require_width(self.width, transition.shape.width);
        [self, &transition.relation, &transition.shape].map(Self::edge)
    }
}
