//! The exports of `sylvan_common.h`: the package's life, and garbage collection.

mod collection;
mod package;
