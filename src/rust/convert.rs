//! Between Boolean functions and families of sets.

use super::limits::require;
use super::root::{Root, operation};
use super::{Bdd, VariableSet, Zdd};
use crate::reorder::{self, Encoding};
use crate::zdd::convert;

impl Bdd {
    /// The family that has, for each solution over `variables`, the set of those that are true.
    ///
    /// # Panics
    /// If the function depends on another variable.
    #[track_caller]
    pub fn to_zdd(&self, variables: &VariableSet) -> Zdd {
        let [f, set] = self.over(variables);
        Zdd(operation([f, set], |cx| {
            reorder::align_zdds(cx, Encoding::Same, || set);
            Root::new(cx, convert::from_mtbdd(cx, f, set))
        }))
    }

    /// The minimal sets of variables that make the function true if all others are false. For a
    /// fault tree, these are the minimal cut sets.
    ///
    /// ```
    /// let forest = sylvan::Forest::shared();
    /// let [a, b, c] = [0, 1, 2].map(|number| forest.variable(number));
    /// assert_eq!((a | (b & c)).minimal_sets(), forest.zdd([vec![0], vec![1, 2]]));
    /// ```
    pub fn minimal_sets(&self) -> Zdd {
        self.to_zdd(&self.support()).minimal()
    }
}

impl Zdd {
    /// The reverse of [`Bdd::to_zdd`].
    ///
    /// # Panics
    /// If a member has an element that is not among `variables`.
    #[track_caller]
    pub fn to_bdd(&self, variables: &VariableSet) -> Bdd {
        for element in self.elements() {
            let is_given = variables.as_slice().binary_search(&element).is_ok();
            require!(
                is_given,
                "a member has {}; add it to the set",
                super::names::described(element)
            );
        }
        let (family, set) = (self.edge(), variables.edge());
        Bdd(Root::make((family, set), |cx| {
            convert::to_mtbdd(cx, family, convert::set_from_mtbdd(cx, set))
        }))
    }
}
