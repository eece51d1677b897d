//! Steps from one set of states to another.

use std::io::Read;

use super::ldd::{require_width, singleton};
use super::limits::require;
use super::root::{Root, query};
use super::{Bdd, Error, Forest, Ldd, VariableSet, files};
use crate::bdd::any_order;
use crate::engine::{Context, Op};
use crate::io::OfType;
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

/// The number of values that a relation has for these accesses.
fn levels(accesses: &[Access]) -> usize {
    accesses.iter().flat_map(Access::codes).filter(|&&code| code != 0).count()
}

#[track_caller]
fn require_even(variables: &VariableSet) {
    for &variable in variables.as_slice() {
        require!(
            variable % 2 == 0,
            "{} cannot be part of a state; use even ones, and odd ones for the next",
            super::names::described(variable)
        );
    }
}

/// Relations. A state is an assignment to even variables, and the odd variable after each stands
/// for its next value. All these functions panic if a set of states has an odd variable.
impl Bdd {
    /// This function as a relation that reads and writes the even `variables`. Any variable that is
    /// neither one of them nor the next value of one is quantified away, as an input is. For one
    /// that is only read, use [`into_transition_writing`](Self::into_transition_writing).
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
        require_width(self.width, levels(accesses));
        self.into_unchecked_transition(accesses)
    }

    fn into_unchecked_transition(self, accesses: &[Access]) -> Transition<Self> {
        let mut codes: Vec<u32> = accesses.iter().flat_map(Access::codes).copied().collect();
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

impl Forest {
    /// Reads a file of LDDs as transitions, with one list of `accesses` for each. Unlike a set, a
    /// relation may have the C API's copy nodes, and labels after its last value.
    ///
    /// # Errors
    /// [`Error::Io`] or [`Error::InvalidFile`].
    pub fn read_transitions(
        &self,
        input: impl Read,
        accesses: impl ExactSizeIterator<Item: AsRef<[Access]>>,
    ) -> Result<Vec<Transition<Ldd>>, Error> {
        let roots = files::read(input, OfType(None), |_, root| Ok(root))?;
        let (found, expected) = (roots.len(), accesses.len());
        if found != expected {
            return Err(Error::InvalidFile(format!("it holds {found} relations, not {expected}")));
        }
        let transition = |(root, accesses): (Root<ldd::Ldd>, &[Access])| {
            let (relation, width) = (root.edge(), levels(accesses));
            match query(relation, |cx| shortest(cx, relation)) >= width {
                true => Ok(Ldd { root, width }.into_unchecked_transition(accesses)),
                false => {
                    Err(Error::InvalidFile(format!("a relation has fewer than {width} levels")))
                }
            }
        };
        roots
            .into_iter()
            .zip(accesses)
            .map(|(root, own)| transition((root, own.as_ref())))
            .collect()
    }
}

/// The length of the shortest vector.
fn shortest(cx: &Context, set: ldd::Ldd) -> usize {
    static SHORTEST: Op = Op::new("LDD_SHORTEST");
    if set.is_terminal() {
        return if set == ldd::Ldd::TRUE { 0 } else { usize::MAX };
    }
    let item = set.first();
    cx.memo(&SHORTEST, [set], move |cx| (shortest(cx, item.down) + 1).min(shortest(cx, item.right)))
}
