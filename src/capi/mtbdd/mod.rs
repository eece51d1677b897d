//! The exports of `sylvan_mtbdd.h`, many of which serve BDDs too.

mod leaves;
mod maps;
mod nodes;
mod roots;
mod sets;
