//! The exports of `sylvan_hash.h`.

pub(super) mod functions;
