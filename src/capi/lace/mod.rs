//! The functions behind `lace.h`.

mod lifecycle;
mod memory;
mod pinning;
mod stand_in;
mod tasks;
