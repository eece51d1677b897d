//! A net as effects on a vector of slots.

use std::collections::BTreeMap;

use super::{Arc, Net};

/// The slots, from the top, each with its places. A slot with one place has its tokens as value.
/// A slot with several has 0 if all are empty, and `i + 1` if place `i` has the token.
pub type Order = Vec<Vec<usize>>;

/// What a transition does to one slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Effect {
    Keep,
    Tokens {
        takes: u32,
        gives: u32,
    },
    /// In a slot of several places, where 0 stands for no place.
    Move {
        from: u32,
        to: u32,
    },
    /// Gives such a slot more than one token.
    Flood {
        from: u32,
    },
}

/// The new value does not fit the slot.
pub struct Overflow;

impl Effect {
    #[inline(always)]
    pub fn is_enabled(self, value: u32) -> bool {
        match self {
            Self::Keep => true,
            Self::Tokens { takes, .. } => value >= takes,
            Self::Move { from, .. } | Self::Flood { from } => from == 0 || from == value,
        }
    }

    /// The new value, given an old one that enables the effect.
    #[inline(always)]
    pub fn apply(self, value: u32) -> Result<u32, Overflow> {
        match self {
            Self::Keep => Ok(value),
            Self::Tokens { takes, gives } => (value - takes).checked_add(gives).ok_or(Overflow),
            Self::Move { from, to } if from == value => Ok(to),
            Self::Move { .. } | Self::Flood { .. } => Err(Overflow),
        }
    }

    /// An effect that is enabled by the same values, unless all values enable this one.
    pub fn guard(self) -> Option<Self> {
        match self {
            _ if self.is_enabled(0) => None,
            Self::Tokens { takes, .. } => Some(Self::Tokens { takes, gives: takes }),
            Self::Move { from, .. } | Self::Flood { from } => Some(Self::Move { from, to: from }),
            Self::Keep => None,
        }
    }

    pub fn changes(self) -> bool {
        self.guard().unwrap_or(Self::Keep) != self
    }

    /// The effect of `arcs` on a slot of several places, or `None` if no value enables them.
    fn of_unit(arcs: &[(u32, Arc)]) -> Option<Self> {
        let token = |weight: fn(&Arc) -> u32| {
            let mut ends = arcs.iter().filter(|(_, arc)| weight(arc) > 0);
            match (ends.next(), ends.next()) {
                (None, _) => Some(0),
                (Some((value, arc)), None) if weight(arc) == 1 => Some(*value),
                _ => None,
            }
        };
        let from = token(|arc| arc.takes)?;
        Some(token(|arc| arc.gives).map_or(Self::Flood { from }, |to| Self::Move { from, to }))
    }
}

/// The effects of a transition, with their levels, from the top.
pub type Program = Vec<(u32, Effect)>;

#[derive(Clone, Debug)]
pub struct Encoding {
    pub order: Order,
    pub initial: Vec<u32>,
    /// For each transition; `None` if no vector enables it.
    pub programs: Vec<Option<Program>>,
}

impl Encoding {
    /// No slot of several places may start with more than one token.
    pub fn new(net: &Net, order: Order) -> Self {
        let mut homes = vec![(0, 0); net.initial.len()];
        for (level, places) in (0..).zip(&order) {
            (1..).zip(places).for_each(|(value, &place)| homes[place] = (level, value));
        }
        let program = |arcs: &Vec<Arc>| {
            let mut by_level = BTreeMap::<u32, Vec<_>>::new();
            for &arc in arcs {
                let (level, value) = homes[arc.place];
                by_level.entry(level).or_default().push((value, arc));
            }
            let effect = |(level, arcs): (u32, Vec<(u32, Arc)>)| match order[level as usize].len() {
                1 => {
                    Some((level, Effect::Tokens { takes: arcs[0].1.takes, gives: arcs[0].1.gives }))
                }
                _ => Some((level, Effect::of_unit(&arcs)?)),
            };
            by_level.into_iter().map(effect).collect()
        };
        let value = |places: &Vec<usize>| places.iter().map(|&p| net.initial[p] * homes[p].1).sum();
        Self {
            initial: order.iter().map(value).collect(),
            programs: net.transitions.iter().map(program).collect(),
            order,
        }
    }

    /// The tokens in a slot that has this value.
    pub fn tokens(&self, level: usize, value: u32) -> u32 {
        if self.order[level].len() == 1 { value } else { value.min(1) }
    }

    /// The tokens in each place.
    pub fn marking(&self, vector: impl Iterator<Item = u32>) -> Vec<u32> {
        let mut marking = vec![0; self.order.iter().map(Vec::len).sum()];
        for (places, value) in self.order.iter().zip(vector) {
            match places[..] {
                [place] => marking[place] = value,
                _ if value > 0 => marking[places[value as usize - 1]] = 1,
                _ => {}
            }
        }
        marking
    }
}
