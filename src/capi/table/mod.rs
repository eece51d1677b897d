//! The exports of `sylvan_table.h`.
