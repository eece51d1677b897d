//! The exports of `sylvan_io.h`.

mod batch;
mod bdd;
mod ldd;
mod mtbdd;
mod serialiser;
mod stream;

type sylvan_skiplist_t = *mut std::ffi::c_void;
