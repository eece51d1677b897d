//! The exports of `sylvan_hash.h`.

mod functions;
