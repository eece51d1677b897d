//! The exports of `sylvan_ldd.h`.

mod callbacks;
mod counts;
mod nodes;
mod operations;
mod roots;
mod vectors;
mod visitors;

pub(super) use callbacks::{lddmc_collect, lddmc_collect_cb, lddmc_enum_cb, lddmc_sat_all_par};
pub(super) use nodes::lddmc_makenode;
