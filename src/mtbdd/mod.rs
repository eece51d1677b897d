//! Multi-terminal BDDs: the edges and nodes of [`crate::bdd`], with leaves that hold a value.
//!
//! Among numbers, false stands for a point where the function is undefined. Nearly every operation
//! is a small policy on one of two skeletons: [`apply`] and [`abstraction`].

pub mod abstraction;
pub mod apply;
pub mod arithmetic;
#[cfg(feature = "gmp")]
pub mod big;
mod calculate;
pub mod checked;
pub mod compare;
pub mod compose;
pub mod count;
pub mod enumerate;
pub mod extremes;
pub mod fraction;
pub mod leaf;
pub mod number;
pub mod product;
pub mod rational;
mod scalars;
pub mod tolerance;
pub mod visit;
