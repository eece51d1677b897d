//! The functions behind `lace.h`.

mod lifecycle;
mod tasks;
