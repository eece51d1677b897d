//! Pictures of diagrams.

use std::io::Write;

use super::display::leaf_text;
use super::names::name_or_number;
use super::nodes::Binary;
use super::root::try_query;
use super::{Arithmetic, Bdd, Error, Ldd, Mtbdd, Zdd};
use crate::engine::Edge;
use crate::io::{Stored, dot};
use crate::mtbdd::leaf::Leaf;

/// The text passes through memory, so that a writer that blocks does so outside the engine.
fn write(
    mut output: impl Write,
    root: impl Edge,
    draw: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>,
) -> Result<(), Error> {
    let mut text = Vec::new();
    try_query(root, |_| draw(&mut text))??;
    output.write_all(&text)?;
    Ok(output.flush()?)
}

fn write_named<E: Binary + Stored>(output: impl Write, root: E) -> Result<(), Error> {
    let name =
        |node: E| node.branch().map(|branch| name_or_number(branch.variable)).unwrap_or_default();
    write(output, root, |text| {
        dot::named(text, root, name, |leaf, _| {
            leaf_text(Leaf { kind: leaf.leaf_type, value: leaf.value })
        })
    })
}

impl Bdd {
    /// Draws the diagram in Graphviz's DOT language, with the names of [`Forest::set_name`](super::Forest::set_name).
    /// A complemented edge has a dot.
    ///
    /// # Errors
    /// [`Error::Io`], and those of [`attempt`](crate::attempt).
    pub fn write_dot(&self, output: impl Write) -> Result<(), Error> {
        write_named(output, self.edge())
    }
}

impl<T: Arithmetic> Mtbdd<T> {
    /// Like [`Bdd::write_dot`].
    pub fn write_dot(&self, output: impl Write) -> Result<(), Error> {
        write_named(output, self.edge())
    }
}

impl Zdd {
    /// Like [`Bdd::write_dot`]. An edge with a dot adds the empty set.
    pub fn write_dot(&self, output: impl Write) -> Result<(), Error> {
        write_named(output, self.edge())
    }
}

impl Ldd {
    /// Like [`Bdd::write_dot`].
    pub fn write_dot(&self, output: impl Write) -> Result<(), Error> {
        write(output, self.edge(), |text| dot::ldd(text, self.edge()))
    }
}
