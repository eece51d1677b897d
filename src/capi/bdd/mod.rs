//! The exports of `sylvan_bdd.h`.

mod assignments;
mod connectives;
mod selection;
mod transform;
mod weights;
