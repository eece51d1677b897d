//! Nodes as text, for people. Nothing reads it back.

use std::io::{self, Write};

use sylvan_common::files::{BddRecord, Branch, LddRecord, ZddRecord};

use super::{Leaf, LeafText, Numbered, Record, Stored};

/// How a format shows the node of this number.
pub type Entry<R> = fn(u64, R, LeafText) -> String;

/// Writes all of `records` on one line, in brackets.
pub fn write_nodes<R: Record>(
    output: &mut impl Write,
    records: &[R],
    entry: Entry<R>,
    leaf_text: LeafText,
) -> io::Result<()> {
    write!(output, "[")?;
    for (number, &record) in (R::FIRST..).zip(records) {
        write!(output, "{},", entry(number, record, leaf_text))?;
    }
    write!(output, "]")
}

/// Writes the reference to the one root, and then its nodes as [`write_nodes`] does.
pub fn write_diagram<E: Stored>(
    output: &mut impl Write,
    diagram: &Numbered<E>,
    entry: Entry<E::Record>,
    leaf_text: LeafText,
) -> io::Result<()> {
    for root in &diagram.roots {
        write!(output, "{}{root},", if root & E::Record::MARKS == 0 { "" } else { "!" })?;
    }
    write_nodes(output, diagram.nodes.records(), entry, leaf_text)
}

/// Writes a line for each node, and then the references to the diagrams.
pub fn write_diagrams<E: Stored>(
    output: &mut impl Write,
    diagrams: &Numbered<E>,
    entry: Entry<E::Record>,
    leaf_text: LeafText,
) -> io::Result<()> {
    writeln!(output, "[")?;
    for (number, &record) in (E::Record::FIRST..).zip(diagrams.nodes.records()) {
        writeln!(output, "  {},", entry(number, record, leaf_text))?;
    }
    write!(output, "],[")?;
    for &reference in &diagrams.roots {
        write!(output, "{},", E::reference_text(reference))?;
    }
    writeln!(output, "]")
}

pub(super) fn signed<R: Record>(reference: u64) -> (&'static str, u64) {
    (if reference & R::MARKS == 0 { "" } else { "~" }, reference & !R::MARKS)
}

fn leaf(number: u64, leaf: Leaf, leaf_text: LeafText) -> String {
    format!("leaf({number},{},\"{}\")", leaf.leaf_type, leaf_text(leaf, false))
}

pub fn bdd(number: u64, record: BddRecord, leaf_text: LeafText) -> String {
    match record {
        BddRecord::Leaf(value) => leaf(number, value, leaf_text),
        BddRecord::Branch(Branch { variable, low, high }) => {
            let (sign, high) = signed::<BddRecord>(high);
            format!("({number},{variable},{low},{high},{})", u8::from(!sign.is_empty()))
        }
    }
}

pub fn mtbdd(number: u64, record: BddRecord, leaf_text: LeafText) -> String {
    match record {
        BddRecord::Leaf(value) => leaf(number, value, leaf_text),
        BddRecord::Branch(Branch { variable, low, high }) => {
            let (sign, high) = signed::<BddRecord>(high);
            format!("node({number},{variable},{low},{sign}{high})")
        }
    }
}

pub fn zdd(number: u64, record: ZddRecord, leaf_text: LeafText) -> String {
    match record.0 {
        BddRecord::Leaf(value) => leaf(number, value, leaf_text),
        BddRecord::Branch(Branch { variable, low, high }) => {
            let (sign, high) = signed::<ZddRecord>(high);
            format!("node({number},{variable},low({low}),{sign}high({high}))")
        }
    }
}

pub fn ldd(number: u64, LddRecord { value, down, right }: LddRecord, _: LeafText) -> String {
    format!("({number},v={},d={down},r={right})", value.unwrap_or(0))
}
