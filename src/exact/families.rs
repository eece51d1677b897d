//! What a solution is in each family.

use super::graph::{Branch, Diagram};
use super::sample::{Random, Solutions};
use crate::bdd::count::missing_variable;
use crate::bdd::set::Domain;
use crate::bdd::{Bdd, LEAF_LEVEL};
use crate::engine::fail;
use crate::engine::{Op, order};
use crate::ldd::{Ldd, cube};
use crate::zdd::{self, Zdd};

/// The assignments to a set of variables that satisfy a BDD.
pub struct Assignments {
    f: Bdd,
    variables: Bdd,
    domain: Domain,
}

impl Assignments {
    pub fn new(f: Bdd, variables: Bdd) -> Self {
        Self { f, variables, domain: Domain::of(variables) }
    }

    pub fn width(&self) -> usize {
        self.domain.size()
    }

    /// How many of the variables are above `f`.
    fn rank(&self, f: Bdd) -> u32 {
        match self.domain.members.binary_search_by_key(&f.level(), |member| member.0) {
            Err(_) if f.level() != LEAF_LEVEL => missing_variable(f.level()),
            Ok(rank) | Err(rank) => rank as u32,
        }
    }
}

impl Diagram for Assignments {
    type Edge = Bdd;

    const FALSE: Bdd = Bdd::FALSE;

    fn counting(&self) -> (&'static Op, u64) {
        static COUNT: Op = Op::new("BDD_SATCOUNT");
        (&COUNT, self.variables.0)
    }

    fn root(&self) -> Branch<Bdd> {
        Branch { to: self.f, free: self.rank(self.f) }
    }

    fn branches(&self, f: Bdd) -> Option<[Branch<Bdd>; 2]> {
        (!f.is_leaf()).then(|| {
            let next = self.rank(f) + 1;
            f.top().1.map(|to| Branch { to, free: self.rank(to) - next })
        })
    }
}

impl Solutions for Assignments {
    type Value = u8;

    fn write(&self, turns: &[bool], random: &mut Random, row: &mut [u8]) {
        let (mut f, mut turns) = (self.f, turns.iter().copied());
        for &(level, position) in &self.domain.members {
            let turn = if f.level() == level { turns.next() } else { None };
            let value = turn.unwrap_or_else(|| random.word() % 2 == 1);
            (f, row[position]) = (f.cofactors(level)[usize::from(value)], value.into());
        }
    }
}

/// The members of a ZDD.
pub struct Members {
    family: Zdd,
    /// The variables that a row has an element for. Counts need none.
    variables: Option<Domain>,
}

impl Members {
    pub fn new(family: Zdd) -> Self {
        Self { family, variables: None }
    }

    /// For samples, which are written as a value for each of `variables`.
    pub fn over(family: Zdd, variables: Zdd) -> Self {
        Self { family, variables: Some(zdd::set::domain(variables)) }
    }

    pub fn width(&self) -> usize {
        self.variables.as_ref().map_or(0, Domain::size)
    }
}

impl Diagram for Members {
    type Edge = Zdd;

    const FALSE: Zdd = Zdd::FALSE;

    fn counting(&self) -> (&'static Op, u64) {
        static COUNT: Op = Op::new("ZDD_PATHCOUNT");
        (&COUNT, 0)
    }

    fn root(&self) -> Branch<Zdd> {
        Branch { to: self.family, free: 0 }
    }

    fn branches(&self, family: Zdd) -> Option<[Branch<Zdd>; 2]> {
        let (level, children) = (!family.is_leaf()).then(|| family.top())?;
        let lacks = |all: &Domain| all.members.binary_search_by_key(&level, |m| m.0).is_err();
        if self.variables.as_ref().is_some_and(lacks) {
            let variable = order::zdd().variable_at(level);
            fail!("the ZDD has variable {variable}, which is not in the given set; add it");
        }
        Some(children.map(|to| Branch { to, free: 0 }))
    }
}

impl Solutions for Members {
    type Value = u8;

    fn write(&self, turns: &[bool], _: &mut Random, row: &mut [u8]) {
        let (mut family, mut turns) = (self.family, turns.iter().copied());
        for &(level, position) in self.variables.iter().flat_map(|all| &all.members) {
            let is_in = family.level() == level && turns.next() == Some(true);
            (family, row[position]) = (family.cofactors(level)[usize::from(is_in)], is_in.into());
        }
    }
}

/// The vectors of an LDD.
pub struct Vectors(pub Ldd);

impl Diagram for Vectors {
    type Edge = Ldd;

    const FALSE: Ldd = Ldd::FALSE;

    fn counting(&self) -> (&'static Op, u64) {
        static COUNT: Op = Op::new("LDD_SATCOUNT");
        (&COUNT, 0)
    }

    fn root(&self) -> Branch<Ldd> {
        Branch { to: self.0, free: 0 }
    }

    /// Right comes first, so that a list's counts are added up as they are made.
    fn branches(&self, set: Ldd) -> Option<[Branch<Ldd>; 2]> {
        let item = (!set.is_terminal()).then(|| set.first())?;
        Some([item.right, item.down].map(|to| Branch { to, free: 0 }))
    }
}

impl Solutions for Vectors {
    type Value = u32;

    fn write(&self, turns: &[bool], _: &mut Random, row: &mut [u32]) {
        if turns.iter().filter(|&&is_down| is_down).count() != row.len() {
            cube::wrong_length();
        }
        let (mut set, mut position) = (self.0, 0);
        for &is_down in turns {
            let item = set.first();
            row[position] = item.label.value();
            (set, position) =
                if is_down { (item.down, position + 1) } else { (item.right, position) };
        }
    }
}
