//! BDDs with leaves of any type.
