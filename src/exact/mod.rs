//! Exact counts and uniform sampling.
