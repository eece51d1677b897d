//! Boolean functions.

use std::ops::{Bound, Not, RangeBounds};

use super::limits::{require, throw};
use super::operators::operators;
use super::root::{Root, operation, query};
use super::variables::checked;
use super::{BigUint, Error, Forest, VariableSet};
use crate::bdd::{self, Bdd as Edge, count, map};
use crate::engine::assignments::{self, Start};
use crate::engine::{Context, order};
use crate::exact;

/// A Boolean function, with the operators `!`, `&`, `|` and `^`. Two handles are equal if their
/// functions are.
///
/// ```
/// let forest = sylvan::Forest::shared();
/// let differ = forest.variable(0) ^ forest.variable(1);
/// let solutions: Vec<_> = differ.solutions(&forest.variable_set(0..2)).collect();
/// assert_eq!(solutions, [[false, true], [true, false]]);
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Bdd(pub(super) Root<Edge>);

impl Forest {
    /// The function that always has this value.
    pub fn constant(&self, value: bool) -> Bdd {
        Bdd(Root::make((), |_| Edge::constant(value)))
    }

    /// The function that has the value of this variable.
    ///
    /// # Panics
    /// If `number` is 2²⁴ or more.
    #[track_caller]
    pub fn variable(&self, number: u32) -> Bdd {
        checked(number);
        Bdd(Root::make((), |cx| bdd::literal(cx, order::level_of(number))))
    }

    /// The size of these diagrams together. What they share counts once, and so does the constant.
    pub fn shared_node_count(&self, functions: &[Bdd]) -> usize {
        let roots = Vec::from_iter(functions.iter().map(Bdd::edge));
        query(&roots[..], |cx| count::nodecount(cx, &roots))
    }

    /// The function that is true where each of these variables has its value.
    ///
    /// # Panics
    /// If a variable is 2²⁴ or more.
    pub fn cube(&self, literals: impl IntoIterator<Item = (u32, bool)>) -> Bdd {
        let literals = Vec::from_iter(literals.into_iter().map(|(v, is)| (checked(v), is)));
        Bdd(Root::make((), |cx| {
            let mut literals =
                Vec::from_iter(literals.iter().map(|&(v, is)| (order::level_of(v), is)));
            literals.sort_unstable();
            literals.dedup();
            match literals.is_sorted_by(|a, b| a.0 < b.0) {
                true => bdd::cube::of_literals(cx, literals.into_iter()),
                false => Edge::FALSE,
            }
        }))
    }

    /// The function that is true where the number of true `variables` is in `range`, as in `..=1`
    /// for "at most one".
    pub fn cardinality(&self, variables: &VariableSet, range: impl RangeBounds<usize>) -> Bdd {
        let least = match range.start_bound() {
            Bound::Included(&least) => least,
            Bound::Excluded(&below) => below.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let most = match range.end_bound() {
            Bound::Included(&most) => most,
            Bound::Excluded(0) => return self.constant(false),
            Bound::Excluded(&above) => above - 1,
            Bound::Unbounded => usize::MAX,
        };
        let set = variables.edge();
        Bdd(Root::make(set, |cx| bdd::weights::cardinality(cx, set, least, most)))
    }
}

impl Bdd {
    /// Whether every assignment satisfies the function.
    pub fn is_true(&self) -> bool {
        self.edge() == Edge::TRUE
    }

    /// Whether no assignment does.
    pub fn is_false(&self) -> bool {
        self.edge() == Edge::FALSE
    }

    /// `then` where this function is true, and `otherwise` elsewhere.
    pub fn ite(&self, then: &Self, otherwise: &Self) -> Self {
        let [f, g, h] = [self, then, otherwise].map(Self::edge);
        Self(Root::make([f, g, h], |cx| bdd::ite(cx, f, g, h)))
    }

    /// True where this function is false or `other` is true.
    pub fn implies(&self, other: &Self) -> Self {
        self.with(other.edge(), |cx, f, g| bdd::or(cx, !f, g))
    }

    /// True where both functions have the same value.
    pub fn equiv(&self, other: &Self) -> Self {
        !(self ^ other)
    }

