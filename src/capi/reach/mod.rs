//! The exports of `sylvan_reach.h`.

mod searches;
