//! Functions from Boolean variables to numbers.

use std::marker::PhantomData;
use std::ops::Neg;

use super::limits::throw;
use super::operators::operators;
use super::root::{Root, operation};
use super::{Arithmetic, Bdd, Error, Forest, Mtbdd, VariableSet};
use crate::bdd::Bdd as Edge;
use crate::engine::Context;
use crate::mtbdd::abstraction::abstract_over;
use crate::mtbdd::apply::{Operator, apply};
use crate::mtbdd::arithmetic::{Absolute, Ceiling, Divide, Floor, Negate, PLUS, TIMES};
use crate::mtbdd::checked::{Checked, CheckedSum, has_overflowed};
use crate::mtbdd::compare::Relation;
use crate::mtbdd::extremes::{MAX, MIN};
use crate::mtbdd::product;

impl Forest {
    /// The function that always has this number.
    pub fn number<T: Arithmetic>(&self, value: T) -> Mtbdd<T> {
        self.leaf(value)
    }
}

/// Arithmetic. All these functions panic if an integer overflows on the way.
impl<T: Arithmetic> Mtbdd<T> {
    /// The smaller value at each point.
    pub fn min(&self, other: &Self) -> Self {
        self.binary(MIN, other)
    }

    /// The larger value at each point.
    pub fn max(&self, other: &Self) -> Self {
        self.binary(MAX, other)
    }

    /// The absolute value at each point.
    pub fn abs(&self) -> Self {
        self.unary(Absolute)
    }

    /// The value at each point, rounded down.
    pub fn floor(&self) -> Self {
        self.unary(Floor)
    }

    /// The value at each point, rounded up.
    pub fn ceil(&self) -> Self {
        self.unary(Ceiling)
    }

    /// The points where this function is less than `other`.
    pub fn less_than(&self, other: &Self) -> Bdd {
        self.compare(Relation::Less, other)
    }

    /// The points where this function is less than `other`, or equal to it.
    pub fn at_most(&self, other: &Self) -> Bdd {
        self.less_than(other) | self.equal_to(other)
    }

    /// The points where this function has the value of `other`.
    pub fn equal_to(&self, other: &Self) -> Bdd {
        self.compare(Relation::Equal, other)
    }

    /// The least value.
    pub fn minimum(&self) -> T {
        Self::make([self.edge()], |cx, [f]| MIN.leaf(cx, f)).eval(&[])
    }

    /// The greatest value.
    pub fn maximum(&self) -> T {
        Self::make([self.edge()], |cx, [f]| MAX.leaf(cx, f)).eval(&[])
    }

    /// The sum over all values of `variables`.
    pub fn sum_over(&self, variables: &VariableSet) -> Self {
        Self::calculate([self.edge(), variables.edge()], |cx, [f, set]| match T::IS_BOUNDED {
            true => abstract_over(cx, CheckedSum, f, set),
            false => abstract_over(cx, PLUS, f, set),
        })
    }

    /// The product over all values of `variables`.
    pub fn product_over(&self, variables: &VariableSet) -> Self {
        Self::make([self.edge(), variables.edge()], |cx, [f, set]| abstract_over(cx, TIMES, f, set))
    }

    /// The minimum over all values of `variables`.
    pub fn min_over(&self, variables: &VariableSet) -> Self {
        Self::make([self.edge(), variables.edge()], |cx, [f, set]| abstract_over(cx, MIN, f, set))
    }

    /// The maximum over all values of `variables`.
    pub fn max_over(&self, variables: &VariableSet) -> Self {
        Self::make([self.edge(), variables.edge()], |cx, [f, set]| abstract_over(cx, MAX, f, set))
    }

    /// `(self * other).sum_over(variables)`, without building the product. It multiplies matrices.
    pub fn dot(&self, other: &Self, variables: &VariableSet) -> Self {
        Self::make([self.edge(), other.edge(), variables.edge()], |cx, [f, g, set]| {
            product::and_abstract_plus(cx, [f, g], set)
        })
    }

    /// For each assignment to the other variables, one to `variables` that reaches the minimum.
    pub fn arg_min(&self, variables: &VariableSet) -> Bdd {
        let [f, set] = [self.edge(), variables.edge()];
        Bdd(Root::make([f, set], |cx| MIN.argument(cx, f, set)))
    }

    /// Like [`arg_min`](Self::arg_min), for the maximum.
    pub fn arg_max(&self, variables: &VariableSet) -> Bdd {
        let [f, set] = [self.edge(), variables.edge()];
        Bdd(Root::make([f, set], |cx| MAX.argument(cx, f, set)))
    }

    /// Like `make`, for a `body` that marks where it overflows.
    fn calculate(operands: [Edge; 2], body: impl Fn(&Context, [Edge; 2]) -> Edge) -> Self {
        let root = operation(operands, |cx| {
            let result = body(cx, operands);
            (!T::IS_BOUNDED || !has_overflowed(cx, result)).then(|| Root::new(cx, result))
        });
        Self(root.unwrap_or_else(|| throw(Error::Overflow)), PhantomData)
    }

    fn pointwise(&self, operator: Checked, other: &Self) -> Self {
        Self::calculate([self.edge(), other.edge()], |cx, operands| apply(cx, operator, operands))
    }

    fn unary(&self, operator: impl Operator<1>) -> Self {
        Self::make([self.edge()], |cx, operands| apply(cx, operator, operands))
    }

    fn binary(&self, operator: impl Operator<2>, other: &Self) -> Self {
        Self::make([self.edge(), other.edge()], |cx, operands| apply(cx, operator, operands))
    }

    fn compare(&self, relation: Relation, other: &Self) -> Bdd {
        let operands = [self.edge(), other.edge()];
        Bdd(Root::make(operands, |cx| apply(cx, relation, operands)))
    }
}

impl<T: Arithmetic> Neg for &Mtbdd<T> {
    type Output = Mtbdd<T>;

    fn neg(self) -> Mtbdd<T> {
        self.unary(Negate)
    }
}

impl<T: Arithmetic> Neg for Mtbdd<T> {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

operators!([T: Arithmetic] Mtbdd<T> {
    Add add AddAssign add_assign => |a, b| a.pointwise(Checked::Plus, b),
    Sub sub SubAssign sub_assign => |a, b| a.pointwise(Checked::Minus, b),
    Mul mul MulAssign mul_assign => |a, b| a.pointwise(Checked::Times, b),
    Div div DivAssign div_assign => |a, b| a.binary(Divide, b),
});
