//! Sets of variables.

use std::sync::Arc;

use super::Forest;
use super::limits::require;
use super::root::{Root, operation};
use crate::bdd::{self, Bdd, set};
use crate::engine::order::{self, VARIABLES};

/// Variables to quantify, count or enumerate over. Make a set once, and use it often.
///
/// ```
/// let set = sylvan::Forest::shared().variable_set([4, 0, 4]);
/// assert_eq!(set.as_slice(), [0, 4]);
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct VariableSet {
    cube: Root<Bdd>,
    members: Arc<[u32]>,
}

/// Returns `variable`, or panics if there can be no such variable.
#[track_caller]
pub(super) fn checked(variable: u32) -> u32 {
    require!(
        variable < VARIABLES,
        "variable {variable} is out of range; use ones below {VARIABLES}"
    );
    variable
}

/// The different `variables`, checked and in increasing order.
pub(super) fn sorted(variables: impl IntoIterator<Item = u32>) -> Vec<u32> {
    let mut variables: Vec<u32> = variables.into_iter().map(checked).collect();
    variables.sort_unstable();
    variables.dedup();
    variables
}

impl Forest {
    /// The set of these variables, given in any order.
    ///
    /// # Panics
    /// If a variable is 2²⁴ or more.
    pub fn variable_set(&self, variables: impl IntoIterator<Item = u32>) -> VariableSet {
        let members = sorted(variables);
        let levels = members.iter().copied().map(order::level_of);
        VariableSet {
            cube: Root::make((), |cx| set::of_levels(cx, levels.clone())),
            members: members.into(),
        }
    }
}

impl VariableSet {
    /// The members, in increasing order.
    pub fn as_slice(&self) -> &[u32] {
        &self.members
    }

    pub(super) fn support_of(f: Bdd) -> Self {
        operation(f, |cx| {
            let cube = bdd::support(cx, f);
            Self { cube: Root::new(cx, cube), members: set::variables(cube).into() }
        })
    }

    pub(super) fn edge(&self) -> Bdd {
        self.cube.edge()
    }

    /// Panics unless the set has every variable that `f` depends on.
    #[track_caller]
    pub(super) fn require_support_of(&self, f: Bdd) {
        for variable in Self::support_of(f).as_slice() {
            require!(
                self.members.binary_search(variable).is_ok(),
                "the function depends on {}; add it to the set",
                super::names::described(*variable)
            );
        }
    }
}
