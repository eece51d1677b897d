//! Tagged BDDs.
