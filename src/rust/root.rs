//! The handle inside every public diagram, and the ways into the engine.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::Error;
use super::limits::{fallible, throw};
use crate::bdd::Bdd;
use crate::engine::{self, Context, Edge, Handle, NoRoots, Roots};

const CALLER: &str = "a function of the Rust API";

/// A call that may make nodes. Only those that get a [`Root`] outlive it.
pub fn try_operation<R: Send>(
    operands: impl Roots,
    body: impl FnOnce(&Context) -> R,
) -> Result<R, Error> {
    fallible(|| engine::operation(CALLER, operands, |cx| NoRoots(body(cx))).0)
}

/// A call that makes no nodes.
pub fn try_query<R>(operands: impl Roots, body: impl FnOnce(&Context) -> R) -> Result<R, Error> {
    fallible(|| engine::query(CALLER, operands, body))
}

/// [`try_operation`], for a function that returns no `Result`.
pub fn operation<R: Send>(operands: impl Roots, body: impl FnOnce(&Context) -> R) -> R {
    try_operation(operands, body).unwrap_or_else(|error| throw(error))
}

/// [`try_query`], for a function that returns no `Result`.
pub fn query<R>(operands: impl Roots, body: impl FnOnce(&Context) -> R) -> R {
    try_query(operands, body).unwrap_or_else(|error| throw(error))
}

/// An edge that is a root for as long as this lives.
#[derive(Clone)]
pub struct Root<E: Edge> {
    edge: E,
    _handle: Handle,
}

impl<E: Edge> Root<E> {
    /// `edge` must be alive, as it is inside the call that made it.
    pub fn new(cx: &Context, edge: E) -> Self {
        Self { edge, _handle: Handle::new(cx, edge) }
    }

    /// The result of an operation, which automatic sifting may start again.
    pub fn make(operands: impl Roots, body: impl Fn(&Context) -> E) -> Self {
        let make = || engine::restartable(CALLER, operands, |cx| NoRoots(Self::new(cx, body(cx))));
        fallible(make).unwrap_or_else(|error| throw(error)).0
    }

    pub fn edge(&self) -> E {
        self.edge
    }
}

impl Root<Bdd> {
    /// A handle keeps a slot, so this is free.
    pub fn negated(mut self) -> Self {
        self.edge = !self.edge;
        self
    }
}

impl<E: Edge> PartialEq for Root<E> {
    fn eq(&self, other: &Self) -> bool {
        self.edge == other.edge
    }
}

impl<E: Edge> Eq for Root<E> {}

impl<E: Edge> Hash for Root<E> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.edge.to_bits().hash(hasher);
    }
}

impl<E: Edge> fmt::Debug for Root<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:#x}", self.edge.to_bits())
    }
}
