//! The exports of `sylvan_ldd.h`.

mod callbacks;
mod counts;
mod nodes;
mod operations;
mod roots;
mod vectors;
mod visitors;