    /// True where this function is true and `other` is not.
    pub fn and_not(&self, other: &Self) -> Self {
        self.with(!other.edge(), bdd::and)
    }

    /// Whether every solution is also one of `other`. This makes no nodes.
    pub fn entails(&self, other: &Self) -> bool {
        let [f, g] = [self.edge(), other.edge()];
        query([f, g], |cx| bdd::disjoint(cx, f, !g))
    }

    /// Whether no assignment satisfies both functions. This makes no nodes.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        let [f, g] = [self.edge(), other.edge()];
        query([f, g], |cx| bdd::disjoint(cx, f, g))
    }

    /// The function that is left once these variables have their values.
    ///
    /// # Panics
    /// If a variable is 2²⁴ or more, or is given both values.
    #[track_caller]
    pub fn cofactor(&self, values: &[(u32, bool)]) -> Self {
        let cube = Forest.cube(values.iter().copied());
        require!(!cube.is_false(), "a variable was given both values");
        self.constrain(&cube)
    }

    /// A function that agrees with this one where `care` is true, has no other variables, and is
    /// usually smaller. Which one depends on the order.
    pub fn restrict(&self, care: &Self) -> Self {
        self.with(care.edge(), bdd::restrict)
    }

    /// The generalised cofactor: outside `care`, the value at the nearest assignment inside it. What
    /// is nearest depends on the order.
    pub fn constrain(&self, care: &Self) -> Self {
        self.with(care.edge(), bdd::constrain)
    }

    /// True where an odd number of values of `variables` make the function true.
    pub fn unique(&self, variables: &VariableSet) -> Self {
        self.with(variables.edge(), bdd::unique)
    }

    /// [`exists`](Self::exists) for all variables but those that are `kept`.
    pub fn project(&self, kept: &VariableSet) -> Self {
        self.with(kept.edge(), bdd::project)
    }

    /// For each value of the other variables, only the least satisfying value of `variables`, read
    /// from the top of the order.
    pub fn representatives(&self, variables: &VariableSet) -> Self {
        self.with(variables.edge(), bdd::representatives)
    }

    /// Replaces the first variable of each pair by the second, all at once.
    ///
    /// # Panics
    /// If a variable is 2²⁴ or more.
    pub fn rename(&self, pairs: &[(u32, u32)]) -> Self {
        self.compose(&Vec::from_iter(pairs.iter().map(|&(old, new)| (old, Forest.variable(new)))))
    }

    /// True where some values of `variables` make the function true.
    pub fn exists(&self, variables: &VariableSet) -> Self {
        self.with(variables.edge(), bdd::exists)
    }

    /// True where all values of `variables` make the function true.
    pub fn forall(&self, variables: &VariableSet) -> Self {
        self.with(variables.edge(), |cx, f, variables| !bdd::exists(cx, !f, variables))
    }

    /// `(self & other).exists(variables)`, without building the conjunction.
    pub fn and_exists(&self, other: &Self, variables: &VariableSet) -> Self {
        let [f, g, set] = [self.edge(), other.edge(), variables.edge()];
        Self(Root::make([f, g, set], |cx| bdd::and_exists(cx, f, g, set)))
    }

    /// Replaces each of these variables by its function, all at once. If a variable is given
    /// twice, the later wins.
    ///
    /// # Panics
    /// If a variable is 2²⁴ or more.
    pub fn compose(&self, replacements: &[(u32, Self)]) -> Self {
        let entries: Vec<_> = replacements.iter().map(|(v, g)| (checked(*v), g.edge())).collect();
        let f = self.edge();
        Self(Root::make(f, |cx| bdd::compose(cx, f, map::of_entries(cx, entries.iter().copied()))))
    }

    /// The variables that the function depends on.
    pub fn support(&self) -> VariableSet {
        VariableSet::support_of(self.edge())
    }

    /// The function's value where variable `i` is `values[i]`.
    ///
    /// # Panics
    /// If the value of a variable beyond the slice is needed.
    #[track_caller]
    pub fn eval(&self, values: &[bool]) -> bool {
        read_leaf(self.edge(), values, |leaf| leaf == Edge::TRUE)
    }

