//! Pictures of diagrams.

use std::io::Write;

use super::root::query;
use super::{Bdd, Error, Ldd};
use crate::engine::Edge;
use crate::io::dot;

/// The text passes through memory, so that a writer that blocks does so outside the engine.
fn write(
    mut output: impl Write,
    root: impl Edge,
    draw: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>,
) -> Result<(), Error> {
    let mut text = Vec::new();
    query(root, |_| draw(&mut text))?;
    output.write_all(&text)?;
    Ok(output.flush()?)
}

impl Bdd {
    /// Draws the diagram in Graphviz's DOT language. This fails only with [`Error::Io`].
    pub fn write_dot(&self, output: impl Write) -> Result<(), Error> {
        write(output, self.edge(), |text| dot::bdd(text, self.edge(), true, |_, _| String::new()))
    }
}

impl Ldd {
    /// Draws the diagram in Graphviz's DOT language. This fails only with [`Error::Io`].
    pub fn write_dot(&self, output: impl Write) -> Result<(), Error> {
        write(output, self.edge(), |text| dot::ldd(text, self.edge()))
    }
}
