//! Readers of the files that users bring: [Petri nets](pnml), [netlists](netlist) and the
//! [transition systems](dump) that LTSmin writes. Each checks its input and gives plain data.

pub mod dump;
mod error;
pub mod file;
pub mod netlist;
pub mod pnml;

pub use error::Error;
