//! A step of an operation as plain data, which can be cached or sent to another rank.

use sylvan_common::bdd_rules::{self as rules, BooleanEdge, Ite};

use crate::edge::Edge;

#[derive(Clone, Copy)]
pub enum Task {
    And([Edge; 2]),
    Xor([Edge; 2]),
    Ite([Edge; 3]),
    /// The image of a set under a node of the relation with this number.
    Relnext(Edge, Edge, u32),
    /// The union of a set's images under the relations from the first number up to the second.
    Image(Edge, u32, u32),
}

impl Task {
    /// The operation and three operands, none of more than 56 bits.
    #[inline(always)]
    pub fn words(self) -> [u64; 4] {
        match self {
            Self::And([a, b]) => [1, a.0, b.0, 0],
            Self::Xor([a, b]) => [2, a.0, b.0, 0],
            Self::Ite([f, g, h]) => [3, f.0, g.0, h.0],
            Self::Relnext(set, node, relation) => [4, set.0, node.0, relation.into()],
            Self::Image(set, first, end) => [5, set.0, first.into(), end.into()],
        }
    }

    pub fn from_words([operation, a, b, c]: [u64; 4]) -> Option<Self> {
        Some(match operation {
            1 => Self::And([a, b].map(Edge)),
            2 => Self::Xor([a, b].map(Edge)),
            3 => Self::Ite([a, b, c].map(Edge)),
            4 => Self::Relnext(Edge(a), Edge(b), c as u32),
            5 => Self::Image(Edge(a), b as u32, c as u32),
            _ => return None,
        })
    }
}

/// An operation after its terminal cases.
#[derive(Clone, Copy)]
pub enum Call {
    Is(Edge),
    /// The result of the task, negated or not.
    Needs(Task, bool),
}

impl Call {
    #[inline(always)]
    pub fn and(a: Edge, b: Edge) -> Self {
        rules::and(a, b).map_or(Self::Needs(Task::And([a.min(b), a.max(b)]), false), Self::Is)
    }

    #[inline(always)]
    pub fn or(a: Edge, b: Edge) -> Self {
        Self::and(!a, !b).negated_if(true)
    }

    #[inline(always)]
    pub fn xor(a: Edge, b: Edge) -> Self {
        let negate = a.is_complemented() != b.is_complemented();
        let (a, b) = (a.plain(), b.plain());
        let task = Self::Needs(Task::Xor([a.min(b), a.max(b)]), false);
        rules::xor(a, b).map_or(task, Self::Is).negated_if(negate)
    }

    pub fn ite(condition: Edge, then: Edge, otherwise: Edge) -> Self {
        match rules::ite(condition, then, otherwise) {
            Ite::Is(result) => Self::Is(result),
            Ite::And(a, b) => Self::and(a, b),
            Ite::Nand(a, b) => Self::and(a, b).negated_if(true),
            Ite::Xor(a, b) => Self::xor(a, b),
            Ite::General(operands, negate) => Self::Needs(Task::Ite(operands), negate),
        }
    }

    #[inline(always)]
    fn negated_if(self, negate: bool) -> Self {
        match self {
            Self::Is(result) => Self::Is(result.negated_if(negate)),
            Self::Needs(task, negated) => Self::Needs(task, negated != negate),
        }
    }
}

/// Why an operation was given up. It unwinds across all ranks that work on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Stop {
    Full,
    TargetInSet,
}

pub type Outcome = Result<Edge, Stop>;

const STOPPED: u64 = 1 << 56;

pub fn outcome_to_word(outcome: Outcome) -> u64 {
    outcome.map_or_else(|stop| STOPPED | stop as u64, |edge| edge.0)
}

pub fn outcome_from_word(word: u64) -> Outcome {
    match word.checked_sub(STOPPED) {
        None => Ok(Edge(word)),
        Some(0) => Err(Stop::Full),
        Some(_) => Err(Stop::TargetInSet),
    }
}
