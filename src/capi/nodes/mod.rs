//! The exports of `sylvan_nodes.h`.