    /// The number of assignments to `variables` that satisfy the function, rounded to a double.
    ///
    /// # Panics
    /// If the function depends on another variable.
    #[track_caller]
    pub fn count(&self, variables: &VariableSet) -> f64 {
        let [f, set] = self.over(variables);
        query([f, set], |cx| count::satcount(cx, f, set))
    }

    /// Like [`count`](Self::count), without rounding.
    #[track_caller]
    pub fn count_exact(&self, variables: &VariableSet) -> BigUint {
        let [f, set] = self.over(variables);
        query([f, set], |cx| exact::count(cx, &exact::Assignments::new(f, set)))
    }

    /// The satisfying assignments, each with the values of `variables` by increasing number. They
    /// are found one at a time, in increasing order, whatever is reordered meanwhile.
    ///
    /// # Panics
    /// If the function depends on another variable.
    #[track_caller]
    pub fn solutions(&self, variables: &VariableSet) -> impl Iterator<Item = Vec<bool>> + use<> {
        self.over(variables);
        let (function, variables) = (self.clone(), variables.clone());
        let mut values = vec![0; variables.as_slice().len()];
        let mut start = Start::First;
        std::iter::from_fn(move || {
            // A step that fails changes nothing, so that it can be tried again.
            let (f, mut next) = (function.edge(), values.clone());
            let found = operation(f, |cx| {
                let split = |f, position: usize| {
                    let level = order::level_of(variables.as_slice()[position]);
                    bdd::any_order::cofactors(cx, f, level)
                };
                assignments::find(start, (f, Edge::FALSE), &mut next, split, |_| true)
            });
            (start, values) = (Start::Next, next);
            (found == Edge::TRUE).then(|| values.iter().map(|&value| value == 1).collect())
        })
        .fuse()
    }

    /// The size of the diagram in the present order. The constant counts as one node.
    pub fn node_count(&self) -> usize {
        node_count(self.edge())
    }

    /// A number that no other function has while this one has a handle.
    pub fn id(&self) -> u64 {
        self.edge().0
    }

    pub(super) fn edge(&self) -> Edge {
        self.0.edge()
    }

    #[track_caller]
    pub(super) fn over(&self, variables: &VariableSet) -> [Edge; 2] {
        variables.require_support_of(self.edge());
        [self.edge(), variables.edge()]
    }

    fn with(&self, other: Edge, operator: impl Fn(&Context, Edge, Edge) -> Edge) -> Self {
        Self(Root::make([self.edge(), other], |cx| operator(cx, self.edge(), other)))
    }
}

pub(super) fn node_count(f: Edge) -> usize {
    query(f, |cx| count::nodecount(cx, &[f]))
}

/// Has `read` look at the leaf that `values` lead to.
#[track_caller]
pub(super) fn read_leaf<R>(mut f: Edge, values: &[bool], read: impl FnOnce(Edge) -> R) -> R {
    let outcome = query(f, |_| {
        while !f.is_leaf() {
            let variable = order::variable_at(f.level());
            f = if *values.get(variable as usize).ok_or(variable)? { f.high() } else { f.low() };
        }
        Ok::<R, u32>(read(f))
    });
    match outcome {
        Ok(result) => result,
        Err(variable) => throw(Error::InvalidArgument(format!(
            "variable {variable} needs a value; give a longer slice"
        ))),
    }
}

impl Not for Bdd {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0.negated())
    }
}

impl Not for &Bdd {
    type Output = Bdd;

    fn not(self) -> Bdd {
        !self.clone()
    }
}

operators!([] Bdd {
    BitAnd bitand BitAndAssign bitand_assign => |a, b| a.with(b.edge(), bdd::and),
    BitOr bitor BitOrAssign bitor_assign => |a, b| a.with(b.edge(), bdd::or),
    BitXor bitxor BitXorAssign bitxor_assign => |a, b| a.with(b.edge(), bdd::xor),
});
