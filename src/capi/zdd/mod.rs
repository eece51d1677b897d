//! The exports of `sylvan_zdd.h`.

mod assignments;
mod covers;
mod maps;
mod nodes;
mod operations;
mod over_domain;
mod roots;
mod sets;
mod visitors;
