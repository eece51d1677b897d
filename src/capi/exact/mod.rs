//! The exports of `sylvan_exact.h`.

mod counts;
mod samples;
mod words;
