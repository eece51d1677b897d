//! Functions from Boolean variables to values of any type.

use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use super::bdd::{node_count, read_leaf};
use super::nodes::{Node, build, list};
use super::root::{Root, query};
use super::variables::checked;
use super::{Bdd, Forest, Value, VariableSet};
use crate::bdd::{Bdd as Edge, map};
use crate::engine::Context;
use crate::mtbdd::compose;
use crate::mtbdd::leaf::Leaf;

/// A function from Boolean variables to values. If those are numbers, it has the operators `+`,
/// `-`, `*` and `/` at each point.
///
/// Arithmetic on `i64` panics if it overflows at any point, and its division rounds towards zero.
/// Only doubles may be divided by zero. Among doubles, zero has no sign, zero times
/// anything is zero, and a NaN wins every minimum and maximum.
///
/// ```
/// use sylvan::{Forest, Mtbdd};
///
/// let forest = Forest::shared();
/// let price = |item, price: i64| {
///     Mtbdd::ite(&forest.variable(item), &forest.number(price), &forest.number(0))
/// };
/// let bill = price(0, 3) + price(1, 5);
/// assert_eq!(bill.eval(&[true, true]), 8);
/// assert_eq!(bill.sum_over(&forest.variable_set(0..2)), forest.number(16));
/// assert_eq!(bill.less_than(&forest.number(4)), !forest.variable(1));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Mtbdd<T>(pub(super) Root<Edge>, pub(super) PhantomData<T>);

impl Forest {
    /// The function that always has this value.
    pub fn leaf<T: Value>(&self, value: T) -> Mtbdd<T> {
        let stored = value.store();
        Mtbdd::make([], |cx, []| Edge(T::intern(cx, &stored)))
    }

    /// The reverse of [`Mtbdd::nodes`], under the rules of [`bdd_from_nodes`](Self::bdd_from_nodes).
    #[track_caller]
    pub fn mtbdd_from_nodes<T: Value>(&self, nodes: impl IntoIterator<Item = Node<T>>) -> Mtbdd<T> {
        let nodes = Vec::from_iter(nodes.into_iter().map(|node| node.map(T::store)));
        let root = build(
            &nodes,
            |cx, leaf| Edge(T::intern(cx, leaf)),
            |cx, variable, halves| {
                compose::branch(cx, crate::engine::order::level_of(variable), halves.into())
            },
        );
        Mtbdd(root, PhantomData)
    }
}

impl<T: Value> Mtbdd<T> {
    /// `then` where `condition` is true, and `otherwise` elsewhere.
    pub fn ite(condition: &Bdd, then: &Self, otherwise: &Self) -> Self {
        let operands = [condition.edge(), then.edge(), otherwise.edge()];
        Self::make(operands, |cx, [f, g, h]| compose::ite(cx, f, g, h))
    }

    /// Replaces each of these variables by its function, as [`Bdd::compose`] does.
    pub fn compose(&self, replacements: &[(u32, Bdd)]) -> Self {
        let entries: Vec<_> = replacements.iter().map(|(v, g)| (checked(*v), g.edge())).collect();
        Self::make([self.edge()], |cx, [f]| {
            compose::compose(cx, f, map::of_entries(cx, entries.iter().copied()))
        })
    }

    /// The function that has `change` of this one's value at each point. `change` is called once for
    /// each different value, on this thread, and may use the forest.
    pub fn map<U: Value>(&self, mut change: impl FnMut(T) -> U) -> Mtbdd<U> {
        Forest.mtbdd_from_nodes(self.nodes().into_iter().map(|node| node.map(&mut change)))
    }

    /// Like [`map`](Self::map), for each pair of values that the two functions have at one point.
    pub fn zip_with<U: Value, V: Value>(
        &self,
        other: &Mtbdd<U>,
        mut combine: impl FnMut(&T, &U) -> V,
    ) -> Mtbdd<V> {
        // The workers find the pairs, as sums of numbers that stand for the values.
        let (first, firsts) = self.numbered(1);
        let (second, seconds) = other.numbered(firsts.len());
        (first + second).map(|pair| {
            combine(&firsts[pair as usize % firsts.len()], &seconds[pair as usize / firsts.len()])
        })
    }

    /// The points where the function has a value that `accepts` likes.
    pub fn satisfying(&self, mut accepts: impl FnMut(T) -> bool) -> Bdd {
        Forest.bdd_from_nodes(self.nodes().into_iter().map(|node| node.map(&mut accepts)))
    }

    /// The different values that the function has.
    pub fn values(&self) -> Vec<T> {
        self.nodes().into_iter().filter_map(Node::into_leaf).collect()
    }

    /// The function's value, if it has only one.
    pub fn value(&self) -> Option<T> {
        let f = self.edge();
        query(f, |_| f.is_leaf().then(|| Self::read(f))).map(T::load)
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
    pub fn eval(&self, values: &[bool]) -> T {
        T::load(read_leaf(self.edge(), values, Self::read))
    }

    /// The diagram as a list, as [`Bdd::nodes`] gives it.
    pub fn nodes(&self) -> Vec<Node<T>> {
        let nodes = query(self.edge(), |cx| list(cx, self.edge(), Self::read));
        nodes.into_iter().map(|node| node.map(T::load)).collect()
    }

    /// The size of the diagram in the present order, leaves included.
    pub fn node_count(&self) -> usize {
        node_count(self.edge())
    }

    fn read(leaf: Edge) -> T::Stored {
        T::read(Leaf::in_node(leaf.node()).value)
    }

    /// The values, and the function that has `step` times the index of each in its place.
    fn numbered(&self, step: usize) -> (Mtbdd<i64>, Vec<T>) {
        let mut values = Vec::new();
        let numbers = self.map(|value| {
            values.push(value);
            ((values.len() - 1) * step) as i64
        });
        (numbers, values)
    }
}

impl<T> Mtbdd<T> {
    pub(super) fn edge(&self) -> Edge {
        self.0.edge()
    }

    pub(super) fn make<const N: usize>(
        operands: [Edge; N],
        body: impl Fn(&Context, [Edge; N]) -> Edge,
    ) -> Self {
        Self(Root::make(operands, |cx| body(cx, operands)), PhantomData)
    }
}

// Not derived, since doubles have no `Eq` or `Hash` of their own.
impl<T> PartialEq for Mtbdd<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Eq for Mtbdd<T> {}

impl<T> Hash for Mtbdd<T> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.hash(hasher);
    }
}
