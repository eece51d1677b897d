//! The exports of `sylvan_reach.h`.

mod learning;
mod searches;
mod traces;
