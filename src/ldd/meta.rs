//! The codes that say what a relation does at each position.

use super::{Item, Ldd};
use crate::engine::fail;

/// What a relation does at one of its levels. A *meta* is a vector of these.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meta {
    /// The position is not in the relation, and keeps its value.
    Skip,
    /// The old value; the next level is `Write`.
    Read,
    /// The new value of the position that was just read.
    Write,
    ReadOnly,
    WriteOnly,
    /// A label of the transition, which is no position of the state.
    Action,
    /// All further positions keep their values.
    End,
}

impl Meta {
    /// The first code of `meta`, and the rest.
    #[inline(always)]
    pub fn first_of(meta: Ldd) -> (Self, Ldd) {
        if meta == Ldd::TRUE {
            return (Self::End, meta);
        }
        let Item { label, down, .. } = meta.first();
        let code = match label.value() {
            0 => Self::Skip,
            1 => Self::Read,
            2 => Self::Write,
            3 => Self::ReadOnly,
            4 => Self::WriteOnly,
            5 => Self::Action,
            u32::MAX => Self::End,
            code => fail!("a relation's meta has the code {code}; use 0 to 5, or -1 to end it"),
        };
        (code, down)
    }

    /// The meta for the next position, given the one `below` this code.
    #[inline(always)]
    pub fn next_position(self, below: Ldd) -> Ldd {
        if self != Self::Read {
            return below;
        }
        match Self::first_of(below) {
            (Self::Write, next) => next,
            _ => fail!(
                "a relation's meta has a read (1) with no write (2) after it; use 3 to only read"
            ),
        }
    }

    /// The codes of `meta`, up to its end.
    pub fn all_of(meta: Ldd) -> impl Iterator<Item = Self> {
        let codes = std::iter::successors(Some(Self::first_of(meta)), |&(code, rest)| {
            (code != Self::End).then(|| Self::first_of(rest))
        });
        codes.map(|(code, _)| code).filter(|&code| code != Self::End)
    }
}
