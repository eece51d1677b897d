//! Stepping through paths or assignments. The client's array is all the state between steps.

use smallvec::SmallVec;

use crate::bdd::count::missing_variable;
use crate::bdd::set::Domain;
use crate::bdd::{Bdd, any_order};
use crate::engine::{Context, order};
use crate::engine::{Pace, fail};

const EITHER: u8 = 2;

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    /// A variable that the path skips has the value 2.
    Path,
    Assignment,
}

/// A depth-first search, zeros first, for what `accepts` takes among the diagrams that assigning
/// the whole domain leaves.
pub struct Search<'a, F> {
    cx: &'a Context,
    domain: &'a Domain,
    unit: Unit,
    accepts: F,
    /// For each variable decided so far, the diagram before that and the value.
    trail: SmallVec<[(Bdd, u8); 64]>,
}

impl<'a, F: Fn(Bdd) -> bool> Search<'a, F> {
    pub fn new(cx: &'a Context, domain: &'a Domain, unit: Unit, accepts: F) -> Self {
        Self { cx, domain, unit, accepts, trail: SmallVec::with_capacity(domain.size()) }
    }

    /// Writes the first find to `values`, and returns what it leads to; or false if there is none.
    pub fn first(&mut self, mut f: Bdd, values: &mut [u8]) -> Bdd {
        let mut pace = Pace::default();
        loop {
            pace.tick();
            if let Some(found) = self.descend(f) {
                for (&(_, position), &(_, value)) in self.domain.members.iter().zip(&self.trail) {
                    values[position] = value;
                }
                return found;
            }
            let Some(next) = self.backtrack() else { return Bdd::FALSE };
            f = next;
        }
    }

    /// Like [`first`](Self::first), for the find after the one in `values`.
    pub fn next(&mut self, mut f: Bdd, values: &mut [u8]) -> Bdd {
        for &(level, position) in &self.domain.members {
            let (value, halves) = (values[position], self.cofactors(f, level));
            if if self.is_free(halves) { value != EITHER } else { value > 1 } {
                fail!(
                    "an enumeration cannot go on from the value {value}; leave its array unchanged"
                );
            }
            self.trail.push((f, value));
            f = halves[usize::from(value == 1)];
        }
        self.backtrack().map_or(Bdd::FALSE, |f| self.first(f, values))
    }

    /// Only after a reordering can `f` have a variable above `level`, and only then are nodes made.
    fn cofactors(&self, f: Bdd, level: u32) -> [Bdd; 2] {
        if f.level() < level && !order::bdd().has_changed() {
            missing_variable(f.level());
        }
        any_order::cofactors(self.cx, f, level)
    }

    fn is_free(&self, [low, high]: [Bdd; 2]) -> bool {
        self.unit == Unit::Path && low == high
    }

    /// Takes low edges to the end of the domain.
    fn descend(&mut self, mut f: Bdd) -> Option<Bdd> {
        let mut members = &self.domain.members[self.trail.len()..];
        while let Some((&(level, _), rest)) = members.split_first()
            && !f.is_leaf()
        {
            let halves = self.cofactors(f, level);
            self.trail.push((f, if self.is_free(halves) { EITHER } else { 0 }));
            (f, members) = (halves[0], rest);
        }
        (f != Bdd::FALSE && (self.accepts)(f)).then(|| {
            let value = if self.unit == Unit::Path { EITHER } else { 0 };
            self.trail.resize(self.domain.size(), (f, value));
            f
        })
    }

    /// Turns the last zero into a one, and returns the diagram below that.
    fn backtrack(&mut self) -> Option<Bdd> {
        let depth = self.trail.iter().rposition(|step| step.1 == 0)?;
        self.trail.truncate(depth + 1);
        self.trail[depth].1 = 1;
        Some(self.cofactors(self.trail[depth].0, self.domain.members[depth].0)[1])
    }
}
