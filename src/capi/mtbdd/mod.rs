//! The exports of `sylvan_mtbdd.h`, many of which serve BDDs too.

mod abstraction;
mod arithmetic;
mod callbacks;
mod common_points;
mod compare;
mod compose;
mod leaves;
mod maps;
mod nodes;
mod operators;
pub(super) mod policies;
mod roots;
mod sets;
mod walks;
