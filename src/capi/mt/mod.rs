//! The exports of `sylvan_mt.h`: leaf types that clients define.

pub(super) mod registry;
pub(super) mod values;
