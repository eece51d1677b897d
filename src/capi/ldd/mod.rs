//! The exports of `sylvan_ldd.h`.

mod nodes;
mod operations;
mod roots;
