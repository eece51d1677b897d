//! The exports of `sylvan_io.h`.

mod batch;
mod bdd;
mod dddmp;
mod failure;
mod ldd;
mod leaves;
mod mtbdd;
mod serialiser;
mod shared;
mod show;
mod stream;
mod tbdd;
mod zdd;

type sylvan_skiplist_t = *mut std::ffi::c_void;
