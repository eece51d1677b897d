//! BDDs as relations between states.

use super::limits::require;
use super::names::described;
use super::root::Root;
use super::{Bdd, Forest, Transition, VariableSet};
use crate::bdd::any_order;

impl Bdd {
    /// This function as a relation that writes the even variables in `written`. Each other even
    /// variable that it depends on is only read, as a guard's is, and keeps its value.
    ///
    /// ```
    /// let forest = sylvan::Forest::shared();
    /// let [power, lamp, next_lamp] = [0, 2, 3].map(|number| forest.variable(number));
    /// let switch_on = (&power & next_lamp).into_transition_writing(&forest.variable_set([2]));
    /// assert_eq!((!&lamp).successors(&switch_on), power & lamp);
    /// ```
    ///
    /// # Panics
    /// If a variable in `written` is odd, or the function has the next value of any other.
    #[track_caller]
    pub fn into_transition_writing(self, written: &VariableSet) -> Transition<Self> {
        let (support, written) = (self.support(), written.as_slice());
        let is_read = |variable: &u32| written.binary_search(&(variable & !1)).is_err();
        let read = Vec::from_iter(support.as_slice().iter().copied().filter(is_read));
        let mut unchanged = Forest.constant(true);
        for &variable in read.iter().rev() {
            let is_present = variable % 2 == 0;
            require!(
                is_present,
                "the relation writes {}; add it to the set",
                described(variable - 1)
            );
            unchanged &= Forest.variable(variable).equiv(&Forest.variable(variable + 1));
        }
        (self & unchanged)
            .into_transition(&Forest.variable_set(written.iter().copied().chain(read)))
    }

    /// The pairs of states that one or more steps of this relation connect. Each even variable is
    /// part of the first state, and the odd one after it of the second.
    pub fn transitive_closure(&self) -> Self {
        Self(Root::make(self.edge(), |cx| any_order::closure(cx, self.edge())))
    }
}
