//! Sums of products.

use super::root::{Root, operation};
use super::{Bdd, Zdd};
use crate::bdd;
use crate::reorder::{self, Encoding};
use crate::zdd::cover;

/// A Boolean function as a sum of products, of which none can be left out or lose a literal.
///
/// ```
/// let forest = sylvan::Forest::shared();
/// let function = forest.variable(0) | (forest.variable(1) & !forest.variable(2));
/// let mut products: Vec<_> = function.cover().products().collect();
/// products.sort();
/// assert_eq!(products, [vec![(0, true)], vec![(1, true), (2, false)]]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Cover(pub(super) Zdd);

impl Bdd {
    /// A cover of exactly this function. Which one depends on the order.
    ///
    /// # Panics
    /// If the function has a variable of 2²³ or more.
    pub fn cover(&self) -> Cover {
        Cover::between(self, self)
    }
}

impl Cover {
    /// A cover of some function that is true where `lower` is, and false where `upper` is.
    ///
    /// # Panics
    /// Unless `lower` entails `upper`, and their variables are below 2²³.
    pub fn between(lower: &Bdd, upper: &Bdd) -> Self {
        let [lower, upper] = [lower.edge(), upper.edge()];
        Self(Zdd(operation([lower, upper], |cx| {
            reorder::align_zdds(cx, Encoding::Literals, || {
                bdd::and(cx, bdd::support(cx, lower), bdd::support(cx, upper))
            });
            Root::new(cx, cover::isop(cx, lower, upper).0)
        })))
    }

    /// The products, found one at a time. Each lists its variables in increasing order, with the
    /// values that it needs.
    pub fn products(&self) -> impl Iterator<Item = Vec<(u32, bool)>> + use<> {
        let literal = |element: u32| (element / 2, element.is_multiple_of(2));
        self.0.members().map(move |product| product.into_iter().map(literal).collect())
    }

    /// The function that the cover stands for.
    pub fn to_bdd(&self) -> Bdd {
        Bdd(Root::make(self.0.edge(), |cx| cover::to_bdd(cx, self.0.edge())))
    }

    /// The products as a family, in which element `2v` is variable `v`, and `2v + 1` its negation.
    pub fn as_zdd(&self) -> &Zdd {
        &self.0
    }
}
