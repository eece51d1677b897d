//! The exports of `sylvan_common.h`: the package's life, errors, and garbage collection.

mod collection;
mod errors;
mod memory;
mod package;
