//! Variable orders from the structure of a problem.

use super::Error;
use super::limits::require;
use crate::engine::order::VARIABLES;
use crate::reorder::{Heuristic, Hypergraph, levels_in};

/// Which variables occur together, as those of a clause, a gate or a transition do. It gives orders
/// to start from, in near-linear time, and needs no [`Forest`](super::Forest).
///
/// An order lists the variables from the top, as [`set_order`](super::Forest::set_order) takes it.
///
/// ```
/// let structure = sylvan::Structure::new(6, [[0, 3], [1, 4], [2, 5]])?;
/// assert_eq!(structure.total_span(&[0, 1, 2, 3, 4, 5]), 9);
/// assert_eq!(structure.total_span(&structure.best_order()), 3);
/// # Ok::<(), sylvan::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Structure(Hypergraph);

impl Structure {
    /// The variables below `variables`, with these groups of them. A group that is given twice
    /// weighs twice.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] for more than 2²⁴ variables, or a member that is not among them.
    pub fn new(
        variables: u32,
        groups: impl IntoIterator<Item = impl IntoIterator<Item = u32>>,
    ) -> Result<Self, Error> {
        if variables > VARIABLES {
            let cause = format!("there can be at most {VARIABLES} variables");
            return Err(Error::InvalidArgument(cause));
        }
        let mut graph = Hypergraph::new(variables);
        groups.into_iter().try_for_each(|group| graph.add_group(group)).map_err(|member| {
            Error::InvalidArgument(format!("a group has variable {member}, of only {variables}"))
        })?;
        Ok(Self(graph))
    }

    /// Of all heuristics, each refined by [`force`](Self::force), the order with the least
    /// [`total_span`](Self::total_span).
    pub fn best_order(&self) -> Vec<u32> {
        self.0.best_order()
    }

    /// The order that one heuristic gives.
    pub fn order(&self, heuristic: Heuristic) -> Vec<u32> {
        self.0.order(heuristic)
    }

    /// Refines `order` by FORCE, which moves each variable towards the centres of its groups. The
    /// total span never grows.
    ///
    /// # Panics
    /// Unless `order` has each variable once.
    #[track_caller]
    pub fn force(&self, order: &[u32]) -> Vec<u32> {
        self.0.force(self.checked(order).to_vec())
    }

    /// The sum over the groups of the distance in `order` from the first member to the last.
    ///
    /// # Panics
    /// Unless `order` has each variable once.
    #[track_caller]
    pub fn total_span(&self, order: &[u32]) -> u64 {
        self.0.total_span(self.checked(order))
    }

    #[track_caller]
    fn checked<'a>(&self, order: &'a [u32]) -> &'a [u32] {
        let is_order = order.len() == self.0.variables() && levels_in(order).is_ok();
        require!(is_order, "an order must have each of the {} variables once", self.0.variables());
        order
    }
}
