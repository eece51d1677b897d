//! Functions from Boolean variables to numbers.

use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use super::bdd::{node_count, read_leaf};
use super::operators::operators;
use super::root::{Root, operation};
use super::{Bdd, Forest, VariableSet};
use crate::bdd::Bdd as Edge;
use crate::engine::Context;
use crate::mtbdd::abstraction::abstract_over;
use crate::mtbdd::apply::apply;
use crate::mtbdd::arithmetic::PLUS;
use crate::mtbdd::checked::{Checked, CheckedSum, has_overflowed};
use crate::mtbdd::compare::Relation;
use crate::mtbdd::compose;
use crate::mtbdd::extremes::{MAX, MIN};
use crate::mtbdd::leaf::{DOUBLE, INTEGER, Leaf};

/// What the leaves of an [`Mtbdd`] can hold: `i64` or `f64`.
pub trait Number: sealed::Stored {}

impl Number for i64 {}
impl Number for f64 {}

mod sealed {
    pub trait Stored: Copy + Send + Sync + 'static {
        const KIND: u32;

        fn to_leaf(self) -> u64;

        fn from_leaf(bits: u64) -> Self;
    }
}

impl sealed::Stored for i64 {
    const KIND: u32 = INTEGER;

    fn to_leaf(self) -> u64 {
        self.cast_unsigned()
    }

    fn from_leaf(bits: u64) -> Self {
        bits.cast_signed()
    }
}

impl sealed::Stored for f64 {
    const KIND: u32 = DOUBLE;

    fn to_leaf(self) -> u64 {
        // Adding zero makes a negative zero positive.
        (self + 0.0).to_bits()
    }

    fn from_leaf(bits: u64) -> Self {
        Self::from_bits(bits)
    }
}

/// A function from Boolean variables to numbers, with the operators `+`, `-` and `*` at each point.
///
/// Arithmetic on `i64` panics if it overflows at any point. Among doubles, zero has no sign, zero
/// times anything is zero, and a NaN wins every minimum and maximum.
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
#[derive(Clone, Debug)]
#[must_use]
pub struct Mtbdd<T>(pub(super) Root<Edge>, pub(super) PhantomData<T>);

impl Forest {
    /// The function that always has this value.
    pub fn number<T: Number>(&self, value: T) -> Mtbdd<T> {
        Mtbdd::make([], |cx, []| Leaf { kind: T::KIND, value: value.to_leaf() }.intern(cx))
    }
}

impl<T: Number> Mtbdd<T> {
    /// `then` where `condition` is true, and `otherwise` elsewhere.
    pub fn ite(condition: &Bdd, then: &Self, otherwise: &Self) -> Self {
        let operands = [condition.edge(), then.edge(), otherwise.edge()];
        Self::make(operands, |cx, [f, g, h]| compose::ite(cx, f, g, h))
    }

    /// The smaller value at each point.
    pub fn min(&self, other: &Self) -> Self {
        Self::make([self.edge(), other.edge()], |cx, operands| apply(cx, MIN, operands))
    }

    /// The larger value at each point.
    pub fn max(&self, other: &Self) -> Self {
        Self::make([self.edge(), other.edge()], |cx, operands| apply(cx, MAX, operands))
    }

    /// The points where this function is less than `other`.
    pub fn less_than(&self, other: &Self) -> Bdd {
        self.compare(Relation::Less, other)
    }

    /// The points where this function has the value of `other`.
    pub fn equal_to(&self, other: &Self) -> Bdd {
        self.compare(Relation::Equal, other)
    }

    /// The sum over all values of `variables`.
    ///
    /// # Panics
    /// If a sum of integers overflows on the way.
    pub fn sum_over(&self, variables: &VariableSet) -> Self {
        Self::calculate([self.edge(), variables.edge()], |cx, [f, set]| match T::KIND {
            INTEGER => abstract_over(cx, CheckedSum, f, set),
            _ => abstract_over(cx, PLUS, f, set),
        })
    }

    /// The minimum over all values of `variables`.
    pub fn min_over(&self, variables: &VariableSet) -> Self {
        Self::make([self.edge(), variables.edge()], |cx, [f, set]| abstract_over(cx, MIN, f, set))
    }

    /// The maximum over all values of `variables`.
    pub fn max_over(&self, variables: &VariableSet) -> Self {
        Self::make([self.edge(), variables.edge()], |cx, [f, set]| abstract_over(cx, MAX, f, set))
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
        read_leaf(self.edge(), values, |leaf| T::from_leaf(Leaf::in_node(leaf.node()).value))
    }

    /// The size of the diagram in the present order, leaves included.
    pub fn node_count(&self) -> usize {
        node_count(self.edge())
    }

    pub(super) fn edge(&self) -> Edge {
        self.0.edge()
    }

    fn make<const N: usize>(
        operands: [Edge; N],
        body: impl Fn(&Context, [Edge; N]) -> Edge,
    ) -> Self {
        Self(Root::make(operands, |cx| body(cx, operands)), PhantomData)
    }

    /// Like `make`, for a `body` that may overflow.
    fn calculate(operands: [Edge; 2], body: impl Fn(&Context, [Edge; 2]) -> Edge) -> Self {
        let root = operation(operands, |cx| {
            let result = body(cx, operands);
            (T::KIND != INTEGER || !has_overflowed(cx, result)).then(|| Root::new(cx, result))
        });
        Self(root.expect("an Mtbdd<i64> has overflowed; use Mtbdd<f64>"), PhantomData)
    }

    fn pointwise(&self, operator: Checked, other: &Self) -> Self {
        Self::calculate([self.edge(), other.edge()], |cx, operands| apply(cx, operator, operands))
    }

    fn compare(&self, relation: Relation, other: &Self) -> Bdd {
        let operands = [self.edge(), other.edge()];
        Bdd(Root::make(operands, |cx| apply(cx, relation, operands)))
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

operators!([T: Number] Mtbdd<T> {
    Add add AddAssign add_assign => |a, b| a.pointwise(Checked::Plus, b),
    Sub sub SubAssign sub_assign => |a, b| a.pointwise(Checked::Minus, b),
    Mul mul MulAssign mul_assign => |a, b| a.pointwise(Checked::Times, b),
});
