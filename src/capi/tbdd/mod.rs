//! The exports of `sylvan_tbdd.h`.

mod assignments;
mod nodes;
mod operations;
mod roots;
mod visitors;
