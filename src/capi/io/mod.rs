//! The exports of `sylvan_io.h`.
