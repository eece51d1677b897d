//! Reachability in one call.
