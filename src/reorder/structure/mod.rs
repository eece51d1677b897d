//! Variable orders from the structure of a problem, before any diagram exists.
//!
//! The structure is a hypergraph: each *group* holds variables that occur together. The heuristics
//! work on the bipartite graph of variables and groups (Meijer and van de Pol), which keeps them
//! near linear however large a group is.

mod force;
mod frontier;
mod traversals;

/// A way to find an order from a [`Structure`](crate::Structure).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Heuristic {
    /// The variables in increasing order.
    Natural,
    /// The variables as the groups first name them.
    FirstUse,
    /// Breadth first from a far end of the structure.
    CuthillMcKee,
    /// Sloan's algorithm, which keeps the wavefront small while it heads for the far end.
    Sloan,
    /// The same, with eight times the weight on the wavefront.
    SloanLocal,
    /// Always the variable that leaves the fewest groups begun and not finished.
    Greedy,
}

impl Heuristic {
    /// Every heuristic.
    pub const ALL: &[Self] = &[
        Self::Natural,
        Self::FirstUse,
        Self::CuthillMcKee,
        Self::Sloan,
        Self::SloanLocal,
        Self::Greedy,
    ];
}

/// Vertices below `variables` are variables, and the rest are groups.
#[derive(Clone, Debug)]
pub struct Hypergraph {
    variables: usize,
    neighbours: Vec<Vec<usize>>,
}

impl Hypergraph {
    pub fn new(variables: u32) -> Self {
        Self { variables: variables as usize, neighbours: vec![Vec::new(); variables as usize] }
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    /// Adds a group, or returns its first member that is not a variable.
    pub fn add_group(&mut self, members: impl IntoIterator<Item = u32>) -> Result<(), u32> {
        let mut members: Vec<usize> = members.into_iter().map(|member| member as usize).collect();
        if let Some(&stranger) = members.iter().find(|&&member| member >= self.variables) {
            return Err(stranger as u32);
        }
        let group = self.neighbours.len();
        members.retain(|&member| {
            let groups = &mut self.neighbours[member];
            let is_new = groups.last() != Some(&group);
            groups.extend(is_new.then_some(group));
            is_new
        });
        // A single variable has no span in any order.
        match members[..] {
            [] => {}
            [only] => _ = self.neighbours[only].pop(),
            _ => self.neighbours.push(members),
        }
        Ok(())
    }

    fn groups(&self) -> &[Vec<usize>] {
        &self.neighbours[self.variables..]
    }

    /// The variables, from the top.
    pub fn order(&self, heuristic: Heuristic) -> Vec<u32> {
        let vertices = match heuristic {
            Heuristic::Natural => Vec::new(),
            Heuristic::FirstUse => self.groups().concat(),
            Heuristic::CuthillMcKee => traversals::cuthill_mckee(self),
            Heuristic::Sloan => traversals::sloan(self, 2),
            Heuristic::SloanLocal => traversals::sloan(self, 16),
            Heuristic::Greedy => frontier::greedy(self),
        };
        let mut is_placed = vec![false; self.variables];
        (vertices.into_iter().chain(0..self.variables))
            .filter(|&v| v < self.variables && !std::mem::replace(&mut is_placed[v], true))
            .map(|variable| variable as u32)
            .collect()
    }

    /// The sum over the groups of the distance from the first member to the last.
    pub fn total_span(&self, order: &[u32]) -> u64 {
        let places = places_in(order);
        let span = |group: &Vec<usize>| {
            let places = group.iter().map(|&member| places[member]);
            u64::from(places.clone().max().unwrap_or(0) - places.min().unwrap_or(0))
        };
        self.groups().iter().map(span).sum()
    }

    /// Of all heuristics, each refined by FORCE, the order with the least total span.
    pub fn best_order(&self) -> Vec<u32> {
        let refined = Heuristic::ALL.iter().map(|&heuristic| self.force(self.order(heuristic)));
        refined.min_by_key(|order| self.total_span(order)).unwrap_or_default()
    }
}

fn places_in(order: &[u32]) -> Vec<u32> {
    let mut places = vec![0; order.len()];
    (0..).zip(order).for_each(|(place, &variable)| places[variable as usize] = place);
    places
}
