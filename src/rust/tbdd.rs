//! Boolean functions as tagged BDDs.

use std::ops::Not;

use super::limits::require;
use super::operators::operators;
use super::root::{Root, operation, query};
use super::{Bdd, VariableSet};
use crate::engine::Context;
use crate::tbdd::{self, Tbdd as Edge, convert, domain, enumerate};

/// A Boolean function over a fixed set of variables, whose diagram skips both those that are free
/// and those that are false. So it is about as small as the smaller of a BDD and a ZDD. Its variables
/// are always in the order of their numbers.
///
/// It has the operators `!`, `&`, `|` and `^`. They panic if their operands' variables differ.
///
/// ```
/// let forest = sylvan::Forest::shared();
/// let variables = forest.variable_set(0..100);
/// let only = |one| forest.cube((0..100).map(|v| (v, v == one))).to_tbdd(&variables);
/// let either = only(3) | only(70);
/// assert_eq!(either.count(), 2.0);
/// assert!(either.node_count() < 5);
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Tbdd {
    root: Root<Edge>,
    domain: Root<Edge>,
    variables: VariableSet,
}

impl Bdd {
    /// The same function as a tagged BDD over `variables`.
    ///
    /// # Panics
    /// If it depends on another variable, or one is 2²⁰ − 1 or more.
    #[track_caller]
    pub fn to_tbdd(&self, variables: &VariableSet) -> Tbdd {
        let [f, set] = self.over(variables);
        operation([f, set], |cx| Tbdd::new(cx, convert::from_bdd(cx, f, set), variables))
    }
}

impl Tbdd {
    /// The reverse of [`Bdd::to_tbdd`].
    pub fn to_bdd(&self) -> Bdd {
        let [f, domain] = self.edges();
        Bdd(Root::make([f, domain], |cx| convert::to_bdd(cx, f, domain)))
    }

    /// The variables that the function is over.
    pub fn variables(&self) -> &VariableSet {
        &self.variables
    }

    /// Whether every assignment satisfies the function.
    pub fn is_true(&self) -> bool {
        self.root.edge() == Edge::TRUE
    }

    /// Whether no assignment does.
    pub fn is_false(&self) -> bool {
        self.root.edge() == Edge::FALSE
    }

    /// `then` where this function is true, and `otherwise` elsewhere.
    ///
    /// # Panics
    /// If their variables differ.
    pub fn ite(&self, then: &Self, otherwise: &Self) -> Self {
        Self::with([self, then, otherwise], tbdd::ite)
    }

    /// True where some values of `variables` make the function true. It keeps its own variables.
    pub fn exists(&self, variables: &VariableSet) -> Self {
        let own = self.among_own(variables);
        Self::with([self], |cx, [f], all| {
            tbdd::exists(cx, f, domain::of_variables(cx, own.iter().copied()), all)
        })
    }

    /// Like [`exists`](Self::exists), for all values.
    pub fn forall(&self, variables: &VariableSet) -> Self {
        let own = self.among_own(variables);
        Self::with([self], |cx, [f], all| {
            tbdd::forall(cx, f, domain::of_variables(cx, own.iter().copied()), all)
        })
    }

    /// The function over other variables. Those that go are quantified as by
    /// [`exists`](Self::exists), and new ones are free.
    pub fn over(&self, variables: &VariableSet) -> Self {
        let kept = self.among_own(variables);
        operation(self.edges(), |cx| {
            let [kept, new] = [&kept, variables.as_slice()]
                .map(|members| domain::of_variables(cx, members.iter().copied()));
            let projection = tbdd::project(cx, self.root.edge(), kept);
            Self::new(cx, tbdd::extend_domain(cx, projection, kept, new), variables)
        })
    }

    /// The states that `relation` leads to from these, as in [`Bdd::successors`].
    ///
    /// # Panics
    /// Unless this function's variables are even, and the relation's are some of them, each with the next.
    #[track_caller]
    pub fn successors(&self, relation: &Self) -> Self {
        let own = self.variables.as_slice();
        let is_pair =
            |pair: &[u32]| own.binary_search(&pair[0]).is_ok() && pair[1..] == [pair[0] + 1];
        require!(
            own.iter().all(|variable| variable % 2 == 0)
                && relation.variables.as_slice().chunks(2).all(is_pair),
            "states must be over even variables, and a relation over some of them, each with the next"
        );
        let [relation, pairs] = relation.edges();
        Self::with([self], |cx, [set], all| tbdd::relnext(cx, set, relation, pairs, all))
    }

    /// The number of satisfying assignments, rounded to a double.
    pub fn count(&self) -> f64 {
        let [f, domain] = self.edges();
        query([f, domain], |cx| enumerate::satcount(cx, f, domain))
    }

    /// The size of the diagram. The terminals do not count.
    pub fn node_count(&self) -> usize {
        query(self.edges(), |cx| cx.count_nodes(&[self.root.edge()], |_| true))
    }

    fn new(cx: &Context, f: Edge, variables: &VariableSet) -> Self {
        let domain = domain::of_variables(cx, variables.as_slice().iter().copied());
        Self { root: Root::new(cx, f), domain: Root::new(cx, domain), variables: variables.clone() }
    }

    fn edges(&self) -> [Edge; 2] {
        [self.root.edge(), self.domain.edge()]
    }

    fn among_own(&self, variables: &VariableSet) -> Vec<u32> {
        let is_own = |variable: &u32| self.variables.as_slice().binary_search(variable).is_ok();
        variables.as_slice().iter().copied().filter(is_own).collect()
    }

    fn with<const N: usize>(
        operands: [&Self; N],
        operator: impl Fn(&Context, [Edge; N], Edge) -> Edge,
    ) -> Self {
        let Self { domain, variables, .. } = operands[0];
        require!(
            operands.iter().all(|operand| operand.domain == *domain),
            "tagged BDDs over different variables were combined"
        );
        let edges = operands.map(|operand| operand.root.edge());
        let root = Root::make(edges, |cx| operator(cx, edges, domain.edge()));
        Self { root, domain: domain.clone(), variables: variables.clone() }
    }
}

impl Not for &Tbdd {
    type Output = Tbdd;

    fn not(self) -> Tbdd {
        Tbdd::with([self], |cx, [f], domain| tbdd::not(cx, f, domain))
    }
}

impl Not for Tbdd {
    type Output = Self;

    fn not(self) -> Self {
        !&self
    }
}

operators!([] Tbdd {
    BitAnd bitand BitAndAssign bitand_assign => |a, b| Tbdd::with([a, b], |cx, [f, g], d| tbdd::and(cx, f, g, d)),
    BitOr bitor BitOrAssign bitor_assign => |a, b| Tbdd::with([a, b], |cx, [f, g], d| tbdd::or(cx, f, g, d)),
    BitXor bitxor BitXorAssign bitxor_assign => |a, b| a.ite(&!b, b),
});
