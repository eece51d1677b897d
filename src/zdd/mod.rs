//! Zero-suppressed decision diagrams.
